//! Free variables, so that a closure captures only what it uses.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::pmc::{Binding, Expr, ExprKind, Matching, Pattern, PatternKind, Var};

#[derive(Default)]
pub struct FreeVariables {
    /// Each term is held, so that its address stays its own.
    known: FxHashMap<*const ExprKind, (Expr, Rc<[u32]>)>,
}

/// Every binder has its own variable, so the free ones are those used less those bound.
#[derive(Default)]
struct Mentions {
    used: Vec<u32>,
    bound: FxHashSet<u32>,
}

impl FreeVariables {
    pub fn of(&mut self, expr: &Expr) -> Rc<[u32]> {
        if let Some((_, known)) = self.known.get(&Rc::as_ptr(&expr.kind)) {
            return known.clone();
        }
        let mut mentions = Mentions::default();
        match &*expr.kind {
            ExprKind::Var(var) => mentions.used.push(var.id),
            ExprKind::Global(_) | ExprKind::Literal(_) => {}
            ExprKind::App(function, arguments) => {
                std::iter::once(function).chain(arguments).for_each(|part| self.expr(part, &mut mentions));
            }
            ExprKind::Con(_, parts) | ExprKind::List(parts) => {
                parts.iter().for_each(|part| self.expr(part, &mut mentions));
            }
            ExprKind::Abs(abstraction) => self.matching(&abstraction.matching, &mut mentions),
            ExprKind::Let(bindings, body) => {
                self.bindings(bindings, &mut mentions);
                self.expr(body, &mut mentions);
            }
            ExprKind::Evidence(inner) | ExprKind::Sugar(_, inner) | ExprKind::Select { dictionary: inner, .. } => {
                self.expr(inner, &mut mentions);
            }
            ExprKind::Hole { scope, .. } => mentions.used.extend(scope.iter().map(|var| var.id)),
        }
        let free = mentions.free();
        self.known.insert(Rc::as_ptr(&expr.kind), (expr.clone(), free.clone()));
        free
    }

    pub fn of_matching(&mut self, matching: &Matching) -> Rc<[u32]> {
        let mut mentions = Mentions::default();
        self.matching(matching, &mut mentions);
        mentions.free()
    }

    fn expr(&mut self, expr: &Expr, mentions: &mut Mentions) {
        match &*expr.kind {
            ExprKind::Var(var) => mentions.used.push(var.id),
            ExprKind::Global(_) | ExprKind::Literal(_) => {}
            _ => mentions.used.extend_from_slice(&self.of(expr)),
        }
    }

    fn matching(&mut self, matching: &Matching, mentions: &mut Mentions) {
        match matching {
            Matching::Return(expr, _) => self.expr(expr, mentions),
            Matching::Fail => {}
            Matching::Pattern(pattern, rest) => {
                self.pattern(pattern, mentions);
                self.matching(rest, mentions);
            }
            Matching::Supply(expr, rest) => {
                self.expr(expr, mentions);
                self.matching(rest, mentions);
            }
            Matching::Alternatives(all) => all.iter().for_each(|one| self.matching(one, mentions)),
            Matching::Where(body, bindings) => {
                self.bindings(bindings, mentions);
                self.matching(body, mentions);
            }
        }
    }

    fn bindings(&mut self, bindings: &[Binding], mentions: &mut Mentions) {
        for binding in bindings {
            match binding {
                Binding::Var(var, expr) => {
                    mentions.bound.insert(var.id);
                    self.expr(expr, mentions);
                }
                Binding::Pattern(pattern, expr) => {
                    self.pattern(pattern, mentions);
                    self.expr(expr, mentions);
                }
            }
        }
    }

    fn pattern(&mut self, pattern: &Pattern, mentions: &mut Mentions) {
        each_part(pattern, &mut |part| match part {
            PatternKind::Var(var) | PatternKind::As(var, _) => {
                mentions.bound.insert(var.id);
            }
            PatternKind::View(function, _) => self.expr(function, mentions),
            PatternKind::Overloaded { equals, value, .. } => {
                self.expr(equals, mentions);
                self.expr(value, mentions);
            }
            _ => {}
        });
    }
}

impl Mentions {
    fn free(mut self) -> Rc<[u32]> {
        self.used.retain(|id| !self.bound.contains(id));
        self.used.sort_unstable();
        self.used.dedup();
        self.used.into()
    }
}

/// The variables that a pattern binds, from left to right.
pub fn bound_variables(pattern: &Pattern) -> Vec<Var> {
    let mut variables = Vec::new();
    each_part(pattern, &mut |part| {
        if let PatternKind::Var(var) | PatternKind::As(var, _) = part {
            variables.push(var.clone());
        }
    });
    variables
}

fn each_part(pattern: &Pattern, visit: &mut dyn FnMut(&PatternKind)) {
    visit(&pattern.kind);
    match &*pattern.kind {
        PatternKind::Con(_, parts) | PatternKind::List(parts) => parts.iter().for_each(|part| each_part(part, visit)),
        PatternKind::As(_, inner)
        | PatternKind::Bang(inner)
        | PatternKind::Lazy(inner)
        | PatternKind::View(_, inner) => {
            each_part(inner, visit);
        }
        PatternKind::Var(_) | PatternKind::Wildcard | PatternKind::Literal(_) | PatternKind::Overloaded { .. } => {}
    }
}
