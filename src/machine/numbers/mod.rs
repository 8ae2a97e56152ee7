//! Arithmetic on numbers and characters, with GHC's results.

mod characters;
mod floats;
mod integers;
mod inverses;

use std::borrow::Cow;
use std::cmp::Ordering;

use num_bigint::{BigInt, Sign};

pub(super) use characters::{is_space, to_lower, to_upper};
pub use floats::{show_double, show_float};
pub use integers::MAX_INTEGER_BITS;

use super::cell::{Object, Scalar};
use super::heap::{Heap, enumeration};
use crate::pmc::code::known;
use crate::pmc::{Binary, Unary, Width};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Refusal {
    DivideByZero,
    Overflow,
    TooLarge,
    WrongType,
}

type Outcome = Result<Object, Refusal>;

#[inline(always)]
pub(super) fn binary(heap: &mut Heap, operator: Binary, left: Scalar, right: Scalar) -> Outcome {
    let quick = match (left, right) {
        (Scalar::Fixed(Width::I64, a), Scalar::Fixed(Width::I64, b)) => {
            small(operator, a, b, |n| Scalar::Fixed(Width::I64, n))
        }
        (Scalar::Integer(a), Scalar::Integer(b)) => small(operator, a, b, Scalar::Integer),
        _ => None,
    };
    quick.map_or_else(|| general(heap, operator, left, right), Ok)
}

/// The common cases, when nothing overflows.
#[inline(always)]
fn small(operator: Binary, a: i64, b: i64, number: impl Fn(i64) -> Scalar) -> Option<Object> {
    match checked(operator, a, b) {
        Some(result) => Some(Object::Scalar(number(result))),
        None => comparison(operator, Some(a.cmp(&b))),
    }
}

/// Nothing if it overflows, or is not one of the common operations that give a number.
#[inline(always)]
pub(super) fn checked(operator: Binary, a: i64, b: i64) -> Option<i64> {
    match operator {
        Binary::Add => a.checked_add(b),
        Binary::Subtract => a.checked_sub(b),
        Binary::Multiply => a.checked_mul(b),
        Binary::Quot => a.checked_div(b),
        Binary::Rem => a.checked_rem(b),
        Binary::Div if b > 0 => Some(a.div_euclid(b)),
        Binary::Mod if b > 0 => Some(a.rem_euclid(b)),
        _ => None,
    }
}

/// There is no order when one of the two is not a number.
#[inline(always)]
fn comparison(operator: Binary, order: Option<Ordering>) -> Option<Object> {
    Some(truth(match operator {
        Binary::Eq => order == Some(Ordering::Equal),
        Binary::Ne => order != Some(Ordering::Equal),
        Binary::Lt => order == Some(Ordering::Less),
        Binary::Le => order.is_some_and(Ordering::is_le),
        Binary::Gt => order == Some(Ordering::Greater),
        Binary::Ge => order.is_some_and(Ordering::is_ge),
        Binary::Compare => return Some(enumeration(known::LT, (order.unwrap_or(Ordering::Greater) as i8 + 1) as u16)),
        _ => return None,
    }))
}

#[inline(never)]
fn general(heap: &mut Heap, operator: Binary, left: Scalar, right: Scalar) -> Outcome {
    use Binary::*;
    let scalar = match (operator, left, right) {
        (Eq | Ne | Lt | Le | Gt | Ge | Compare, ..) => {
            return comparison(operator, order(heap, left, right)).ok_or(Refusal::WrongType);
        }
        (Max | Min, ..) => {
            let in_order = order(heap, left, right).is_some_and(Ordering::is_le);
            if in_order == (operator == Max) { right } else { left }
        }
        (EncodeDouble | EncodeFloat | RatioToDouble | RatioToFloat, ..) => {
            floats::encode(operator, &*integer(heap, left)?, &*integer(heap, right)?)
        }
        (_, Scalar::Double(a), Scalar::Double(b)) => Scalar::Double(floats::binary(operator, a, b)?),
        (_, Scalar::Float(a), Scalar::Float(b)) => Scalar::Float(floats::binary(operator, a, b)?),
        (_, Scalar::Fixed(width, a), Scalar::Fixed(other, b)) => {
            wrapped(heap, width, integers::fixed(operator, width, width.value(a), other.value(b))?)
        }
        (_, Scalar::Integer(a), Scalar::Integer(b) | Scalar::Fixed(Width::I64, b))
            if let Some(result) = integers::small(operator, a, b) =>
        {
            Scalar::Integer(result)
        }
        _ => {
            let result = integers::unbounded(operator, &*integer(heap, left)?, &*integer(heap, right)?)?;
            heap.integer(result)
        }
    };
    Ok(Object::Scalar(scalar))
}

pub(super) fn unary(heap: &mut Heap, operator: Unary, operand: Scalar) -> Outcome {
    let scalar = match (operator, operand) {
        (Unary::ToFixed(width), Scalar::Integer(n)) => wrapped(heap, width, n.into()),
        (Unary::ToFixed(width), Scalar::Fixed(from, n)) => wrapped(heap, width, from.value(n)),
        (Unary::ToFixed(width), Scalar::Char(code)) => wrapped(heap, width, code.into()),
        (Unary::ToInteger, Scalar::Integer(n)) => Scalar::Integer(n),
        (Unary::ToInteger, Scalar::Fixed(width, n)) if width != Width::U64 || n >= 0 => Scalar::Integer(n),
        (Unary::Character(question), Scalar::Char(code)) => return Ok(characters::answer(question, code)),
        (Unary::Succ, Scalar::Char(code)) => Scalar::Char(code.wrapping_add(1)),
        (Unary::Pred, Scalar::Char(code)) => Scalar::Char(code.wrapping_sub(1)),
        (_, Scalar::Double(x)) => return floats::unary(heap, operator, x),
        (_, Scalar::Float(x)) => return floats::unary(heap, operator, x),
        _ => return integers::unary(heap, operator, operand),
    };
    Ok(Object::Scalar(scalar))
}

/// A number as a bounded integer, counted if it does not fit.
#[inline(always)]
fn wrapped(heap: &mut Heap, width: Width, value: i128) -> Scalar {
    let bits = width.wrap(value);
    heap.counts.wraps += u64::from(width.value(bits) != value);
    Scalar::Fixed(width, bits)
}

/// Whether a value equals a literal, once the literal is converted to the value's type.
#[inline(always)]
pub(super) fn matches_literal(heap: &Heap, value: Scalar, literal: Scalar) -> bool {
    match (value, literal) {
        (Scalar::Fixed(Width::I64, a) | Scalar::Integer(a), Scalar::Fixed(_, b) | Scalar::Integer(b)) => a == b,
        (Scalar::Char(a), Scalar::Char(b)) => a == b,
        _ => matches_converted(heap, value, literal),
    }
}

fn matches_converted(heap: &Heap, value: Scalar, literal: Scalar) -> bool {
    let converted = match (value, literal, integer(heap, literal)) {
        (Scalar::Fixed(width, _), _, Ok(whole)) => Scalar::Fixed(width, width.wrap_big(&whole)),
        (Scalar::Double(_), _, Ok(whole)) => Scalar::Double(floats::from_integer(&whole)),
        (Scalar::Float(_), _, Ok(whole)) => Scalar::Float(floats::from_integer(&whole) as f32),
        (Scalar::Float(_), Scalar::Double(x), _) => Scalar::Float(x as f32),
        _ => literal,
    };
    order(heap, value, converted) == Some(Ordering::Equal)
}

pub(super) fn order(heap: &Heap, left: Scalar, right: Scalar) -> Option<Ordering> {
    match (left, right) {
        (Scalar::Char(a), Scalar::Char(b)) => Some(a.cmp(&b)),
        (Scalar::Double(a), Scalar::Double(b)) => a.partial_cmp(&b),
        (Scalar::Float(a), Scalar::Float(b)) => a.partial_cmp(&b),
        (Scalar::Integer(a), Scalar::Integer(b)) => Some(a.cmp(&b)),
        (Scalar::Big(a), Scalar::Big(b)) => Some(heap.big(a).cmp(heap.big(b))),
        (Scalar::Big(a), Scalar::Integer(_)) => Some(heap.big(a).sign().cmp(&Sign::NoSign)),
        (Scalar::Integer(_), Scalar::Big(b)) => Some(Sign::NoSign.cmp(&heap.big(b).sign())),
        (Scalar::Fixed(width, a), Scalar::Fixed(_, b)) => Some(width.value(a).cmp(&width.value(b))),
        _ => Some(integer(heap, left).ok()?.cmp(&integer(heap, right).ok()?)),
    }
}

fn integer(heap: &Heap, scalar: Scalar) -> Result<Cow<'_, BigInt>, Refusal> {
    match scalar {
        Scalar::Fixed(width, bits) => Ok(Cow::Owned(width.value(bits).into())),
        Scalar::Integer(value) => Ok(Cow::Owned(value.into())),
        Scalar::Char(code) => Ok(Cow::Owned(code.into())),
        Scalar::Big(blob) => Ok(Cow::Borrowed(heap.big(blob))),
        Scalar::Double(_) | Scalar::Float(_) | Scalar::Short(..) | Scalar::Stretch { .. } => Err(Refusal::WrongType),
    }
}

#[inline(always)]
fn truth(holds: bool) -> Object {
    enumeration(known::FALSE, holds.into())
}

fn int(value: i64) -> Object {
    Object::Scalar(Scalar::Fixed(Width::I64, value))
}

fn text(heap: &mut Heap, text: &str) -> Object {
    let string = heap.string(text);
    *heap.object(string)
}
