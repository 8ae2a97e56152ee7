//! The operations that the library names with `primitive "…"`.

use super::{Stock, Width};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Primitive {
    Unary(Unary),
    Binary(Binary),
    Builtin(Builtin),
}

/// An operation on one number or character, chosen by the operand's own type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Negate,
    Abs,
    Signum,
    Succ,
    Pred,
    Complement,
    PopCount,
    Floating(Floating),
    IsNaN,
    IsInfinite,
    IsNegativeZero,
    IsDenormalized,
    Truncate,
    Round,
    Floor,
    Ceiling,
    Mantissa,
    Exponent,
    ToFixed(Width),
    ToInteger,
    ToDouble,
    ToFloat,
    ToChar,
    Show,
    Digits,
    DecimalExponent,
    Character(Character),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Floating {
    Sqrt,
    Exp,
    Log,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
    Log1p,
    Expm1,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Character {
    GeneralCategory,
    ToUpper,
    ToLower,
    ToTitle,
    IsSpace,
    IsUpper,
    IsLower,
    IsAlpha,
    IsAlphaNum,
    IsDigit,
}

/// An operation on two numbers or characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    Quot,
    Rem,
    Div,
    Mod,
    Gcd,
    Divide,
    Power,
    Atan2,
    PowerInteger,
    Eq,
    Ne,
    Lt,
    Le,
    Gt,
    Ge,
    Compare,
    Max,
    Min,
    And,
    Or,
    Xor,
    ShiftL,
    ShiftR,
    EncodeDouble,
    EncodeFloat,
    RatioToDouble,
    RatioToFloat,
}

/// An operation on cells, the stack or the world.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builtin {
    Force,
    Tag,
    Fingerprint,
    Coerce,
    Error,
    Raise,
    SameRef,
    Perform,
    Return,
    Bind,
    Then,
    Catch,
    PutChar,
    ReadLine,
    TakeSuspect,
    Offer,
    Ask,
    Stock(Stock),
}

impl Primitive {
    pub fn named(name: &str) -> Option<Primitive> {
        let unary = || unary(name).map(Primitive::Unary);
        let binary = || binary(name).map(Primitive::Binary);
        unary().or_else(binary).or_else(|| builtin(name).map(Primitive::Builtin))
    }

    pub fn arity(self) -> usize {
        use Builtin::*;
        match self {
            Primitive::Builtin(ReadLine | TakeSuspect) => 0,
            Primitive::Unary(_) => 1,
            Primitive::Builtin(Force | Tag | Coerce | Error | Perform | Return | Fingerprint) => 1,
            Primitive::Binary(_) => 2,
            Primitive::Builtin(SameRef | Bind | Then | Catch | PutChar | Offer) => 2,
            Primitive::Builtin(Raise | Ask) => 3,
            Primitive::Builtin(Stock(stock)) => stock.arguments().0,
        }
    }
}

impl Builtin {
    /// How many of its first arguments it needs in weak head normal form.
    pub fn strict_arguments(self) -> usize {
        use Builtin::*;
        match self {
            Tag | Raise | Fingerprint => 1,
            SameRef | PutChar | Offer => 2,
            Ask => 3,
            Force | Coerce | Error | Perform | Return | Bind | Then | Catch | ReadLine | TakeSuspect => 0,
            Stock(stock) => stock.arguments().1,
        }
    }

    /// Whether a saturated call is a value that waits to be performed.
    pub fn is_action(self) -> bool {
        use Builtin::*;
        match self {
            Stock(stock) => stock.is_action(),
            _ => !matches!(self, Force | Tag | Fingerprint | Coerce | Error | Raise | SameRef | Perform),
        }
    }
}

fn unary(name: &str) -> Option<Unary> {
    Some(match name {
        "negate" => Unary::Negate,
        "abs" => Unary::Abs,
        "signum" => Unary::Signum,
        "succ" => Unary::Succ,
        "pred" => Unary::Pred,
        "complement" => Unary::Complement,
        "popCount" => Unary::PopCount,
        "isNaN" => Unary::IsNaN,
        "isInfinite" => Unary::IsInfinite,
        "isNegativeZero" => Unary::IsNegativeZero,
        "isDenormalized" => Unary::IsDenormalized,
        "truncate" => Unary::Truncate,
        "round" => Unary::Round,
        "floor" => Unary::Floor,
        "ceiling" => Unary::Ceiling,
        "mantissa" => Unary::Mantissa,
        "exponent" => Unary::Exponent,
        "toInt" => Unary::ToFixed(Width::I64),
        "toInt8" => Unary::ToFixed(Width::I8),
        "toInt16" => Unary::ToFixed(Width::I16),
        "toInt32" => Unary::ToFixed(Width::I32),
        "toWord" => Unary::ToFixed(Width::U64),
        "toWord8" => Unary::ToFixed(Width::U8),
        "toWord16" => Unary::ToFixed(Width::U16),
        "toWord32" => Unary::ToFixed(Width::U32),
        "toInteger" => Unary::ToInteger,
        "toDouble" => Unary::ToDouble,
        "toFloat" => Unary::ToFloat,
        "toChar" => Unary::ToChar,
        "show" => Unary::Show,
        "digits" => Unary::Digits,
        "decimalExponent" => Unary::DecimalExponent,
        _ => return floating(name).map(Unary::Floating).or_else(|| character(name).map(Unary::Character)),
    })
}

fn floating(name: &str) -> Option<Floating> {
    Some(match name {
        "sqrt" => Floating::Sqrt,
        "exp" => Floating::Exp,
        "log" => Floating::Log,
        "sin" => Floating::Sin,
        "cos" => Floating::Cos,
        "tan" => Floating::Tan,
        "asin" => Floating::Asin,
        "acos" => Floating::Acos,
        "atan" => Floating::Atan,
        "sinh" => Floating::Sinh,
        "cosh" => Floating::Cosh,
        "tanh" => Floating::Tanh,
        "asinh" => Floating::Asinh,
        "acosh" => Floating::Acosh,
        "atanh" => Floating::Atanh,
        "log1p" => Floating::Log1p,
        "expm1" => Floating::Expm1,
        _ => return None,
    })
}

fn character(name: &str) -> Option<Character> {
    Some(match name {
        "generalCategory" => Character::GeneralCategory,
        "toUpper" => Character::ToUpper,
        "toLower" => Character::ToLower,
        "toTitle" => Character::ToTitle,
        "isSpace" => Character::IsSpace,
        "isUpper" => Character::IsUpper,
        "isLower" => Character::IsLower,
        "isAlpha" => Character::IsAlpha,
        "isAlphaNum" => Character::IsAlphaNum,
        "isDigit" => Character::IsDigit,
        _ => return None,
    })
}

fn binary(name: &str) -> Option<Binary> {
    Some(match name {
        "add" => Binary::Add,
        "subtract" => Binary::Subtract,
        "multiply" => Binary::Multiply,
        "quot" => Binary::Quot,
        "rem" => Binary::Rem,
        "div" => Binary::Div,
        "mod" => Binary::Mod,
        "gcd" => Binary::Gcd,
        "divide" => Binary::Divide,
        "power" => Binary::Power,
        "atan2" => Binary::Atan2,
        "powerInteger" => Binary::PowerInteger,
        "eq" => Binary::Eq,
        "ne" => Binary::Ne,
        "lt" => Binary::Lt,
        "le" => Binary::Le,
        "gt" => Binary::Gt,
        "ge" => Binary::Ge,
        "compare" => Binary::Compare,
        "max" => Binary::Max,
        "min" => Binary::Min,
        "and" => Binary::And,
        "or" => Binary::Or,
        "xor" => Binary::Xor,
        "shiftL" => Binary::ShiftL,
        "shiftR" => Binary::ShiftR,
        "encodeDouble" => Binary::EncodeDouble,
        "encodeFloat" => Binary::EncodeFloat,
        "ratioToDouble" => Binary::RatioToDouble,
        "ratioToFloat" => Binary::RatioToFloat,
        _ => return None,
    })
}

fn builtin(name: &str) -> Option<Builtin> {
    Some(match name {
        "force" => Builtin::Force,
        "tag" => Builtin::Tag,
        "coerce" => Builtin::Coerce,
        "error" => Builtin::Error,
        "raise" => Builtin::Raise,
        "fingerprint" => Builtin::Fingerprint,
        "sameRef" => Builtin::SameRef,
        "perform" => Builtin::Perform,
        "return" => Builtin::Return,
        "bind" => Builtin::Bind,
        "then" => Builtin::Then,
        "catch" => Builtin::Catch,
        "putChar" => Builtin::PutChar,
        "readLine" => Builtin::ReadLine,
        "takeSuspect" => Builtin::TakeSuspect,
        "offer" => Builtin::Offer,
        "ask" => Builtin::Ask,
        _ => return Stock::named(name).map(Builtin::Stock),
    })
}
