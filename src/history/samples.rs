//! The size of the heap and the stack over the run, at evenly spaced steps.

use super::Level;
use crate::machine::Machine;

const MOST: usize = 1024;

/// A count of the live cells is made only when the run since the last one has cost this many times as much.
const CENSUS_SHARE: u64 = 200;

/// Below this many cells, every sample gets its own count.
const SMALL_HEAP: usize = 2000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sample {
    /// In the numbering of the history's level.
    pub step: u64,
    pub transitions: u64,
    /// The cells that the run has built and can still reach.
    pub heap_cells: usize,
    pub stack_depth: usize,
    equations: u64,
}

pub(super) struct Samples {
    pub all: Vec<Sample>,
    interval: u64,
    counted_at: u64,
    live_cells: usize,
}

impl Samples {
    pub fn new() -> Self {
        Samples { all: Vec::new(), interval: 1, counted_at: 0, live_cells: 0 }
    }

    /// The step at which the next sample is due.
    pub fn due(&self) -> u64 {
        self.all.last().map_or(0, |last| last.equations + self.interval)
    }

    /// The collector's count comes free.
    pub fn note_collection(&mut self, machine: &Machine) {
        self.live_cells = machine.surviving_cells();
        if self.live_cells > SMALL_HEAP {
            self.counted_at = machine.transitions();
        }
    }

    pub fn take(&mut self, machine: &Machine, level: Level) {
        let (transitions, stack_depth) = (machine.transitions(), machine.stack_depth());
        let size = self.live_cells + stack_depth;
        if size < SMALL_HEAP
            || transitions.saturating_sub(self.counted_at)
                >= (size as u64 * CENSUS_SHARE).min(size as u64 * size as u64 / 1000)
        {
            (self.live_cells, self.counted_at) = (machine.count_live_cells(), transitions);
        }
        let sample =
            Sample { step: 0, transitions, heap_cells: self.live_cells, stack_depth, equations: machine.steps() };
        self.all.push(sample.numbered(level));
        if self.all.len() > MOST {
            self.interval *= 2;
            self.all.retain(|sample| sample.equations % self.interval == 0);
        }
    }

    pub fn renumber(&mut self, level: Level) {
        self.all.iter_mut().for_each(|sample| *sample = sample.numbered(level));
    }
}

impl Sample {
    fn numbered(self, level: Level) -> Sample {
        Sample { step: if level == Level::Equations { self.equations } else { self.transitions }, ..self }
    }
}
