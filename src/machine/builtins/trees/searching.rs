//! Finding the way to a key, a position or an end.

use std::cmp::Ordering;

use super::{LEFT, RIGHT, ROOT, Way};
use crate::machine::{Heap, Ref};

/// Where a search stopped.
pub(super) struct Reached {
    pub way: Way,
    pub tree: Ref,
    pub is_found: bool,
    pub is_undecided: bool,
}

impl Heap {
    pub(super) fn search(&self, key: Ref, mut tree: Ref) -> Reached {
        let (key, mut way) = (self.value(key), ROOT);
        while let Some(node) = self.node(tree) {
            // Whichever side is next is on its way from memory while the keys are compared.
            std::hint::black_box(self.cell(node.sides[LEFT]).name() | self.cell(node.sides[RIGHT]).name());
            let side = match self.plain_order(key, node.key).filter(|_| way <= Way::MAX / 2) {
                Some(Ordering::Equal) => return Reached { way, tree, is_found: true, is_undecided: false },
                Some(order) => usize::from(order.is_gt()),
                None => return Reached { way, tree, is_found: false, is_undecided: true },
            };
            (way, tree) = (2 * way + side as Way, node.sides[side]);
        }
        Reached { way, tree, is_found: false, is_undecided: false }
    }

    pub(super) fn place(&self, mut position: usize, mut tree: Ref) -> Option<Way> {
        let mut way = ROOT;
        loop {
            let node = self.node(tree)?;
            let before = self.tree_size(node.sides[LEFT]);
            let side = match position.cmp(&before) {
                Ordering::Less => LEFT,
                Ordering::Equal => return Some(way),
                Ordering::Greater => RIGHT,
            };
            position -= if side == RIGHT { before + 1 } else { 0 };
            (way, tree) = (way.checked_mul(2)? + side as Way, node.sides[side]);
        }
    }

    /// The way to the last node along one side, and that node.
    pub(super) fn edge(&self, side: usize, mut tree: Ref) -> (Way, Ref) {
        let (mut way, Some(mut node)) = (ROOT, self.node(tree)) else { return (ROOT, tree) };
        while let Some(next) = self.node(node.sides[side]) {
            (way, tree, node) = (way.saturating_mul(2).saturating_add(side as Way), node.sides[side], next);
        }
        (way, tree)
    }
}
