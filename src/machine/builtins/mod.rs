//! The work of the library's built-ins on containers, which the rule Builtin hands over.

mod hashes;
mod order;
mod packed;
mod tables;
mod trees;

pub use packed::Characters;

use super::cell::{Marks, NULL, Object, Ref, Scalar};
use super::heap::{Heap, enumeration};
use crate::pmc::code::known;
use crate::pmc::{Stock, Width};

/// The first slots of a built-in's frame. Those beyond its arity mean nothing.
pub(super) type Arguments = [Ref; 3];

#[derive(Clone, Copy)]
pub(super) enum Declined {
    WrongType,
    TooLarge,
}

impl Heap {
    /// The cell that holds the result. What is too large is declined before anything is built.
    #[inline(always)]
    pub(super) fn stock(&mut self, stock: Stock, arguments: Arguments, memory_limit: usize) -> Result<Ref, Declined> {
        let bytes = match stock {
            Stock::Table(operation) => self.bytes_for_table(operation, arguments),
            Stock::Tree(operation) => self.bytes_for_tree(operation, arguments),
            Stock::Packed(operation) => self.bytes_for_packed(operation, arguments),
            _ => None,
        };
        if bytes.is_some_and(|bytes| bytes > memory_limit.saturating_sub(self.counts.blob_bytes)) {
            return Err(Declined::TooLarge);
        }
        self.result_of(stock, arguments).ok_or(Declined::WrongType)
    }

    #[inline(always)]
    fn result_of(&mut self, stock: Stock, arguments: Arguments) -> Option<Ref> {
        let [first, second, third] = arguments;
        match stock {
            Stock::Table(operation) => self.on_table(operation, arguments),
            Stock::Tree(operation) => self.on_tree(operation, arguments),
            Stock::Packed(operation) => self.on_packed(operation, arguments),
            Stock::PlainOrder => Some(match self.plain_order(self.value(first), second) {
                Some(order) => self.allocate(enumeration(known::LT, (order as i8 + 1) as u16), 0),
                None => third,
            }),
            Stock::Mix(mix) => {
                let word = hashes::mixed(mix, self.int(first)? as u64);
                Some(self.allocate(Object::Scalar(Scalar::Fixed(Width::U64, word as i64)), 0))
            }
            Stock::NewRef => {
                // A reference is copied by Update like any value, so what it holds must live in a cell of its own.
                let holder = self.allocate(Object::Mutable(first), 0);
                Some(self.allocate(Object::Mutable(holder), 0))
            }
            Stock::ReadRef => self.mutable(self.mutable(first)?),
            Stock::WriteRef => {
                self.set(self.mutable(first)?, Object::Mutable(second));
                Some(known::UNIT_CELL)
            }
        }
    }

    /// What a reference points to.
    pub(super) fn mutable(&self, reference: Ref) -> Option<Ref> {
        if let Object::Mutable(target) = self.value(reference) { Some(*target) } else { None }
    }

    /// What a cell holds, under any forwarding and newtypes.
    #[inline(always)]
    fn value(&self, cell: Ref) -> &Object {
        match self.object(cell) {
            value @ (Object::Con { .. } | Object::Scalar(_) | Object::Mutable(_) | Object::Table(_)) => value,
            _ => self.indirect_value(cell),
        }
    }

    #[inline(never)]
    fn indirect_value(&self, cell: Ref) -> &Object {
        self.object(self.unboxed(cell))
    }

    #[inline(always)]
    fn int(&self, cell: Ref) -> Option<i64> {
        if let Object::Scalar(Scalar::Fixed(_, number)) = self.value(cell) { Some(*number) } else { None }
    }

    #[inline(always)]
    fn position(&self, cell: Ref) -> Option<usize> {
        usize::try_from(self.int(cell)?).ok()
    }

    #[inline(always)]
    fn new_int(&mut self, number: i64) -> Ref {
        self.allocate(Object::Scalar(Scalar::Fixed(Width::I64, number)), 0)
    }

    #[inline(always)]
    fn new_cons(&mut self, head: Ref, tail: Ref) -> Ref {
        let refs = super::Refs([head, tail, NULL, NULL]);
        self.allocate(Object::Con { marks: Marks::default(), tag: 1, constructor: known::CONS, refs }, 0)
    }

    fn new_list(&mut self, elements: &[Ref]) -> Ref {
        elements.iter().rfold(known::NIL_CELL, |tail, &head| self.new_cons(head, tail))
    }
}
