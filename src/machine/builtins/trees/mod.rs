//! Built-ins for the weight-balanced trees behind maps, sets and sequences.
//!
//! They evaluate nothing. Where what is already evaluated does not decide an order, they leave the rest to the library's
//! own equations, so laziness and the order of errors are theirs.

mod building;
mod searching;

use super::Arguments;
use crate::machine::Heap;
use crate::machine::cell::{Cell, Marks, NULL, Object, Ref, Refs};
use crate::pmc::OnTree;
use crate::pmc::code::{ConId, known};

const LEFT: usize = 0;
const RIGHT: usize = 1;

/// A constructor whose fields are an entry of one or two cells, and two subtrees. See [`known::sized`] for its size.
#[derive(Clone, Copy)]
struct Node {
    constructor: ConId,
    key: Ref,
    /// `NULL` in a set or a sequence.
    value: Ref,
    sides: [Ref; 2],
}

/// The turns from the root to a subtree, as the bits after a leading 1. It is negated where a key has been found.
type Way = i64;

const ROOT: Way = 1;

fn turns(way: Way) -> impl Iterator<Item = usize> {
    let way = way.unsigned_abs().max(1);
    (0..way.ilog2()).rev().map(move |bit| (way >> bit & 1) as usize)
}

impl Heap {
    #[inline(never)]
    pub(super) fn on_tree(&mut self, operation: OnTree, [first, second, third]: Arguments) -> Option<Ref> {
        Some(match operation {
            OnTree::Size => self.new_int(self.tree_size(first) as i64),
            OnTree::Node => self.join(self.node(first)?),
            OnTree::Balance => self.balance(self.node(first)?),
            OnTree::Link => self.link(self.node(first)?),
            OnTree::Append => self.append(first, second),
            OnTree::Near => self.search(first, second).tree,
            OnTree::Find => {
                let end = self.search(first, second);
                if end.is_undecided { third } else { end.tree }
            }
            OnTree::Way => {
                let end = self.search(first, second);
                self.new_int(if end.is_found { -end.way } else { end.way })
            }
            OnTree::Edge => {
                let &Object::Con { tag, .. } = self.value(first) else { return None };
                self.new_int(self.edge(usize::from(tag), second).0)
            }
            OnTree::Place => self.new_int(self.place(self.position(first)?, second)?),
            OnTree::At => turns(self.int(first)?).try_fold(second, |tree, side| Some(self.node(tree)?.sides[side]))?,
            OnTree::Graft => self.graft(self.int(first)?, second, third),
            OnTree::Take => self.cut(LEFT, self.int(first)?.max(0) as usize, second),
            OnTree::Drop => self.cut(RIGHT, self.int(first)?.max(0) as usize, second),
            OnTree::Split => self.split(first, second).map_or(third, |parts| {
                let refs = self.pack(&parts);
                self.allocate(Object::Con { marks: Marks::default(), tag: 0, constructor: known::TRIPLE, refs }, 0)
            }),
            OnTree::Merge(merge) => self.merge_if_small(merge, first, second).unwrap_or(third),
            OnTree::FromList => {
                let leaves: Option<Vec<Node>> = self.elements(second).map(|leaf| self.node(leaf)).collect();
                self.perfect_tree(&leaves?, first)
            }
            OnTree::Elements => self.list_onto(known::NIL_CELL, self.position(first)?, second),
        })
    }

    /// Sharing lets a sequence outgrow any memory, and the size that a node can hold.
    #[inline(always)]
    pub(super) fn bytes_for_tree(&self, operation: OnTree, [first, second, _]: Arguments) -> Option<usize> {
        let parts = match operation {
            OnTree::Link => self.node(first)?.sides,
            OnTree::Append => [first, second],
            OnTree::Graft => [second, known::NIL_CELL],
            OnTree::Elements => return Some(self.tree_size(second) * size_of::<Cell>()),
            _ => return None,
        };
        (self.tree_size(parts[LEFT]) + self.tree_size(parts[RIGHT]) >= known::LARGEST_TREE).then_some(usize::MAX)
    }

    /// The number of entries in an evaluated tree.
    #[inline(always)]
    pub fn tree_size(&self, tree: Ref) -> usize {
        match self.value(tree) {
            Object::Con { constructor, refs, .. } if refs.0[0] != NULL => known::size_of_tree(*constructor),
            _ => 0,
        }
    }

    #[inline(always)]
    fn node(&self, tree: Ref) -> Option<Node> {
        Node::of(self.value(tree))
    }

    /// Each key or element of a tree, followed by its value if it has one.
    pub(super) fn fields_in_order(&self, tree: &Object) -> impl Iterator<Item = Ref> {
        let (mut next, mut above) = (Node::of(tree), Vec::new());
        let nodes = std::iter::from_fn(move || {
            above.extend(std::iter::successors(next, |node| self.node(node.sides[LEFT])));
            let node = above.pop()?;
            next = self.node(node.sides[RIGHT]);
            Some([node.key, node.value])
        });
        nodes.flatten().filter(|&field| field != NULL)
    }

    #[inline(always)]
    fn new_node(&mut self, Node { constructor, key, value, sides: [left, right] }: Node, size: usize) -> Ref {
        let refs = Refs(if value == NULL { [key, left, right, NULL] } else { [key, value, left, right] });
        let constructor = known::sized(constructor, size);
        self.allocate(Object::Con { marks: Marks::default(), tag: 1, constructor, refs }, 0)
    }

    /// The keys of a tree (field 0) or its values (field 1), in front of a list.
    fn list_onto(&mut self, rest: Ref, field: usize, tree: Ref) -> Ref {
        let Some(node) = self.node(tree) else { return rest };
        let later = self.list_onto(rest, field, node.sides[RIGHT]);
        let rest = self.new_cons(if field == 0 { node.key } else { node.value }, later);
        self.list_onto(rest, field, node.sides[LEFT])
    }
}

impl Node {
    #[inline(always)]
    fn of(tree: &Object) -> Option<Node> {
        let &Object::Con { constructor, refs, .. } = tree else { return None };
        match refs.0 {
            [NULL, ..] => None,
            [key, left, right, NULL] => Some(Node { constructor, key, value: NULL, sides: [left, right] }),
            [key, value, left, right] => Some(Node { constructor, key, value, sides: [left, right] }),
        }
    }

    #[inline(always)]
    fn with(mut self, side: usize, tree: Ref) -> Node {
        self.sides[side] = tree;
        self
    }

    #[inline(always)]
    fn size(&self) -> usize {
        known::size_of_tree(self.constructor)
    }
}
