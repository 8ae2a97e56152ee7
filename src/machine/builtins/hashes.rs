//! Built-ins for hash maps and random numbers.

use crate::machine::{Machine, Object, Ref, Scalar};
use crate::pmc::code::Code;
use crate::pmc::{Mix, Notation};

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

/// `Lazystep.SplitMix` and `Lazystep.HashMap.Buckets` say what these are for.
pub(super) fn mixed(mix: Mix, word: u64) -> u64 {
    let stir = |word: u64, distance: u32| word ^ word >> distance;
    let rounds = |factors: [u64; 2], distances: [u32; 3]| {
        factors
            .iter()
            .zip(&distances[1..])
            .fold(stir(word, distances[0]), |word, (factor, distance)| stir(word.wrapping_mul(*factor), *distance))
    };
    match mix {
        Mix::HashOrder => {
            (0..12).fold(word >> 60, |place, digit| place | (word >> (5 * digit) & 31) << (59 - 5 * digit))
        }
        Mix::Scramble => rounds([0xff51_afd7_ed55_8ccd, 0xc4ce_b9fe_1a85_ec53], [33; 3]),
        Mix::StepFrom => {
            let step = rounds([0xbf58_476d_1ce4_e5b9, 0x94d0_49bb_1331_11eb], [30, 27, 31]) | 1;
            if stir(step, 1).count_ones() >= 24 { step } else { step ^ 0xaaaa_aaaa_aaaa_aaaa }
        }
        Mix::LowMask => u64::MAX.unbounded_shr(word.leading_zeros()),
    }
}
