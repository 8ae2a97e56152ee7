//! Normalised λPMC (the paper's "Normalized Syntax"): every argument is a variable.
//!
//! A variable is a slot in the frame of the closure that is running, or a static cell. The argument stack `A` of a
//! matching is known at every node, so each node names its operand and the machine keeps no `A` of its own.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{AbstractionForm, Binary, Builtin, Constructor, Equation, Expr, ExprKind, GlobalId, Goal, Grain};
use super::{Glossary, Literal, Matching, Pattern, Roster, Unary};
use crate::source::{Sources, Span};

pub type NodeId = u32;
pub type ClosureId = u32;
pub type ConId = u32;
pub type NameId = u32;
pub type Slot = u32;

/// When arguments are evaluated, and whether their values are kept.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Strategy {
    #[default]
    Need,
    Name,
    Value,
}

impl std::fmt::Display for Strategy {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(match self {
            Strategy::Need => "need",
            Strategy::Name => "name",
            Strategy::Value => "value",
        })
    }
}

#[derive(Debug)]
pub struct Code {
    pub nodes: Vec<Node>,
    /// What the view needs to know of each node.
    pub origins: Vec<NodeOrigin>,
    pub closures: Vec<Closure>,
    pub constructors: Vec<Rc<Constructor>>,
    /// The first cells of the heap.
    pub statics: Vec<Static>,
    pub globals: FxHashMap<GlobalId, u32>,
    /// The primitives that are called directly, and so may have no cell.
    pub primitive_names: FxHashMap<GlobalId, Rc<str>>,
    /// The globals that mention themselves.
    pub recursive: FxHashSet<GlobalId>,
    /// The static thunks that code may come back to, which the collector must therefore keep.
    pub constants: Vec<u32>,
    /// Names of variables and globals. Name 0 is no name.
    pub names: Vec<Rc<str>>,
    /// The thunk of the expression to evaluate.
    pub root: ClosureId,
    pub goal: Goal,
    pub sources: Sources,
    pub glossary: Rc<Glossary>,
    pub roster: RefCell<Roster>,
}

/// The constructors and static cells that the machine itself needs.
pub mod known {
    use super::ConId;

    pub const FALSE: ConId = 0;
    pub const TRUE: ConId = 1;
    pub const LT: ConId = 2;
    pub const NIL: ConId = 5;
    pub const CONS: ConId = 6;
    pub const UNIT: ConId = 7;
    pub const TRIPLE: ConId = 8;
    /// The constructors of the nodes of maps, sets and sequences come next.
    pub const TREE_NODES: [&str; 3] = ["MapBin", "SetBin", "SeqBin"];
    pub const FIRST_TREE_NODE: ConId = 9;

    const SIZED: ConId = 1 << 31;
    pub const LARGEST_TREE: usize = (1 << 29) - 1;

    /// A node of a tree keeps its size in its constructor's number, and so fits in one cell.
    #[inline(always)]
    pub fn sized(node: ConId, size: usize) -> ConId {
        SIZED | (size as ConId) << 2 | node & 3
    }

    /// A node that the library's equations have built has one entry.
    #[inline(always)]
    pub fn size_of_tree(node: ConId) -> usize {
        if node & SIZED == 0 { 1 } else { (node ^ SIZED) as usize >> 2 }
    }

    #[inline(always)]
    pub fn is_tree_node(constructor: ConId) -> bool {
        constructor & SIZED != 0 || constructor.wrapping_sub(FIRST_TREE_NODE) < TREE_NODES.len() as ConId
    }

    #[inline(always)]
    pub fn without_size(constructor: ConId) -> ConId {
        if constructor & SIZED == 0 { constructor } else { FIRST_TREE_NODE & !3 | constructor & 3 }
    }

    /// The name of a cell that the heap pane leaves out: a dictionary, a converted literal, a hidden call's variable.
    pub const PLUMBING: super::NameId = 1;

    pub const UNIT_CELL: u32 = 1;
    pub const NIL_CELL: u32 = 2;
    pub const EMPTY_STRING_CELL: u32 = 3;
    /// The first of the cells for the characters below `SHARED_CHARS`.
    pub const CHAR_CELLS: u32 = 4;
    pub const SHARED_CHARS: u32 = 256;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Atom {
    Slot(Slot),
    Static(u32),
}

#[derive(Debug)]
#[repr(u8)]
pub enum Node {
    /// `y`.
    Var(Atom),
    /// `e y`. The site is the node of the whole application.
    App {
        function: NodeId,
        argument: Atom,
        site: NodeId,
        is_user: bool,
    },
    /// `λm` with all its arguments.
    Sat {
        matching: NodeId,
        keeps: Keeps,
        entry: Entry,
    },
    /// `c(y₁, …, yₙ)`.
    Con(Allocation),
    /// `m where binds`, and `let binds in e`.
    Where {
        allocations: Box<[Allocation]>,
        is_recursive: bool,
        next: NodeId,
    },
    Unary {
        operator: Unary,
        operand: NodeId,
        call: Call,
    },
    Binary {
        operator: Binary,
        left: NodeId,
        right: NodeId,
        keeps: Keeps,
        call: Call,
    },
    /// Evaluates an argument of a built-in.
    Strict {
        argument: Atom,
        next: NodeId,
    },
    /// Evaluates an argument before a call by value.
    Eager {
        argument: Atom,
        next: NodeId,
    },
    /// Its arguments are the frame.
    Builtin(Builtin),
    Select {
        dictionary: NodeId,
        index: u32,
    },
    Hole,
    /// `⌈e⌉`.
    Return {
        body: NodeId,
        is_step: bool,
    },
    /// `⌈e⌉` with arguments left over; the next node has applied it to them.
    ReturnApplied {
        next: NodeId,
    },
    /// `↯`.
    Fail,
    /// `x ⇒ m`.
    Bind {
        argument: Atom,
        name: NameId,
        next: NodeId,
    },
    /// `p ⇒ m`, for a pattern that needs the argument's value.
    Test {
        argument: Atom,
        test: Test,
        next: NodeId,
    },
    /// `N x ⇒ m` for a newtype, which must not evaluate its argument: `selector` does that when `x` is needed.
    Unbox {
        argument: Atom,
        constructor: ConId,
        into: Slot,
        selector: ClosureId,
        next: NodeId,
    },
    /// `y ▷ m`.
    Arg {
        argument: Atom,
        next: NodeId,
    },
    /// `m₁ | m₂`.
    Alt {
        left: NodeId,
        right: NodeId,
    },
}

#[derive(Clone, Copy, Debug)]
pub enum Test {
    Con {
        tag: u16,
        arity: u32,
        fields: Slot,
    },
    /// The literal is a static cell. A value of a type that is not built in is compared by `overloaded`.
    Literal {
        literal: u32,
        overloaded: Option<NodeId>,
    },
    Bang,
    Newtype {
        constructor: ConId,
        into: Slot,
    },
}

/// What kind of matching a `Sat` begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    /// A `case`, `if` or the like, in the frame of the code around it.
    Inline,
    User,
    Library(Grain),
}

/// Where the call of a primitive was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Call {
    User,
    Library,
    /// Elsewhere: this node is the body of the primitive as a function value.
    Indirect,
}

/// The slots that a continuation needs, and so the only ones that it keeps alive.
#[derive(Debug)]
pub enum Keeps {
    Frame,
    Only(Box<KeptSlots>),
}

#[derive(Debug)]
pub struct KeptSlots {
    pub free: Vec<Slot>,
    pub bound: Range<Slot>,
}

#[derive(Debug)]
pub struct Allocation {
    pub slot: Slot,
    pub name: NameId,
    pub shape: Shape,
    pub contents: Box<[Atom]>,
}

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Thunk(ClosureId),
    Function(ClosureId),
    Con { constructor: ConId, tag: u16, spelling: Spelling },
    Newtype(ConId),
}

/// How a list cell was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Spelling {
    Plain,
    List,
    String,
}

#[derive(Debug)]
pub enum Static {
    /// The cell that no reference points to.
    Null,
    Scalar(Literal),
    Built {
        shape: Shape,
        contents: Vec<u32>,
        name: NameId,
    },
}

/// The code of a thunk or function. Its frame is its captured variables, then its arguments, then its own bindings.
#[derive(Debug)]
pub struct Closure {
    pub captures: u32,
    pub arity: u32,
    pub frame_size: u32,
    pub body: NodeId,
    /// With all its arguments it is still a value, until it is performed.
    pub is_action: bool,
    pub role: Role,
    pub is_user: bool,
    /// The function or constant that it is, or is a part of.
    pub owner: Rc<str>,
    /// The top-level definition that it is, or is a part of.
    pub global: Option<GlobalId>,
    /// Primitives have none.
    pub term: Option<Expr>,
    pub variables: FxHashMap<u32, Atom>,
}

impl Closure {
    /// Whether a hidden call that needs one of its thunks stays hidden.
    pub fn is_plumbing(&self) -> bool {
        match self.role {
            Role::Evidence | Role::Overloaded => true,
            Role::Global => !self.is_user,
            Role::Ordinary => false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Ordinary,
    /// A top-level definition, which goes by its name.
    Global,
    Evidence,
    /// An overloaded literal or a selected method: a thunk that reads as a value.
    Overloaded,
}

#[derive(Debug)]
pub struct NodeOrigin {
    pub closure: ClosureId,
    pub span: Span,
    /// The term that reads as this node does, if evaluation has not yet taken it apart.
    pub term: Option<Expr>,
    pub detail: Detail,
}

#[derive(Debug)]
pub enum Detail {
    None,
    /// The site of an application, or a primitive with its name.
    Call {
        style: Style,
        name: Option<Rc<str>>,
    },
    /// A `Sat`: its abstraction, and the scrutinee or the arguments.
    Abstraction {
        term: Expr,
        arguments: Vec<Atom>,
    },
    /// A `Return`, and the `Sat` that it belongs to.
    Return {
        equation: Option<Rc<Equation>>,
        of: NodeId,
    },
    /// A node that matches a pattern. In a guard, it has the guard and what follows if that holds.
    Pattern {
        pattern: Pattern,
        arguments: Vec<Atom>,
        guard: Option<Rc<Matching>>,
    },
    /// An `Alt`: the alternatives on its right.
    Alternatives {
        all: Rc<[Matching]>,
        from: usize,
        arguments: Vec<Atom>,
    },
    Arguments(Vec<Atom>),
}

/// How an application was written.
#[derive(Clone, Debug, PartialEq)]
pub enum Style {
    Plain,
    Backticks,
    Negation,
    Literal(Literal),
}

impl Detail {
    /// The argument stack `A` at a node of a matching.
    pub fn arguments(&self) -> &[Atom] {
        match self {
            Detail::Pattern { arguments, .. }
            | Detail::Alternatives { arguments, .. }
            | Detail::Arguments(arguments) => arguments,
            _ => &[],
        }
    }
}

impl Code {
    #[inline(always)]
    pub fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id as usize]
    }

    #[inline(always)]
    pub fn closure(&self, id: ClosureId) -> &Closure {
        &self.closures[id as usize]
    }

    pub fn origin(&self, id: NodeId) -> &NodeOrigin {
        &self.origins[id as usize]
    }

    /// The closure whose code a node is.
    pub fn home(&self, id: NodeId) -> &Closure {
        self.closure(self.origin(id).closure)
    }

    pub fn constructor(&self, id: ConId) -> &Rc<Constructor> {
        &self.constructors[known::without_size(id) as usize]
    }

    pub fn style(&self, site: NodeId) -> &Style {
        match &self.origin(site).detail {
            Detail::Call { style, .. } => style,
            _ => &Style::Plain,
        }
    }

    /// The form, matching and arguments of a `Sat`.
    pub fn abstraction(&self, sat: NodeId) -> Option<(&AbstractionForm, &Matching, &[Atom])> {
        let Detail::Abstraction { term, arguments } = &self.origin(sat).detail else { return None };
        let ExprKind::Abs(abstraction) = &*term.kind else { return None };
        Some((&abstraction.form, &abstraction.matching, arguments))
    }

    /// The equation of a `Return`, and its `Sat`.
    pub fn equation(&self, node: NodeId) -> Option<(&Rc<Equation>, NodeId)> {
        match &self.origin(node).detail {
            Detail::Return { equation: Some(equation), of } => Some((equation, *of)),
            _ => None,
        }
    }

    /// The first closure that was made from the same text, as those of a function's specialised copies are.
    pub fn first_copy(&self, id: ClosureId) -> ClosureId {
        let span = |closure: &Closure| closure.term.as_ref().map(|term| term.span);
        let own = span(self.closure(id));
        self.closures.iter().position(|other| span(other) == own).map_or(id, |first| first as ClosureId)
    }

    /// The name of the top-level definition that an expression is.
    pub fn global_name(&self, expr: &Expr) -> Option<&Rc<str>> {
        let ExprKind::Global(id) = &*expr.kind else { return None };
        self.primitive_names.get(id).or_else(|| match self.statics.get(*self.globals.get(id)? as usize)? {
            Static::Built { name, .. } => Some(&self.names[*name as usize]),
            _ => None,
        })
    }

    /// The name of the function that a `Sat` is a call of.
    pub fn function_name(&self, sat: NodeId) -> Option<&Rc<str>> {
        match self.abstraction(sat)?.0 {
            AbstractionForm::Function { name, .. } => Some(name),
            _ => None,
        }
    }
}
