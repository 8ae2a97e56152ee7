//! Built-in functions that work on cells.

use crate::machine::builtins::Declined;
use crate::machine::cell::{NULL, Object, Ref, Scalar};
use crate::machine::heap::enumeration;
use crate::machine::stack::Continuation;
use crate::machine::{Control, Ending, Machine, Rule, World};
use crate::pmc::code::{Atom, Code, NodeId, known};
use crate::pmc::{Builtin, Stock, Width};

use super::exceptions::ERROR_CALL;

impl Machine {
    /// Builtin: the arguments that it needs are evaluated.
    #[inline(never)]
    pub(super) fn builtin(&mut self, code: &Code, world: &mut dyn World, id: NodeId, builtin: Builtin) -> Rule {
        let closure = code.origin(id).closure;
        if builtin.is_action() {
            return self.act(world, closure, builtin);
        }
        let first = self.argument(0);
        match (builtin, *self.heap.object(self.heap.unboxed(first))) {
            (Builtin::Force, _) => self.begin_forcing(first, Some(closure)),
            (Builtin::Coerce, _) => self.state.control = Control::Enter(first),
            (Builtin::Tag, Object::Con { tag, .. }) => self.give(Object::Scalar(Scalar::Fixed(Width::I64, tag.into()))),
            (Builtin::Error, _) => {
                let exception = self.exception(ERROR_CALL, first, known::UNIT_CELL);
                return self.raise(exception);
            }
            (Builtin::Raise, Object::Scalar(Scalar::Fixed(_, kind))) => {
                let exception = self.exception(kind, self.argument(1), self.argument(2));
                return self.raise(exception);
            }
            (Builtin::Fingerprint, _) => {
                self.give(Object::Scalar(Scalar::Fixed(Width::I64, self.fingerprint(code, first))))
            }
            (Builtin::SameRef, _) => {
                let same = self.mutable(first) == self.mutable(self.argument(1));
                self.give(enumeration(known::FALSE, same.into()));
            }
            (Builtin::Perform, _) if !self.abandon_speculation() => {
                self.stack.push(Continuation::Result(closure));
                self.begin_performing(first);
            }
            (Builtin::Perform, _) => {}
            (Builtin::Stock(stock), _) => match self.stock(stock) {
                Ok(result) => self.state.control = Control::Enter(result),
                Err(rule) => return rule,
            },
            _ => return self.stuck(),
        }
        Rule::Builtin
    }

    pub(super) fn stock(&mut self, stock: Stock) -> Result<Ref, Rule> {
        let arguments = std::array::from_fn(|index| self.current_frame().get(index).copied().unwrap_or(NULL));
        self.heap.stock(stock, arguments, self.memory_limit).map_err(|declined| match declined {
            Declined::WrongType => self.stuck(),
            Declined::TooLarge => self.halt(Ending::OutOfMemory),
        })
    }

    pub(super) fn argument(&self, index: u32) -> Ref {
        self.atom(Atom::Slot(index))
    }

    fn give(&mut self, value: Object) {
        self.state.control = Control::Value(value);
    }
}
