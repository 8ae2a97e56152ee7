//! Trees from trees. No subtree may be more than three times the size of its sibling.

use super::{LEFT, Node, RIGHT, Way, turns};
use crate::machine::{Heap, Ref};
use crate::pmc::Merge;

/// With both trees larger than this, the library takes them apart first, so that a transition stays short.
const LARGEST_MERGE: usize = 2000;

impl Heap {
    #[inline(always)]
    fn sizes(&self, node: Node) -> [usize; 2] {
        [self.tree_size(node.sides[LEFT]), self.tree_size(node.sides[RIGHT])]
    }

    /// A node over its two sides, as they are.
    pub(super) fn join(&mut self, node: Node) -> Ref {
        self.new_node(node, self.tree_size(node.sides[LEFT]) + self.tree_size(node.sides[RIGHT]) + 1)
    }

    /// The same, for sides that one rotation brings into balance.
    pub(super) fn balance(&mut self, node: Node) -> Ref {
        self.balance_sized(node, self.sizes(node))
    }

    #[inline(always)]
    fn balance_sized(&mut self, node: Node, [left, right]: [usize; 2]) -> Ref {
        if left.max(right) > (3 * left.min(right)).max(1) {
            return self.rotate(node, if left > right { LEFT } else { RIGHT });
        }
        self.new_node(node, left + right + 1)
    }

    #[inline(never)]
    fn rotate(&mut self, node: Node, heavy: usize) -> Ref {
        let (light, Some(child)) = (1 - heavy, self.node(node.sides[heavy])) else { return self.join(node) };
        let (inner, outer) = (child.sides[light], child.sides[heavy]);
        match self.node(inner).filter(|middle| middle.size() >= 2 * self.tree_size(outer)) {
            Some(middle) => {
                let near = self.join(node.with(heavy, middle.sides[light]));
                let far = self.join(child.with(light, middle.sides[heavy]));
                self.join(middle.with(light, near).with(heavy, far))
            }
            None => {
                let near = self.join(node.with(heavy, inner));
                self.join(child.with(light, near))
            }
        }
    }

    /// The same, for sides of any sizes.
    pub(super) fn link(&mut self, node: Node) -> Ref {
        let sizes = self.sizes(node);
        let heavy = [RIGHT, LEFT].into_iter().find(|&side| sizes[side] > 3 * sizes[1 - side]);
        let Some((heavy, top)) = heavy.and_then(|side| Some((side, self.node(node.sides[side])?))) else {
            return self.new_node(node, sizes[LEFT] + sizes[RIGHT] + 1);
        };
        let inner = self.link(node.with(heavy, top.sides[1 - heavy]));
        self.balance(top.with(1 - heavy, inner))
    }

    pub(super) fn append(&mut self, left: Ref, right: Ref) -> Ref {
        let (way, first) = self.edge(LEFT, right);
        let Some(first) = self.node(first) else { return left };
        let rest = self.graft(way, right, first.sides[RIGHT]);
        self.link(Node { sides: [left, rest], ..first })
    }

    /// The tree with `new` at the end of the way. Its size may differ by one from that of the subtree that was there.
    pub(super) fn graft(&mut self, way: Way, mut tree: Ref, mut new: Ref) -> Ref {
        let (mut path, mut depth) = ([0; Way::BITS as usize], 0);
        for side in turns(way) {
            let Some(node) = self.node(tree) else { break };
            (path[depth], tree, depth) = (tree, node.sides[side], depth + 1);
        }
        let (mut before, mut now) = (self.tree_size(tree), self.tree_size(new));
        let mut sides = way.unsigned_abs() >> (turns(way).count() - depth);
        for &parent in path[..depth].iter().rev() {
            let (side, Some(node)) = ((sides & 1) as usize, self.node(parent)) else { break };
            let other = node.size() - 1 - before;
            new = match side {
                _ if now == before => self.new_node(node.with(side, new), node.size()),
                LEFT => self.balance_sized(node.with(LEFT, new), [now, other]),
                _ => self.balance_sized(node.with(RIGHT, new), [other, now]),
            };
            (before, now, sides) = (node.size(), now + other + 1, sides >> 1);
        }
        new
    }

    /// What lies on one side of the cut that comes after some number of entries.
    pub(super) fn cut(&mut self, kept: usize, count: usize, tree: Ref) -> Ref {
        let Some(node) = self.node(tree) else { return tree };
        let (side, count) = match count.checked_sub(self.tree_size(node.sides[LEFT]) + 1) {
            Some(rest) => (RIGHT, rest),
            None => (LEFT, count),
        };
        let part = self.cut(kept, count, node.sides[side]);
        if side == kept { part } else { self.link(node.with(side, part)) }
    }

    /// What is below a key, its node or an empty tree, and what is above it.
    pub(super) fn split(&mut self, key: Ref, tree: Ref) -> Option<[Ref; 3]> {
        let Some(node) = self.node(tree) else { return Some([tree; 3]) };
        let side = match self.plain_order(self.value(key), node.key)? {
            std::cmp::Ordering::Equal => return Some([node.sides[LEFT], tree, node.sides[RIGHT]]),
            order => usize::from(order.is_gt()),
        };
        let mut parts = self.split(key, node.sides[side])?;
        let beyond = 2 * (1 - side);
        parts[beyond] = self.link(node.with(side, parts[beyond]));
        Some(parts)
    }

    pub(super) fn merge_if_small(&mut self, merge: Merge, one: Ref, other: Ref) -> Option<Ref> {
        (self.tree_size(one).min(self.tree_size(other)) <= LARGEST_MERGE).then(|| self.merge(merge, one, other))?
    }

    /// The entries come from the first tree, where it has the key.
    fn merge(&mut self, merge: Merge, one: Ref, other: Ref) -> Option<Ref> {
        let Some(node) = self.node(one) else { return Some(if merge == Merge::Union { other } else { one }) };
        if self.node(other).is_none() {
            return Some(if merge == Merge::Intersection { other } else { one });
        }
        let [below, found, above] = self.split(node.key, other)?;
        let sides = [self.merge(merge, node.sides[LEFT], below)?, self.merge(merge, node.sides[RIGHT], above)?];
        let is_kept = merge == Merge::Union || self.node(found).is_some() == (merge == Merge::Intersection);
        Some(if is_kept { self.link(Node { sides, ..node }) } else { self.append(sides[LEFT], sides[RIGHT]) })
    }

    pub(super) fn perfect_tree(&mut self, leaves: &[Node], empty: Ref) -> Ref {
        let (before, [middle, after @ ..]) = leaves.split_at(leaves.len() / 2) else { return empty };
        let sides = [self.perfect_tree(before, empty), self.perfect_tree(after, empty)];
        self.new_node(Node { sides, ..*middle }, leaves.len())
    }
}
