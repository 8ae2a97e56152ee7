//! The operations of the fast path. Each begins at a node of the code, and stands for the transitions from there on.

use std::hint::select_unpredictable;

use crate::machine::{Object, Ref};
use crate::pmc::code::{Atom, Call as CallKind, ClosureId, ConId, Entry, NameId, NodeId};
use crate::pmc::{Binary, Builtin, Unary};

pub type Pc = u32;

/// A closure with more slots than a byte can number is left to the rules.
pub const MOST_SLOTS: u32 = u8::MAX as u32;

/// A frame is seen through a window of fixed size, so that no slot needs a bounds check, and fields, arguments and
/// padding can be copied eight at a time.
pub const FRAME: usize = 256 + 2 * WIDE;
pub const WIDE: usize = 8;

#[inline(always)]
pub fn window(locals: &[Ref], base: u32) -> &[Ref; FRAME] {
    locals[base as usize..].first_chunk().expect("there is room above every frame")
}

#[inline(always)]
pub fn window_mut(locals: &mut [Ref], base: u32) -> &mut [Ref; FRAME] {
    locals[base as usize..].first_chunk_mut().expect("there is room above every frame")
}

pub struct Program {
    pub ops: Vec<Op>,
    /// By operation.
    pub places: Vec<Place>,
    /// By node.
    pub starts: Vec<Start>,
    /// By closure.
    pub bodies: Vec<Body>,
    /// More transitions than are made between two looks at the fuel.
    pub margin: u64,
}

impl Program {
    /// The operation of a node that has one of its own.
    #[inline(always)]
    pub fn op_at(&self, node: NodeId) -> &Op {
        &self.ops[self.starts[node as usize].edge.to as usize]
    }
}

/// The way to the next operation, over nodes that only move the control on.
#[derive(Clone, Copy, Default)]
pub struct Edge {
    pub to: Pc,
    /// In transitions.
    pub cost: u32,
}

#[derive(Clone, Copy, Default)]
pub struct Start {
    pub edge: Edge,
    pub is_in_matching: bool,
    /// Return2 stays at its node, so the node does not say how far the rules have got.
    pub is_return: bool,
}

/// Where an operation begins, and the `$` and `?` that the rules would have on the stack there.
#[derive(Clone, Default)]
pub struct Place {
    pub node: NodeId,
    #[cfg_attr(not(target_arch = "x86_64"), expect(dead_code, reason = "only machine code reads it"))]
    pub frame_size: u32,
    pub sat: Option<NodeId>,
    /// The outermost first.
    pub alternatives: Box<[NodeId]>,
}

#[derive(Clone, Copy)]
pub struct Body {
    pub start: Edge,
    pub frame_size: u8,
    /// The captured variables and the arguments.
    pub given: u8,
    pub is_action: bool,
    /// It is no selector, and its frame fits the window.
    pub is_ordinary: bool,
}

/// A slot, or beyond those a static cell.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Operand(u32);

impl Operand {
    const STATICS: u32 = 256;
    pub const NULL: Operand = Operand(Self::STATICS);

    pub fn new(atom: Atom) -> Self {
        match atom {
            Atom::Slot(slot) => Operand(slot),
            Atom::Static(cell) => Operand(cell + Self::STATICS),
        }
    }

    #[cfg(target_arch = "x86_64")]
    pub fn atom(self) -> Atom {
        self.0.checked_sub(Self::STATICS).map_or(Atom::Slot(self.0), Atom::Static)
    }

    #[inline(always)]
    pub fn within(self, frame: &[Ref; FRAME]) -> Ref {
        select_unpredictable(
            self.0 < Self::STATICS,
            frame[usize::from(self.0 as u8)],
            self.0.wrapping_sub(Self::STATICS),
        )
    }
}

/// Up to eight operands, padded with `NULL`.
#[derive(Clone, Copy)]
pub struct Operands {
    pub all: [Operand; WIDE],
    pub count: u8,
}

impl Operands {
    pub fn new(atoms: &[Atom]) -> Option<Self> {
        let all = std::array::from_fn(|index| atoms.get(index).copied().map_or(Operand::NULL, Operand::new));
        (atoms.len() <= WIDE).then_some(Operands { all, count: atoms.len() as u8 })
    }

    #[inline(always)]
    pub fn first_four(&self, frame: &[Ref; FRAME]) -> [Ref; 4] {
        let [a, b, c, d, ..] = self.all;
        if self.count <= 2 {
            [a.within(frame), b.within(frame), 0, 0]
        } else {
            [a.within(frame), b.within(frame), c.within(frame), d.within(frame)]
        }
    }

    #[inline(always)]
    pub fn all_eight(&self, frame: &[Ref; FRAME]) -> [Ref; WIDE] {
        std::array::from_fn(|index| self.all[index].within(frame))
    }
}

#[repr(u8)]
pub enum Op {
    Var(Operand),
    Con(Template),
    Allocate {
        cells: Box<[Template]>,
        next: Edge,
    },
    /// Some of the cells refer to themselves or to later ones.
    AllocateKnot {
        cells: Box<[Template]>,
        next: Edge,
    },
    /// App1 alone.
    Push {
        argument: Operand,
        site: Site,
        next: Edge,
    },
    /// A top-level function, with as many arguments as it takes.
    CallKnown {
        call: Call,
        body: Body,
    },
    Call {
        call: Call,
        function: Operand,
    },
    Test(Test),
    Compute(Compute),
    Binary(BinaryOp),
    Unary(UnaryOp),
    Watch(Watch),
    Unbox {
        node: NodeId,
        next: Edge,
    },
    Select {
        node: NodeId,
        dictionary: Edge,
        index: u32,
    },
    Strict {
        node: NodeId,
        argument: Operand,
        next: Edge,
    },
    /// `>>=` or `>>`, and `return`, being performed.
    Bind {
        operator: ClosureId,
        passes_result: bool,
    },
    Return,
    /// Any other. Only machine code does better than leave it to the rules.
    #[cfg_attr(not(target_arch = "x86_64"), expect(dead_code, reason = "only machine code reads it"))]
    Builtin(Builtin),
    /// The last alternative has failed.
    NoMatch,
    /// Left to the rules.
    Plain,
}

/// A cell, less its references.
pub struct Template {
    pub object: Object,
    pub contents: Operands,
    pub slot: u8,
    pub label: u32,
}

#[derive(Clone, Copy)]
pub struct Site {
    pub node: NodeId,
    pub is_user: bool,
}

pub struct Call {
    pub arguments: Operands,
    pub site: Site,
}

/// Its edges count from the transition that has the subject's value.
pub struct Test {
    pub subject: Operand,
    pub pattern: Pattern,
    pub otherwise: Edge,
    /// Where its own pattern's failure leads, if it has taken in those of later alternatives. That is right only for a
    /// subject whose own cell holds the value: each of them would have to follow any other.
    pub own_failure: Option<Edge>,
}

#[repr(u8)]
pub enum Pattern {
    /// This pattern's constructor, and those that the next alternatives would try on the same subject.
    Constructors([Case; 3]),
    Literal {
        literal: Ref,
        next: Edge,
    },
    Bang(Edge),
    Newtype {
        constructor: ConId,
        into: u8,
        next: Edge,
    },
}

#[derive(Clone, Copy)]
pub struct Case {
    pub tag: u16,
    pub fields: u8,
    pub arity: u8,
    pub next: Edge,
}

/// `((first ⊕ a) ⊕ b) ⊕ c`, or the start of that, where all the operands are variables or literals.
#[derive(Clone, Copy)]
pub struct Chain {
    pub first: Operand,
    pub operands: [Operand; 3],
    pub operators: [Binary; 3],
    pub length: u8,
}

impl Chain {
    /// A Var for each operand, and the three Prim rules for each operator.
    pub fn cost(&self) -> u32 {
        4 * u32::from(self.length) + 1
    }
}

/// A thunk of arithmetic that is allocated only to be tested, as a guard is.
pub struct Compute {
    pub chain: Chain,
    pub slot: u8,
    pub label: u32,
    pub test: Edge,
    /// How many continuations would be pushed before the thunk is entered.
    pub depth: u32,
    /// The same allocation, for when an operand is not yet a value.
    pub lazily: Pc,
}

pub struct BinaryOp {
    pub node: NodeId,
    pub operator: Binary,
    pub call: CallKind,
    pub chain: Option<Chain>,
    pub left: Edge,
    pub right: Edge,
    pub left_variable: Option<Operand>,
    pub right_variable: Option<Operand>,
}

pub struct UnaryOp {
    pub node: NodeId,
    pub operator: Unary,
    pub call: CallKind,
    pub operand: Edge,
}

/// What Sat, Bind and Return1B do for the trace, in that order.
pub struct Watch {
    pub call: Option<(NodeId, Entry)>,
    pub names: Box<[(Operand, NameId)]>,
    /// The `Return` of an equation, and the transitions that come before its own.
    pub step: Option<(NodeId, u32)>,
    /// Its cost counts from the step, if there is one.
    pub next: Edge,
}
