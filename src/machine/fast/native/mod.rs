//! The operations as x86-64 machine code, for runs that are long enough to repay assembling it.
//!
//! Each piece does what the interpreter beside this folder does for the same operation. This file is the only way in and
//! out, and the only one with `unsafe`. The code checks no bounds. It relies on these facts:
//!
//! - A reference in a cell, a frame or a continuation is within the heap, which never shrinks. So is an extension.
//! - The room on both stacks is checked at each Var, and is enough for all that one closure can push.
//! - The bottom continuation is not one that the code pops and looks beneath, except in `return`, which checks.
//! - Nothing is read from a cell before its tag, and a constructor's fields before their storage, have been checked.

#![allow(unsafe_code, reason = "running generated code cannot be checked by the compiler")]
#![allow(
    clippy::useless_conversion,
    reason = "the assembler's macro converts every register that is chosen at run time"
)]

#[macro_use]
mod emitter;

mod arithmetic;
mod builtins;
mod calls;
mod cells;
mod context;
mod matching;
mod offsets;
mod returns;
mod trace;

use dynasmrt::ExecutableBuffer;

use super::Next;
use super::program::{FRAME, Program};
use crate::machine::{Continuation, Control, Machine, Object, Ref};
use crate::pmc::code::{Code, Node, NodeId};
use context::Context;
use emitter::Emitter;
use offsets::exit;

/// Takes the address to go to, and gives the kind of exit.
type Entrance = unsafe extern "sysv64" fn(*mut Context, usize) -> u32;

pub struct Native {
    _code: ExecutableBuffer,
    run: Entrance,
    ops: Vec<usize>,
    enter: usize,
    data: usize,
    word: usize,
    function: usize,
    closures: Box<[ClosureEntry]>,
    nodes: Box<[NodeEntry]>,
    node_flags: Box<[i8]>,
    /// The most continuations that are pushed between two checks.
    slack: usize,
}

#[repr(C, align(32))]
struct ClosureEntry {
    thunk: usize,
    body: usize,
    given: u32,
    flags: u32,
}

/// Where a value goes when it returns to a node: to `Right`, or to any other continuation.
#[repr(C)]
struct NodeEntry {
    first: usize,
    second: usize,
}

impl Native {
    /// Nothing if the system forbids making memory executable.
    pub fn assemble(code: &Code, program: &Program, is_watched: bool) -> Option<Native> {
        Emitter::new(code, program, is_watched)?.finish()
    }
}

impl Machine {
    pub(super) fn may_run_natively(&self) -> bool {
        use Continuation::*;
        let bottom = self.stack.items.first();
        matches!(bottom, Some(Forced { .. } | Perform | Then { .. } | Catch { .. } | Hidden(_)))
            && self.speculation.is_none()
    }

    #[inline(always)]
    pub(super) fn run_natively(&mut self, native: &Native, program: &Program, next: Next) {
        let (target, value, word) = match next {
            Next::Op(pc) => (native.ops[pc as usize], 0, None),
            Next::Enter(cell) => (native.enter, cell, None),
            Next::Data(cell) => (native.data, cell, None),
            Next::Word(word) => (native.word, 0, Some(word)),
            Next::Function(closure) => (native.function, closure, None),
            Next::Rules => return,
        };
        let spare = self.locals.items.count().max(self.state.floor as usize) + 2 * FRAME;
        self.locals.items.reach(spare);
        self.locals.touch(self.state.floor as usize);
        self.stack.items.reach(self.stack.items.count() + 2 * native.slack);
        let mut context = Context::lent_by(self, native, program, value, word);
        // SAFETY: the context was made from this machine, whose code `native` was assembled from, and nothing else uses
        // the machine until it is given back. The facts at the top of this file cover each access.
        let exit = unsafe { (native.run)(&raw mut context, target) };
        context.give_back(self, program);

        let (base, floor) = (self.state.base as usize, self.state.floor as usize);
        let (next, locals) = match exit {
            exit::OP => (Next::Op(context.value), base + program.places[context.value as usize].frame_size as usize),
            exit::FUNCTION => (Next::Function(context.value), base + context.count as usize),
            exit::ENTER => (Next::Enter(context.value), floor),
            exit::DATA => (Next::Data(context.value), floor),
            _ => {
                self.state.control = match exit {
                    exit::WORD => Control::Value(offsets::object_of(context.kind, context.bits)),
                    exit::LOOSE => Control::Value(context.loose),
                    _ => Control::Done(context.value),
                };
                (Next::Rules, floor)
            }
        };
        self.locals.items.set_count(locals);
        self.give_control(program, next);
    }
}

fn as_function(address: usize) -> Entrance {
    // SAFETY: it is the start of finished code, which keeps to this convention.
    unsafe { std::mem::transmute::<*const u8, Entrance>(std::ptr::with_exposed_provenance(address)) }
}

/// What generated code calls when it needs the heap's help.
extern "sysv64" fn help(context: *mut Context, request: u32, cell: Ref, index: u32) -> Ref {
    // SAFETY: only generated code calls this, with the context that it was given. It holds no pointer into an arena
    // that grows here, and loads the arena's address again afterwards.
    let (context, heap) = unsafe { (&mut *context, &mut *(*context).heap) };
    match request {
        offsets::request::CELLS => context.cells = heap.cells.lend_more(),
        offsets::request::EXTENSIONS => context.extensions = heap.extensions.lend_more(),
        offsets::request::REMEMBER => heap.written.lately.push(cell),
        _ => {
            let Object::Con { refs, .. } = heap.object(cell) else { return 0 };
            return heap.refs(refs).get(index as usize).copied().unwrap_or(0);
        }
    }
    0
}

/// What generated code calls for a built-in, an operator or the end of a hidden call.
/// It gives 0 if the rule has to make the transition.
extern "sysv64" fn call_out(context: *mut Context, node: NodeId, operands: *const u8) -> Ref {
    // SAFETY: as for `help`. The code outlives the machine's run.
    let (context, heap, code) = unsafe { (&mut *context, &mut *(*context).heap, &*(*context).code) };
    match code.node(node) {
        // SAFETY: for a built-in this is its frame, and there is room above every frame.
        node @ Node::Builtin(_) => context.stock(heap, node, unsafe { *operands.cast() }),
        // SAFETY: for a binary operator it is the first operand, in the `Right` on top of the stack.
        node @ Node::Binary { .. } => context.operate(heap, node, Some(unsafe { *operands.cast() })).into(),
        // SAFETY: for a hidden call it is the result, in a cell or in the context, and is copied before anything changes.
        Node::Sat { .. } => (!heap.needs_spelling(&unsafe { *operands.cast() }, context.hidden_since)).into(),
        node => context.operate(heap, node, None).into(),
    }
}

#[cfg(test)]
mod tests {
    use super::offsets::{self, kappa, object};
    use crate::machine::{Continuation, Marks, Object, Refs, Scalar, Suspended};
    use crate::pmc::Width;

    /// The fields that a value should have: the offset, size and contents of each.
    fn check<T>(value: &T, fields: &[(i32, usize, u64)]) {
        for &(offset, size, expected) in fields {
            assert!(offset as usize + size <= size_of::<T>());
            let mut bytes = [0; 8];
            // SAFETY: the bytes lie within the value, and are those of a field if the layout is as it should be.
            let field =
                unsafe { std::slice::from_raw_parts((&raw const *value).cast::<u8>().add(offset as usize), size) };
            bytes[..size].copy_from_slice(field);
            assert_eq!(u64::from_le_bytes(bytes), expected, "at {offset}");
        }
    }

    #[test]
    fn objects_are_laid_out_as_generated_code_expects() {
        use object::*;
        let (tag, refs) = (|tag: i8| (0, 1, tag as u64), Refs([7, 8, 0, 0]));
        check(&Object::Thunk { hidden: true, closure: 5, refs }, &[tag(THUNK), (1, 1, 1), (ID, 4, 5), (REFS, 4, 7)]);
        check(&Object::Running { closure: 5, update: 6 }, &[tag(RUNNING), (ID, 4, 5), (REFS, 4, 6)]);
        check(&Object::Forward(5), &[tag(FORWARD), (ID, 4, 5)]);
        let con = Object::Con { marks: Marks::default(), tag: 3, constructor: 5, refs };
        check(&con, &[tag(CON), (1, 1, 0), (TAG, 2, 3), (ID, 4, 5), (REFS + 4, 4, 8)]);
        check(&Object::Newtype { constructor: 5, inner: 6 }, &[tag(NEWTYPE), (ID, 4, 5), (REFS, 4, 6)]);
        check(&Object::Function { closure: 5, refs }, &[tag(FUNCTION), (ID, 4, 5), (REFS, 4, 7)]);
        check(&Object::Mutable(5), &[tag(MUTABLE), (ID, 4, 5)]);
        check(&Object::Table(refs), &[tag(TABLE)]);
        let int = Object::Scalar(Scalar::Fixed(Width::I64, 9));
        check(&int, &[tag(SCALAR), (NUMBER, 2, offsets::kind::INT as u64), (NUMBER + 8, 8, 9)]);
        check(&Scalar::Integer(9), &[tag(offsets::kind::INTEGER as i8), (8, 8, 9)]);
        check(&Scalar::Double(2.0), &[tag(offsets::kind::DOUBLE as i8), (8, 8, 2.0_f64.to_bits())]);
        check(&Scalar::Big(9), &[tag(offsets::kind::BIG as i8), (4, 4, 9)]);
        check(&Scalar::Float(2.0), &[tag(offsets::kind::FLOAT as i8), (4, 4, 2.0_f32.to_bits().into())]);
        for (width, byte) in offsets::WIDTHS.into_iter().zip(0..) {
            check(&Scalar::Fixed(width, 9), &[tag(0), (1, 1, byte), (8, 8, 9)]);
        }
        check(&Scalar::Char(9), &[tag(offsets::kind::CHAR as i8), (4, 4, 9)]);
    }

    #[test]
    fn continuations_are_laid_out_as_generated_code_expects() {
        use kappa::*;
        let tag = |tag: i8| (0, 1, tag as u64);
        let held = Suspended { node: 1, base: 2, floor: 3, call: 4, place: 5 };
        let suspended = |kind| [tag(kind), (4, 4, 1), (8, 4, 2), (12, 4, 3), (16, 4, 4), (20, 4, 5)];
        check(&Continuation::End(held), &suspended(END));
        check(&Continuation::Left(held), &suspended(LEFT));
        check(&Continuation::Strict(held), &suspended(STRICT));
        check(&Continuation::Hidden(held), &suspended(HIDDEN));
        check(&Continuation::Arg { cell: 1, site: 2, is_user: true }, &[tag(ARG), (4, 4, 1), (8, 4, 2), (12, 1, 1)]);
        check(&Continuation::Update(1), &[tag(UPDATE), (4, 4, 1)]);
        check(&Continuation::Alt(1), &[tag(ALT), (4, 4, 1)]);
        check(&Continuation::Select(1), &[tag(SELECT), (4, 4, 1)]);
        check(&Continuation::Wait { node: 1, base: 2 }, &[tag(WAIT), (4, 4, 1), (8, 4, 2)]);
        let right = Continuation::Right { node: 1, call: 2, place: 3, left: Scalar::Integer(4) };
        check(&right, &[tag(RIGHT), (4, 4, 1), (8, 4, 2), (12, 4, 3), (24, 8, 4)]);
        check(&Continuation::Perform, &[tag(PERFORM)]);
        let then = Continuation::Then { next: 1, operator: 2, passes_result: true };
        check(&then, &[tag(THEN), (4, 4, 1), (8, 4, 2), (12, 1, 1)]);
        check(&Continuation::Shown { hidden_since: 1, is_call: true }, &[tag(SHOWN), (8, 8, 1), (16, 1, 1)]);
    }
}
