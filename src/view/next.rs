//! Which part of the line is reduced next, found by looking at the stack of the next step.

use crate::history::History;
use crate::machine::{CellId, Continuation, Machine, Object, Step};
use crate::pmc::code::{Entry, Node, NodeId};
use crate::source::Span;

/// How far down the next step's stack to look for something that is on the line now.
const DEEPEST: usize = 200;

/// Guesses, from the redex itself outward. The first that is on the line is highlighted.
pub struct Forecast {
    guesses: Vec<Guess>,
    /// The thunk whose code the guesses lie in.
    owner: Option<CellId>,
}

#[derive(PartialEq)]
enum Guess {
    Code(Span),
    Cell(CellId),
    Continuation(usize),
    Control,
}

impl Forecast {
    pub fn at(history: &mut History) -> Option<Forecast> {
        let (existing, mut untouched) = (history.machine().heap().next_id(), history.machine().stack_depth());
        let mut forecast = None;
        history.visit_ahead(&mut |machine| match machine.step() {
            Some(step) => forecast = Some(Forecast::of(machine, step, existing, untouched)),
            None => untouched = untouched.min(machine.stack_depth()),
        });
        forecast
    }

    /// `untouched` continuations, and the cells before `existing`, are the same as at the cursor.
    fn of(machine: &Machine, step: Step, existing: CellId, untouched: usize) -> Forecast {
        let (code, heap, stack) = (machine.code(), machine.heap(), machine.stack());
        let span = |node: NodeId| Guess::Code(code.origin(node).span);
        let call = |sat: NodeId, site: NodeId| {
            span(if matches!(code.node(sat), Node::Sat { entry: Entry::Inline, .. }) { sat } else { site })
        };
        let mut guesses = vec![match step {
            _ if stack.len() < untouched => Guess::Continuation(stack.len()),
            Step::Equation(node) => call(code.equation(node).map_or(node, |(_, sat)| sat), machine.call_site()),
            Step::Operation { call, .. } | Step::Call { call, .. } => span(call),
        }];
        let mut owner = None;
        for (index, continuation) in stack.iter().enumerate().rev().take(DEEPEST) {
            match *continuation {
                Continuation::Update(cell) if heap.cell(cell).id() < existing => {
                    owner = Some(heap.cell(cell).id());
                    guesses.extend(owner.filter(|_| index >= untouched).map(Guess::Cell));
                    break;
                }
                _ if index < untouched => {}
                Continuation::Update(cell) => {
                    if let Object::Running { closure, .. } = *heap.object(cell) {
                        guesses.extend(code.closure(closure).term.as_ref().map(|term| Guess::Code(term.span)));
                    }
                }
                Continuation::End(waiting) | Continuation::Hidden(waiting) => {
                    guesses.push(call(waiting.node, waiting.call))
                }
                Continuation::Left(waiting) => guesses.push(span(waiting.call)),
                Continuation::Right { call, .. } => guesses.push(span(call)),
                _ => {}
            }
        }
        guesses.push(Guess::Control);
        Forecast { guesses, owner }
    }

    pub fn rank_of_code(&self, owner: Option<CellId>, span: Span) -> Option<usize> {
        self.rank(&Guess::Code(span)).filter(|_| owner.is_none() || owner == self.owner)
    }

    pub fn rank_of_cell(&self, cell: CellId) -> Option<usize> {
        self.rank(&Guess::Cell(cell))
    }

    pub fn rank_of_continuation(&self, index: usize) -> Option<usize> {
        self.rank(&Guess::Continuation(index))
    }

    pub fn rank_of_control(&self) -> Option<usize> {
        self.rank(&Guess::Control)
    }

    fn rank(&self, guess: &Guess) -> Option<usize> {
        self.guesses.iter().position(|known| known == guess)
    }
}
