//! The order that `deriving Ord` gives, for values that are evaluated far enough to decide it.

use std::cmp::Ordering;

use crate::machine::cell::{NULL, Object, Ref, Scalar, Storage};
use crate::machine::{Heap, numbers};
use crate::pmc::Width;
use crate::pmc::code::known;

/// A value with more parts than this is compared by the library, which can be interrupted.
const MOST_PARTS: u32 = 500;

impl Heap {
    #[inline(always)]
    pub(super) fn plain_order(&self, one: &Object, other: Ref) -> Option<Ordering> {
        self.order_within(one, self.value(other), &mut { MOST_PARTS })
    }

    #[inline(always)]
    fn order_within(&self, one: &Object, other: &Object, budget: &mut u32) -> Option<Ordering> {
        match (one, other) {
            (Object::Scalar(one), Object::Scalar(other)) => self.scalar_order(one, other),
            _ => self.data_order(one, other, budget),
        }
    }

    fn data_order<'h>(&'h self, mut one: &'h Object, mut other: &'h Object, budget: &mut u32) -> Option<Ordering> {
        loop {
            *budget = budget.checked_sub(1)?;
            let (these, those) = match (one, other) {
                (Object::Scalar(one), Object::Scalar(other)) => return self.scalar_order(one, other),
                (&Object::Con { constructor, .. }, &Object::Con { tag: 1, .. }) if known::is_tree_node(constructor) => {
                    return self.order_of_trees(one, other, budget);
                }
                (Object::Con { tag, refs, .. }, Object::Con { tag: its_tag, refs: its_refs, .. }) if tag == its_tag => {
                    (refs, its_refs)
                }
                (Object::Con { tag, .. }, Object::Con { tag: its_tag, .. }) => return Some(tag.cmp(its_tag)),
                _ => return None,
            };
            let (these, those) = match (these.storage(), these.0) {
                (Storage::Inline, [_, second, NULL, _]) if second != NULL => (&these.0[..2], &those.0[..2]),
                _ => (self.refs(these), self.refs(those)),
            };
            let ([these @ .., last], [those @ .., its_last]) = (these, those) else { return Some(Ordering::Equal) };
            for (&this, &that) in these.iter().zip(those) {
                let order = self.order_within(self.value(this), self.value(that), budget)?;
                if order != Ordering::Equal {
                    return Some(order);
                }
            }
            (one, other) = (self.value(*last), self.value(*its_last));
        }
    }

    /// Trees are in the order of their lists of entries, whatever their shapes.
    #[inline(never)]
    fn order_of_trees(&self, one: &Object, other: &Object, budget: &mut u32) -> Option<Ordering> {
        let (mut these, mut those) = (self.fields_in_order(one), self.fields_in_order(other));
        loop {
            *budget = budget.checked_sub(1)?;
            let order = match (these.next(), those.next()) {
                (Some(this), Some(that)) => self.order_within(self.value(this), self.value(that), budget)?,
                (this, that) => return Some(this.is_some().cmp(&that.is_some())),
            };
            if order != Ordering::Equal {
                return Some(order);
            }
        }
    }

    #[inline(always)]
    fn scalar_order(&self, one: &Scalar, other: &Scalar) -> Option<Ordering> {
        match (one, other) {
            (Scalar::Fixed(Width::I64, one), Scalar::Fixed(_, other)) => Some(one.cmp(other)),
            (Scalar::Char(one), Scalar::Char(other)) => Some(one.cmp(other)),
            _ => self.rarer_order(one, other),
        }
    }

    fn rarer_order(&self, one: &Scalar, other: &Scalar) -> Option<Ordering> {
        match (one, other) {
            (&Scalar::Fixed(width, one), &Scalar::Fixed(_, other)) => Some(width.value(one).cmp(&width.value(other))),
            (Scalar::Integer(one), Scalar::Integer(other)) => Some(one.cmp(other)),
            (Scalar::Double(one), Scalar::Double(other)) => one.partial_cmp(other),
            (Scalar::Float(one), Scalar::Float(other)) => one.partial_cmp(other),
            (Scalar::Big(_), _) | (_, Scalar::Big(_)) => numbers::order(self, *one, *other),
            _ => Some(self.characters(one)?.order(self.characters(other)?)),
        }
    }
}
