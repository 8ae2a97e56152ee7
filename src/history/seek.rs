//! Bringing the machine to a given point, by running on or by replaying from a checkpoint.

use super::checkpoints::Occasion;
use super::journal::Reading;
use super::{History, Level, Outcome, Progress};
use crate::machine::{Ending, Machine, Pause, Snapshot, Until};
use crate::pmc::Goal;

/// The transitions in one slice of work: a few milliseconds.
pub(super) const SLICE: u64 = 500_000;

/// The fewest transitions between checkpoints of a run that breaks new ground.
const SPACING: u64 = 3_000_000;

/// Collecting this many cells and continuations takes milliseconds.
const SLOW_COLLECTION: usize = 200_000;

/// A replay this short needs no checkpoint of its own.
const SHORT_REPLAY: u64 = 20_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Target {
    Transition(u64),
    /// A step at the level of equations. One beyond the last means the end.
    Step(u64),
}

impl Target {
    fn until(self) -> Until {
        match self {
            Target::Transition(transitions) => Until { transitions, ..Until::END },
            Target::Step(0) => Until { transitions: 0, ..Until::END },
            Target::Step(steps) => Until { steps, ..Until::END },
        }
    }

    fn is_after(self, snapshot: &Snapshot) -> bool {
        match self {
            Target::Transition(time) => snapshot.transitions() <= time,
            Target::Step(step) => snapshot.steps() < step,
        }
    }

    fn is_behind(self, machine: &Machine) -> bool {
        match self {
            Target::Transition(time) => machine.transitions() > time,
            Target::Step(0) => machine.transitions() > 0,
            Target::Step(step) => machine.steps() > step || (machine.steps() == step && machine.step().is_none()),
        }
    }

    fn is_reached(self, machine: &Machine) -> bool {
        match self {
            Target::Transition(time) => machine.transitions() == time,
            Target::Step(step) => machine.steps() == step && machine.is_at_step(),
        }
    }
}

impl History {
    /// A step by its number at the current level.
    pub(super) fn target(&self, step: u64) -> Target {
        match self.level {
            Level::Equations | Level::Calculation => Target::Step(step),
            Level::Rules => Target::Transition(step),
        }
    }

    /// Goes to a point that has been reached before.
    pub(super) fn seek(&mut self, target: Target) {
        while self.approach(target) == Progress::Working {}
    }

    /// One slice of the way to a target. A target past the end is `NotFound`, with the machine at its very end.
    pub(super) fn approach(&mut self, target: Target) -> Progress {
        if target.is_reached(&self.machine) {
            return Progress::Arrived;
        }
        let nearest = self.checkpoints.last_where(|snapshot| target.is_after(snapshot));
        let worth_skipping = if nearest.occasion == Occasion::SlowCollection { 0 } else { SHORT_REPLAY };
        if target.is_behind(&self.machine)
            || nearest.snapshot.transitions() > self.machine.transitions() + worth_skipping
        {
            self.machine.restore(&nearest.snapshot);
            self.bookmark = nearest.bookmark;
        }
        let slice_end = self.machine.transitions() + SLICE;
        while !target.is_reached(&self.machine) {
            if self.machine.transitions() >= slice_end {
                return Progress::Working;
            }
            match self.run_towards(target, slice_end) {
                Pause::NeedsInput => return Progress::NeedsInput,
                Pause::Ended if !target.is_reached(&self.machine) => return Progress::NotFound,
                _ => {}
            }
        }
        Progress::Arrived
    }

    fn run_towards(&mut self, target: Target, slice_end: u64) -> Pause {
        let mut until = target.until();
        let waypoint = self.waypoint_to(target);
        if let Some(waypoint) = waypoint {
            until = waypoint.until();
        }
        until.transitions = until.transitions.min(slice_end);
        if self.outcome.is_none() {
            until.steps = until
                .steps
                .min(self.samples.due().max(self.machine.steps() + u64::from(self.machine.step().is_none())));
        }
        let pause = self.run(until);
        if waypoint.is_some_and(|waypoint| waypoint.is_reached(&self.machine)) {
            self.checkpoint_unless_within(SHORT_REPLAY);
        }
        pause
    }

    /// A long replay leaves a checkpoint each time that an eighth of its distance is left, so stepping back is quick.
    fn waypoint_to(&self, target: Target) -> Option<Target> {
        let nearer = |from: u64, to: u64, reached: u64, short: u64| {
            (to <= reached && to > from + short).then(|| to - (to - from) / 8)
        };
        match target {
            Target::Transition(time) => {
                nearer(self.machine.transitions(), time, self.frontier.0, SHORT_REPLAY).map(Target::Transition)
            }
            Target::Step(step) => {
                nearer(self.machine.steps(), step, self.frontier.1, SHORT_REPLAY / 20).map(Target::Step)
            }
        }
    }

    /// Runs the machine, and keeps the books if it breaks new ground.
    pub(super) fn run(&mut self, until: Until) -> Pause {
        let pause = self.machine.run(&mut Reading { journal: &mut self.journal, bookmark: &mut self.bookmark }, until);
        if self.machine.transitions() <= self.frontier.0 {
            return pause;
        }
        self.frontier = (self.machine.transitions(), self.machine.steps());
        if pause == Pause::Collected && self.machine.last_collection_was_full() {
            self.samples.note_collection(&self.machine);
        }
        if self.machine.steps() >= self.samples.due() && self.machine.is_at_step() {
            self.samples.take(&self.machine, self.level);
        }
        // Just after a collection the garbage is known, and a snapshot leaves it out.
        let was_slow = pause == Pause::Collected && self.machine.last_collection_work() >= SLOW_COLLECTION;
        let spacing = if pause == Pause::Collected { SPACING } else { SPACING * 3 / 2 };
        let is_due = was_slow || self.checkpoints.distance_to(self.machine.transitions()) >= spacing;
        if is_due
            && ((was_slow && self.machine.last_collection_was_full())
                || self.checkpoints.is_affordable(&self.machine, pause == Pause::Collected))
        {
            let occasion = if was_slow { Occasion::SlowCollection } else { Occasion::Routine };
            self.checkpoints.add(&mut self.machine, self.bookmark, occasion);
        }
        if let Some(ending) = self.machine.ending().cloned() {
            self.conclude(ending);
        }
        pause
    }

    fn checkpoint_unless_within(&mut self, distance: u64) {
        if self.checkpoints.distance_to(self.machine.transitions()) >= distance {
            self.checkpoints.add(&mut self.machine, self.bookmark, Occasion::Replay);
        }
    }

    fn conclude(&mut self, ending: Ending) {
        let has_result = ending == Ending::Finished && self.machine.goal() != Goal::Action;
        self.samples.conclude(&self.machine, self.level);
        let report = (self.reader.report)(&self.machine, &ending);
        self.outcome = Some(Outcome { ending, report, has_final_step: false });
        if has_result {
            let result = (self.reader.line)(&self.machine);
            self.seek(Target::Step(self.frontier.1));
            let has_final_step = (self.reader.line)(&self.machine) != result;
            self.seek(Target::Transition(self.frontier.0));
            self.outcome = self.outcome.take().map(|outcome| Outcome { has_final_step, ..outcome });
        }
    }

    /// Leaves the cursor on a step of the current level: this one, or the last before.
    pub(super) fn land(&mut self) {
        match self.level {
            Level::Calculation => self.seek(self.line_target()),
            Level::Equations if !self.is_at_final_step() => self.seek(Target::Step(self.machine.steps())),
            Level::Equations | Level::Rules => {}
        }
    }
}
