//! The snapshots that replay starts from: dense near the cursor, even elsewhere, and within a memory budget.

use super::journal::Bookmark;
use crate::machine::{Machine, Snapshot};

const MOST: usize = 768;

/// What snapshots may hold beyond twice the size of the running machine.
const SPARE_BYTES: usize = 32 << 20;

pub(super) struct Checkpoint {
    pub snapshot: Snapshot,
    pub bookmark: Bookmark,
    /// The bytes that taking it added.
    cost: usize,
}

/// In order of time. The first is the start of the run, and stays.
pub(super) struct Checkpoints(Vec<Checkpoint>);

impl Checkpoints {
    pub fn new(machine: &mut Machine) -> Self {
        Checkpoints(vec![Checkpoint { snapshot: machine.snapshot(), bookmark: Bookmark::default(), cost: 0 }])
    }

    pub fn first(&self) -> &Checkpoint {
        &self.0[0]
    }

    /// The last one that is early enough, or the first.
    pub fn last_where(&self, is_early: impl Fn(&Snapshot) -> bool) -> &Checkpoint {
        &self.0[self.0.partition_point(|checkpoint| is_early(&checkpoint.snapshot)).saturating_sub(1)]
    }

    /// How many transitions it would take to replay to a time.
    pub fn distance_to(&self, time: u64) -> u64 {
        time - self.last_where(|snapshot| snapshot.transitions() <= time).snapshot.transitions()
    }

    pub fn add(&mut self, machine: &mut Machine, bookmark: Bookmark) {
        let (now, before) = (machine.transitions(), machine.shared_bytes());
        let snapshot = machine.snapshot();
        let cost = machine.shared_bytes().saturating_sub(before);
        let index = self.0.partition_point(|checkpoint| checkpoint.snapshot.transitions() <= now);
        self.0.insert(index, Checkpoint { snapshot, bookmark, cost });
        let budget = (SPARE_BYTES + 2 * machine.own_bytes())
            .min(machine.options().max_memory.saturating_sub(machine.own_bytes()));
        while self.0.len() > 2 && (self.0.len() > MOST || machine.shared_bytes() > budget) {
            let is_short_of_bytes = machine.shared_bytes() > budget;
            self.drop_least_useful(now, |checkpoint| if is_short_of_bytes { checkpoint.cost + 1 } else { 1 });
        }
    }

    /// A checkpoint is worth the gap that it would leave, and more the nearer it is to the cursor.
    fn drop_least_useful(&mut self, cursor: u64, cost: impl Fn(&Checkpoint) -> usize) {
        let time = |index: usize| self.0[index].snapshot.transitions();
        let far = (time(self.0.len() - 1) / self.0.len() as u64).max(1);
        let worth = |index: usize| {
            let gap = time(index + 1) - time(index - 1);
            gap as f64 / (cursor.abs_diff(time(index)).min(far) + 1) as f64 / cost(&self.0[index]) as f64
        };
        if let Some(index) = (1..self.0.len() - 1).min_by(|&a, &b| worth(a).total_cmp(&worth(b))) {
            self.0.remove(index);
        }
    }
}
