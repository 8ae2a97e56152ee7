//! Built-ins for hash maps.

use crate::machine::{Machine, Object, Ref, Scalar};
use crate::pmc::Notation;
use crate::pmc::code::Code;

impl Machine {
    /// For a `Hashable` instance with no method: a hash of the first parts of an evaluated value. A container is left
    /// out, since equal ones may differ inside.
    pub(in crate::machine) fn fingerprint(&self, code: &Code, value: Ref) -> i64 {
        const MOST_PARTS: usize = 256;
        const PRIME: i64 = 0x100_0000_01b3;
        let (mut hash, mut pending) = (0_i64, vec![value]);
        for _ in 0..MOST_PARTS {
            let Some(cell) = pending.pop() else { break };
            let part = match self.heap.object(self.heap.unboxed(cell)) {
                Object::Con { constructor, .. }
                    if let Notation::Abstract(..) = code.constructor(*constructor).notation =>
                {
                    0
                }
                Object::Con { tag, refs, .. } => {
                    pending.extend(self.heap.refs(refs).iter().rev());
                    i64::from(*tag)
                }
                Object::Scalar(Scalar::Fixed(_, number) | Scalar::Integer(number)) => *number,
                Object::Scalar(Scalar::Char(code)) => i64::from(*code),
                _ => 0,
            };
            hash = hash.wrapping_mul(PRIME) ^ part;
        }
        hash
    }
}

/// A hash with its digits in base 32 reversed, which puts entries in the order that GHC lists them in.
pub(super) fn in_listing_order(hash: u64) -> u64 {
    (0..12).fold(hash >> 60, |place, digit| place | (hash >> (5 * digit) & 31) << (59 - 5 * digit))
}
