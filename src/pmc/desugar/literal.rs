//! Literals: converted now at a built-in type, and by their class's method at any other.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;

use super::*;
use crate::resolve::{Literal as Written, TypeId};
use crate::source::{Origin, Severity};

/// The largest power of ten that a literal may need as a `Rational`.
const MAX_EXPONENT: u64 = 100_000;

#[derive(Clone, Copy)]
enum BuiltIn {
    Fixed(Width),
    Integer,
    Double,
    Float,
    String,
}

/// The nearest float. Rust's parser rounds correctly, and copes with any exponent.
fn float<F: std::str::FromStr + Default>(written: &Written) -> F {
    let text = match written {
        Written::Integer(value) => value.to_string(),
        Written::Fraction { mantissa, exponent } => format!("{mantissa}e{exponent}"),
        Written::Char(_) | Written::String(_) => String::new(),
    };
    text.parse().unwrap_or_default()
}

/// A literal as it is shown while its type is unknown.
fn shown(written: &Written) -> Literal {
    match written {
        Written::Integer(value) => Literal::Integer(value.clone()),
        Written::Fraction { .. } => Literal::Double(float(written)),
        Written::Char(value) => Literal::Char(*value),
        Written::String(value) => Literal::String(value.clone()),
    }
}

fn negated(literal: Literal) -> Literal {
    match literal {
        Literal::Fixed(width, value) => Literal::Fixed(width, width.wrap(-width.value(value))),
        Literal::Integer(value) => Literal::Integer(-value),
        Literal::Double(value) => Literal::Double(-value),
        Literal::Float(value) => Literal::Float(-value),
        Literal::Char(_) | Literal::String(_) => literal,
    }
}

impl Desugarer<'_> {
    fn built_in(&self, evidence: &Evidence) -> Option<BuiltIn> {
        let Evidence::Instance(instance, _) = evidence else { return None };
        let id = self.checker.instance_type(*instance)?;
        let is_library = |module| self.catalog.module(module).origin == Origin::Library;
        let declaration = self.catalog.type_declaration(id);
        if !is_library(self.catalog.instance(*instance).module) {
            return None;
        }
        Some(match &*declaration.name {
            _ if id == TypeId::LIST => BuiltIn::String,
            _ if !declaration.constructors().is_empty() => return None,
            "Integer" => BuiltIn::Integer,
            "Double" => BuiltIn::Double,
            "Float" => BuiltIn::Float,
            "Int" | "Int64" => BuiltIn::Fixed(Width::I64),
            "Int32" => BuiltIn::Fixed(Width::I32),
            "Int16" => BuiltIn::Fixed(Width::I16),
            "Int8" => BuiltIn::Fixed(Width::I8),
            "Word" | "Word64" => BuiltIn::Fixed(Width::U64),
            "Word32" => BuiltIn::Fixed(Width::U32),
            "Word16" => BuiltIn::Fixed(Width::U16),
            "Word8" => BuiltIn::Fixed(Width::U8),
            _ => return None,
        })
    }

    /// The value of a literal that needs no conversion at run time.
    fn plain_literal(&self, written: &Written, evidence: &[Evidence]) -> Option<Literal> {
        let Some(evidence) = evidence.first() else { return Some(shown(written)) };
        match (self.built_in(evidence)?, written) {
            (BuiltIn::Fixed(width), Written::Integer(value)) => Some(Literal::Fixed(width, width.wrap_big(value))),
            (BuiltIn::Integer, Written::Integer(_)) | (BuiltIn::String, Written::String(_)) => Some(shown(written)),
            (BuiltIn::Double, Written::Integer(_) | Written::Fraction { .. }) => Some(Literal::Double(float(written))),
            (BuiltIn::Float, Written::Integer(_) | Written::Fraction { .. }) => Some(Literal::Float(float(written))),
            _ => None,
        }
    }

    pub(super) fn literal(&mut self, written: &Written, evidence: &[Evidence], span: Span) -> Expr {
        if let Some(plain) = self.plain_literal(written, evidence) {
            return Expr::new(ExprKind::Literal(plain), span);
        }
        let (conversion, source) = match written {
            Written::Fraction { mantissa, exponent } => ("fromRational", self.rational(mantissa, *exponent, span)),
            Written::Integer(_) => ("fromInteger", Expr::new(ExprKind::Literal(shown(written)), span)),
            Written::Char(_) | Written::String(_) => ("fromString", Expr::new(ExprKind::Literal(shown(written)), span)),
        };
        sugar(Form::Literal(shown(written)), apply(self.known(conversion, &evidence[..1], span), [source], span), span)
    }

    fn rational(&mut self, mantissa: &BigInt, exponent: i64, span: Span) -> Expr {
        if exponent.unsigned_abs() > MAX_EXPONENT {
            let title = format!("the exponent of this number is beyond the limit of {MAX_EXPONENT}");
            self.errors.push(Diagnostic::new(Severity::Limit, title, span));
            return string("", span);
        }
        let Some(ratio) = self.catalog.known_constructor(":%") else {
            return self.broken("the library has no `:%`", span);
        };
        let scale = BigInt::from(10).pow(exponent.unsigned_abs() as u32);
        let (above, below) = if exponent < 0 { (mantissa.clone(), scale) } else { (mantissa * scale, BigInt::from(1)) };
        let common = above.gcd(&below);
        let parts = [above, below].map(|part| Expr::new(ExprKind::Literal(Literal::Integer(part / &common)), span));
        Expr::new(ExprKind::Con(self.constructor(ratio), parts.into()), span)
    }

    /// `-operand`, which is itself a literal if the operand was written as one.
    pub(super) fn negation(
        &mut self,
        operand: Expr,
        written: &resolve::ExprKind,
        evidence: &[Evidence],
        span: Span,
    ) -> Expr {
        let form = match (written, &*operand.kind) {
            (resolve::ExprKind::Literal(_), ExprKind::Literal(plain)) => {
                return Expr::new(ExprKind::Literal(negated(plain.clone())), span);
            }
            (resolve::ExprKind::Literal(written), _) => Form::Literal(negated(shown(written))),
            _ => Form::Negation,
        };
        sugar(form, apply(self.known("negate", evidence, span), [operand], span), span)
    }

    pub(super) fn literal_pattern(&mut self, written: &Written, evidence: &[Evidence], span: Span) -> PatternKind {
        if let Some(plain) = self.plain_literal(written, evidence) {
            return PatternKind::Literal(plain);
        }
        let (number, equality) = evidence.split_at(1);
        let value = match written {
            Written::Integer(value) if value.is_negative() => {
                let magnitude = Written::Integer(-value);
                let operand = self.literal(&magnitude, number, span);
                self.negation(operand, &resolve::ExprKind::Literal(magnitude), number, span)
            }
            _ => self.literal(written, number, span),
        };
        PatternKind::Overloaded { literal: shown(written), equals: self.known("==", equality, span), value }
    }
}
