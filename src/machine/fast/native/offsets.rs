//! How generated code sees the machine's data. Their `repr` attributes fix these numbers, and tests confirm them.

use crate::machine::cell::{NAME_MASK, SHORTENED};
use crate::machine::fast::word::{Kind, Word};
use crate::machine::heap::enumeration;
use crate::machine::{Cell, Continuation, Object, Scalar};
use crate::pmc::Width;
use crate::pmc::code::known;

const _: () = assert!(size_of::<Cell>() == 32 && size_of::<Continuation>() == 32);

/// The tags of `Object`, and the offsets in a cell.
pub mod object {
    pub const THUNK: i8 = 1;
    pub const RUNNING: i8 = 2;
    pub const FORWARD: i8 = 3;
    pub const CON: i8 = 4;
    pub const NEWTYPE: i8 = 5;
    pub const FUNCTION: i8 = 6;
    pub const SCALAR: i8 = 7;
    pub const MUTABLE: i8 = 8;
    pub const TABLE: i8 = 9;

    /// A constructor's position in its type.
    pub const TAG: i32 = 2;
    /// The closure, the constructor, or the cell that is forwarded to.
    pub const ID: i32 = 4;
    pub const REFS: i32 = 8;
    pub const NUMBER: i32 = 8;
    pub const STAMP: i32 = 24;

    pub const NAME_BITS: i32 = super::NAME_MASK as i32;
    pub const SHORTENED_BIT: i32 = super::SHORTENED as i32;
    /// The first reference, when the real ones are in an extension. For a blob it is -1.
    pub const IN_EXTENSION: i32 = -2;
}

/// The tags of `Continuation`. Its fields follow in order, from offset 4.
pub mod kappa {
    pub const ARG: i8 = 0;
    pub const UPDATE: i8 = 1;
    pub const END: i8 = 2;
    pub const ALT: i8 = 3;
    pub const WAIT: i8 = 4;
    pub const LEFT: i8 = 5;
    pub const RIGHT: i8 = 6;
    pub const STRICT: i8 = 7;
    pub const SELECT: i8 = 8;
    pub const PERFORM: i8 = 11;
    pub const THEN: i8 = 12;
    pub const HIDDEN: i8 = 16;
    pub const SHOWN: i8 = 17;
}

/// The kinds of `Word`. The low bits of a number's are the first bytes of its `Scalar`.
pub mod kind {
    pub const INT: i32 = 0x300;
    pub const INTEGER: i32 = 1;
    pub const DOUBLE: i32 = 3;
    /// No `Scalar` starts with this, since a character's bits are elsewhere than a number's.
    pub const CHAR: i32 = 0x1_0005;
    pub const BOOL: i32 = 0x2_0000;
    pub const ORDERING: i32 = 0x3_0000;
    /// With this bit, only the rules' own functions do arithmetic. A bounded integer's width is in the second byte.
    pub const RARE: i32 = 0x4_0000;
    pub const BIG: i32 = RARE | 2;
    pub const FLOAT: i32 = RARE | 4;
    pub const NONE: i32 = -1;
}

/// The bits of a closure's flags, and of a node's.
pub mod flag {
    pub const ORDINARY: i8 = 1;
    pub const ACTION: i8 = 2;

    pub const GIVES_TEXT: i8 = 1;
    pub const IS_LITERAL: i8 = 2;
}

/// The control that generated code stops with.
pub mod exit {
    pub const OP: u32 = 0;
    pub const ENTER: u32 = 1;
    pub const DATA: u32 = 2;
    pub const WORD: u32 = 3;
    pub const FUNCTION: u32 = 4;
    pub const DONE: u32 = 5;
    pub const LOOSE: u32 = 6;
}

/// What generated code can ask of the heap.
pub mod request {
    pub const CELLS: u32 = 0;
    pub const EXTENSIONS: u32 = 1;
    pub const REMEMBER: u32 = 2;
    pub const FIELD: u32 = 3;
}

pub fn kind_of(word: Word) -> i32 {
    match word.kind {
        Kind::Int => kind::INT,
        Kind::Integer => kind::INTEGER,
        Kind::Char => kind::CHAR,
        Kind::Double => kind::DOUBLE,
        Kind::Bool => kind::BOOL,
        Kind::Ordering => kind::ORDERING,
    }
}

pub const WIDTHS: [Width; 8] =
    [Width::I8, Width::I16, Width::I32, Width::I64, Width::U8, Width::U16, Width::U32, Width::U64];

#[inline(always)]
pub fn object_of(kind: i32, bits: i64) -> Object {
    Object::Scalar(match kind {
        kind::INTEGER => Scalar::Integer(bits),
        kind::CHAR => Scalar::Char(bits as u32),
        kind::DOUBLE => Scalar::Double(f64::from_bits(bits as u64)),
        kind::BIG => Scalar::Big(bits as u32),
        kind::FLOAT => Scalar::Float(f32::from_bits(bits as u32)),
        kind::BOOL => return enumeration(known::FALSE, bits as u16),
        kind::ORDERING => return enumeration(known::LT, bits as u16),
        _ => Scalar::Fixed(WIDTHS[kind as usize >> 8 & 7], bits),
    })
}

/// The kind and the bits of a result of arithmetic.
#[inline(always)]
pub fn word_of(result: &Object) -> Option<(i32, i64)> {
    Some(match *result {
        Object::Scalar(Scalar::Fixed(Width::I64, bits)) => (kind::INT, bits),
        Object::Scalar(Scalar::Fixed(width, bits)) => (kind::RARE | (width as i32) << 8, bits),
        Object::Scalar(Scalar::Integer(bits)) => (kind::INTEGER, bits),
        Object::Scalar(Scalar::Char(code)) => (kind::CHAR, code.into()),
        Object::Scalar(Scalar::Double(number)) => (kind::DOUBLE, number.to_bits() as i64),
        Object::Scalar(Scalar::Big(blob)) => (kind::BIG, blob.into()),
        Object::Scalar(Scalar::Float(number)) => (kind::FLOAT, number.to_bits().into()),
        Object::Con { tag, constructor, .. } => {
            (if constructor < known::LT { kind::BOOL } else { kind::ORDERING }, tag.into())
        }
        _ => return None,
    })
}

/// The first eight bytes of a cell that the code builds.
pub fn header(built: &Object) -> i64 {
    let (tag, rest, id) = match *built {
        Object::Thunk { closure, .. } => (object::THUNK, 0, closure),
        Object::Function { closure, .. } => (object::FUNCTION, 0, closure),
        Object::Newtype { constructor, .. } => (object::NEWTYPE, 0, constructor),
        Object::Con { marks, tag, constructor, .. } => {
            (object::CON, i64::from(marks.bits()) | i64::from(tag) << 8, constructor)
        }
        _ => (0, 0, 0),
    };
    i64::from(tag) | rest << 8 | i64::from(id) << 32
}
