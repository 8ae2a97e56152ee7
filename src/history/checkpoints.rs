//! The snapshots that replay starts from: dense near the cursor, even elsewhere, and within a memory budget.

use std::ops::Range;

use super::JOURNAL_SHARE;
use super::journal::Bookmark;
use crate::machine::{Machine, Snapshot};

const MOST: usize = 768;

/// What snapshots may hold beyond five quarters of the largest that the machine has been. A lab's smaller limit
/// lowers it.
const SPARE_BYTES: usize = 16 << 20;

/// Saving a byte takes about as long as a transition, so this keeps saving to a twentieth of the time.
const TRANSITIONS_PER_BYTE: u64 = 20;

/// Saving this many bytes takes about as long as the collector takes over a cell.
const BYTES_PER_CELL_TRACED: usize = 8;

/// However much checkpoints cost, a run that grows gets about this many.
const FEWEST_IN_A_RUN: u64 = 16;

/// However much a checkpoint costs, no jump should have to replay more than this.
const LONGEST_GAP: u64 = 100_000_000;

pub(super) struct Checkpoint {
    pub snapshot: Snapshot,
    pub bookmark: Bookmark,
    pub occasion: Occasion,
    /// The bytes that taking it added, beyond the machine's growth, which later ones share.
    cost: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Occasion {
    Routine,
    /// It follows a collection so slow that replay should go round it.
    SlowCollection,
    /// On the way to a step that had been reached before. No routine one shares what it holds.
    Replay,
}

/// In order of time. The first is the start of the run, and stays.
pub(super) struct Checkpoints {
    all: Vec<Checkpoint>,
    largest_machine: usize,
    last_machine: usize,
    /// In transitions, as last found between collections, and just after one.
    prices: [u64; 2],
}

impl Checkpoints {
    pub fn new(machine: &mut Machine) -> Self {
        let first = Checkpoint {
            snapshot: machine.snapshot(),
            bookmark: Bookmark::default(),
            occasion: Occasion::Routine,
            cost: 0,
        };
        Checkpoints { all: vec![first], largest_machine: 0, last_machine: 0, prices: [0; 2] }
    }

    pub fn first(&self) -> &Checkpoint {
        &self.all[0]
    }

    /// The last one that is early enough, or the first.
    pub fn last_where(&self, is_early: impl Fn(&Snapshot) -> bool) -> &Checkpoint {
        &self.all[self.all.partition_point(|checkpoint| is_early(&checkpoint.snapshot)).saturating_sub(1)]
    }

    /// How many transitions it would take to replay to a time.
    pub fn distance_to(&self, time: u64) -> u64 {
        time - self.last_where(|snapshot| snapshot.transitions() <= time).snapshot.transitions()
    }

    /// Whether a checkpoint now would cost little beside the run since the last.
    pub fn is_affordable(&mut self, machine: &Machine, has_collected: bool) -> bool {
        let distance = self.distance_to(machine.transitions());
        // Pricing takes a look at every page, so it waits until the last price of the same kind is in reach.
        let (kind, reach) = if has_collected { (1, 2 * distance) } else { (0, distance) };
        if reach < self.prices[kind] {
            return false;
        }
        self.prices[kind] = self.price_now(machine, has_collected);
        distance >= self.prices[kind]
    }

    /// Early in a run, growth is free, and so is what costs less than the collection that it would spare a replay.
    fn price_now(&self, machine: &Machine, has_collected: bool) -> u64 {
        let (unsaved, growth) = (machine.unsaved_bytes(), machine.own_bytes().saturating_sub(self.last_machine));
        let spared = if has_collected { BYTES_PER_CELL_TRACED * machine.last_collection_work() } else { 0 };
        let rewritten = Some(unsaved.saturating_sub(growth)).filter(|&bytes| bytes > spared).unwrap_or(0);
        let whole = (TRANSITIONS_PER_BYTE * unsaved as u64).min(machine.transitions() / FEWEST_IN_A_RUN);
        (TRANSITIONS_PER_BYTE * rewritten as u64).max(whole).min(LONGEST_GAP)
    }

    pub fn add(&mut self, machine: &mut Machine, bookmark: Bookmark, occasion: Occasion) {
        let growth = machine.own_bytes().saturating_sub(self.last_machine);
        self.last_machine = machine.own_bytes();
        self.largest_machine = self.largest_machine.max(self.last_machine);
        let max_memory = machine.options().max_memory;
        // The machine may double before the next checkpoint, and room for this one has to be made first.
        let ceiling = max_memory - max_memory / JOURNAL_SHARE - (2 * self.largest_machine).min(max_memory / 2);
        let (unsaved, budget) =
            (machine.unsaved_bytes(), SPARE_BYTES.min(max_memory / 24) + self.largest_machine / 4 * 5);
        self.forget_other_replays(machine, budget.min(ceiling).saturating_sub(unsaved));
        self.thin(machine, ceiling.saturating_sub(unsaved), 1);

        let (now, before) = (machine.transitions(), machine.shared_bytes());
        let snapshot = machine.snapshot();
        let cost = machine.shared_bytes().saturating_sub(before + growth) + snapshot.own_bytes();
        let index = self.all.partition_point(|checkpoint| checkpoint.snapshot.transitions() <= now);
        self.all.insert(index, Checkpoint { snapshot, bookmark, occasion, cost });
        let on_the_way: usize = self.all[self.replay_to(now)].iter().map(|checkpoint| checkpoint.cost).sum();
        self.thin(machine, budget + on_the_way, 2);
    }

    fn thin(&mut self, machine: &Machine, budget: usize, fewest: usize) {
        while self.all.len() > fewest {
            let is_short_of_bytes = self.bytes(machine) > budget;
            if !is_short_of_bytes && self.all.len() <= MOST {
                return;
            }
            let cost = |checkpoint: &Checkpoint| if is_short_of_bytes { checkpoint.cost + 1 } else { 1 };
            self.all.remove(self.least_useful(machine.transitions(), cost));
        }
    }

    fn bytes(&self, machine: &Machine) -> usize {
        machine.shared_bytes() + self.all.iter().map(|checkpoint| checkpoint.snapshot.own_bytes()).sum::<usize>()
    }

    /// The checkpoints that were left on the way to a time, since the last routine one.
    fn replay_to(&self, time: u64) -> Range<usize> {
        let end = self.all.partition_point(|checkpoint| checkpoint.snapshot.transitions() <= time);
        self.all[..end].iter().rposition(|checkpoint| checkpoint.occasion != Occasion::Replay).map_or(0, |at| at + 1)
            ..end
    }

    /// These go first, since they give back all that they cost.
    fn forget_other_replays(&mut self, machine: &Machine, budget: usize) {
        let now = machine.transitions();
        while self.bytes(machine) > budget {
            let own = self.replay_to(now);
            let others =
                (0..self.all.len()).filter(|at| self.all[*at].occasion == Occasion::Replay && !own.contains(at));
            let Some(furthest) = others.max_by_key(|&at| self.all[at].snapshot.transitions().abs_diff(now)) else {
                return;
            };
            self.all.remove(furthest);
        }
    }

    /// A checkpoint is worth the gap that it would leave, and more the nearer it is to the cursor. The latest goes last.
    fn least_useful(&self, cursor: u64, cost: impl Fn(&Checkpoint) -> usize) -> usize {
        let time = |index: usize| self.all[index].snapshot.transitions();
        let far = (time(self.all.len() - 1) / self.all.len() as u64).max(1);
        let worth = |index: usize| {
            let saved = if self.all[index].occasion == Occasion::SlowCollection { 4 * far } else { 0 };
            let gap = time(index + 1) - time(index - 1) + saved;
            gap as f64 / (cursor.abs_diff(time(index)).min(far) + 1) as f64 / cost(&self.all[index]) as f64
        };
        let latest = self.all.len() - 1;
        (1..latest).min_by(|&a, &b| worth(a).total_cmp(&worth(b))).unwrap_or(latest)
    }
}
