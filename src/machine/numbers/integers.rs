//! Bounded integers, which wrap round, and `Integer`, which is refused beyond a limit.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Pow, Signed, ToPrimitive, Zero};

use super::{Outcome, Refusal, floats, int, integer, text};
use crate::machine::cell::{Object, Scalar};
use crate::machine::heap::Heap;
use crate::pmc::{Binary, Unary, Width};

pub const MAX_INTEGER_BITS: u64 = 16_000_000;

/// The result before it is wrapped into its width.
pub(super) fn fixed(operator: Binary, width: Width, a: i128, b: i128) -> Result<i128, Refusal> {
    use Binary::*;
    Ok(match operator {
        Quot | Rem | Div | Mod if b == 0 => return Err(Refusal::DivideByZero),
        Quot | Div if b == -1 && width.value(width.wrap(-a)) != -a => return Err(Refusal::Overflow),
        ShiftL | ShiftR if b < 0 => return Err(Refusal::Overflow),
        Add => a + b,
        Subtract => a - b,
        Multiply => a.wrapping_mul(b),
        Quot => a / b,
        Rem => a % b,
        Div => Integer::div_floor(&a, &b),
        Mod => a.mod_floor(&b),
        Gcd => a.gcd(&b),
        And => a & b,
        Or => a | b,
        Xor => a ^ b,
        ShiftL => a << b.min(64),
        ShiftR => a >> b.min(64),
        _ => return Err(Refusal::WrongType),
    })
}

/// What needs no `BigInt`, beyond the commonest operations.
pub(super) fn small(operator: Binary, a: i64, b: i64) -> Option<i64> {
    match operator {
        Binary::PowerInteger => a.checked_pow(b.try_into().ok()?),
        Binary::ShiftL if b > 62 => None,
        _ => fixed(operator, Width::I64, a.into(), b.into()).ok()?.try_into().ok(),
    }
}

pub(super) fn unbounded(operator: Binary, a: &BigInt, b: &BigInt) -> Result<BigInt, Refusal> {
    use Binary::*;
    let count = || b.to_u64().unwrap_or(u64::MAX);
    let fits = |bits: u64| if bits > MAX_INTEGER_BITS { Err(Refusal::TooLarge) } else { Ok(()) };
    let result = match operator {
        Quot | Rem | Div | Mod if b.is_zero() => return Err(Refusal::DivideByZero),
        ShiftL | ShiftR | PowerInteger if b.is_negative() => return Err(Refusal::Overflow),
        Add => a + b,
        Subtract => a - b,
        Multiply => fits((a.bits() + b.bits()).saturating_sub(1)).map(|()| a * b)?,
        Quot => a / b,
        Rem => a % b,
        Div => a.div_floor(b),
        Mod => a.mod_floor(b),
        Gcd => gcd(a, b),
        And => a & b,
        Or => a | b,
        Xor => a ^ b,
        ShiftL if a.is_zero() => BigInt::ZERO,
        ShiftL => fits(a.bits().saturating_add(count())).map(|()| a << count())?,
        ShiftR => a >> count().min(a.bits() + 1),
        // Only the parity of a huge exponent matters to 0, 1 and -1.
        PowerInteger if a.bits() <= 1 => Pow::pow(a, if b.is_zero() { 0_u32 } else { 2 + u32::from(b.is_odd()) }),
        PowerInteger => fits((log2(a) * count() as f64) as u64).map(|()| Pow::pow(a, count()))?,
        _ => return Err(Refusal::WrongType),
    };
    fits(result.bits()).map(|()| result)
}

/// One division first, since the crate's binary method is slow when the sizes differ much.
fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (small, large) = if a.bits() < b.bits() { (a, b) } else { (b, a) };
    if small.is_zero() { large.abs() } else { small.gcd(&(large % small)) }
}

fn log2(number: &BigInt) -> f64 {
    let dropped = number.bits().saturating_sub(64);
    (number.magnitude() >> dropped).to_f64().unwrap_or(1.0).log2() + dropped as f64
}

pub(super) fn unary(heap: &mut Heap, operator: Unary, operand: Scalar) -> Outcome {
    if let Some(quick) = small_unary(operator, operand) {
        return Ok(Object::Scalar(quick));
    }
    match (operator, operand) {
        (Unary::Show, Scalar::Fixed(Width::I64, value) | Scalar::Integer(value)) => {
            return Ok(text(heap, &value.to_string()));
        }
        (Unary::PopCount, Scalar::Fixed(width, bits)) => {
            return Ok(int((bits << (64 - width.bits())).count_ones().into()));
        }
        (Unary::Complement, Scalar::Fixed(width, bits)) => {
            return Ok(Object::Scalar(Scalar::Fixed(width, width.wrap((!bits).into()))));
        }
        _ => {}
    }
    let value = integer(heap, operand)?;
    let result = match operator {
        Unary::Negate => -&*value,
        Unary::Abs => value.abs(),
        Unary::Signum => value.signum(),
        Unary::Succ => &*value + 1,
        Unary::Pred => &*value - 1,
        Unary::Complement => !&*value,
        Unary::ToInteger => {
            let value = value.into_owned();
            return Ok(Object::Scalar(heap.integer(value)));
        }
        Unary::ToFixed(width) => {
            let value = value.into_owned();
            return Ok(Object::Scalar(wrapped_big(heap, width, &value)));
        }
        Unary::ToChar => return Ok(Object::Scalar(Scalar::Char(Width::U32.wrap_big(&value) as u32))),
        Unary::ToDouble => return Ok(Object::Scalar(Scalar::Double(floats::from_integer(&value)))),
        Unary::ToFloat => return Ok(Object::Scalar(Scalar::Float(floats::from_integer(&value) as f32))),
        Unary::PopCount => {
            return Ok(int(value.magnitude().count_ones() as i64 * if value.is_negative() { -1 } else { 1 }));
        }
        Unary::Show => {
            let digits = value.to_string();
            return Ok(text(heap, &digits));
        }
        _ => return Err(Refusal::WrongType),
    };
    Ok(Object::Scalar(match operand {
        Scalar::Fixed(width, _) => wrapped_big(heap, width, &result),
        _ => heap.integer(result),
    }))
}

fn wrapped_big(heap: &mut Heap, width: Width, value: &BigInt) -> Scalar {
    let bits = width.wrap_big(value);
    heap.counts.wraps += u64::from(value.to_i128() != Some(width.value(bits)));
    Scalar::Fixed(width, bits)
}

/// The common cases, without a `BigInt`.
fn small_unary(operator: Unary, operand: Scalar) -> Option<Scalar> {
    let value = match operand {
        Scalar::Fixed(Width::I64, value) | Scalar::Integer(value) => value,
        Scalar::Char(code) => code.into(),
        _ => return None,
    };
    let result = match operator {
        Unary::Negate => value.checked_neg()?,
        Unary::Abs => value.checked_abs()?,
        Unary::Signum => value.signum(),
        Unary::Succ => value.checked_add(1)?,
        Unary::Pred => value.checked_sub(1)?,
        Unary::ToChar => return Some(Scalar::Char(value as u32)),
        Unary::ToDouble => return Some(Scalar::Double(value as f64)),
        _ => return None,
    };
    Some(if let Scalar::Integer(_) = operand { Scalar::Integer(result) } else { Scalar::Fixed(Width::I64, result) })
}
