//! Primitive operations on numbers and characters. Their operands are evaluated in place, from left to right.

use crate::machine::cell::{Object, Scalar};
use crate::machine::numbers::{self, Refusal};
use crate::machine::stack::{Continuation, Suspended};
use crate::machine::{Control, Ending, Fault, Machine, Rule, Step};
use crate::pmc::code::{Call, Code, Node, NodeId, Style};

impl Machine {
    /// Prim1: evaluate the first operand.
    ///
    /// `(Γ, eval (e₁ ⊕ e₂), S)  ⟹  (Γ, eval e₁, (▢ ⊕ e₂) : S)`
    #[inline(always)]
    pub(super) fn prim1(&mut self, id: NodeId, first: NodeId, call: Call) -> Rule {
        match call {
            Call::User => (self.state.call, self.state.place) = (id, id),
            Call::Library => self.state.call = id,
            Call::Indirect => {}
        }
        let suspended = self.suspend(id);
        self.stack.push(Continuation::Left(suspended));
        self.state.control = Control::Code(first);
        Rule::Prim1
    }

    /// Prim2: evaluate the second operand, if there is one.
    ///
    /// `(Γ, eval k₁, (▢ ⊕ e₂) : S)  ⟹  (Γ, eval e₂, (k₁ ⊕ ▢) : S)`
    #[inline(always)]
    pub(super) fn prim2(&mut self, code: &Code, suspended: Suspended, left: Scalar) -> Rule {
        let Suspended { node, call, place, .. } = suspended;
        let Node::Binary { right, .. } = *code.node(node) else { return self.prim3_unary(code, suspended, left) };
        self.resume(suspended);
        self.stack.push(Continuation::Right { node, call, place, left });
        self.state.control = Control::Code(right);
        Rule::Prim2
    }

    /// Prim3: do the sum.
    ///
    /// `(Γ, eval k₂, (k₁ ⊕ ▢) : S)  ⟹  (Γ, eval k, S)  where k = k₁ ⊕ k₂`
    #[inline(always)]
    pub(super) fn prim3(
        &mut self,
        code: &Code,
        node: NodeId,
        call: NodeId,
        place: NodeId,
        left: Scalar,
        right: Scalar,
    ) -> Rule {
        let Node::Binary { operator, .. } = *code.node(node) else { return self.stuck() };
        self.state.place = place;
        match numbers::binary(&mut self.heap, operator, left, right) {
            Ok(result) => {
                self.stack.pop();
                self.state.control = Control::Value(result);
                self.count_step(Step::Operation { node, call, left, right: Some(right) });
                Rule::Prim3
            }
            Err(refusal) => self.refuse(refusal),
        }
    }

    #[inline(never)]
    fn prim3_unary(&mut self, code: &Code, suspended: Suspended, operand: Scalar) -> Rule {
        let Node::Unary { operator, .. } = *code.node(suspended.node) else { return self.stuck() };
        let result: Object = match numbers::unary(&mut self.heap, operator, operand) {
            Ok(result) => result,
            Err(refusal) => return self.refuse(refusal),
        };
        self.resume(suspended);
        self.state.control = Control::Value(result);
        if self.is_watched && !matches!(code.style(suspended.call), Style::Literal(_)) {
            self.count_step(Step::Operation { node: suspended.node, call: suspended.call, left: operand, right: None });
        }
        Rule::Prim3
    }

    #[cold]
    fn refuse(&mut self, refusal: Refusal) -> Rule {
        match refusal {
            Refusal::DivideByZero => self.fail_with(Fault::DivideByZero),
            Refusal::Overflow => self.fail_with(Fault::Overflow),
            Refusal::TooLarge => self.halt(Ending::IntegerTooLarge),
            Refusal::WrongType => self.stuck(),
        }
    }
}
