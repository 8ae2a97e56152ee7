//! The fast path: runs of the rules, fused into larger operations.
//!
//! It makes exactly the transitions that the rules would, with the same counts, cells and collections, so a history
//! cannot tell which of the two has run. It saves the work between them: `$` and `?` are pushed only if a pattern has to
//! wait, a call's arguments go straight into its frame, and arithmetic on values needs no continuation. At anything
//! unusual, and shortly before a pause, it lays out the configuration in full and leaves the next transition to its rule.

mod arithmetic;
mod calls;
mod cells;
mod compile;
mod matching;
#[cfg(target_arch = "x86_64")]
mod native;
mod program;
mod word;

use std::cell::OnceCell;

use super::{Continuation, Control, Machine, Object, Ref, World};
use crate::pmc::code::{ClosureId, Code, Strategy};
use program::{Edge, FRAME, Op, Operand, Pc, Program};
use word::Word;

/// A shorter run is left to the rules.
const SHORTEST_RUN: u64 = 500;

/// Assembling takes about as long as this many transitions.
#[cfg(target_arch = "x86_64")]
const LONG_RUN: u64 = 1_000_000;

/// The code as operations, for a run that nobody watches and for one that counts steps.
#[derive(Default)]
pub(super) struct Programs {
    operations: [OnceCell<Program>; 2],
    #[cfg(target_arch = "x86_64")]
    native: [OnceCell<Option<native::Native>>; 2],
}

/// What makes the transitions. Each comes to the same configurations.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Engine {
    /// Operations at first, and machine code once the run has proved long.
    #[default]
    Fastest,
    Rules,
    Operations,
    /// Operations, where there is no machine code for the processor or the system forbids it.
    MachineCode,
}

/// The control, while the fast path has it.
#[derive(Clone, Copy)]
enum Next {
    Op(Pc),
    Enter(Ref),
    /// The data in this cell is returning.
    Data(Ref),
    /// A result of arithmetic is returning.
    Word(Word),
    Function(ClosureId),
    /// The configuration is complete, and the rules go on from it.
    Rules,
}

impl Machine {
    /// Runs until the fuel is nearly spent.
    pub(super) fn hurry(&mut self, code: &Code, world: &mut dyn World) {
        let is_worthwhile = self.fuel.saturating_sub(self.state.transitions) >= SHORTEST_RUN;
        if !is_worthwhile || self.engine == Engine::Rules || self.options.strategy != Strategy::Need {
            return;
        }
        let (programs, is_watched) = (self.programs.clone(), self.is_watched);
        let program = programs.operations[usize::from(is_watched)].get_or_init(|| compile::program(code, is_watched));
        while self.state.transitions + program.margin < self.fuel {
            match (self.try_machine_code(code, &programs, program), is_watched) {
                (true, _) => {}
                (false, true) => self.sprint::<true>(code, program),
                (false, false) => self.sprint::<false>(code, program),
            }
            if self.state.transitions < self.fuel {
                self.make_transition(code, world);
            }
        }
    }

    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn try_machine_code(&mut self, code: &Code, programs: &Programs, program: &Program) -> bool {
        let assembled = &programs.native[usize::from(self.is_watched)];
        let is_wanted = match self.engine {
            Engine::Fastest => self.state.transitions >= LONG_RUN || assembled.get().is_some(),
            engine => engine == Engine::MachineCode,
        };
        if is_wanted
            && self.may_run_natively()
            && let Some(native) = assembled.get_or_init(|| native::Native::assemble(code, program, self.is_watched))
        {
            let next = self.take_control::<true>(program);
            self.run_natively(native, program, next);
            return true;
        }
        false
    }

    #[cfg(not(target_arch = "x86_64"))]
    fn try_machine_code(&mut self, _: &Code, _: &Programs, _: &Program) -> bool {
        false
    }

    /// It never makes the transition that a run pauses at, so it need not say which rule or operation was its last.
    #[inline(never)]
    fn sprint<const WATCHED: bool>(&mut self, code: &Code, program: &Program) {
        let mut next = self.take_control::<WATCHED>(program);
        loop {
            if self.state.transitions + program.margin >= self.fuel {
                return self.give_control(program, next);
            }
            if let Next::Op(pc) = next {
                next = self.operate::<WATCHED>(code, program, pc);
                if let Next::Op(_) = next {
                    continue;
                }
            }
            if let Next::Word(word) = next {
                next = self.word_returns::<WATCHED>(program, word);
            }
            if let Next::Enter(cell) = next {
                next = self.enter::<WATCHED>(code, program, cell);
            }
            if let Next::Data(cell) = next {
                next = self.data_returns::<WATCHED>(program, cell);
            }
            if let Next::Function(closure) = next {
                next = self.apply(program, closure);
            }
            if let Next::Rules = next {
                return;
            }
        }
    }

    #[inline(always)]
    fn operate<const WATCHED: bool>(&mut self, code: &Code, program: &Program, pc: Pc) -> Next {
        let next = match &program.ops[pc as usize] {
            Op::Var(operand) => Some(Next::Enter(self.operand(*operand))),
            Op::Con(template) => self.construct_in_place::<WATCHED>(template),
            Op::Allocate { cells, next } => Some(self.allocate_all::<WATCHED>(cells, *next)),
            Op::AllocateKnot { cells, next } => Some(self.allocate_cyclic::<WATCHED>(cells, *next)),
            Op::Push { argument, site, next } => Some(self.push_argument(*argument, *site, *next)),
            Op::CallKnown { call, body } => self.call_known(call, body),
            Op::Call { call, function } => Some(self.call(program, call, *function)),
            Op::Test(test) => Some(self.test_subject(program, pc, test)),
            Op::Compute(compute) => Some(self.compute::<WATCHED>(program, compute)),
            Op::Binary(binary) => Some(self.begin_binary::<WATCHED>(binary)),
            Op::Unary(unary) => Some(self.begin_unary(unary)),
            Op::Watch(watch) => self.watch(code, watch),
            Op::Unbox { node, next } => self.unbox_lazily(code, *node, *next),
            Op::Select { node, dictionary, .. } => Some(self.begin_selecting(*node, *dictionary)),
            Op::Strict { node, argument, next } => Some(self.pass_evaluated(*node, *argument, *next)),
            Op::Bind { operator, passes_result } => Some(self.bind_actions(*operator, *passes_result)),
            Op::Return => Some(self.return_result()),
            Op::Builtin(_) | Op::NoMatch | Op::Plain => None,
        };
        next.unwrap_or_else(|| {
            self.stop_before(program, pc);
            Next::Rules
        })
    }

    #[inline(always)]
    fn take_control<const WATCHED: bool>(&mut self, program: &Program) -> Next {
        self.locals.items.reach(self.locals.items.count() + FRAME);
        match self.state.control {
            Control::Code(node) => {
                let start = program.starts[node as usize];
                if start.is_return {
                    return Next::Rules;
                }
                if start.is_in_matching {
                    let alternatives =
                        self.stack.items.iter().rev().take_while(|it| matches!(it, Continuation::Alt(_)));
                    self.reclaim(alternatives.count());
                }
                self.go(start.edge)
            }
            Control::Enter(cell) => Next::Enter(cell),
            Control::Function(closure) => Next::Function(closure),
            Control::Value(value) => match self.stack.items.last() {
                Some(&Continuation::Update(cell)) => {
                    *self.updating::<WATCHED>(cell) = value;
                    Next::Data(cell)
                }
                _ => Word::of(&value).map_or(Next::Rules, Next::Word),
            },
            Control::Done(result) => self.result_returns(result),
            Control::Fail | Control::Raise(_) => Next::Rules,
        }
    }

    #[inline(always)]
    fn give_control(&mut self, program: &Program, next: Next) {
        self.state.control = match next {
            Next::Op(pc) => return self.stop_before(program, pc),
            Next::Enter(cell) => Control::Enter(cell),
            Next::Data(cell) => Control::Value(*self.heap.object(cell)),
            Next::Word(word) => Control::Value(word.object()),
            Next::Function(closure) => Control::Function(closure),
            Next::Rules => return,
        }
    }

    #[inline(always)]
    fn leave(&mut self, program: &Program, next: Next) -> Next {
        self.give_control(program, next);
        Next::Rules
    }

    #[inline(never)]
    fn stop_before(&mut self, program: &Program, pc: Pc) {
        let place = &program.places[pc as usize];
        self.push_pending(place);
        let has_failed = matches!(program.ops[pc as usize], Op::NoMatch);
        self.state.control = if has_failed { Control::Fail } else { Control::Code(place.node) };
    }

    #[inline(always)]
    fn data_returns<const WATCHED: bool>(&mut self, program: &Program, cell: Ref) -> Next {
        let object = self.heap.object(cell);
        let next = match self.stack.items.last() {
            Some(&Continuation::Wait { node, base }) => self.resume_test(program, node, base, cell),
            Some(&Continuation::Update(outer)) => {
                let value = *object;
                *self.updating::<WATCHED>(outer) = value;
                Some(Next::Data(outer))
            }
            Some(Continuation::Left(_) | Continuation::Right { .. }) => Word::of(object).map(Next::Word),
            Some(&Continuation::Strict(suspended)) if !matches!(object, Object::Newtype { .. }) => {
                self.resume_strict(program, suspended)
            }
            Some(&Continuation::Select(node)) => self.select_method(program, node, cell),
            _ => None,
        };
        match (next, self.stack.items.last(), self.heap.object(cell)) {
            (Some(next), ..) => next,
            (None, Some(waiting), &Object::Newtype { inner, .. }) if looks_through_newtypes(waiting) => {
                self.count(1);
                Next::Enter(inner)
            }
            _ => self.leave(program, Next::Data(cell)),
        }
    }

    #[inline(always)]
    fn count(&mut self, transitions: u32) {
        self.state.transitions += u64::from(transitions);
    }

    #[inline(always)]
    fn go(&mut self, edge: Edge) -> Next {
        self.count(edge.cost);
        Next::Op(edge.to)
    }

    #[inline(always)]
    fn operand(&self, operand: Operand) -> Ref {
        operand.within(program::window(&self.locals.items.buffer, self.state.base))
    }
}

fn looks_through_newtypes(continuation: &Continuation) -> bool {
    use Continuation::*;
    matches!(continuation, Arg { .. } | Left(_) | Right { .. } | Strict(_) | Perform)
}
