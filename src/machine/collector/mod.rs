//! A generational mark-and-sweep collector that moves nothing, and runs at points that depend on the program alone.
//!
//! A cell that has survived two collections is an elder, and only a full collection looks at it again. One would be too
//! few: the unevaluated end of every list being consumed would be an elder, and would keep all that followed it.

mod arguments;
mod marker;

use super::cell::{Cell, NULL, Ref};
use super::{Continuation, Control, Ending, Holder, Machine, Pause};
use marker::{Marker, Marks};

/// The fewest cells allocated between collections: a megabyte, which stays in the processor's cache.
const NURSERY: usize = 1 << 15;

/// A larger heap gets a nursery of up to this size, and beyond that a sixteenth of its own.
const LARGE_NURSERY: usize = 1 << 18;

/// With fewer live cells than this, every collection is a full one.
const SMALL_HEAP: usize = NURSERY / 8;

/// A full collection comes at least once in this many times the allocation that it would have to trace.
const MOST_PATIENCE: u64 = 24;

/// When the next collection is due, and what the last one found.
#[derive(Clone, Copy)]
pub(super) struct Schedule {
    allocated: u64,
    stack_depth: usize,
    /// A collection is a full one once the survivors have grown to these bytes, or at this cell.
    full_bytes: usize,
    full_serial: u64,
    live_bytes: usize,
    live_cells: usize,
    was_full: bool,
    traced: usize,
    /// How much of the stack and of the frames stayed untouched between the last two collections.
    settled: (usize, usize),
}

impl Schedule {
    pub(super) fn first(serial: u64) -> Self {
        Schedule {
            allocated: serial + NURSERY as u64,
            stack_depth: NURSERY,
            full_bytes: 0,
            full_serial: 0,
            live_bytes: 0,
            live_cells: 0,
            was_full: true,
            traced: 0,
            settled: (0, 0),
        }
    }
}

impl Machine {
    /// How many cells the run has built that it can still reach. It costs a walk over them.
    pub fn count_live_cells(&self) -> usize {
        self.mark_all(NULL).live_cells()
    }

    /// The same, as of the last collection. Unless that was a full one, it includes elders that have died.
    pub fn surviving_cells(&self) -> usize {
        self.state.schedule.live_cells
    }

    pub fn last_collection_was_full(&self) -> bool {
        self.state.schedule.was_full
    }

    /// How many cells and continuations the last collection looked at.
    pub fn last_collection_work(&self) -> usize {
        self.state.schedule.traced
    }

    /// Makes a full collection run at the next chance. Nothing that can be seen depends on when it does.
    pub fn collect_soon(&mut self) {
        (self.state.schedule.allocated, self.state.schedule.full_bytes) = (0, 0);
    }

    /// From now on no address is reused. Garbage then counts towards the memory limit.
    pub fn stop_collecting(&mut self) {
        self.is_collecting = false;
    }

    /// Whether a collection would be due with some more cells and continuations.
    #[inline(always)]
    pub(super) fn collection_is_due(&self, cells: u64, continuations: usize) -> bool {
        let schedule = &self.state.schedule;
        self.heap.allocated() + cells >= schedule.allocated
            || self.stack.items.count() + continuations > schedule.stack_depth
    }

    /// The allocation and the depth of the stack at which that is so.
    #[cfg(target_arch = "x86_64")]
    pub(super) fn next_collection(&self) -> (u64, usize) {
        (self.state.schedule.allocated, self.state.schedule.stack_depth)
    }

    /// Runs between frames, when the stack and the cell about to be entered are the only roots.
    #[cold]
    pub(super) fn collect(&mut self, entering: Ref) {
        if self.speculation.is_some() {
            return;
        }
        self.locals.truncate(self.state.floor as usize);
        if !self.is_collecting {
            return self.skip_collection();
        }
        self.state.control = Control::Enter(entering);
        let schedule = self.state.schedule;
        let untouched = (self.stack.take_untouched(), self.locals.take_untouched());
        let is_full = schedule.live_bytes >= schedule.full_bytes || self.heap.counts.serial >= schedule.full_serial;
        let marks = if is_full {
            self.mark_all(entering)
        } else {
            self.mark_young(entering, untouched.0.min(schedule.settled.0), untouched.1.min(schedule.settled.1))
        };
        let (live_cells, traced) = (marks.live_cells(), marks.traced);
        let live_bytes = marks.sweep(&mut self.heap) + self.stack.bytes() + self.locals.bytes();
        self.state.schedule =
            Schedule { live_bytes, live_cells, was_full: is_full, traced, settled: untouched, ..schedule };
        self.plan_next_collection();
    }

    fn skip_collection(&mut self) {
        let cells = self.heap.cells.capacity() + self.heap.extensions.capacity();
        let bytes = cells * size_of::<Cell>() + self.heap.counts.blob_bytes + self.stack.bytes() + self.locals.bytes();
        if bytes > self.memory_limit {
            return self.end(Ending::OutOfMemory);
        }
        self.collect_after(NURSERY);
    }

    /// The survivors may double before the next full collection, if memory allows.
    fn plan_next_collection(&mut self) {
        let schedule = &mut self.state.schedule;
        let room = self.memory_limit.saturating_sub(schedule.live_bytes);
        let size = schedule.live_bytes / size_of::<Cell>();
        if schedule.was_full {
            if room < self.memory_limit / 4 {
                return self.end(Ending::OutOfMemory);
            }
            let is_small = schedule.traced < SMALL_HEAP;
            schedule.full_bytes = schedule.live_bytes + if is_small { 0 } else { schedule.live_bytes.min(room / 4) };
            schedule.full_serial = self.heap.counts.serial + MOST_PATIENCE * size.max(NURSERY) as u64;
        }
        let nursery = (2 * size).clamp(NURSERY, LARGE_NURSERY).max(size / 16);
        self.collect_after(nursery.min(room / 4 / size_of::<Cell>()));
        self.interrupt(Pause::Collected);
    }

    fn collect_after(&mut self, cells: usize) {
        self.state.schedule.allocated = self.heap.allocated() + cells as u64;
        self.state.schedule.stack_depth = self.stack.items.len() + cells;
    }

    fn mark_all(&self, entering: Ref) -> Marks {
        self.mark_from(Marker::of_all(&self.heap), entering, 0)
    }

    /// What has lain on the stack through two collections refers only to elders.
    fn mark_young(&self, entering: Ref, continuations: usize, slots: usize) -> Marks {
        let is_settled = |continuation: &Continuation| match continuation {
            Continuation::End(held) | Continuation::Left(held) | Continuation::Strict(held) => {
                (held.base as usize) < slots
            }
            Continuation::Alt(_) | Continuation::Wait { .. } | Continuation::Select(_) => false,
            _ => true,
        };
        let first = self.stack.items[..continuations].iter().rposition(is_settled).unwrap_or(0);
        self.mark_from(Marker::of_young(&self.heap), entering, first)
    }

    fn mark_from(&self, mut marker: Marker<'_>, entering: Ref, first_continuation: usize) -> Marks {
        marker.roots(&[entering]);
        let mut lists = Vec::new();
        self.visit_roots_from(first_continuation, |holder, cells| match holder {
            Holder::Continuation(index) if matches!(self.stack.items[index], Continuation::Hidden(_)) => {
                for &cell in cells.iter().filter(|&&cell| self.is_cell(cell)) {
                    if self.heap.uncons(cell).is_some() { lists.push(cell) } else { marker.roots(&[cell]) }
                }
            }
            _ => marker.roots(cells),
        });
        marker.lists_on_show(&lists);
        let continuations = &self.stack.items[first_continuation..];
        for continuation in continuations {
            if let Continuation::Right { left, .. } = continuation {
                marker.scalar(left);
            }
        }
        marker.finish(continuations.len())
    }
}
