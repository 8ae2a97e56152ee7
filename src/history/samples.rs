//! The size of the heap and the stack over the run, at evenly spaced steps.

use super::Level;
use crate::machine::Machine;

const MOST: usize = 512;

/// Up to this many transitions, a good chart matters more than the time that counting cells takes.
const SHORT_RUN: u64 = 1_000_000;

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
        self.counted_at = machine.transitions();
    }

    pub fn take(&mut self, machine: &Machine, level: Level) {
        let (transitions, stack_depth) = (machine.transitions(), machine.stack_depth());
        if self.count_is_affordable(transitions, (self.live_cells + stack_depth) as u64) {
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

    /// Counting walks over all that is live, so it is spaced out in proportion.
    fn count_is_affordable(&self, transitions: u64, size: u64) -> bool {
        let elapsed = transitions.saturating_sub(self.counted_at);
        match transitions {
            ..SHORT_RUN => size < 200 || elapsed >= (transitions / 50).max(size / 2),
            _ => elapsed >= 100 * (size + 100),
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
