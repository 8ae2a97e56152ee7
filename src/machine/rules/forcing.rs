//! Evaluating to normal form a step at a time (the paper's `force`), and evaluating arguments ahead of a call.

use crate::machine::cell::{Object, Ref};
use crate::machine::stack::{Continuation, Suspended};
use crate::machine::{Control, Machine, Rule, Step};
use crate::pmc::code::{Atom, ClosureId, Code, Node, NodeId, Strategy};

impl Machine {
    pub(in crate::machine) fn begin_forcing(&mut self, cell: Ref, by: Option<ClosureId>) {
        self.stack.push(Continuation::Forced { cell, by });
        self.stack.push(Continuation::Force(cell));
        self.state.control = Control::Enter(cell);
    }

    /// Force: a cell has its outermost constructor, so force its fields, from left to right.
    ///
    /// `(Γ, eval c(y₁, …, yₙ), force y : S)  ⟹  (Γ, eval y₁, force y₁ : … : force yₙ : S)`
    pub(super) fn force(&mut self, cell: Ref) -> Rule {
        self.stack.pop();
        let cell = self.heap.follow(cell);
        self.collect_if_due(cell);
        if self.options.strategy == Strategy::Name && self.is_shown() {
            self.own_fields(cell);
        }
        let value = *self.heap.object(cell);
        let has_work = match value {
            Object::Con { marks, tag, constructor, refs } if !marks.is_forced() => {
                self.heap.set(cell, Object::Con { marks: marks.forced(), tag, constructor, refs });
                true
            }
            Object::Newtype { .. } | Object::Table(_) => true,
            _ => false,
        };
        for &field in self.heap.children(&value).iter().rev().filter(|_| has_work) {
            if field != cell && !matches!(self.heap.object(field), Object::Scalar(_) | Object::Function { .. }) {
                self.stack.push(Continuation::Force(field));
            }
        }
        match self.stack.items.last() {
            Some(&Continuation::Force(next)) => self.state.control = Control::Enter(next),
            Some(&Continuation::Forced { cell, by }) => return self.forced(cell, by),
            _ => return self.stuck(),
        }
        Rule::Force
    }

    /// Forced: nothing is left to force, so the whole is the result.
    ///
    /// `(Γ, eval w, force y′ : forced y : S)  ⟹  (Γ, eval y, S)`
    fn forced(&mut self, cell: Ref, by: Option<ClosureId>) -> Rule {
        self.stack.pop();
        self.state.control = Control::Enter(cell);
        if let Some(closure) = by {
            self.state.step_arguments = vec![cell];
            self.count_step(Step::Call { closure, call: self.state.place });
        }
        Rule::Forced
    }

    /// Strict1: evaluate an argument that a built-in needs.
    ///
    /// `(Γ, eval (f … y …), S)  ⟹  (Γ, eval y, (f … ▢ …) : S)`
    pub(super) fn strict1(&mut self, id: NodeId, argument: Atom) -> Rule {
        let suspended = self.suspend(id);
        self.stack.push(Continuation::Strict(suspended));
        self.state.control = Control::Enter(self.atom(argument));
        Rule::Strict1
    }

    /// Strict1 by value, where an argument is forced whole. Hidden library code stays lazy.
    pub(super) fn eager(&mut self, id: NodeId, argument: Atom, next: NodeId) -> Rule {
        if !self.is_shown() {
            self.state.control = Control::Code(next);
            return Rule::Strict2;
        }
        self.strict1(id, argument);
        self.begin_forcing(self.atom(argument), None);
        Rule::Strict1
    }

    /// Strict2: the argument is evaluated, so go on with the call.
    ///
    /// `(Γ, eval w, (f … ▢ …) : S)  ⟹  (Γ, eval (f … y …), S)`
    pub(super) fn strict2(&mut self, code: &Code, suspended: Suspended) -> Rule {
        let (Node::Strict { next, .. } | Node::Eager { next, .. }) = *code.node(suspended.node) else {
            return self.stuck();
        };
        self.resume(suspended);
        self.state.control = Control::Code(next);
        Rule::Strict2
    }
}
