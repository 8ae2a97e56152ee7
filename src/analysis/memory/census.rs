//! A walk over the live heap that remembers the way to each cell.
//!
//! A cell is put down to the root that will last longest of those that reach it, since letting go of the others would
//! not free it.

use std::collections::VecDeque;
use std::mem::{Discriminant, discriminant};

use rustc_hash::FxHashMap;

use super::builders::{Builders, NOWHERE, Site};
use crate::history::Progress;
use crate::machine::{Continuation, Holder, Machine, NULL, Object, Ref, Scalar, Suspended};
use crate::pmc::code::{ConId, NodeId, known};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Kind {
    Thunk,
    Data(ConId),
    Number,
    Character,
    Function,
    Variable,
    Table,
    /// A thunk that has come down to another cell, or to an exception.
    Link,
}

/// Roots that are alike, such as the waiting calls of one recursion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Family {
    Alone(Holder, Ref),
    Continuations(Discriminant<Continuation>, NodeId),
}

#[derive(Clone, Copy)]
pub struct Tally {
    pub cells: usize,
    /// How many roots of the family have a share in them, and the latest of those.
    pub roots: usize,
    latest: Holder,
    /// One of them, from the later half of the walk, with its root.
    pub sample: (Holder, Ref),
}

pub struct Census {
    pub tallies: FxHashMap<(Site, Kind, Family), Tally>,
    /// By address: the cell that it was reached from, which for a root is itself, and its site.
    found: Vec<(Ref, Site)>,
    /// The last is next.
    roots: Vec<(Holder, Ref)>,
    root: (Holder, Family),
    queue: VecDeque<Ref>,
}

impl Census {
    pub fn new(machine: &Machine) -> Self {
        let mut roots = Vec::new();
        machine.visit_roots(|holder, cells| roots.extend(cells.iter().map(|&cell| (holder, cell))));
        roots.reverse();
        let (tallies, found, queue) = Default::default();
        Census { tallies, found, roots, root: (Holder::Code, Family::Alone(Holder::Code, NULL)), queue }
    }

    pub fn work(&mut self, machine: &Machine, builders: &Builders, cells: usize) -> Progress {
        for _ in 0..cells {
            if let Some(cell) = self.queue.pop_front() {
                let children = machine.heap().children(machine.heap().object(cell));
                children.iter().for_each(|&child| self.reach(machine, builders, cell, child));
                continue;
            }
            let Some((holder, cell)) = self.roots.pop() else { return Progress::Arrived };
            self.root = (holder, Family::of(machine, holder, cell));
            self.reach(machine, builders, cell, cell);
        }
        Progress::Working
    }

    /// The cells from a root to this one.
    pub fn path_to(&self, cell: Ref) -> Vec<Ref> {
        let parent = |&cell: &Ref| Some(self.found[cell as usize].0).filter(|&parent| parent != cell);
        let mut path: Vec<Ref> = std::iter::successors(Some(cell), parent).collect();
        path.reverse();
        path
    }

    pub fn site_of(&self, cell: Ref) -> Site {
        self.found[cell as usize].1
    }

    fn reach(&mut self, machine: &Machine, builders: &Builders, parent: Ref, cell: Ref) {
        if !machine.is_cell(cell) || self.found.get(cell as usize).is_some_and(|&(parent, _)| parent != NULL) {
            return;
        }
        let site = builders.site_of(machine, cell);
        self.found.resize(self.found.len().max(cell as usize + 1), (NULL, NOWHERE));
        self.found[cell as usize] = (parent, site);
        self.queue.push_back(cell);
        // Literals and functions are a part of the program, and so is a constant until it is needed.
        let (object, is_static) = (machine.heap().object(cell), (cell as usize) < machine.code().statics.len());
        if is_static && !machine.is_constant_in_use(cell) {
            return;
        }
        let ((holder, family), kind) = (self.root, Kind::of(object));
        let sample = (holder, cell);
        let tally =
            self.tallies.entry((site, kind, family)).or_insert(Tally { cells: 0, roots: 1, latest: holder, sample });
        tally.roots += usize::from(std::mem::replace(&mut tally.latest, holder) != holder);
        tally.cells += 1;
        if tally.cells.is_power_of_two() {
            tally.sample = sample;
        }
    }
}

impl Kind {
    pub fn of(object: &Object) -> Kind {
        match *object {
            Object::Thunk { .. } | Object::Running { .. } => Kind::Thunk,
            Object::Con { constructor, .. } | Object::Newtype { constructor, .. } => {
                Kind::Data(known::without_size(constructor))
            }
            Object::Scalar(Scalar::Char(_)) => Kind::Character,
            Object::Scalar(_) => Kind::Number,
            Object::Function { .. } => Kind::Function,
            Object::Mutable(_) => Kind::Variable,
            Object::Table(_) => Kind::Table,
            _ => Kind::Link,
        }
    }
}

impl Family {
    fn of(machine: &Machine, holder: Holder, cell: Ref) -> Family {
        let Holder::Continuation(index) = holder else {
            return Family::Alone(holder, if holder == Holder::Control { NULL } else { cell });
        };
        let waiting = &machine.stack()[index];
        let node = match *waiting {
            Continuation::Arg { site, .. } => site,
            _ => suspended(waiting).map_or(0, |call| call.node),
        };
        Family::Continuations(discriminant(waiting), node)
    }
}

/// The code that a continuation will go on with, if it keeps a frame for that.
pub fn suspended(waiting: &Continuation) -> Option<Suspended> {
    use Continuation::{End, Hidden, Left, Strict};
    if let End(call) | Left(call) | Strict(call) | Hidden(call) = waiting { Some(*call) } else { None }
}
