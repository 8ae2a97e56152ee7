//! Reading a configuration without changing it.

use std::rc::Rc;

use super::{Cell, Continuation, Control, Ending, Heap, Machine, NULL, Object, Options, Ref, Rule, SHOWN, Step};
use crate::pmc::code::{Atom, Code, Node, NodeId, Role, Shape, Static};
use crate::pmc::{Goal, Notation};
use crate::source::Sources;

impl Machine {
    pub fn code(&self) -> &Rc<Code> {
        &self.code
    }

    pub fn sources(&self) -> &Sources {
        &self.code.sources
    }

    pub fn options(&self) -> Options {
        self.options
    }

    pub fn goal(&self) -> Goal {
        self.state.goal
    }

    pub fn root(&self) -> Option<Ref> {
        Some(self.state.root).filter(|&cell| cell != NULL)
    }

    pub fn heap(&self) -> &Heap {
        &self.heap
    }

    /// Whether a cell is one of the program's top-level constants, and has been needed.
    pub fn is_constant_in_use(&self, cell: Ref) -> bool {
        matches!(self.code.statics.get(cell as usize), Some(&Static::Built { shape: Shape::Thunk(closure), .. })
            if self.code.closure(closure).is_user && self.code.closure(closure).role == Role::Global)
            && !matches!(self.heap.object(cell), Object::Thunk { .. })
    }

    pub fn control(&self) -> Control {
        self.state.control
    }

    /// The control, if it is data.
    pub fn value(&self) -> Option<&Object> {
        if let Control::Value(value) = &self.state.control { Some(value) } else { None }
    }

    /// Whether the control is a value or a result, on its way back to a continuation.
    pub fn is_returning(&self) -> bool {
        match self.state.control {
            Control::Code(node) => matches!(self.code.node(node), Node::Con(_)),
            Control::Value(_) | Control::Done(_) => true,
            Control::Function(_) => {
                !matches!(self.stack.items.last(), Some(Continuation::Arg { .. } | Continuation::Perform))
            }
            Control::Enter(_) | Control::Fail | Control::Raise(_) => false,
        }
    }

    /// The stack, bottom first.
    pub fn stack(&self) -> &[Continuation] {
        &self.stack.items
    }

    pub fn stack_depth(&self) -> usize {
        self.stack.items.len()
    }

    /// The variables from the start of a frame on.
    pub fn frame(&self, base: u32) -> &[Ref] {
        self.locals.items.get(base as usize..).unwrap_or_default()
    }

    /// The control's frame.
    pub fn current_frame(&self) -> &[Ref] {
        self.frame(self.state.base)
    }

    /// The site of the application that gave the control its last argument.
    pub fn call_site(&self) -> NodeId {
        self.state.call
    }

    /// The last application in the user's code.
    pub fn place(&self) -> NodeId {
        self.state.place
    }

    /// Whether a cell is a dictionary, or a function that builds one.
    pub fn is_evidence(&self, cell: Ref) -> bool {
        match *self.heap.object(self.heap.follow(cell)) {
            Object::Thunk { closure, .. } | Object::Running { closure, .. } | Object::Function { closure, .. } => {
                self.code.closure(closure).role == Role::Evidence
            }
            Object::Con { constructor, .. } => self.code.constructor(constructor).notation == Notation::Dictionary,
            _ => cell == NULL,
        }
    }

    pub fn waits(&self) -> usize {
        self.state.waits as usize
    }

    /// Whether the trace shows what the machine is doing now, or hides it inside a library call.
    #[inline(always)]
    pub fn is_shown(&self) -> bool {
        self.state.hidden_since == SHOWN
    }

    pub fn transitions(&self) -> u64 {
        self.state.transitions
    }

    pub fn steps(&self) -> u64 {
        self.state.steps
    }

    /// How many operations on bounded integers, conversions included, have overflowed so far.
    pub fn wraps(&self) -> u64 {
        self.heap.counts.wraps
    }

    /// The rule of the last transition.
    pub fn rule(&self) -> Option<Rule> {
        self.state.rule
    }

    /// The step that the last transition is a part of, if any.
    pub fn step(&self) -> Option<Step> {
        self.state.step.filter(|_| self.state.transitions.checked_sub(1) == Some(self.state.step_transition))
    }

    pub fn step_arguments(&self) -> &[Ref] {
        &self.state.step_arguments
    }

    pub fn ending(&self) -> Option<&Ending> {
        self.state.ending.as_ref()
    }

    /// The bytes that snapshots and large values hold.
    pub fn shared_bytes(&self) -> usize {
        self.heap.meter.bytes()
    }

    /// The bytes of the running machine's own arrays and blobs.
    pub fn own_bytes(&self) -> usize {
        (self.heap.cells.capacity() + self.heap.extensions.capacity()) * size_of::<Cell>()
            + self.heap.counts.blob_bytes
            + self.stack.bytes()
            + self.locals.bytes()
    }

    /// The most bytes that a snapshot would have to copy.
    pub fn unsaved_bytes(&self) -> usize {
        let heap = &self.heap;
        let cells = heap.cells.unsaved_bytes() + heap.extensions.unsaved_bytes() + heap.blobs.unsaved_bytes();
        cells + self.stack.unsaved_bytes() + self.locals.unsaved_bytes()
    }
}

/// The cell that an atom stands for in a frame.
#[inline]
pub fn lookup(frame: &[Ref], atom: Atom) -> Ref {
    match atom {
        Atom::Slot(slot) => frame.get(slot as usize).copied().unwrap_or(NULL),
        Atom::Static(cell) => cell,
    }
}
