//! Matchings and patterns.

use std::rc::Rc;

use super::Normaliser;
use super::closures::projections;
use crate::pmc::code::{Atom, Detail, Node, NodeId, Role, Style, Test, known};
use crate::pmc::{Constructor, Expr, ExprKind, Literal, Matching, Pattern, PatternKind, Var};
use crate::source::Span;

/// What remains once a pattern has matched: `y₁ ▷ p₁ ⇒ … ⇒ m`, with the next pair last.
struct Rest<'m> {
    pending: Vec<(Atom, Pattern)>,
    matching: &'m Matching,
    arguments: &'m [Atom],
    guard: Option<Rc<Matching>>,
}

impl Normaliser<'_> {
    pub(super) fn matching(&mut self, matching: &Matching, arguments: &[Atom], span: Span) -> NodeId {
        let listed = || Detail::Arguments(arguments.to_vec());
        match matching {
            Matching::Return(expr, equation) => {
                let result = self.expr(expr);
                let body = self.apply(result, arguments, Style::Plain, expr.span);
                let detail = Detail::Return { equation: equation.clone(), of: self.scope.sat };
                let next = self.emit(Node::Return { body, is_step: equation.is_some() }, expr.span, detail);
                if arguments.is_empty() { next } else { self.emit(Node::ReturnApplied { next }, expr.span, listed()) }
            }
            Matching::Pattern(pattern, matching) => self.first_argument(pattern, matching, arguments, None),
            Matching::Supply(expr, rest) => {
                let mut allocations = Vec::new();
                let argument = self.scrutinee(expr, &mut allocations);
                let supplied: Vec<Atom> = std::iter::once(argument).chain(arguments.iter().copied()).collect();
                let next = match &**rest {
                    Matching::Pattern(pattern, after) => {
                        self.first_argument(pattern, after, &supplied, Some(Rc::new(matching.clone())))
                    }
                    rest => self.matching(rest, &supplied, span),
                };
                let next = self.emit(Node::Arg { argument, next }, expr.span, listed());
                self.after(allocations, next, expr.span)
            }
            Matching::Where(body, bindings) => {
                let allocations = self.bindings(bindings).into();
                let next = self.matching(body, arguments, span);
                self.emit(Node::Where { allocations, is_recursive: true, next }, span, listed())
            }
            Matching::Alternatives(all) if !all.is_empty() => self.alternatives(all.as_slice().into(), arguments, span),
            Matching::Alternatives(_) | Matching::Fail => self.emit(Node::Fail, span, listed()),
        }
    }

    /// Alternatives reuse each other's slots, since a failed one's bindings are never read again.
    fn alternatives(&mut self, all: Rc<[Matching]>, arguments: &[Atom], span: Span) -> NodeId {
        let first_slot = self.scope.next_slot;
        let mut last_slot = first_slot;
        let mut entries = Vec::new();
        for alternative in all.iter() {
            self.scope.next_slot = first_slot;
            entries.push(self.matching(alternative, arguments, span));
            last_slot = last_slot.max(self.scope.next_slot);
        }
        self.scope.next_slot = last_slot;
        let last = entries.pop().unwrap_or_default();
        entries.into_iter().enumerate().rev().fold(last, |right, (index, left)| {
            let detail = Detail::Alternatives { all: all.clone(), from: index + 1, arguments: arguments.to_vec() };
            self.emit(Node::Alt { left, right }, span, detail)
        })
    }

    fn first_argument(
        &mut self,
        pattern: &Pattern,
        matching: &Matching,
        arguments: &[Atom],
        guard: Option<Rc<Matching>>,
    ) -> NodeId {
        match arguments.split_first() {
            Some((&argument, arguments)) => {
                self.pattern(argument, pattern, Rest { pending: Vec::new(), matching, arguments, guard })
            }
            None => self.emit(Node::Fail, pattern.span, Detail::None),
        }
    }

    fn rest(&mut self, mut rest: Rest, span: Span) -> NodeId {
        let Some((argument, pattern)) = rest.pending.pop() else {
            return self.matching(rest.matching, rest.arguments, span);
        };
        let detail = Detail::Arguments(rest.arguments.to_vec());
        let next = self.pattern(argument, &pattern, rest);
        self.emit(Node::Arg { argument, next }, pattern.span, detail)
    }

    fn pattern(&mut self, argument: Atom, pattern: &Pattern, mut rest: Rest) -> NodeId {
        let span = pattern.span;
        let arguments = std::iter::once(argument).chain(rest.arguments.iter().copied()).collect();
        let detail = Detail::Pattern { pattern: pattern.clone(), arguments, guard: rest.guard.clone() };
        let node = match &*pattern.kind {
            PatternKind::Wildcard => Node::Bind { argument, name: 0, next: self.rest(rest, span) },
            PatternKind::Var(var) => {
                Node::Bind { argument, name: self.bind(var, argument), next: self.rest(rest, span) }
            }
            PatternKind::As(var, inner) => {
                rest.pending.push((argument, inner.clone()));
                Node::Bind { argument, name: self.bind(var, argument), next: self.rest(rest, span) }
            }
            PatternKind::Bang(inner) => {
                match &*inner.kind {
                    PatternKind::Var(var) => drop(self.bind(var, argument)),
                    _ => rest.pending.push((argument, inner.clone())),
                }
                Node::Test { argument, test: Test::Bang, next: self.rest(rest, span) }
            }
            PatternKind::Con(constructor, fields) => match &fields[..] {
                [inner] if constructor.is_newtype => self.newtype(argument, pattern, constructor, inner, rest),
                _ => self.fields(argument, constructor.tag, fields, rest, span),
            },
            PatternKind::List(elements) => self.list(argument, elements, rest, span),
            PatternKind::Literal(Literal::String(text)) => {
                let character = |character| Pattern::new(PatternKind::Literal(Literal::Char(character)), span);
                self.list(argument, &text.chars().map(character).collect::<Vec<_>>(), rest, span)
            }
            PatternKind::Literal(literal) => {
                let test = Test::Literal { literal: self.literal(literal), overloaded: None };
                Node::Test { argument, test, next: self.rest(rest, span) }
            }
            PatternKind::Overloaded { literal, equals, value } => {
                let subject = Expr::new(ExprKind::Var(self.alias(argument)), span);
                let mut allocations = Vec::new();
                let equal = Expr::new(ExprKind::App(equals.clone(), vec![subject, value.clone()]), span);
                let equal = self.atom(&equal, &mut allocations);
                let next = self.rest(rest, span);
                let holds = Node::Test { argument: equal, test: Test::Con { tag: 1, arity: 0, fields: 0 }, next };
                let holds = self.emit(holds, span, Detail::Arguments(vec![equal]));
                let overloaded = Some(self.after(allocations, holds, span));
                Node::Test { argument, test: Test::Literal { literal: self.literal(literal), overloaded }, next }
            }
            PatternKind::Lazy(inner) => {
                let whole = self.alias(argument);
                let allocations = self.allocate_all(&projections(inner, &whole)).into();
                Node::Where { allocations, is_recursive: false, next: self.rest(rest, span) }
            }
            PatternKind::View(function, inner) => {
                let subject = Expr::new(ExprKind::Var(self.alias(argument)), span);
                let mut allocations = Vec::new();
                let viewed =
                    self.atom(&Expr::new(ExprKind::App(function.clone(), vec![subject]), span), &mut allocations);
                rest.pending.push((viewed, inner.clone()));
                Node::Where { allocations: allocations.into(), is_recursive: false, next: self.rest(rest, span) }
            }
        };
        self.emit(node, span, detail)
    }

    fn bind(&mut self, var: &Var, argument: Atom) -> u32 {
        self.scope.variables.insert(var.id, argument);
        if var.is_evidence { 0 } else { self.name(&var.name) }
    }

    fn fields(&mut self, argument: Atom, tag: u32, patterns: &[Pattern], mut rest: Rest, span: Span) -> Node {
        let fields = self.slots(patterns.len());
        let pairs =
            patterns.iter().enumerate().map(|(index, field)| (Atom::Slot(fields + index as u32), field.clone()));
        rest.pending.extend(pairs.rev());
        let test = Test::Con { tag: tag as u16, arity: patterns.len() as u32, fields };
        Node::Test { argument, test, next: self.rest(rest, span) }
    }

    fn list(&mut self, argument: Atom, elements: &[Pattern], rest: Rest, span: Span) -> Node {
        let Some((first, others)) = elements.split_first() else { return self.fields(argument, 0, &[], rest, span) };
        let cons = self.code.constructor(known::CONS);
        let tail = others.iter().rev().fold(Pattern::new(PatternKind::List(Vec::new()), span), |tail, head| {
            Pattern::new(PatternKind::Con(cons.clone(), vec![head.clone(), tail]), span)
        });
        self.fields(argument, cons.tag, &[first.clone(), tail], rest, span)
    }

    fn newtype(
        &mut self,
        argument: Atom,
        pattern: &Pattern,
        boxed: &Rc<Constructor>,
        inner: &Pattern,
        mut rest: Rest,
    ) -> Node {
        let constructor = self.constructor(boxed);
        let into = self.slots(1);
        let is_needed = forces(inner) || (rest.pending.is_empty() && is_needed_next(inner, rest.matching));
        rest.pending.push((Atom::Slot(into), inner.clone()));
        if is_needed {
            return Node::Test {
                argument,
                test: Test::Newtype { constructor, into },
                next: self.rest(rest, pattern.span),
            };
        }
        let whole = self.alias(Atom::Slot(into));
        let name = if let PatternKind::Var(var) = &*inner.kind { var.name.clone() } else { whole.name.clone() };
        let field = Pattern::new(PatternKind::Var(Var { name, ..self.alias(Atom::Static(0)) }), inner.span);
        let opened = Pattern::new(PatternKind::Con(boxed.clone(), vec![field]), pattern.span);
        let selectors = projections(&opened, &whole);
        let selector = selectors.first().map_or(0, |(_, selector)| self.thunk(selector, Role::Ordinary).0);
        Node::Unbox { argument, constructor, into, selector, next: self.rest(rest, pattern.span) }
    }
}

fn forces(pattern: &Pattern) -> bool {
    match &*pattern.kind {
        PatternKind::Con(constructor, fields) => !constructor.is_newtype || fields.iter().any(forces),
        PatternKind::As(_, inner) => forces(inner),
        PatternKind::List(_) | PatternKind::Literal(_) | PatternKind::Overloaded { .. } | PatternKind::Bang(_) => true,
        PatternKind::Var(_) | PatternKind::Wildcard | PatternKind::Lazy(_) | PatternKind::View(..) => false,
    }
}

/// Whether the pattern's variable is the very next thing to be evaluated, as in `runState (State f) s = f s`.
fn is_needed_next(pattern: &Pattern, matching: &Matching) -> bool {
    match (&*pattern.kind, matching) {
        (PatternKind::Con(_, fields), _) => fields.iter().any(|field| is_needed_next(field, matching)),
        (PatternKind::Var(var), Matching::Return(expr, _)) => head(expr).is_some_and(|head| head.id == var.id),
        (PatternKind::Var(_), Matching::Pattern(next, rest)) => {
            matches!(*next.kind, PatternKind::Var(_) | PatternKind::Wildcard) && is_needed_next(pattern, rest)
        }
        (PatternKind::Var(_), Matching::Alternatives(all)) => {
            all.first().is_some_and(|first| is_needed_next(pattern, first))
        }
        _ => false,
    }
}

fn head(expr: &Expr) -> Option<&Var> {
    match &*expr.kind {
        ExprKind::Var(var) => Some(var),
        ExprKind::App(function, _) => head(function),
        _ => None,
    }
}
