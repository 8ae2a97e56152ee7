//! The machine's registers and the addresses of its arrays, as generated code reads and writes them.

use std::rc::Rc;

use super::offsets;
use super::{ClosureEntry, Native, NodeEntry};
use crate::machine::arena::Loan;
use crate::machine::cell::SERIAL_SHIFT;
use crate::machine::fast::program::{FRAME, Program};
use crate::machine::fast::word::Word;
use crate::machine::trace::REMEMBERED;
use crate::machine::{CellId, Continuation, Heap, Machine, Object, Ref, Step};
use crate::pmc::code::Code;

/// The most continuations that a fused operation would have pushed by the time of its Var.
pub const UNSEEN_DEPTH: usize = 16;

const KAPPA: usize = size_of::<Continuation>();

/// Places on the stack are addresses, identities are shifted as in a cell's stamp, and a time is the fuel left then.
#[repr(C)]
pub struct Context {
    pub call: u32,
    pub place: u32,
    pub cells: Loan,
    pub due: u64,
    pub stack_limit: usize,
    pub stack_bottom: usize,
    pub stack_lowest: usize,
    pub floor_limit: u32,
    pub locals_lowest: u32,
    pub young: u64,
    pub closures: *const ClosureEntry,
    pub nodes: *const NodeEntry,
    pub bits: i64,
    pub is_shown: u32,
    pub waits: u32,
    pub extensions: Loan,
    pub extensions_made: u64,
    pub heap: *mut Heap,
    pub locals: *mut Ref,
    pub top: usize,
    pub fuel: i64,
    pub stamp: u64,
    pub base: u32,
    pub floor: u32,
    /// The cell, closure or operation in the control.
    pub value: u32,
    /// How much of its frame a function in the control has.
    pub count: u32,
    pub kind: i32,
    /// The `Return` of the last equation, if there has been one.
    pub equation: u32,
    pub hidden_since: u64,
    pub steps_left: u64,
    pub step_time: i64,
    /// A `return` no higher than this is left to the rules.
    pub return_limit: usize,
    /// The next cell and the count of updates at the end of the last step.
    pub step_stamp: u64,
    pub step_updates: usize,
    pub updates: usize,
    pub updated: [Ref; REMEMBERED],
    /// Data that returns without having a cell.
    pub loose: Object,
    pub node_flags: *const i8,
    pub code: *const Code,
    pub memory_limit: usize,
}

impl Context {
    #[inline(always)]
    pub fn lent_by(machine: &mut Machine, native: &Native, program: &Program, value: u32, word: Option<Word>) -> Self {
        let (due, depth) = machine.next_collection();
        let (end, is_shown) = (machine.fuel - program.margin, machine.is_shown());
        let Machine { state, heap, stack, locals, .. } = machine;
        let bottom = stack.items.buffer.as_mut_ptr().expose_provenance();
        let depth = depth.saturating_sub(UNSEEN_DEPTH).min(stack.items.buffer.len() - native.slack);
        Context {
            call: state.call,
            place: state.place,
            cells: heap.cells.lend(),
            due: due.saturating_sub(heap.counts.blob_cells) << SERIAL_SHIFT,
            stack_limit: bottom + depth * KAPPA,
            stack_bottom: bottom,
            stack_lowest: bottom + stack.lowest * KAPPA,
            floor_limit: (locals.items.buffer.len() - 2 * FRAME) as u32,
            locals_lowest: locals.lowest as u32,
            young: heap.written.young << SERIAL_SHIFT,
            closures: native.closures.as_ptr(),
            nodes: native.nodes.as_ptr(),
            bits: word.map_or(0, |word| word.bits),
            is_shown: is_shown.into(),
            waits: state.waits,
            extensions: heap.extensions.lend(),
            extensions_made: 0,
            locals: locals.items.buffer.as_mut_ptr(),
            top: bottom + stack.items.count() * KAPPA,
            fuel: Context::time(end, state.transitions),
            stamp: heap.counts.serial << SERIAL_SHIFT,
            base: state.base,
            floor: state.floor,
            value,
            count: (locals.items.count() as u32).wrapping_sub(state.base),
            kind: word.map_or(0, offsets::kind_of),
            equation: 0,
            hidden_since: state.hidden_since,
            steps_left: machine.step_limit.saturating_sub(state.steps),
            step_time: Context::time(end, state.step_transition),
            return_limit: bottom + state.assertions.depth().max(1) * KAPPA,
            step_stamp: state.changes.last.0.0 << SERIAL_SHIFT,
            step_updates: state.changes.last.1,
            updates: state.changes.updates,
            updated: state.changes.updated,
            loose: Object::Free,
            node_flags: native.node_flags.as_ptr(),
            code: Rc::as_ptr(&machine.code),
            memory_limit: machine.memory_limit,
            heap,
        }
    }

    #[inline(always)]
    pub fn give_back(&self, machine: &mut Machine, program: &Program) {
        let end = machine.fuel - program.margin;
        let Machine { state, heap, stack, locals, .. } = machine;
        (state.call, state.place, state.base, state.floor) = (self.call, self.place, self.base, self.floor);
        state.transitions = Context::transitions(end, self.fuel);
        heap.cells.take_back(self.cells.free);
        heap.extensions.take_back(self.extensions.free);
        heap.counts.serial = self.stamp >> SERIAL_SHIFT;
        heap.counts.blob_cells += self.extensions_made;
        stack.items.set_count((self.top - self.stack_bottom) / KAPPA);
        stack.touch((self.stack_lowest - self.stack_bottom) / KAPPA);
        locals.touch(self.locals_lowest as usize);
        if machine.is_watched {
            (state.waits, state.hidden_since) = (self.waits, self.hidden_since);
            state.steps += machine.step_limit.saturating_sub(state.steps) - self.steps_left;
            state.step_transition = Context::transitions(end, self.step_time);
            (state.changes.updates, state.changes.updated) = (self.updates, self.updated);
            state.changes.last = (CellId(self.step_stamp >> SERIAL_SHIFT), self.step_updates);
            if self.equation != 0 {
                state.step = Some(Step::Equation(self.equation));
            }
        }
    }

    /// Lets some work allocate from the heap that is on loan.
    #[inline(always)]
    pub fn returning_heap<T>(&mut self, heap: &mut Heap, work: impl FnOnce(&mut Heap) -> T) -> T {
        heap.cells.take_back(self.cells.free);
        heap.extensions.take_back(self.extensions.free);
        heap.counts.serial = self.stamp >> SERIAL_SHIFT;
        let blob_cells = heap.counts.blob_cells;
        let result = work(heap);
        (self.cells, self.extensions) = (heap.cells.lend(), heap.extensions.lend());
        self.stamp = heap.counts.serial << SERIAL_SHIFT;
        self.due = self.due.wrapping_sub((heap.counts.blob_cells - blob_cells) << SERIAL_SHIFT);
        result
    }

    fn time(end: u64, transitions: u64) -> i64 {
        Context::within_range(end).wrapping_sub(transitions) as i64
    }

    fn transitions(end: u64, time: i64) -> u64 {
        Context::within_range(end).wrapping_sub(time as u64)
    }

    fn within_range(end: u64) -> u64 {
        end.min(i64::MAX as u64)
    }
}
