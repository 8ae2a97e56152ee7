//! The assembler, its registers and labels, and the frame of the generated function.
//!
//! Beside the registers named in `asm!`, the control is in `eax` (a cell, with its address in `rsi`), or in `r8d` and
//! `rdi` (the kind and the bits of a number). `xmm1` is zero.

use dynasmrt::x64::Assembler;
use dynasmrt::{DynamicLabel as Label, DynasmLabelApi};

use super::context::Context;
use super::offsets::{exit, flag};
use super::{ClosureEntry, Native, NodeEntry, help};
use crate::machine::fast::program::{Body, Edge, Op, Pc, Program};
use crate::pmc::Grain;
use crate::pmc::code::{Atom, Code, Entry, Node, NodeId, Style};

macro_rules! asm {
    ($emitter:expr $(; $($line:tt)*)?) => {{
        #[allow(unused_imports, reason = "not every piece of code has a label")]
        use dynasmrt::{DynasmApi, DynasmLabelApi};
        dynasmrt::dynasm!($emitter.assembler
            ; .arch x64
            ; .alias context, rbx
            ; .alias fuel, rbp
            ; .alias free, r9
            ; .alias stamp, r10
            ; .alias floor, r11d
            ; .alias locals, r12
            ; .alias base, r13
            ; .alias top, r14
            ; .alias cells, r15
            $(; $($line)*)?
        )
    }};
}

/// The offset of a field of the context.
macro_rules! at {
    ($($field:tt)+) => {
        std::mem::offset_of!($crate::machine::fast::native::context::Context, $($field)+) as i32
    };
}

pub const RAX: u8 = 0;
pub const RCX: u8 = 1;
pub const RDX: u8 = 2;
pub const RSI: u8 = 6;
pub const RDI: u8 = 7;
pub const R8: u8 = 8;
pub const TOP: u8 = 14;

type Piece<'a> = Box<dyn FnOnce(&mut Emitter<'a>) + 'a>;

pub struct Emitter<'a> {
    pub assembler: Assembler,
    pub code: &'a Code,
    pub program: &'a Program,
    pub is_watched: bool,
    pub ops: Vec<OpLabels>,
    /// By closure: Var on one of its thunks.
    pub thunks: Vec<Label>,
    /// By node, as in a `NodeEntry`.
    pub returns: Vec<[Option<Label>; 2]>,
    is_emitted: Vec<bool>,
    /// The operation that the last one falls into.
    following: Option<Pc>,
    /// Rare paths, which are put after all the common ones.
    later: Vec<Piece<'a>>,
}

#[derive(Clone, Copy)]
pub struct OpLabels {
    pub start: Label,
    /// Leaves the operation to the rules.
    pub stop: Label,
    /// For a test: its subject is the right kind of value, at `rsi`.
    pub decide: Label,
}

impl<'a> Emitter<'a> {
    pub fn new(code: &'a Code, program: &'a Program, is_watched: bool) -> Option<Self> {
        let mut assembler = Assembler::new().ok()?;
        let mut label = || assembler.new_dynamic_label();
        let ops = program.ops.iter().map(|_| OpLabels { start: label(), stop: label(), decide: label() }).collect();
        let thunks = code.closures.iter().map(|_| label()).collect();
        let (returns, is_emitted) = (vec![[None; 2]; code.nodes.len()], vec![false; program.ops.len()]);
        let (following, later) = (None, Vec::new());
        Some(Emitter { assembler, code, program, is_watched, ops, thunks, returns, is_emitted, following, later })
    }

    pub fn finish(mut self) -> Option<Native> {
        let run = self.here();
        self.entrance_and_exits();
        let (exit_data, exit_word) = (self.here(), self.label());
        asm!(self ; jmp ->exit_data ; =>exit_word ; jmp ->exit_word);
        let [enter, data, word, function] = [Self::enter, Self::data, Self::word, Self::function].map(|routine| {
            let label = self.here();
            routine(&mut self);
            label
        });
        self.shared_update();
        self.normaliser();
        self.calling_out();
        self.done();
        let bodies: Vec<Label> = (0..self.code.closures.len() as u32).map(|closure| self.closure(closure)).collect();
        for pc in 0..self.ops.len() as Pc {
            self.operations_from(pc);
        }
        for (pc, labels) in self.ops.clone().into_iter().enumerate() {
            asm!(self ; =>labels.stop ; mov eax, pc as i32 ; jmp ->exit_op);
        }
        while let Some(piece) = self.later.pop() {
            piece(&mut self);
        }

        self.assembler.commit().ok()?;
        let labels = self.assembler.labels().clone();
        let buffer = self.assembler.finalize().ok()?;
        let address = |label| labels.resolve_dynamic(label).ok().map(|offset| buffer.ptr(offset).expose_provenance());
        let closure = |((body, &thunk), &start): ((&Body, &Label), &Label)| {
            let flags = (i8::from(body.is_ordinary) * flag::ORDINARY) | (i8::from(body.is_action) * flag::ACTION);
            let (thunk, given) = (address(thunk)?, body.given.into());
            Some(ClosureEntry { thunk, body: address(start)?, given, flags: flags as u32 })
        };
        let node = |(&[first, second], node): (&[Option<Label>; 2], &Node)| {
            let exit = if matches!(node, Node::Binary { .. } | Node::Unary { .. }) { exit_word } else { exit_data };
            Some(NodeEntry { first: address(first.unwrap_or(exit))?, second: address(second.unwrap_or(exit))? })
        };
        Some(Native {
            run: super::as_function(address(run)?),
            ops: self.ops.iter().map(|labels| address(labels.start)).collect::<Option<_>>()?,
            enter: address(enter)?,
            data: address(data)?,
            word: address(word)?,
            function: address(function)?,
            closures: self.program.bodies.iter().zip(&self.thunks).zip(&bodies).map(closure).collect::<Option<_>>()?,
            nodes: self.returns.iter().zip(&self.code.nodes).map(node).collect::<Option<_>>()?,
            node_flags: (0..self.code.nodes.len() as NodeId).map(|node| flags_of(self.code, node)).collect(),
            slack: largest_closure(self.code) + super::context::UNSEEN_DEPTH,
            _code: buffer,
        })
    }

    fn operations_from(&mut self, first: Pc) {
        self.following = Some(first).filter(|&pc| !self.is_emitted[pc as usize]);
        while let Some(pc) = self.following.take() {
            self.is_emitted[pc as usize] = true;
            let OpLabels { start, stop, .. } = self.ops[pc as usize];
            asm!(self ; =>start);
            match &self.program.ops[pc as usize] {
                Op::Var(operand) => self.var(*operand),
                Op::Con(template) => self.construct(template),
                Op::Allocate { cells, next } => self.allocate(cells, *next),
                Op::AllocateKnot { cells, next } => self.allocate_knot(cells, *next),
                Op::Push { argument, site, next } => self.push(*argument, *site, *next),
                Op::CallKnown { call, body } => self.call_known(call, body, stop),
                Op::Call { call, function } => self.call(call, *function),
                Op::Test(test) => self.test(pc, test),
                Op::Compute(compute) => self.compute(compute),
                Op::Binary(binary) => self.binary(pc, binary),
                Op::Unary(unary) => self.unary(pc, unary),
                Op::Watch(watch) => self.watch(pc, watch),
                Op::Unbox { node, next } => self.unbox(*node, *next, stop),
                Op::Select { node, index, dictionary, .. } => self.select(*node, *index, *dictionary),
                Op::Strict { argument, next, .. } => self.strict(pc, *argument, *next),
                Op::Bind { operator, passes_result } => self.bind(*operator, *passes_result),
                Op::Return => self.return_result(stop),
                Op::Builtin(builtin) => self.builtin(pc, *builtin, stop),
                Op::NoMatch | Op::Plain => asm!(self ; jmp =>stop),
            }
        }
    }

    pub fn label(&mut self) -> Label {
        self.assembler.new_dynamic_label()
    }

    pub fn here(&mut self) -> Label {
        let label = self.label();
        self.assembler.dynamic_label(label);
        label
    }

    /// The label of a rare path.
    pub fn later(&mut self, piece: impl FnOnce(&mut Self) + 'a) -> Label {
        let label = self.label();
        self.later.push(Box::new(move |this| {
            this.assembler.dynamic_label(label);
            piece(this);
        }));
        label
    }

    /// Takes a detour if `branch` jumps to the label that it is given.
    pub fn detour(&mut self, branch: impl FnOnce(&mut Self, Label), piece: impl FnOnce(&mut Self) + 'a) {
        let back = self.label();
        let away = self.later(move |this| {
            piece(this);
            asm!(this ; jmp =>back);
        });
        branch(self, away);
        asm!(self ; =>back);
    }

    pub fn spend(&mut self, transitions: u32) {
        asm!(self ; sub fuel, transitions as i32);
    }

    pub fn jump(&mut self, spent: u32, edge: Edge) {
        let OpLabels { start, stop, .. } = self.ops[edge.to as usize];
        asm!(self ; sub fuel, (spent + edge.cost) as i32 ; jns =>start ; jmp =>stop);
    }

    /// The same, as the last thing in an operation, so that the next can come straight after.
    pub fn fall(&mut self, spent: u32, edge: Edge) {
        if self.is_emitted[edge.to as usize] {
            return self.jump(spent, edge);
        }
        let stop = self.ops[edge.to as usize].stop;
        asm!(self ; sub fuel, (spent + edge.cost) as i32 ; js =>stop);
        self.following = Some(edge.to);
    }

    pub fn load(&mut self, register: u8, atom: Atom) {
        match atom {
            Atom::Slot(slot) => asm!(self ; mov Rd(register), [locals + base * 4 + 4 * slot as i32]),
            Atom::Static(cell) => asm!(self ; mov Rd(register), cell as i32),
        }
    }

    /// Stores an atom at an offset from a register, by way of `ecx`.
    pub fn store(&mut self, register: u8, offset: i32, atom: Atom) {
        if let Atom::Static(cell) = atom {
            return asm!(self ; mov DWORD [Rq(register) + offset], cell as i32);
        }
        self.load(RCX, atom);
        asm!(self ; mov [Rq(register) + offset], ecx);
    }

    /// Puts the address of the cell in `eax` in `rsi`.
    pub fn locate(&mut self) {
        asm!(self ; mov esi, eax ; shl rsi, 5 ; add rsi, cells);
    }

    /// Puts the address of an atom's cell in `rsi`.
    pub fn locate_atom(&mut self, atom: Atom) {
        self.load(RSI, atom);
        asm!(self ; shl rsi, 5 ; add rsi, cells);
    }

    /// Calls `help` on the cell in `eax` and the index in `ecx`. The answer replaces the index.
    pub fn ask(&mut self, request: u32) {
        asm!(self ; push rsi ; mov esi, request as i32 ; call ->help ; pop rsi);
    }

    fn entrance_and_exits(&mut self) {
        asm!(self
            ; push rbx ; push rbp ; push r12 ; push r13 ; push r14 ; push r15 ; push rax
            ; mov context, rdi
            ; mov rcx, rsi
            ; mov fuel, [context + at!(fuel)]
            ; mov free, [context + at!(cells.free)]
            ; mov stamp, [context + at!(stamp)]
            ; mov floor, [context + at!(floor)]
            ; mov locals, [context + at!(locals)]
            ; mov r13d, [context + at!(base)]
            ; mov top, [context + at!(top)]
            ; mov cells, [context + at!(cells.items)]
            ; mov eax, [context + at!(value)]
            ; mov edx, [context + at!(count)]
            ; mov r8d, [context + at!(kind)]
            ; mov rdi, [context + at!(bits)]
            ; pxor xmm1, xmm1
            ;; self.locate()
            ; jmp rcx

            ; ->exit_op: ; mov ecx, exit::OP as i32 ; jmp >leave
            ; ->exit_enter: ; mov ecx, exit::ENTER as i32 ; jmp >leave
            ; ->exit_word: ; mov ecx, exit::WORD as i32 ; jmp >leave
            ; ->exit_function: ; mov eax, edi ; mov ecx, exit::FUNCTION as i32 ; jmp >leave
            ; ->exit_done: ; mov ecx, exit::DONE as i32 ; jmp >leave
            ; ->exit_data:
            ; lea rax, [context + at!(loose)] ; cmp rax, rsi ; mov ecx, exit::LOOSE as i32 ; je >leave
            ; mov rax, rsi ; sub rax, cells ; shr rax, 5 ; mov ecx, exit::DATA as i32
            ; leave:
            ; mov [context + at!(fuel)], fuel
            ; mov [context + at!(cells.free)], free
            ; mov [context + at!(stamp)], stamp
            ; mov [context + at!(floor)], floor
            ; mov [context + at!(base)], r13d
            ; mov [context + at!(top)], top
            ; mov [context + at!(value)], eax
            ; mov [context + at!(count)], edx
            ; mov [context + at!(kind)], r8d
            ; mov [context + at!(bits)], rdi
            ; mov eax, ecx
            ; pop rcx ; pop r15 ; pop r14 ; pop r13 ; pop r12 ; pop rbp ; pop rbx
            ; ret

            // The stack may be out of line here, since subroutines ask too.
            ; ->help:
            ; push rax ; push rdx ; push rdi ; push r8 ; push r10 ; push r11 ; push rbp
            ; mov rbp, rsp
            ; and rsp, -16
            ; mov [context + at!(cells.free)], free
            ; mov rdi, context
            ; mov edx, eax
            ; mov rax, QWORD (help as extern "sysv64" fn(*mut Context, u32, u32, u32) -> u32) as usize as i64
            ; call rax
            ; mov ecx, eax
            ; mov free, [context + at!(cells.free)]
            ; mov cells, [context + at!(cells.items)]
            ; pxor xmm1, xmm1
            ; mov rsp, rbp
            ; pop rbp ; pop r11 ; pop r10 ; pop r8 ; pop rdi ; pop rdx ; pop rax
            ; ret
        );
    }
}

fn flags_of(code: &Code, node: NodeId) -> i8 {
    let gives_text = matches!(code.node(node), Node::Sat { entry: Entry::Library(Grain::Text), .. });
    (i8::from(gives_text) * flag::GIVES_TEXT)
        | (i8::from(matches!(code.style(node), Style::Literal(_))) * flag::IS_LITERAL)
}

/// In nodes, each of which pushes at most two continuations.
fn largest_closure(code: &Code) -> usize {
    let mut sizes = vec![0; code.closures.len()];
    code.origins.iter().for_each(|origin| sizes[origin.closure as usize] += 2);
    sizes.into_iter().max().unwrap_or(0)
}
