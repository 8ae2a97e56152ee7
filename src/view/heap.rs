//! The cells that the expression can reach. What is listed depends on the expression alone, never on the collector.

use std::collections::{BTreeMap, VecDeque};

use rustc_hash::FxHashMap;

use super::Settings;
use super::readback::{Reading, Request, is_evidence, is_plumbing, label};
use super::step::lowest_in_reach;
use crate::history::History;
use crate::machine::{CellId, Continuation, Machine, Object, Ref};
use crate::pmc::code::{Shape, Spelling, Static};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    Thunk,
    Running,
    Value,
}

/// What the latest step did to a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    None,
    New,
    Updated,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HeapRow {
    pub id: CellId,
    pub name: String,
    pub state: State,
    /// As Haskell, with the names of the thunks that it refers to.
    pub contents: String,
    pub references: Vec<CellId>,
    pub shared: bool,
    pub change: Change,
}

/// How many levels of the stack the search for cells starts from.
const REACH: usize = 40;

/// How many cells are searched to tell whether one is shared.
const SEARCHED: usize = 300;

/// The `limit` cells nearest to the part being reduced, oldest first.
pub fn heap(history: &History, settings: &Settings, limit: usize) -> Vec<HeapRow> {
    let survey = Survey::of(history.machine(), settings, limit);
    // A literal list is one row, unless its tail has a life of its own.
    let is_own_row = |cell: Ref| survey.uses(cell) > 1 || !survey.literal_tails.contains(&cell);
    survey
        .readings
        .values()
        .filter(|(cell, _)| is_own_row(*cell))
        .map(|(cell, reading)| survey.row(*cell, reading))
        .collect()
}

/// One cell, if it is alive.
pub fn cell(history: &History, settings: &Settings, id: CellId) -> Option<HeapRow> {
    let survey = Survey::of(history.machine(), settings, SEARCHED);
    if let Some((cell, reading)) = survey.readings.get(&id) {
        return Some(survey.row(*cell, reading));
    }
    let heap = history.machine().heap();
    let cell = heap.follow(heap.find(id).filter(|_| survey.readings.len() >= SEARCHED || survey.request.from > 0)?);
    Some(survey.row(cell, &survey.read(cell)))
}

struct Survey<'m> {
    request: Request<'m>,
    readings: BTreeMap<CellId, (Ref, Reading)>,
    uses: FxHashMap<Ref, usize>,
    literal_tails: Vec<Ref>,
}

impl<'m> Survey<'m> {
    fn of(machine: &'m Machine, settings: &Settings, limit: usize) -> Self {
        let from = lowest_in_reach(machine.stack(), REACH);
        let request = Request { from, labels_thunks: true, ..Request::new(machine, &settings.brief()) };
        let mut survey =
            Survey { request, readings: BTreeMap::new(), uses: FxHashMap::default(), literal_tails: Vec::new() };
        let updates = machine.stack()[from..]
            .iter()
            .rev()
            .filter_map(|waiting| if let Continuation::Update(cell) = waiting { Some(*cell) } else { None });
        let outermost = request.read(|reader| {
            machine
                .root()
                .filter(|_| machine.stack().is_empty())
                .map(|root| reader.cell(root))
                .unwrap_or_else(|| reader.expression_from(from))
        });
        let roots = survey.listed(&outermost.mentions);
        roots.iter().for_each(|&root| *survey.uses.entry(root).or_default() += 1);
        let (updates, innermost) = (survey.listed(&updates.collect::<Vec<_>>()), survey.innermost());
        let mut queue: VecDeque<Ref> = innermost.iter().copied().chain(updates).chain(roots).collect();
        while let Some(cell) = queue.pop_front().filter(|_| survey.readings.len() < limit) {
            let id = machine.heap().cell(cell).id();
            if survey.readings.contains_key(&id) {
                continue;
            }
            let reading = survey.read(cell);
            reading.mentions.iter().for_each(|&mention| *survey.uses.entry(mention).or_default() += 1);
            queue.extend(&reading.mentions);
            if let Object::Con { marks, .. } = machine.heap().object(cell)
                && marks.spelling() != Spelling::Plain
            {
                survey.literal_tails.extend(machine.heap().uncons(cell).map(|(_, tail)| tail));
            }
            survey.readings.insert(id, (cell, reading));
        }
        // The readings above may have met these mentions already, so they are not added.
        for &cell in &innermost {
            let mentions = innermost.iter().filter(|&&other| other == cell).count();
            survey.uses.insert(cell, survey.uses(cell).max(mentions));
        }
        survey
    }

    /// The cells mentioned around the part being reduced, where a reading from further out is cut short of it.
    fn innermost(&self) -> Vec<Ref> {
        let from = lowest_in_reach(self.request.machine.stack(), self.request.settings.depth / 2);
        if from <= self.request.from {
            return Vec::new();
        }
        self.listed(&Request { from, ..self.request }.read(|reader| reader.expression_from(from)).mentions)
    }

    /// A value's references are its fields or what it has captured; a thunk's are the cells that its text mentions.
    fn read(&self, cell: Ref) -> Reading {
        let heap = self.request.machine.heap();
        let reading = self.request.read(|reader| reader.opened(cell));
        let references = match heap.object(cell) {
            object @ (Object::Con { .. } | Object::Newtype { .. } | Object::Function { .. }) => heap.children(object),
            _ => &reading.mentions,
        };
        Reading { mentions: self.listed(references), ..reading }
    }

    /// Without dictionaries, literals and top-level functions.
    fn listed(&self, cells: &[Ref]) -> Vec<Ref> {
        let (machine, code) = (self.request.machine, self.request.machine.code());
        let is_listed = |&cell: &Ref| match code.statics.get(cell as usize) {
            Some(Static::Built { shape: Shape::Thunk(closure), .. }) => {
                code.closure(*closure).is_user && !is_evidence(machine, cell)
            }
            Some(_) => false,
            None => !is_plumbing(machine, cell) && !is_evidence(machine, cell),
        };
        cells.iter().map(|&cell| machine.heap().follow(cell)).filter(is_listed).collect()
    }

    fn uses(&self, cell: Ref) -> usize {
        self.uses.get(&cell).copied().unwrap_or(0)
    }

    fn row(&self, cell: Ref, reading: &Reading) -> HeapRow {
        let (machine, heap) = (self.request.machine, self.request.machine.heap());
        let mut references: Vec<CellId> = Vec::new();
        for id in reading.mentions.iter().map(|&mention| heap.cell(mention).id()) {
            references.extend(Some(id).filter(|id| !references.contains(id)));
        }
        HeapRow {
            id: heap.cell(cell).id(),
            name: crate::source::visible(&label(machine, cell)).into_owned(),
            state: match heap.object(cell) {
                Object::Running { .. } => State::Running,
                object if object.is_value() => State::Value,
                _ => State::Thunk,
            },
            contents: reading.line.text(),
            references,
            shared: self.uses(cell) > 1,
            change: match (machine.is_new(cell), machine.is_updated(cell)) {
                (true, _) => Change::New,
                (false, true) => Change::Updated,
                (false, false) => Change::None,
            },
        }
    }
}
