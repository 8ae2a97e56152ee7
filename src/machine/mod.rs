//! The paper's lazy abstract machine: a heap, a control and a stack of continuations.
//!
//! It is deterministic, does bounded work in a transition, and never recurses on the Rust stack.

mod arena;
mod builtins;
mod cell;
mod collector;
mod event;
mod fast;
mod fork;
mod frames;
mod heap;
mod inspect;
mod numbers;
mod paged;
mod roots;
mod rules;
mod selectors;
mod snapshot;
mod stack;
mod trace;
mod world;

use std::rc::Rc;

pub use builtins::Characters;
pub use cell::{Cell, CellId, Marks, NULL, Object, Ref, Refs, Scalar};
pub use event::{Ending, Failure, Fault, Rule, Step};
pub use fast::Engine;
pub use heap::Heap;
pub use inspect::lookup;
pub use numbers::{MAX_INTEGER_BITS, show_double, show_float};
pub use roots::Holder;
pub use snapshot::Snapshot;
pub use stack::{Continuation, Suspended};
pub use trace::FailedTest;
pub use world::{Keyboard, OUT_OF_MEMORY, Request, Stream, Void, World};

pub use crate::pmc::code::Strategy;
use crate::pmc::code::{ClosureId, Code, Node, NodeId};
use crate::pmc::{Goal, Linked, normalise};
use collector::Schedule;
use stack::Pile;
use trace::{Assertions, Changes, Speculation};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Options {
    pub strategy: Strategy,
    /// Bytes for the heap and the stack, and for the history if one is kept.
    pub max_memory: usize,
}

impl Default for Options {
    fn default() -> Self {
        Options { strategy: Strategy::Need, max_memory: 1 << 30 }
    }
}

/// The control C.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(u64)] // With a narrower tag, a value is copied in by misaligned moves that stall.
pub enum Control {
    /// `eval e` or `match A m`, in the current frame.
    Code(NodeId),
    /// `eval y`.
    Enter(Ref),
    /// `eval w`, for data.
    Value(Object),
    /// `eval λm`. The current frame holds its captured variables and its arguments so far.
    Function(ClosureId),
    /// `match [] ↯`.
    Fail,
    /// An action has been performed, with this result.
    Done(Ref),
    /// This exception is unwinding the stack.
    Raise(Ref),
}

pub struct Machine {
    code: Rc<Code>,
    options: Options,
    heap: Heap,
    stack: Pile<Continuation>,
    /// The frames of variables. The current one is the last, and starts at `state.base`.
    locals: Pile<Ref>,
    state: State,
    /// The part of `options.max_memory` that is for the heap and the stack.
    memory_limit: usize,
    /// Whether anyone will look at the steps. If not, the machine keeps nothing that serves only the view.
    is_watched: bool,
    is_collecting: bool,
    engine: Engine,
    programs: Rc<fast::Programs>,
    /// The run goes on while `state.transitions` is below this, so a rule stops it by setting it to 0.
    fuel: u64,
    step_limit: u64,
    interruption: Option<Pause>,
    speculation: Option<Speculation>,
    failed_tests: Vec<FailedTest>,
}

/// The registers.
#[derive(Clone)]
struct State {
    control: Control,
    base: u32,
    /// The frames below this belong to continuations.
    floor: u32,
    /// The site of the last application, and of the last one in the user's code.
    call: NodeId,
    place: NodeId,
    /// Inside a hidden call, the identity of its first cell; otherwise `SHOWN`.
    hidden_since: u64,
    /// The patterns, guards and bangs that wait, as the trace counts them.
    waits: u32,
    catchers: u32,
    transitions: u64,
    steps: u64,
    rule: Option<Rule>,
    step: Option<Step>,
    /// The last transition, counted from 0, of the last step.
    step_transition: u64,
    step_arguments: Vec<Ref>,
    changes: Changes,
    goal: Goal,
    /// The cell that is being forced, unless the goal is an action, which must not be kept.
    root: Ref,
    assertions: Assertions,
    pinned: Vec<Ref>,
    schedule: Schedule,
    ending: Option<Ending>,
}

/// The most transitions in one step.
pub const LONGEST_STEP: u64 = 1_000_000_000;

const SHOWN: u64 = u64::MAX;

/// The place of an update that is on the stack of the machine that this one was forked from.
const ELSEWHERE: u32 = u32::MAX;

/// Where a run is to pause, as totals since the start.
#[derive(Clone, Copy, Debug)]
pub struct Until {
    pub transitions: u64,
    pub steps: u64,
}

impl Until {
    pub const END: Until = Until { transitions: u64::MAX, steps: u64::MAX };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pause {
    Reached,
    /// The collector has just run, which makes this the cheapest moment for a snapshot.
    Collected,
    NeedsInput,
    Ended,
}

impl Machine {
    pub fn new(linked: &Linked, options: Options) -> Self {
        let code = Rc::new(normalise(linked, options.strategy));
        let mut heap = Heap::with_statics(&code, options.strategy);
        let root = heap.allocate(Object::Thunk { hidden: false, closure: code.root, refs: Refs::default() }, 0);
        Machine::evaluating(root, code.goal, heap, code, options)
    }

    fn evaluating(root: Ref, goal: Goal, heap: Heap, code: Rc<Code>, options: Options) -> Self {
        let state = State {
            control: Control::Enter(root),
            base: 0,
            floor: 0,
            call: 0,
            place: 0,
            hidden_since: SHOWN,
            waits: 0,
            catchers: 0,
            transitions: 0,
            steps: 0,
            rule: None,
            step: None,
            step_transition: u64::MAX,
            step_arguments: Vec::new(),
            changes: Changes::new(heap.next_id()),
            goal,
            root: if goal == Goal::Action { NULL } else { root },
            assertions: Assertions::default(),
            pinned: Vec::new(),
            schedule: Schedule::first(heap.allocated()),
            ending: None,
        };
        let mut machine = Machine::in_state(state, heap, code, options);
        match goal {
            Goal::Action => machine.stack.push(Continuation::Perform),
            Goal::Value | Goal::Text => machine.begin_forcing(root, None),
        }
        machine
    }

    fn in_state(state: State, heap: Heap, code: Rc<Code>, options: Options) -> Self {
        let (stack, locals) = (Pile::new(), Pile::new());
        Machine {
            code,
            options,
            heap,
            stack,
            locals,
            state,
            memory_limit: options.max_memory,
            is_watched: true,
            is_collecting: true,
            engine: Engine::default(),
            programs: Rc::default(),
            fuel: 0,
            step_limit: 0,
            interruption: None,
            speculation: None,
            failed_tests: Vec::new(),
        }
    }

    /// Leaves half of the memory for snapshots.
    pub fn share_memory_with_history(&mut self) {
        self.memory_limit = self.options.max_memory / 2;
    }

    pub fn use_engine(&mut self, engine: Engine) {
        self.engine = engine;
    }

    /// Runs with no history. There is no ending if the step limit came first, or if the world has no input yet.
    pub fn run_to_end(&mut self, world: &mut dyn World, max_steps: Option<u64>) -> Option<Ending> {
        self.is_watched = max_steps.is_some() || self.options.strategy != Strategy::Need;
        let until = Until { steps: max_steps.map_or(u64::MAX, |steps| steps.saturating_add(1)), ..Until::END };
        while self.run(world, until) == Pause::Collected {}
        self.state.ending.clone()
    }

    /// Makes transitions up to the given total, or up to and including the one that makes the given step.
    pub fn run(&mut self, world: &mut dyn World, until: Until) -> Pause {
        self.step_limit = until.steps;
        while self.state.ending.is_none()
            && self.interruption.is_none()
            && self.state.steps < until.steps
            && self.state.transitions < until.transitions
        {
            self.fuel = until.transitions.min(self.step_deadline());
            self.burn_fuel(&self.code.clone(), world);
            if self.state.transitions == self.step_deadline() {
                self.end(Ending::StepTooLong);
            }
        }
        while self.is_finishing_step() && self.state.transitions < until.transitions {
            self.fuel = self.state.transitions + 1;
            self.burn_fuel(&self.code.clone(), world);
        }
        let interruption = self.interruption.take();
        if self.state.ending.is_some() { Pause::Ended } else { interruption.unwrap_or(Pause::Reached) }
    }

    /// A hidden call that never ends makes no steps, so a limit on steps alone would not stop it.
    fn step_deadline(&self) -> u64 {
        if self.is_watched { self.state.step_transition.wrapping_add(LONGEST_STEP) } else { u64::MAX }
    }

    /// A step takes in the allocations that follow it, so that the heap holds what its line shows.
    fn is_finishing_step(&self) -> bool {
        let allocates = |node| matches!(self.code.node(node), Node::Where { .. });
        self.step().is_some() && matches!(self.state.control, Control::Code(node) if allocates(node))
    }

    /// Whether this is the start, or the last transition of a step.
    pub fn is_at_step(&self) -> bool {
        self.state.transitions == 0 || (self.step().is_some() && !self.is_finishing_step())
    }
}
