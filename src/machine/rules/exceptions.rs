//! Failures and exceptions. With no handler the machine stops where it is, so the stack can still be looked at.

use crate::machine::cell::{Marks, Object, Ref, Scalar};
use crate::machine::stack::Continuation;
use crate::machine::{Control, Ending, Failure, Fault, Machine, Rule};
use crate::pmc::code::{Code, NodeId, known};
use crate::pmc::{AbstractionForm, Width};

/// The kinds of exception, as the library's `catch` knows them. A kind of 0 or more is an exit code.
pub(super) const ERROR_CALL: i64 = -2;
const NO_MATCH: i64 = -3;
const DIVIDE_BY_ZERO: i64 = -4;
const OVERFLOW: i64 = -5;
const LOOP: i64 = -6;

impl Fault {
    /// What GHC would say.
    pub fn message(&self, code: &Code) -> String {
        match self {
            Fault::NoMatch(sat) => {
                let subject = match code.abstraction(*sat).map(|(form, ..)| form) {
                    Some(AbstractionForm::Function { name, .. }) => format!("patterns in function {name}"),
                    Some(AbstractionForm::MultiIf) => "guards in multi-way if".to_owned(),
                    Some(AbstractionForm::Lambda) => "patterns in lambda".to_owned(),
                    Some(AbstractionForm::Update(_)) => "patterns in record update".to_owned(),
                    Some(AbstractionForm::Projection | AbstractionForm::Plumbing) => {
                        format!("patterns in {}", code.sources.text(code.origin(*sat).span))
                    }
                    _ => "patterns in case".to_owned(),
                };
                format!("Non-exhaustive {subject}")
            }
            Fault::DivideByZero => "divide by zero".to_owned(),
            Fault::Overflow => "arithmetic overflow".to_owned(),
            Fault::Loop => "<<loop>>".to_owned(),
            Fault::Raised(message) => message.clone(),
        }
    }
}

impl Machine {
    /// Raise, for a failure of the machine's own.
    #[cold]
    pub(super) fn fail_with(&mut self, fault: Fault) -> Rule {
        let kind = match fault {
            Fault::NoMatch(_) => NO_MATCH,
            Fault::DivideByZero => DIVIDE_BY_ZERO,
            Fault::Overflow => OVERFLOW,
            Fault::Loop => LOOP,
            Fault::Raised(_) => ERROR_CALL,
        };
        if self.state.catchers == 0 {
            return self.halt(Ending::Failed(Failure { fault, place: self.state.place }));
        }
        let message = match fault {
            Fault::NoMatch(sat) => {
                format!("{}: {}\n", self.code.sources.place(self.code.origin(sat).span), fault.message(&self.code))
            }
            _ => fault.message(&self.code),
        };
        let message = self.heap.string(&message);
        let exception = self.exception(kind, message, known::UNIT_CELL);
        self.raise(exception)
    }

    pub(super) fn exception(&mut self, kind: i64, message: Ref, payload: Ref) -> Ref {
        let kind = self.heap.allocate(Object::Scalar(Scalar::Fixed(Width::I64, kind)), 0);
        let refs = self.heap.pack(&[kind, message, payload]);
        self.heap.allocate(Object::Con { marks: Marks::default(), tag: 0, constructor: known::TRIPLE, refs }, 0)
    }

    /// An exception's kind, message and payload.
    pub fn exception_parts(&self, exception: Ref) -> [Ref; 3] {
        match *self.heap.children(self.heap.object(exception)) {
            [kind, message, payload] => [kind, message, payload],
            _ => [known::UNIT_CELL, known::EMPTY_STRING_CELL, known::UNIT_CELL],
        }
    }

    /// Raise: unwind to a handler, or with none force the message.
    #[cold]
    pub(super) fn raise(&mut self, exception: Ref) -> Rule {
        let [kind, message, _] = self.exception_parts(exception);
        if self.abandon_speculation() {
        } else if self.state.catchers > 0 {
            self.state.control = Control::Raise(exception);
        } else if let Some(Scalar::Fixed(_, status @ 0..)) = self.heap.scalar(kind) {
            return self.halt(Ending::Exited(status as i32));
        } else {
            self.stack.push(Continuation::Report { exception, place: self.state.place });
            self.begin_forcing(message, None);
        }
        Rule::Raise
    }

    pub(super) fn report(&mut self, exception: Ref, place: NodeId) -> Rule {
        let fault = Fault::Raised(self.heap.text(self.exception_parts(exception)[1]));
        self.halt(Ending::Failed(Failure { fault, place }))
    }

    /// Unwind: drop a continuation. A thunk that was under evaluation will raise the same exception again.
    ///
    /// `(Γ, raise x, κ : S)  ⟹  (Γ, raise x, S)`
    #[cold]
    pub(super) fn unwind(&mut self, exception: Ref) -> Rule {
        let Some(&top) = self.stack.items.last() else { return self.halt(Ending::Finished) };
        self.stack.pop();
        match top {
            Continuation::Update(cell) => self.heap.set(cell, Object::Raised(exception)),
            Continuation::Catch { handler, floor, waits, hidden_since, .. } => {
                (self.state.floor, self.state.waits, self.state.hidden_since) = (floor, waits, hidden_since);
                return self.catch(handler, exception);
            }
            _ => {}
        }
        Rule::Unwind
    }

    /// Catch: perform the handler.
    ///
    /// `(Γ, raise x, catch ▢ h : S)  ⟹  (Γ, eval h, x : perform : S)`
    fn catch(&mut self, handler: Ref, exception: Ref) -> Rule {
        self.state.catchers -= 1;
        self.begin_performing(handler);
        self.exception_parts(exception).into_iter().rev().for_each(|part| self.supply(part));
        Rule::Catch
    }
}
