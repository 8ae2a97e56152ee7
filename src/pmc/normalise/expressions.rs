//! Expressions in the position where they are evaluated.

use super::Normaliser;
use super::closures::function;
use super::statics::grain;
use crate::pmc::code::{Allocation, Atom, Call, Detail, Entry, Node, NodeId, Role, Shape, Strategy, Style};
use crate::pmc::{Abstraction, AbstractionForm, Expr, ExprKind, Form, GlobalBody, Grain, Matching, Notation};
use crate::pmc::{PatternKind, Primitive, Var};
use crate::source::Span;

impl Normaliser<'_> {
    pub(super) fn expr(&mut self, expr: &Expr) -> NodeId {
        self.styled(expr, Style::Plain)
    }

    fn styled(&mut self, expr: &Expr, style: Style) -> NodeId {
        let node = self.unmarked(expr, style);
        self.code.origins[node as usize].term = Some(expr.clone());
        node
    }

    fn unmarked(&mut self, expr: &Expr, style: Style) -> NodeId {
        let span = expr.span;
        let mut allocations = Vec::new();
        if matches!(*expr.kind, ExprKind::Var(_)) || function(expr).is_some() {
            let atom = self.atom(expr, &mut allocations);
            let next = self.emit(Node::Var(atom), span, Detail::None);
            return self.after(allocations, next, span);
        }
        if let Some(atom) = self.atomic(expr) {
            return self.emit(Node::Var(atom), span, Detail::None);
        }
        match &*expr.kind {
            ExprKind::App(function, arguments) => self.application(function, arguments, style, span),
            ExprKind::Abs(abstraction) => self.saturated(expr, abstraction),
            ExprKind::Let(bindings, body) => {
                let allocations = self.bindings(bindings).into();
                let next = self.expr(body);
                self.emit(Node::Where { allocations, is_recursive: true, next }, span, Detail::None)
            }
            ExprKind::Evidence(inner) => self.expr(inner),
            ExprKind::Select { dictionary, index, name } => {
                let dictionary = self.expr(dictionary);
                let detail = Detail::Call { style: Style::Plain, name: Some(name.clone()) };
                self.emit(Node::Select { dictionary, index: *index as u32 }, span, detail)
            }
            ExprKind::Hole { .. } => {
                self.emit(Node::Hole, span, Detail::Abstraction { term: expr.clone(), arguments: Vec::new() })
            }
            ExprKind::Sugar(Form::Backticks, inner) => self.styled(inner, Style::Backticks),
            ExprKind::Sugar(Form::Negation, inner) => self.styled(inner, Style::Negation),
            ExprKind::Sugar(Form::Literal(literal), inner) => self.styled(inner, Style::Literal(literal.clone())),
            ExprKind::Sugar(_, inner) => self.expr(inner),
            _ => {
                let cell = self.allocation(expr, 0, &mut allocations);
                let is_dictionary = matches!(cell.shape, Shape::Con { constructor, .. }
                    if self.code.constructor(constructor).notation == Notation::Dictionary);
                let fields = if is_dictionary { Vec::new() } else { cell.contents.to_vec() };
                let next = self.emit(Node::Con(cell), span, Detail::None);
                let next = self.eagerly(&fields, next, span);
                self.after(allocations, next, span)
            }
        }
    }

    fn application(&mut self, function: &Expr, arguments: &[Expr], style: Style, span: Span) -> NodeId {
        let call = if self.scope.is_user { Call::User } else { Call::Library };
        let operation = match (self.primitive(function), arguments) {
            (Some((Primitive::Unary(operator), name)), [operand]) => {
                Some((Node::Unary { operator, operand: self.expr(operand), call }, name))
            }
            (Some((Primitive::Binary(operator), name)), [left, right]) => {
                let needed = self.free.of(right);
                let keeps = self.keeps(needed.iter().map(|&id| self.variable(id)), 0..0);
                Some((Node::Binary { operator, left: self.expr(left), right: self.expr(right), keeps, call }, name))
            }
            _ => None,
        };
        if let Some((node, name)) = operation {
            return self.emit(node, span, Detail::Call { style, name: Some(name) });
        }
        let mut allocations = Vec::new();
        let atoms: Vec<Atom> = arguments.iter().map(|argument| self.atom(argument, &mut allocations)).collect();
        self.name_after_parameters(function, &atoms, &mut allocations);
        let is_literal = matches!(style, Style::Literal(_));
        let head = self.expr(function);
        let next = self.apply(head, &atoms, style, span);
        let short_circuits = is_literal || self.short_circuits(function);
        let eager: Vec<Atom> = (arguments.iter().zip(atoms))
            .filter(|(argument, _)| !short_circuits && !stays_lazy(argument))
            .map(|(_, atom)| atom)
            .collect();
        let next = self.eagerly(&eager, next, span);
        self.after(allocations, next, span)
    }

    /// An argument's cell is named after the parameter that it is for, if the function is known.
    fn name_after_parameters(&mut self, function: &Expr, arguments: &[Atom], allocations: &mut [Allocation]) {
        let ExprKind::Global(id) = &*function.kind else { return };
        let Some(GlobalBody::Term(term)) = self.linked.globals.get(id).map(|global| &global.body) else { return };
        let ExprKind::Abs(callee) = &*term.kind else { return };
        for allocation in allocations.iter_mut().filter(|allocation| allocation.name == 0) {
            let position = arguments.iter().position(|&argument| argument == Atom::Slot(allocation.slot));
            if let Some(var) = position.and_then(|position| parameter(&callee.matching, position)) {
                allocation.name = self.name(&var.name);
            }
        }
    }

    pub(super) fn apply(&mut self, head: NodeId, arguments: &[Atom], style: Style, span: Span) -> NodeId {
        let Some(last) = arguments.len().checked_sub(1) else { return head };
        let site = (self.code.nodes.len() + last) as NodeId;
        let is_user = self.scope.is_user;
        arguments.iter().fold(head, |function, &argument| {
            self.emit(Node::App { function, argument, site, is_user }, span, Detail::None)
        });
        self.code.origins[site as usize].detail = Detail::Call { style, name: None };
        site
    }

    /// `λm` of arity 0, which runs in the frame of the code around it.
    fn saturated(&mut self, term: &Expr, abstraction: &Abstraction) -> NodeId {
        let mut allocations = Vec::new();
        let has_scrutinee = !matches!(abstraction.form, AbstractionForm::Function { .. } | AbstractionForm::MultiIf);
        let (scrutinee, body) = match &abstraction.matching {
            Matching::Supply(scrutinee, rest) if has_scrutinee => {
                (vec![self.scrutinee(scrutinee, &mut allocations)], &**rest)
            }
            whole => (Vec::new(), whole),
        };
        let sat = self.reserve(term.span, Detail::Abstraction { term: term.clone(), arguments: scrutinee.clone() });
        let outer = std::mem::replace(&mut self.scope.sat, sat);
        let first_bound = self.scope.next_slot;
        let mut matching = self.matching(body, &scrutinee, term.span);
        if let Some(&argument) = scrutinee.first() {
            matching = self.emit(Node::Arg { argument, next: matching }, term.span, Detail::Arguments(Vec::new()));
        }
        self.scope.sat = outer;
        let needed = self.free.of_matching(body);
        let atoms = needed.iter().map(|&id| self.variable(id)).chain(scrutinee);
        let keeps = self.keeps(atoms, first_bound..self.scope.next_slot);
        let entry = if grain(term) == Grain::Equations { Entry::Inline } else { Entry::Library(grain(term)) };
        self.code.nodes[sat as usize] = Node::Sat { matching, keeps, entry };
        self.after(allocations, sat, term.span)
    }

    /// Names the argument of `e ▷ m`. By name, matching must not evaluate a variable's own cell.
    pub(super) fn scrutinee(&mut self, expr: &Expr, allocations: &mut Vec<Allocation>) -> Atom {
        if self.strategy != Strategy::Name || !matches!(*expr.kind, ExprKind::Var(_) | ExprKind::Global(_)) {
            return self.atom(expr, allocations);
        }
        let slot = self.slots(1);
        let (copy, contents) = self.thunk(expr, Role::Ordinary);
        allocations.push(Allocation { slot, name: 0, shape: Shape::Thunk(copy), contents });
        Atom::Slot(slot)
    }

    pub(super) fn after(&mut self, allocations: Vec<Allocation>, next: NodeId, span: Span) -> NodeId {
        if allocations.is_empty() {
            return next;
        }
        self.emit(Node::Where { allocations: allocations.into(), is_recursive: false, next }, span, Detail::None)
    }

    fn eagerly(&mut self, arguments: &[Atom], next: NodeId, span: Span) -> NodeId {
        if self.strategy != Strategy::Value {
            return next;
        }
        arguments
            .iter()
            .rev()
            .fold(next, |next, &argument| self.emit(Node::Eager { argument, next }, span, Detail::None))
    }

    fn short_circuits(&self, function: &Expr) -> bool {
        let ExprKind::Global(id) = &*function.kind else { return false };
        self.linked
            .globals
            .get(id)
            .is_some_and(|global| matches!(global.name.trim_start_matches("Prelude."), "&&" | "||"))
    }
}

/// Even by value, a dictionary and the rest of a `do` block wait until they are needed.
fn stays_lazy(argument: &Expr) -> bool {
    match &*argument.kind {
        ExprKind::Evidence(_) => true,
        ExprKind::Sugar(Form::Do { from, .. }, _) => *from > 0,
        _ => false,
    }
}

/// The variable that the first equation to have one binds an argument to.
fn parameter(matching: &Matching, position: usize) -> Option<&Var> {
    match (matching, position) {
        (Matching::Alternatives(all), _) => all.iter().take(8).find_map(|equation| parameter(equation, position)),
        (Matching::Pattern(_, rest), 1..) => parameter(rest, position - 1),
        (Matching::Pattern(pattern, _), 0) => {
            let pattern = if let PatternKind::Bang(inner) = &*pattern.kind { inner } else { pattern };
            if let PatternKind::Var(var) | PatternKind::As(var, _) = &*pattern.kind { Some(var) } else { None }
        }
        _ => None,
    }
}
