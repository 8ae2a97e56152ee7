//! The stack of continuations, and beside it the frames of variables that stand in for substitution.

use std::ops::{Deref, DerefMut, Range};

use super::cell::{Ref, Scalar};
use super::paged::{Meter, PAGE, Pages, below, grow_gently};
use crate::pmc::code::{ClosureId, NodeId};

/// A continuation κ.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(u8)] // Generated code pushes and pops these: see `fast/native/offsets.rs`.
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
#[repr(C)]
pub struct Suspended {
    pub node: NodeId,
    pub base: u32,
    pub floor: u32,
    pub call: NodeId,
    pub place: NodeId,
}

/// The start of a buffer. Unlike a vector's, the room beyond it can be written first and claimed afterwards.
pub struct Row<T> {
    pub(super) buffer: Vec<T>,
    len: usize,
}

impl<T> Deref for Row<T> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        &self.buffer[..self.len]
    }
}

impl<T> DerefMut for Row<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.buffer[..self.len]
    }
}

impl<T: Copy + Default> Row<T> {
    #[inline(always)]
    pub(super) fn count(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub(super) fn last(&self) -> Option<&T> {
        self.buffer.get(self.len.wrapping_sub(1))
    }

    /// The buffer must reach that far.
    #[inline(always)]
    pub(super) fn set_count(&mut self, len: usize) {
        self.len = len;
    }

    #[inline(always)]
    pub(super) fn reach(&mut self, end: usize) {
        if self.buffer.len() < end {
            self.grow(end);
        }
    }

    #[cold]
    fn grow(&mut self, end: usize) {
        let more = (end - self.buffer.len()).max(PAGE);
        grow_gently(&mut self.buffer, more);
        self.buffer.resize(self.buffer.len() + more, T::default());
    }

    pub(super) fn extend_from_slice(&mut self, items: &[T]) {
        self.reach(self.len + items.len());
        self.buffer[self.len..][..items.len()].copy_from_slice(items);
        self.len += items.len();
    }

    #[inline(always)]
    pub(super) fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }

    pub(super) fn remove(&mut self, range: Range<usize>) {
        self.buffer.copy_within(range.end..self.len, range.start);
        self.len -= range.len();
    }
}

/// A stack that knows how far down it has changed, since its last snapshot and since the last collection.
pub struct Pile<T> {
    pub(super) items: Row<T>,
    /// The lowest change since the later of the two. The next two fields cover the time before that.
    pub(super) lowest: usize,
    unchanged: usize,
    untouched: usize,
    saved: Pages<T>,
}

#[derive(Clone)]
pub(super) struct PileSnapshot<T> {
    pages: Pages<T>,
    untouched: usize,
}

impl<T: Copy + Default> Pile<T> {
    pub(super) fn new() -> Self {
        let items = Row { buffer: Vec::new(), len: 0 };
        Pile { items, lowest: 0, unchanged: 0, untouched: 0, saved: Pages::new() }
    }

    #[inline(always)]
    pub(super) fn push(&mut self, item: T) {
        let len = self.items.len;
        self.items.reach(len + 1);
        self.items.buffer[len] = item;
        self.items.len = len + 1;
    }

    #[inline(always)]
    pub(super) fn pop(&mut self) {
        self.items.len = self.items.len.saturating_sub(1);
        self.touch(self.items.len);
    }

    #[inline(always)]
    pub(super) fn truncate(&mut self, len: usize) {
        self.items.truncate(len);
        self.touch(len);
    }

    /// Items from this index up may change.
    #[inline(always)]
    pub(super) fn touch(&mut self, index: usize) {
        self.lowest = self.lowest.min(index);
    }

    fn note_changes(&mut self) {
        (self.unchanged, self.untouched) = (self.unchanged.min(self.lowest), self.untouched.min(self.lowest));
        self.lowest = self.items.len;
    }

    /// How many items have not changed since this was last asked.
    pub(super) fn take_untouched(&mut self) -> usize {
        self.note_changes();
        std::mem::replace(&mut self.untouched, self.items.len)
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(&*self.items)
    }

    pub(super) fn unsaved_bytes(&self) -> usize {
        self.items.len.saturating_sub(self.unchanged.min(self.lowest)) * size_of::<T>()
    }

    pub(super) fn snapshot(&mut self, meter: &Meter) -> PileSnapshot<T> {
        self.note_changes();
        let (same, len) = (self.unchanged, self.items.len);
        let changed = |page: usize| below(same.saturating_sub(page * PAGE)).map(|bits| !bits);
        self.saved.save(&self.items, meter, changed, |page| below(len - page * PAGE));
        self.unchanged = self.items.len;
        PileSnapshot { pages: self.saved.clone(), untouched: self.untouched }
    }

    pub(super) fn restore(&mut self, snapshot: &PileSnapshot<T>) {
        let (same, len) = (self.unchanged.min(self.lowest) / PAGE, snapshot.pages.items());
        self.saved.restore(&snapshot.pages, &mut self.items.buffer, |page| page >= same);
        (self.items.len, self.lowest, self.unchanged, self.untouched) = (len, len, len, snapshot.untouched);
    }
}
