//! The stack of continuations, and beside it the frames of variables that stand in for substitution.

use super::cell::{Ref, Scalar};
use super::paged::{Meter, PAGE, PageState, Pages, grow_gently};
use crate::pmc::code::{ClosureId, NodeId};

/// A continuation κ.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Continuation {
    /// `y`.
    Arg {
        cell: Ref,
        site: NodeId,
        is_user: bool,
    },
    /// `!y`.
    Update(Ref),
    /// `$`.
    End(Suspended),
    /// `?(A, m)`: the node is the `Alt`.
    Alt(NodeId),
    /// `@(A, p ⇒ m)` and `!(A, m)`: the node is the `Test`.
    Wait {
        node: NodeId,
        base: u32,
    },
    /// A primitive waits for its first operand.
    Left(Suspended),
    /// A primitive waits for its second operand.
    Right {
        node: NodeId,
        call: NodeId,
        place: NodeId,
        left: Scalar,
    },
    /// A `Strict` or `Eager` node waits for its argument.
    Strict(Suspended),
    /// A method waits for its dictionary.
    Select(NodeId),
    /// This cell is to be forced to normal form.
    Force(Ref),
    /// When all the forcing above is done, the result is this cell. `by` is `force`, if the program asked.
    Forced {
        cell: Ref,
        by: Option<ClosureId>,
    },
    /// The value above is an action, to be performed.
    #[default]
    Perform,
    /// `>>=` or `>>` waits for its first action.
    Then {
        next: Ref,
        operator: ClosureId,
        passes_result: bool,
    },
    /// `runST` waits for its action.
    Result(ClosureId),
    Catch {
        handler: Ref,
        by: ClosureId,
        floor: u32,
        waits: u32,
        hidden_since: u64,
    },
    /// An uncaught exception waits for its message.
    Report {
        exception: Ref,
        place: NodeId,
    },
    /// A library call whose work the trace hides.
    Hidden(Suspended),
    /// Inside such a call, work that the trace shows after all: the caller's thunk, or a call of the user's function.
    Shown {
        hidden_since: u64,
        is_call: bool,
    },
}

/// A node that will go on in its frame, and the registers to go on with.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Suspended {
    pub node: NodeId,
    pub base: u32,
    pub floor: u32,
    pub call: NodeId,
    pub place: NodeId,
}

/// A stack that knows how far down it has changed since its last snapshot.
pub struct Pile<T> {
    pub(super) items: Vec<T>,
    unchanged: usize,
    saved: Pages<T>,
}

impl<T: Copy + Default> Pile<T> {
    pub(super) fn new() -> Self {
        Pile { items: Vec::new(), unchanged: 0, saved: Pages::new() }
    }

    #[inline(always)]
    pub(super) fn push(&mut self, item: T) {
        grow_gently(&mut self.items, 1);
        self.items.push(item);
    }

    #[inline(always)]
    pub(super) fn pop(&mut self) {
        self.items.pop();
        self.touch(self.items.len());
    }

    #[inline(always)]
    pub(super) fn truncate(&mut self, len: usize) {
        self.items.truncate(len);
        self.touch(len);
    }

    /// Items from this index up may change.
    #[inline(always)]
    pub(super) fn touch(&mut self, index: usize) {
        self.unchanged = self.unchanged.min(index);
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(&*self.items)
    }

    pub(super) fn unsaved_bytes(&self) -> usize {
        self.items.len().saturating_sub(self.unchanged) * size_of::<T>()
    }

    pub(super) fn snapshot(&mut self, meter: &Meter) -> Pages<T> {
        let same = self.unchanged / PAGE;
        self.saved.save(&self.items, meter, |page| if page < same { PageState::Same } else { PageState::Changed });
        self.unchanged = self.items.len();
        self.saved.clone()
    }

    pub(super) fn restore(&mut self, snapshot: &Pages<T>) {
        let same = self.unchanged / PAGE;
        self.saved.restore(snapshot, &mut self.items, |page| page >= same);
        self.items.truncate(snapshot.items());
        self.unchanged = self.items.len();
    }
}
