//! Gathers the adjacent equations of each function in a block of declarations, and words what can go wrong there.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::resolve::Catalog;
use crate::source::counting::count;
use crate::source::{self, Diagnostic, Span};
use crate::syntax::tree::{Decl, DeclKind, Equation, Name};

/// One function or pattern binding.
pub(in crate::resolve) struct Clause<'a> {
    /// Its place among the declarations.
    pub range: Range<usize>,
    /// `None` for a pattern binding.
    pub function: Option<&'a Name>,
    pub variables: Vec<Name>,
}

pub(in crate::resolve) fn group<'a>(catalog: &Catalog, decls: &'a [Decl]) -> Vec<Clause<'a>> {
    let (mut clauses, mut at) = (Vec::new(), 0);
    while let Some(decl) = decls.get(at) {
        let start = at;
        at += 1;
        match &decl.kind {
            DeclKind::Equation(first) => {
                while let Some(DeclKind::Equation(next)) = decls.get(at).map(|decl| &decl.kind)
                    && next.name.text == first.name.text
                    && !(first.patterns.is_empty() && next.patterns.is_empty())
                {
                    at += 1;
                }
                uneven_equations(&decls[start..at]).into_iter().for_each(|error| catalog.report(error));
                clauses.push(Clause {
                    range: start..at,
                    function: Some(&first.name),
                    variables: vec![first.name.clone()],
                });
            }
            DeclKind::Pattern(pattern, _) => {
                let mut variables = Vec::new();
                pattern.collect_variables(&mut variables, &mut |_| {});
                clauses.push(Clause { range: start..at, function: None, variables });
            }
            _ => {}
        }
    }
    clauses
}

/// Each name that has a signature, with the signature's place among the declarations.
pub(in crate::resolve) fn signatures<'a>(catalog: &Catalog, decls: &'a [Decl]) -> Vec<(&'a Name, usize)> {
    let (mut found, mut seen) = (Vec::new(), FxHashMap::default());
    for (at, decl) in decls.iter().enumerate() {
        let DeclKind::Signature(names, _) = &decl.kind else { continue };
        for name in names {
            match seen.insert(&name.text, name.span) {
                Some(first) => catalog.report(
                    Diagnostic::error(format!("`{name}` has two type signatures"), name.span)
                        .caret("the second")
                        .also(first, "the first"),
                ),
                None => found.push((name, at)),
            }
        }
    }
    found
}

/// The first equation that differs from most of the others.
fn uneven_equations(decls: &[Decl]) -> Option<Diagnostic> {
    let equations =
        || decls.iter().filter_map(|decl| if let DeclKind::Equation(it) = &decl.kind { Some(it) } else { None });
    let unlike = |usual: &Equation| {
        let length = usual.patterns.len();
        equations().filter(move |other| other.patterns.len() != length)
    };
    let first = equations().next()?;
    let second = unlike(first).next()?;
    let (first, other) = if unlike(second).count() < unlike(first).count() { (second, first) } else { (first, second) };
    let has = |equation: &Equation| format!("this one has {}", count(equation.patterns.len(), "argument"));
    Some(Diagnostic::error(format!("the equations for `{}` have different numbers of arguments", first.name), other.head)
        .caret(has(other))
        .also(first.head, has(first))
        .hint("write `_` for an argument that an equation does not use, and put brackets round a pattern such as `(x:xs)`"))
}

pub(in crate::resolve) fn defined_twice(name: &Name, other: Span) -> Diagnostic {
    Diagnostic::error(format!("`{name}` is defined twice"), name.span.max(other))
        .caret("defined again here")
        .also(name.span.min(other), "first defined here")
}

pub(in crate::resolve) fn redefinition(name: &Name, other: Span) -> Diagnostic {
    defined_twice(name, other)
        .hint("a name has one definition and never changes; the equations of one function must stand together")
}

pub(in crate::resolve) fn lone_signature(name: &Name, clauses: &[Clause]) -> Diagnostic {
    let error = Diagnostic::error(format!("`{name}` has a type signature but no definition"), name.span);
    let defined = clauses.iter().flat_map(|clause| &clause.variables);
    let following = defined.filter(|it| it.span.start > name.span.start).take(1).map(|it| &*it.text);
    match source::closest(&name.text, following) {
        Some(close) => error.hint(format!("the definition below it is spelled `{close}`")),
        None => error.hint(format!("add an equation for `{name}`; `undefined` will do as its right-hand side for now")),
    }
}

pub(in crate::resolve) fn lone_fixity(name: &Name) -> Diagnostic {
    Diagnostic::error(format!("`{name}` is given a fixity but is not defined beside it"), name.span)
}

pub(in crate::resolve) fn second_fixity(name: &Name) -> Diagnostic {
    Diagnostic::error(format!("`{name}` is given a fixity twice"), name.span)
}
