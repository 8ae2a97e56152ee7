//! Nests a flat chain of operands and operators by their fixities (section 10.6 of the Haskell 2010 Report).

use super::{Associativity, Fixity};
use crate::source::{Diagnostic, Span};
use crate::syntax::tree as surface;

const NEGATION: Fixity = Fixity { associativity: Associativity::Left, precedence: 6 };

/// An operator where it is used.
#[derive(Clone)]
pub struct Use<'a> {
    /// `None` for a prefix minus.
    pub name: Option<&'a surface::Name>,
    pub span: Span,
    pub fixity: Fixity,
}

pub enum Item<'a, T, O> {
    Operand(T),
    Operator(Use<'a>, O),
    Negate(Span),
}

/// What to build from one operator and its operands.
pub enum Node<T, O> {
    Binary(T, O, T),
    Negate(Span, T),
}

pub struct Nested<'a, T> {
    pub tree: Option<T>,
    /// The operator at the root of the tree.
    pub root: Option<Use<'a>>,
    pub error: Option<Diagnostic>,
}

impl<'a> Use<'a> {
    pub fn new(name: &'a surface::Name, fixity: Fixity) -> Self {
        Self { name: Some(name), span: name.span, fixity }
    }

    fn describe(&self) -> String {
        self.name.map_or("a prefix `-`".to_owned(), |name| format!("`{name}`"))
    }

    /// In `a self b next c`, whether `self` takes `b`; `None` if the fixities do not say.
    pub fn binds_before(&self, next: &Use) -> Option<bool> {
        match (self.fixity.associativity, next.fixity.associativity) {
            _ if self.fixity.precedence != next.fixity.precedence => {
                Some(self.fixity.precedence > next.fixity.precedence)
            }
            (Associativity::Left, Associativity::Left) => Some(true),
            (Associativity::Right, Associativity::Right) => Some(false),
            _ => None,
        }
    }
}

pub fn nest<'a, T, O>(items: Vec<Item<'a, T, O>>, mut build: impl FnMut(Node<T, O>) -> T) -> Nested<'a, T> {
    let mut nested = Nested { tree: None, root: None, error: None };
    // Operators that wait for their right operand, each with its left one unless it is a prefix minus.
    let mut waiting: Vec<(Use, Option<(T, O)>)> = Vec::new();
    let mut reduce = |nested: &mut Nested<'a, T>, (used, left): (Use<'a>, Option<(T, O)>)| {
        nested.tree = nested.tree.take().map(|right| match left {
            Some((left, operator)) => build(Node::Binary(left, operator, right)),
            None => build(Node::Negate(used.span, right)),
        });
        nested.root = Some(used);
    };
    for item in items {
        match item {
            Item::Operand(operand) => nested.tree = Some(operand),
            Item::Negate(span) => {
                if let Some((before, _)) = waiting.last().filter(|(it, _)| it.fixity.precedence >= NEGATION.precedence)
                {
                    nested.error.get_or_insert_with(|| bare_negation(before, span));
                }
                waiting.push((Use { name: None, span, fixity: NEGATION }, None));
            }
            Item::Operator(used, operator) => {
                while let Some(top) = waiting.pop_if(|(top, _)| top.binds_before(&used) != Some(false)) {
                    if top.0.binds_before(&used).is_none() {
                        nested.error.get_or_insert_with(|| clash(&top.0, &used));
                    }
                    reduce(&mut nested, top);
                }
                waiting.push((used, nested.tree.take().map(|left| (left, operator))));
            }
        }
    }
    while let Some(top) = waiting.pop() {
        reduce(&mut nested, top);
    }
    nested
}

fn bare_negation(before: &Use, minus: Span) -> Diagnostic {
    Diagnostic::error(format!("a negative number after {} needs brackets", before.describe()), minus)
        .hint("put the minus sign and its operand in brackets, as in `x * (-1)`")
}

fn clash(first: &Use, second: &Use) -> Diagnostic {
    let title = match (first.describe(), second.describe()) {
        (first, second) if first == second => format!("{first} cannot be chained"),
        (first, second) => format!("{first} and {second} cannot be mixed without brackets"),
    };
    let error = Diagnostic::error(title, second.span).also(first.span, "");
    match (first.name, second.name) {
        (Some(one), Some(other))
            if [one, other].iter().all(|it| ["==", "/=", "<", "<=", ">", ">="].contains(&&*it.text)) =>
        {
            error.hint(format!("compare two things at a time: `a {one} b && b {other} c`"))
        }
        _ => error.hint(format!(
            "both have precedence {}, and their fixities do not say which comes first: add brackets",
            first.fixity.precedence
        )),
    }
}

/// The error for `(a + b *)`, where the section's operator does not take the whole operand.
pub(super) fn loose_section(operator: &Use, inner: &Use) -> Diagnostic {
    Diagnostic::error(format!("the operand of this section of {} needs brackets", operator.describe()), operator.span)
        .also(inner.span, format!("{} does not bind more tightly", inner.describe()))
}

/// The error for `x:xs +++ ys = …`, where the operator being defined does not take the whole pattern.
pub(super) fn loose_pattern(defined: &Use, inner: &Use, pattern: Span) -> Diagnostic {
    Diagnostic::error(format!("this argument of {} needs brackets", defined.describe()), pattern).hint(format!(
        "{} does not bind more tightly than {}",
        inner.describe(),
        defined.describe()
    ))
}
