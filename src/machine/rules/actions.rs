//! IO. An action is a function with all its arguments that waits for `Perform` on the stack.

use crate::machine::cell::{Object, Ref, Scalar};
use crate::machine::stack::Continuation;
use crate::machine::{Control, Ending, Machine, OUT_OF_MEMORY, Pause, Request, Rule, Step, Stream, World};
use crate::pmc::code::{ClosureId, Code, known};
use crate::pmc::{Builtin, Width};

impl Machine {
    /// Perform: run an action's code.
    ///
    /// `(Γ, eval λm, perform : S)  ⟹  (Γ, eval m, perform : S)`
    pub(super) fn perform(&mut self, code: &Code, action: ClosureId) -> Rule {
        if !code.closure(action).is_action {
            return self.stuck();
        }
        self.start_body(code, action);
        Rule::Perform
    }

    pub(super) fn begin_performing(&mut self, action: Ref) {
        self.stack.push(Continuation::Perform);
        self.state.control = Control::Enter(action);
    }

    /// Builtin, for an action.
    pub(super) fn act(&mut self, world: &mut dyn World, closure: ClosureId, builtin: Builtin) -> Rule {
        let result = match builtin {
            Builtin::Bind | Builtin::Then => {
                let (next, passes_result) = (self.argument(1), builtin == Builtin::Bind);
                return self.perform_under(Continuation::Then { next, operator: closure, passes_result });
            }
            Builtin::Catch => {
                self.state.catchers += 1;
                let (floor, waits, hidden_since) = (self.state.floor, self.state.waits, self.state.hidden_since);
                return self.perform_under(Continuation::Catch {
                    handler: self.argument(1),
                    by: closure,
                    floor,
                    waits,
                    hidden_since,
                });
            }
            Builtin::Return => {
                self.state.assertions.note_return(self.stack.items.len());
                self.stack.pop();
                self.state.control = Control::Done(self.argument(0));
                return Rule::Builtin;
            }
            Builtin::TakeSuspect => {
                let began = Scalar::Fixed(Width::I64, self.state.assertions.settle() as i64);
                self.heap.allocate(Object::Scalar(began), 0)
            }
            Builtin::ReadLine => match world.read_line() {
                Some(line) => self.heap.string(&line),
                None => return self.wait_for_input(),
            },
            Builtin::Stock(stock) => match self.stock(stock) {
                Ok(result) => result,
                Err(rule) => return rule,
            },
            _ => match self.effect(world, builtin) {
                Some(result) => result,
                None => return self.stuck(),
            },
        };
        self.stack.pop();
        self.state.control = Control::Done(result);
        if world.is_full() {
            self.end(Ending::JournalFull);
        }
        if self.is_watched && self.is_shown() {
            self.state.step_arguments = self.current_frame().to_vec();
            self.count_step(Step::Call { closure, call: self.state.call });
        }
        Rule::Builtin
    }

    fn perform_under(&mut self, continuation: Continuation) -> Rule {
        self.stack.pop();
        self.stack.push(continuation);
        self.begin_performing(self.argument(0));
        Rule::Builtin
    }

    /// The transition is not made, so it is not counted, and the last rule stays Perform.
    fn wait_for_input(&mut self) -> Rule {
        self.state.transitions = self.state.transitions.wrapping_sub(1);
        self.interrupt(Pause::NeedsInput);
        Rule::Perform
    }

    fn effect(&mut self, world: &mut dyn World, builtin: Builtin) -> Option<Ref> {
        let first = self.argument(0);
        match builtin {
            Builtin::Offer => {
                let Scalar::Fixed(_, began) = self.heap.scalar(self.argument(1))? else { return None };
                self.record_failed_test(&self.heap.text(first), began as u64);
            }
            Builtin::PutChar => {
                let stream =
                    if matches!(self.heap.scalar(first)?, Scalar::Fixed(_, 2)) { Stream::Err } else { Stream::Out };
                if !world.write(stream, self.heap.character(self.argument(1)).encode_utf8(&mut [0; 4])) {
                    self.end(Ending::OutputClosed);
                }
            }
            Builtin::Ask => {
                let [name, first, second] = [0, 1, 2].map(|index| self.heap.text(self.argument(index)));
                let reply = match world.ask(&Request::parse(&name, first, second)?) {
                    Ok(answer) => format!("+{answer}"),
                    Err(reason) => format!("-{reason}"),
                };
                let is_too_long = reply.len() > self.memory_limit / size_of::<crate::machine::Cell>();
                if is_too_long || reply.strip_prefix('-') == Some(OUT_OF_MEMORY) {
                    self.end(Ending::OutOfMemory);
                    return Some(known::EMPTY_STRING_CELL);
                }
                return Some(self.heap.string(&reply));
            }
            _ => return None,
        }
        Some(known::UNIT_CELL)
    }

    /// What a reference points to.
    pub fn mutable(&self, reference: Ref) -> Option<Ref> {
        self.heap.mutable(reference)
    }

    #[inline(never)]
    pub(super) fn action_returns(&mut self, code: &Code, world: &mut dyn World, result: Ref) -> Rule {
        match self.stack.items.last() {
            None => self.halt(Ending::Finished),
            Some(&Continuation::Then { next, passes_result, .. }) => self.then(next, passes_result.then_some(result)),
            Some(Continuation::Result(_)) => self.result(result),
            Some(Continuation::Catch { .. }) => {
                self.stack.pop();
                self.state.catchers -= 1;
                Rule::Catch
            }
            Some(&Continuation::Hidden(suspended)) => self.reveal(code, world, suspended),
            _ => self.stuck(),
        }
    }

    /// Then: the first action is done, so perform the next.
    ///
    /// `(Γ, done y, (▢ >>= k) : S)  ⟹  (Γ, eval k, y : perform : S)`
    fn then(&mut self, next: Ref, result: Option<Ref>) -> Rule {
        self.stack.pop();
        self.begin_performing(next);
        if let Some(cell) = result {
            self.supply(cell);
        }
        Rule::Then
    }

    /// Pushes an argument that no application in the program supplies.
    pub(super) fn supply(&mut self, cell: Ref) {
        self.stack.push(Continuation::Arg { cell, site: 0, is_user: false });
    }

    /// Result: the value of `runST` is its action's result.
    ///
    /// `(Γ, done y, (runST ▢) : S)  ⟹  (Γ, eval y, S)`
    fn result(&mut self, result: Ref) -> Rule {
        self.stack.pop();
        self.state.control = Control::Enter(result);
        Rule::Result
    }
}
