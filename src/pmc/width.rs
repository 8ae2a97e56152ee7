//! Wrapping numbers into the bounded integer types.

use num_bigint::BigInt;
use num_traits::Signed;

use super::Width;

impl Width {
    pub fn bits(self) -> u32 {
        match self {
            Width::I8 | Width::U8 => 8,
            Width::I16 | Width::U16 => 16,
            Width::I32 | Width::U32 => 32,
            Width::I64 | Width::U64 => 64,
        }
    }

    /// The number that stored bits stand for.
    pub fn value(self, bits: i64) -> i128 {
        if self == Width::U64 { (bits as u64).into() } else { bits.into() }
    }

    /// The bits to store for a number, wrapped into range.
    pub fn wrap(self, value: i128) -> i64 {
        let spare = 64 - self.bits();
        let shifted = (value as i64) << spare;
        let is_signed = matches!(self, Width::I8 | Width::I16 | Width::I32 | Width::I64);
        if is_signed { shifted >> spare } else { (shifted as u64 >> spare) as i64 }
    }

    pub fn wrap_big(self, value: &BigInt) -> i64 {
        let low = i128::from(value.iter_u64_digits().next().unwrap_or(0));
        self.wrap(if value.is_negative() { -low } else { low })
    }
}
