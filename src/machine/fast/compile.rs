//! From nodes to operations.

use super::program::*;
use crate::machine::Refs;
use crate::machine::cell::Cell;
use crate::machine::heap::object;
use crate::machine::selectors::Selector;
use crate::pmc::code::{self, Allocation, Atom, Closure, Code, Entry, Node, NodeId, Shape, Static};
use crate::pmc::{Binary, Builtin, Grain};

pub fn program(code: &Code, is_watched: bool) -> Program {
    let mut compiler = Compiler {
        code,
        is_watched,
        enclosing: vec![None; code.nodes.len()],
        is_redundant: vec![false; code.nodes.len()],
        pcs: vec![None; code.nodes.len()],
        ops: Vec::new(),
        places: Vec::new(),
        waiting: Vec::new(),
        longest: 0,
    };
    compiler.survey();
    let start = |node| Start {
        edge: compiler.edge(node),
        is_in_matching: compiler.enclosing[node as usize].is_some(),
        is_return: matches!(code.node(node), Node::Return { .. }),
    };
    let starts = (0..code.nodes.len() as NodeId).map(start).collect();
    let bodies = code.closures.iter().map(|closure| compiler.body(closure)).collect();
    while let Some((pc, node)) = compiler.waiting.pop() {
        compiler.ops[pc as usize] = compiler.op(node).unwrap_or(Op::Plain);
    }
    let most_arguments = code.closures.iter().map(|closure| closure.arity).max().unwrap_or(0);
    // An operation and each kind of control after it may follow an edge or two, and a function takes all its arguments.
    let margin = u64::from(8 * compiler.longest + 2 * most_arguments + 64);
    Program { ops: compiler.ops, places: compiler.places, starts, bodies, margin }
}

struct Compiler<'a> {
    code: &'a Code,
    is_watched: bool,
    /// For a node of a matching, the `Alt` or `Sat` whose continuation is then on top of the stack.
    enclosing: Vec<Option<NodeId>>,
    /// A `Bind` whose variable has been offered a name by an earlier alternative.
    is_redundant: Vec<bool>,
    pcs: Vec<Option<Pc>>,
    ops: Vec<Op>,
    places: Vec<Place>,
    /// Operations that have a number but are not yet made.
    waiting: Vec<(Pc, NodeId)>,
    longest: u32,
}

impl Compiler<'_> {
    fn survey(&mut self) {
        let sats = self.code.nodes.iter().zip(0..).filter_map(|(node, id)| match *node {
            Node::Sat { matching, .. } => Some((matching, id, Vec::new())),
            _ => None,
        });
        let mut pending: Vec<(NodeId, NodeId, Vec<Atom>)> = sats.collect();
        while let Some((node, enclosing, named)) = pending.pop() {
            if self.enclosing[node as usize].replace(enclosing).is_some() {
                continue;
            }
            match *self.code.node(node) {
                Node::Alt { left, right } => {
                    pending.push((right, enclosing, self.named_before_testing(left, named.clone())));
                    pending.push((left, node, named));
                }
                Node::Bind { argument, name, next } => {
                    self.is_redundant[node as usize] = name == 0 || named.contains(&argument);
                    pending.push((next, enclosing, named));
                }
                Node::Test { test: code::Test::Literal { overloaded: Some(comparison), .. }, next, .. } => {
                    pending.extend([(next, enclosing, named.clone()), (comparison, enclosing, named)]);
                }
                Node::Test { next, .. }
                | Node::Where { next, .. }
                | Node::Arg { next, .. }
                | Node::Unbox { next, .. }
                | Node::ReturnApplied { next } => pending.push((next, enclosing, named)),
                _ => {}
            }
        }
    }

    fn named_before_testing(&self, mut node: NodeId, mut named: Vec<Atom>) -> Vec<Atom> {
        while let Node::Bind { argument, name, next } = *self.code.node(node) {
            named.extend(Some(argument).filter(|argument| name != 0 && !named.contains(argument)));
            node = next;
        }
        named
    }

    fn place(&self, node: NodeId) -> Place {
        let outward = std::iter::successors(self.enclosing[node as usize], |&outer| match self.code.node(outer) {
            Node::Alt { .. } => self.enclosing[outer as usize],
            _ => None,
        });
        let mut alternatives: Vec<NodeId> = outward.collect();
        let sat = alternatives.pop();
        alternatives.reverse();
        Place { node, frame_size: self.code.home(node).frame_size, sat, alternatives: alternatives.into() }
    }

    fn add(&mut self, op: Op, node: NodeId) -> Pc {
        self.ops.push(op);
        self.places.push(self.place(node));
        self.ops.len() as Pc - 1
    }

    /// Where the control goes from a node that changes nothing else, and in how many transitions.
    fn passed(&self, node: NodeId) -> Option<(NodeId, u32)> {
        match *self.code.node(node) {
            Node::Arg { next, .. } | Node::ReturnApplied { next } | Node::Alt { left: next, .. } => Some((next, 1)),
            Node::Bind { next, .. } | Node::Sat { matching: next, .. } => Some((next, 1)),
            Node::Return { body, .. } => Some((body, self.place(node).alternatives.len() as u32 + 1)),
            Node::Fail => Some((self.next_alternative(node)?, 1)),
            _ => None,
        }
    }

    fn next_alternative(&self, node: NodeId) -> Option<NodeId> {
        if let Node::Alt { right, .. } = *self.code.node(self.enclosing[node as usize]?) { Some(right) } else { None }
    }

    fn serves_trace(&self, node: NodeId) -> bool {
        self.is_watched
            && match *self.code.node(node) {
                Node::Sat { entry, .. } => !matches!(entry, Entry::Inline | Entry::Library(Grain::Equations)),
                Node::Bind { .. } => !self.is_redundant[node as usize],
                Node::Return { is_step, .. } => is_step,
                _ => false,
            }
    }

    fn landing(&self, mut node: NodeId) -> (NodeId, u32) {
        let mut cost = 0;
        while !self.serves_trace(node)
            && let Some((next, transitions)) = self.passed(node)
        {
            (node, cost) = (next, cost + transitions);
        }
        (node, cost)
    }

    fn edge(&mut self, node: NodeId) -> Edge {
        self.edge_after(0, node)
    }

    fn edge_after(&mut self, spent: u32, node: NodeId) -> Edge {
        let (node, cost) = self.landing(node);
        let to = self.pcs[node as usize].unwrap_or_else(|| {
            let pc = self.add(Op::Plain, node);
            self.pcs[node as usize] = Some(pc);
            self.waiting.push((pc, node));
            pc
        });
        self.longest = self.longest.max(spent + cost);
        Edge { to, cost: spent + cost }
    }

    fn body(&mut self, closure: &Closure) -> Body {
        Body {
            start: self.edge(closure.body),
            frame_size: closure.frame_size as u8,
            given: (closure.captures + closure.arity) as u8,
            is_action: closure.is_action,
            is_ordinary: closure.frame_size <= MOST_SLOTS && Selector::of(self.code, closure).is_none(),
        }
    }

    fn op(&mut self, node: NodeId) -> Option<Op> {
        let code = self.code;
        if node == 0 || code.home(node).frame_size > MOST_SLOTS {
            return None;
        }
        Some(match *code.node(node) {
            Node::Var(atom) => Op::Var(Operand::new(atom)),
            Node::Con(ref allocation) => Op::Con(template(allocation)?),
            Node::App { function, argument, site, is_user } => {
                let site = Site { node: site, is_user };
                let push =
                    |this: &mut Self| Op::Push { argument: Operand::new(argument), site, next: this.edge(function) };
                self.call(node, site).unwrap_or_else(|| push(self))
            }
            Node::Where { ref allocations, next, .. } => self.allocate(node, allocations, next)?,
            Node::Test { argument, test, next } => Op::Test(self.test(node, argument, test, next)),
            Node::Binary { operator, left, right, call, .. } => Op::Binary(BinaryOp {
                node,
                operator,
                call,
                chain: self.chain(node, &|atom| atom),
                left: self.edge(left),
                right: self.edge(right),
                left_variable: self.variable(left).map(Operand::new),
                right_variable: self.variable(right).map(Operand::new),
            }),
            Node::Unary { operator, operand, call } => {
                Op::Unary(UnaryOp { node, operator, call, operand: self.edge(operand) })
            }
            Node::Unbox { next, .. } => Op::Unbox { node, next: self.edge(next) },
            Node::Select { dictionary, index } => Op::Select { node, dictionary: self.edge(dictionary), index },
            Node::Strict { argument, next } => {
                Op::Strict { node, argument: Operand::new(argument), next: self.edge(next) }
            }
            Node::Builtin(builtin @ (Builtin::Bind | Builtin::Then)) => {
                Op::Bind { operator: code.origin(node).closure, passes_result: builtin == Builtin::Bind }
            }
            Node::Builtin(Builtin::Return) => Op::Return,
            Node::Builtin(builtin) => Op::Builtin(builtin),
            Node::Sat { entry: Entry::Library(Grain::Assertion), .. } => return None,
            _ if self.serves_trace(node) => Op::Watch(self.watch(node)),
            _ => return None,
        })
    }

    fn variable(&self, node: NodeId) -> Option<Atom> {
        if let Node::Var(atom) = *self.code.node(node) { Some(atom) } else { None }
    }

    fn call(&mut self, mut node: NodeId, site: Site) -> Option<Op> {
        let mut atoms = Vec::new();
        while let Node::App { function, argument, site: its_site, .. } = *self.code.node(node)
            && its_site == site.node
            && atoms.len() <= WIDE
        {
            atoms.insert(0, argument);
            node = function;
        }
        let (function, call) = (self.variable(node)?, Call { arguments: Operands::new(&atoms)?, site });
        if let Atom::Static(cell) = function
            && let Static::Built { shape: Shape::Function(closure), .. } = self.code.statics[cell as usize]
            && let body = self.body(self.code.closure(closure))
            && body.is_ordinary
            && !body.is_action
            && atoms.len() >= usize::from(body.given)
        {
            return (atoms.len() == usize::from(body.given)).then_some(Op::CallKnown { call, body });
        }
        Some(Op::Call { call, function: Operand::new(function) })
    }

    fn allocate(&mut self, node: NodeId, allocations: &[Allocation], next: NodeId) -> Option<Op> {
        let cells: Box<[Template]> = allocations.iter().map(template).collect::<Option<_>>()?;
        let refers_ahead = |(index, cell): (usize, &Allocation)| {
            allocations[index..].iter().any(|later| cell.contents.contains(&Atom::Slot(later.slot)))
        };
        let (tested, next) = (self.landing(next).0, self.edge(next));
        if allocations.iter().enumerate().any(refers_ahead) {
            return Some(Op::AllocateKnot { cells, next });
        }
        let lazily = Op::Allocate { cells, next };
        let [Allocation { slot, name, shape: Shape::Thunk(closure), ref contents }] = *allocations else {
            return Some(lazily);
        };
        let outside = |atom| if let Atom::Slot(captured) = atom { contents[captured as usize] } else { atom };
        let is_tested = matches!(*self.code.node(tested), Node::Test { argument, .. } if argument == Atom::Slot(slot));
        let Some(chain) = self.chain(self.code.closure(closure).body, &outside).filter(|_| is_tested) else {
            return Some(lazily);
        };
        let (depth, lazily) = (self.place(tested).alternatives.len() as u32 + 2, self.add(lazily, node));
        Some(Op::Compute(Compute { chain, slot: slot as u8, label: Cell::label(name), test: next, depth, lazily }))
    }

    fn chain(&self, mut node: NodeId, rename: &dyn Fn(Atom) -> Atom) -> Option<Chain> {
        let operand = |node| self.variable(node).map(rename).map(Operand::new);
        let mut chain =
            Chain { first: Operand::NULL, operands: [Operand::NULL; 3], operators: [Binary::Add; 3], length: 0 };
        while let Node::Binary { operator, left, right, .. } = *self.code.node(node)
            && usize::from(chain.length) < chain.operands.len()
        {
            chain.operands.rotate_right(1);
            chain.operators.rotate_right(1);
            (chain.operands[0], chain.operators[0], chain.length) = (operand(right)?, operator, chain.length + 1);
            node = left;
        }
        (chain.length > 0).then_some(Chain { first: operand(node)?, ..chain })
    }

    fn test(&mut self, node: NodeId, subject: Atom, test: code::Test, next: NodeId) -> Test {
        let next = self.edge_after(1, next);
        let pattern = match test {
            code::Test::Con { .. } => return self.switch(node, subject),
            code::Test::Literal { literal, .. } => Pattern::Literal { literal, next },
            code::Test::Bang => Pattern::Bang(next),
            code::Test::Newtype { constructor, into } => Pattern::Newtype { constructor, into: into as u8, next },
        };
        Test { subject: Operand::new(subject), pattern, otherwise: self.failure(1, node), own_failure: None }
    }

    fn switch(&mut self, mut node: NodeId, subject: Atom) -> Test {
        let (first, mut cases, mut spent) = (node, Vec::new(), 1);
        while let Node::Test { test: code::Test::Con { tag, arity, fields }, next, .. } = *self.code.node(node) {
            cases.push(Case { tag, fields: fields as u8, arity: arity as u8, next: self.edge_after(spent, next) });
            match self.next_alternative(node).map(|right| self.landing(right)) {
                Some((again, cost)) if cases.len() < 3 && self.tests_constructor(again, subject) => {
                    // Alt2, the way there, Cons1, Var, and then Cons2 or Fail.
                    (node, spent) = (again, spent + 1 + cost + 3)
                }
                _ => break,
            }
        }
        let pattern = Pattern::Constructors(std::array::from_fn(|index| cases[index.min(cases.len() - 1)]));
        let own_failure = (cases.len() > 1).then(|| self.failure(1, first));
        Test { subject: Operand::new(subject), pattern, otherwise: self.failure(spent, node), own_failure }
    }

    fn tests_constructor(&self, node: NodeId, subject: Atom) -> bool {
        matches!(*self.code.node(node), Node::Test { argument, test: code::Test::Con { .. }, .. } if argument == subject)
    }

    fn failure(&mut self, spent: u32, node: NodeId) -> Edge {
        match self.next_alternative(node) {
            Some(right) => self.edge_after(spent + 1, right),
            None => Edge { to: self.add(Op::NoMatch, node), cost: spent },
        }
    }

    /// Takes in the nodes that serve the trace, up to a step or to the next node that does something else.
    fn watch(&mut self, first: NodeId) -> Watch {
        let (mut call, mut names, mut node, mut spent) = (None, Vec::new(), first, 0);
        while let Some((next, cost)) = self.passed(node) {
            match *self.code.node(node) {
                _ if !self.serves_trace(node) => {}
                Node::Sat { entry, .. } if node == first => call = Some((node, entry)),
                Node::Bind { argument, name, .. } => names.push((Operand::new(argument), name)),
                Node::Return { .. } => {
                    self.longest = self.longest.max(spent + cost);
                    let step = Some((node, spent + cost - 1));
                    return Watch { call, names: names.into(), step, next: self.edge_after(1, next) };
                }
                _ => break,
            }
            (node, spent) = (next, spent + cost);
        }
        Watch { call, names: names.into(), step: None, next: self.edge_after(spent, node) }
    }
}

fn template(allocation: &Allocation) -> Option<Template> {
    Some(Template {
        object: object(allocation.shape, Refs::default(), false),
        contents: Operands::new(&allocation.contents)?,
        slot: allocation.slot as u8,
        label: Cell::label(allocation.name),
    })
}
