//! Matching a pattern against what is evaluated already, to explain the machine and never to run it.

use super::literals;
use crate::machine::{Machine, Object, Ref, Scalar};
use crate::pmc::code::known;
use crate::pmc::{Literal, Pattern, PatternKind};
use crate::source::Span;

pub enum Outcome {
    /// The cell for each variable.
    Matches(Vec<(u32, Ref)>),
    /// This cell is not what the pattern at this place wants.
    Differs(Ref, Span),
    /// It would take evaluation to tell.
    Unknown,
}

pub fn attempt(machine: &Machine, pattern: &Pattern, cell: Ref) -> Outcome {
    let mut bindings = Vec::new();
    compare(machine, pattern, cell, &mut bindings).err().unwrap_or(Outcome::Matches(bindings))
}

pub fn is_true(pattern: &Pattern) -> bool {
    matches!(&*pattern.kind, PatternKind::Con(constructor, _) if super::term::unqualified(&constructor.name) == "True")
}

fn compare(machine: &Machine, pattern: &Pattern, cell: Ref, bindings: &mut Vec<(u32, Ref)>) -> Result<(), Outcome> {
    let heap = machine.heap();
    let object = heap.object(heap.follow(cell));
    let holds = |holds: bool| if holds { Ok(()) } else { Err(Outcome::Differs(cell, pattern.span)) };
    match (&*pattern.kind, object) {
        (PatternKind::Wildcard, _) => Ok(()),
        (PatternKind::Var(var), _) => {
            bindings.push((var.id, cell));
            Ok(())
        }
        (PatternKind::As(var, inner), _) => {
            bindings.push((var.id, cell));
            compare(machine, inner, cell, bindings)
        }
        (PatternKind::Lazy(inner), _) => compare(machine, inner, cell, bindings).or(Ok(())),
        (PatternKind::Bang(inner), _) if object.is_value() => compare(machine, inner, cell, bindings),
        (PatternKind::Con(constructor, fields), Object::Newtype { inner, .. }) if constructor.is_newtype => {
            fields.iter().try_for_each(|field| compare(machine, field, *inner, bindings))
        }
        (PatternKind::Con(constructor, fields), Object::Con { tag, refs, .. }) if !constructor.is_newtype => {
            holds(constructor.tag == u32::from(*tag))?;
            fields.iter().zip(heap.refs(refs)).try_for_each(|(field, &cell)| compare(machine, field, cell, bindings))
        }
        (PatternKind::List(elements), _) => list(machine, cell, elements.iter(), pattern.span, |element, head| {
            compare(machine, element, head, bindings)
        }),
        (PatternKind::Literal(Literal::String(text)), _) => {
            list(machine, cell, text.chars(), pattern.span, |wanted, head| {
                holds(heap.scalar(head).ok_or(Outcome::Unknown)? == Scalar::Char(wanted.into()))
            })
        }
        (PatternKind::Literal(literal) | PatternKind::Overloaded { literal, .. }, Object::Scalar(found)) => {
            let (wanted, found) = (literals::literal(literal), literals::scalar(heap, *found));
            holds(wanted == found || format!("{wanted}.0") == found)
        }
        _ => Err(Outcome::Unknown),
    }
}

fn list<T>(
    machine: &Machine,
    whole: Ref,
    elements: impl Iterator<Item = T>,
    span: Span,
    mut element: impl FnMut(T, Ref) -> Result<(), Outcome>,
) -> Result<(), Outcome> {
    let heap = machine.heap();
    let step = |cell: Ref| match heap.object(heap.follow(cell)) {
        Object::Con { constructor: known::NIL, .. } => Ok(None),
        _ => heap.uncons(cell).map(Some).ok_or(Outcome::Unknown),
    };
    let mut rest = whole;
    for wanted in elements {
        let (head, tail) = step(rest)?.ok_or(Outcome::Differs(whole, span))?;
        element(wanted, head)?;
        rest = tail;
    }
    step(rest)?.map_or(Ok(()), |_| Err(Outcome::Differs(whole, span)))
}
