//! Where the live heap starts: the cells that the configuration itself holds.

use std::slice::from_ref;

use super::{Continuation, Control, Machine, NULL, Ref, Suspended};
use crate::pmc::code::{Keeps, Node};

/// The part of a configuration that holds a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Holder {
    /// Code that may come back to a top-level constant.
    Code,
    /// The result, or a cell that an analysis has pinned.
    Result,
    /// The continuation at this place on the stack.
    Continuation(usize),
    Control,
}

impl Machine {
    /// Visits the roots, those that will last longest first. A cell among them may be stale: see [`Machine::is_cell`].
    #[inline]
    pub fn visit_roots(&self, visit: impl FnMut(Holder, &[Ref])) {
        self.visit_roots_from(0, visit);
    }

    #[inline]
    pub(super) fn visit_roots_from(&self, first_continuation: usize, mut visit: impl FnMut(Holder, &[Ref])) {
        visit(Holder::Code, &self.code.constants);
        visit(Holder::Result, from_ref(&self.state.root));
        visit(Holder::Result, &self.state.pinned);
        for (index, continuation) in self.stack.items.iter().enumerate().skip(first_continuation) {
            self.visit_kept(continuation, |cells| visit(Holder::Continuation(index), cells));
        }
        match &self.state.control {
            Control::Enter(cell) | Control::Done(cell) | Control::Raise(cell) => visit(Holder::Control, from_ref(cell)),
            Control::Value(object) => visit(Holder::Control, self.heap.children(object)),
            Control::Code(_) | Control::Function(_) | Control::Fail => visit(Holder::Control, self.current_frame()),
        }
    }

    /// A slot that a failed alternative left behind may point to a freed cell.
    pub fn is_cell(&self, cell: Ref) -> bool {
        cell != NULL && self.heap.cells.is_in_use(cell)
    }

    #[inline]
    fn visit_kept(&self, continuation: &Continuation, mut visit: impl FnMut(&[Ref])) {
        match continuation {
            Continuation::Arg { cell, .. }
            | Continuation::Update(cell)
            | Continuation::Force(cell)
            | Continuation::Forced { cell, .. }
            | Continuation::Then { next: cell, .. }
            | Continuation::Catch { handler: cell, .. }
            | Continuation::Report { exception: cell, .. } => visit(from_ref(cell)),
            Continuation::End(suspended) | Continuation::Left(suspended) | Continuation::Strict(suspended) => {
                self.visit_frame(suspended, visit)
            }
            Continuation::Hidden(call) => {
                let closure = self.code.home(call.node);
                visit(&self.frame(call.base)[..(closure.captures + closure.arity) as usize])
            }
            // The `$` below an alternative or a pattern keeps what they need.
            Continuation::Alt(_) | Continuation::Wait { .. } => {}
            Continuation::Right { .. }
            | Continuation::Select(_)
            | Continuation::Perform
            | Continuation::Result(_)
            | Continuation::Shown { .. } => {}
        }
    }

    #[inline]
    fn visit_frame(&self, suspended: &Suspended, mut visit: impl FnMut(&[Ref])) {
        let frame = self.frame(suspended.base);
        match self.code.node(suspended.node) {
            Node::Unary { .. } => {}
            Node::Sat { keeps: Keeps::Only(kept), .. } | Node::Binary { keeps: Keeps::Only(kept), .. } => {
                kept.free.iter().for_each(|&slot| visit(from_ref(&frame[slot as usize])));
                visit(&frame[kept.bound.start as usize..kept.bound.end as usize]);
            }
            _ => visit(&frame[..self.code.home(suspended.node).frame_size as usize]),
        }
    }
}
