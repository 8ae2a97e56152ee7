//! What a transition reports. The words for it are the view's.

use super::cell::Scalar;
use crate::pmc::code::{ClosureId, NodeId};

/// The rules of the machine: first the paper's, then those that `docs/semantics.md` adds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Rule {
    App1,
    App2,
    Sat,
    Var,
    Update,
    Return1A,
    Return1B,
    Return2,
    Bind,
    Cons1,
    Cons2,
    Fail,
    Arg,
    Alt1,
    Alt2,
    Where,
    Bang1,
    Bang2,
    Lit1,
    Lit2,
    Box1,
    Box2,
    Unbox,
    Prim1,
    Prim2,
    Prim3,
    Strict1,
    Strict2,
    Builtin,
    Select1,
    Select2,
    Force,
    Forced,
    Perform,
    Then,
    Result,
    Raise,
    Unwind,
    Catch,
    Reveal,
    Hide,
    Halt,
}

/// A transition that is a step of the trace.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    /// The `Return` node of an equation or branch.
    Equation(NodeId),
    /// A `Unary` or `Binary` node, called from `call`. Its result is the control.
    Operation { node: NodeId, call: NodeId, left: Scalar, right: Option<Scalar> },
    /// A built-in or a hidden library call. Its arguments are [`super::Machine::step_arguments`].
    Call { closure: ClosureId, call: NodeId },
}

/// Why the machine has stopped for good.
#[derive(Clone, Debug, PartialEq)]
pub enum Ending {
    Finished,
    Exited(i32),
    Failed(Failure),
    /// The value of this `Hole` node was needed.
    Hole(NodeId),
    /// A side evaluation needs a cell that the main run is still evaluating.
    Unavailable,
    OutOfMemory,
    /// The history has no room for more input and output.
    JournalFull,
    IntegerTooLarge,
    StepTooLong,
    OutputClosed,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Failure {
    pub fault: Fault,
    /// The last application written by the user that led here.
    pub place: NodeId,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    /// The matching of this `Sat` failed. Its `$` is still on top of the stack.
    NoMatch(NodeId),
    DivideByZero,
    Overflow,
    Loop,
    /// `error` or an exception, with its message.
    Raised(String),
}

impl Ending {
    pub fn is_limit(&self) -> bool {
        matches!(self, Ending::OutOfMemory | Ending::JournalFull | Ending::IntegerTooLarge | Ending::StepTooLong)
    }
}
