//! The size of the heap and the stack over the run, at evenly spaced steps.

use super::Level;
use super::calculating::Calculating;
use crate::machine::Machine;

const MOST: usize = 512;

/// Up to this many transitions, a good chart matters more than the time that counting cells takes.
const SHORT_RUN: u64 = 1_000_000;

/// Up to this many, counting may take a fifth of the time, and after that far less.
const MODEST_RUN: u64 = 30_000_000;

/// A heap and a stack that are no larger than this together are counted wherever the cursor rests.
const SMALL: usize = 5000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sample {
    /// In the numbering of the history's level.
    pub step: u64,
    pub transitions: u64,
    /// The cells that the run has built and can still reach. Between two counts it is on the line that joins them.
    pub heap_cells: usize,
    pub stack_depth: usize,
    equations: u64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Peak {
    pub heap_cells: usize,
    pub stack_depth: usize,
}

pub(super) struct Samples {
    pub all: Vec<Sample>,
    pub peak: Peak,
    interval: u64,
    counted_at: u64,
    live_cells: usize,
}

impl Samples {
    pub fn new() -> Self {
        Samples { all: Vec::new(), peak: Peak::default(), interval: 1, counted_at: 0, live_cells: 0 }
    }

    /// The step at which the next sample is due.
    pub fn due(&self) -> u64 {
        self.all.last().map_or(0, |last| last.equations + self.interval)
    }

    /// The collector's count comes free.
    pub fn note_collection(&mut self, machine: &Machine) {
        self.note_count(machine, machine.surviving_cells());
    }

    pub fn take(&mut self, machine: &Machine, level: Level) {
        let (transitions, stack_depth) = (machine.transitions(), machine.stack_depth());
        if self.count_is_affordable(transitions, (self.live_cells + stack_depth) as u64) {
            self.note_count(machine, machine.count_live_cells());
        }
        self.push(machine, level);
        if self.all.len() > MOST {
            self.interval *= 2;
            self.all.retain(|sample| sample.equations % self.interval == 0);
        }
    }

    /// The run has ended, so there will be no collection to correct the last samples.
    pub fn conclude(&mut self, machine: &Machine, level: Level) {
        self.note_count(machine, machine.count_live_cells());
        self.push(machine, level);
    }

    pub fn glance(&mut self, machine: &Machine) {
        // The samples since the last count are only guesses.
        let is_furthest = self.all.last().is_some_and(|last| last.transitions <= machine.transitions());
        let elapsed = machine.transitions().saturating_sub(self.counted_at);
        if is_furthest && elapsed >= (self.live_cells + machine.stack_depth()).max(SMALL) as u64 / 4 {
            return self.note_count(machine, machine.count_live_cells());
        }
        let next = self.all.partition_point(|sample| sample.transitions < machine.transitions());
        let around = &self.all[next.saturating_sub(1)..self.all.len().min(next + 1)];
        let is_small = around.iter().all(|sample| sample.heap_cells + machine.stack_depth() <= SMALL);
        self.raise_peak(machine, if is_small { machine.count_live_cells() + constants_in_use(machine) } else { 0 });
    }

    fn push(&mut self, machine: &Machine, level: Level) {
        let (transitions, stack_depth, equations) = (machine.transitions(), machine.stack_depth(), machine.steps());
        self.all
            .push(Sample { step: 0, transitions, heap_cells: self.live_cells, stack_depth, equations }.numbered(level));
        self.raise_peak(machine, self.live_cells);
    }

    fn note_count(&mut self, machine: &Machine, built: usize) {
        let (since, before, count) = (self.counted_at, self.live_cells as f64, built + constants_in_use(machine));
        let slope = (count as f64 - before) / machine.transitions().saturating_sub(since).max(1) as f64;
        for sample in self.all.iter_mut().rev().take_while(|sample| sample.transitions > since) {
            sample.heap_cells = (before + slope * (sample.transitions - since) as f64).round() as usize;
        }
        (self.live_cells, self.counted_at) = (count, machine.transitions());
        self.raise_peak(machine, count);
    }

    pub fn raise_peak(&mut self, machine: &Machine, heap_cells: usize) {
        self.peak.heap_cells = self.peak.heap_cells.max(heap_cells);
        self.peak.stack_depth = self.peak.stack_depth.max(machine.stack_depth());
    }

    /// Counting walks over all that is live, so it is spaced out in proportion.
    fn count_is_affordable(&self, transitions: u64, size: u64) -> bool {
        let elapsed = transitions.saturating_sub(self.counted_at);
        match transitions {
            ..SHORT_RUN => size < 200 || elapsed >= (transitions / 50).max(size / 2),
            SHORT_RUN..MODEST_RUN => elapsed >= 25 * (size + 400),
            _ => elapsed >= 500 * (size + 100),
        }
    }

    pub fn renumber(&mut self, level: Level) {
        self.all.iter_mut().for_each(|sample| *sample = sample.numbered(level));
    }
}

/// The program's top-level constants that have been needed. They are cells on the screen, though none was allocated.
fn constants_in_use(machine: &Machine) -> usize {
    machine.code().globals.values().filter(|&&cell| machine.is_constant_in_use(cell)).count()
}

impl Sample {
    fn numbered(self, level: Level) -> Sample {
        Sample { step: if level == Level::Rules { self.transitions } else { self.equations }, ..self }
    }

    pub(super) fn in_calculation(self, calculating: &Calculating) -> Sample {
        Sample { step: calculating.estimate(self.equations), ..self }
    }
}
