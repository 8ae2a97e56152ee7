//! Slips whose error can turn up anywhere near them, and in any form. They are looked for once a definition has failed.

use std::rc::Rc;

use super::{Checked, Situation};
use crate::resolve::{Binding, BindingKind, Expr, ExprKind, StatementKind, Variable};
use crate::source::counting::{amount, count, ordinal};
use crate::source::{Diagnostic, Severity, Span};
use crate::types::failure::Failure;
use crate::types::infer::Inference;

type Better = Option<Diagnostic>;

impl<'t> Inference<'t> {
    /// A better account of a definition's error, if a slip is found that would cause it.
    pub fn blame_slip(&self, failure: Failure) -> Failure {
        let slips: [fn(&Self, &Diagnostic) -> Better; 5] =
            [Self::missing_do, Self::missing_parameter, Self::stray_comma, Self::bracketed_cons, Self::needless_return];
        match &failure {
            Failure::New(error) if error.severity == Severity::Error => {
                slips.iter().find_map(|slip| slip(self, error)).map_or(failure, Failure::from)
            }
            _ => failure,
        }
    }

    /// The expressions that enclose a place, innermost first.
    pub(super) fn around(&self, place: Span) -> impl Iterator<Item = &Checked<'t>> {
        self.checked.iter().rev().filter(move |Checked { expr: Expr { span, .. }, .. }| {
            span.file == place.file && span.start <= place.start && place.end <= span.end
        })
    }

    pub(super) fn checked_at(&self, place: Span) -> Option<&Checked<'t>> {
        self.around(place).next().filter(|checked| checked.expr.span == place)
    }

    pub(super) fn is_in_do_block(&self, place: Span) -> bool {
        self.around(place).any(|checked| matches!(checked.expr.kind, ExprKind::Do(..)))
    }

    /// The second of two actions is read as further arguments for the first.
    fn missing_do(&self, error: &Diagnostic) -> Better {
        let sources = self.catalog.sources();
        let column = |place: Span| sources.file(place.file).column_of(place.start);
        let starts_line = |place: Span| {
            sources.file(place.file).text[..place.start as usize].trim_end_matches([' ', '\t']).ends_with('\n')
        };
        self.around(error.span()?).take(2).find_map(|call| {
            let call = if let ExprKind::Binary { left, .. } = &call.expr.kind { left } else { call.expr };
            let ExprKind::App(function, arguments) = &call.kind else { return None };
            let second = arguments.iter().skip(self.takes(function)).find(|argument| starts_line(argument.span))?;
            self.apparent_type(second).filter(|ty| self.is_monadic(ty.uncurried().1))?;
            let mut enclosing = self.around(call.span).map(|checked| checked.expr.span);
            let first = match self.is_in_do_block(call.span) {
                true => enclosing.find(|&first| column(first) == column(second.span))?,
                false => enclosing.take_while(|&first| column(first) >= column(second.span)).last()?,
            };
            let line = sources.text(first).lines().next()?.trim_end();
            Some(
                Diagnostic::error(
                    "a `do` is missing before these actions",
                    Span { end: first.start + line.len() as u32, ..first },
                )
                .also(second.span, "without it, this is an argument of the line above")
                .hint("write `do` before the first action, and line the others up under it"),
            )
        })
    }

    /// A `do` block that stands for a function is read in the monad of functions, which its statements are not.
    fn missing_parameter(&self, error: &Diagnostic) -> Better {
        let is_function = |action: &Expr| self.apparent_type(action).is_some_and(|ty| ty.as_function().is_some());
        let block = self.around(error.span()?).find(|Checked { expr, expected, .. }| {
            let ExprKind::Do(statements, last) = &expr.kind else { return false };
            let mut actions = statements.iter().filter_map(|statement| match &statement.kind {
                StatementKind::Bind(_, action) | StatementKind::Expr(action) => Some(action),
                StatementKind::Let(_) => None,
            });
            let is_given = expected.settled_at().is_none_or(|place| place.end <= expr.span.start);
            expected.as_function().is_some()
                && is_given
                && actions.next().is_some_and(|first| !is_function(first))
                && !actions.chain([&**last]).any(is_function)
        })?;
        let missing = block.expected.uncurried().0;
        let keyword = Span { end: block.expr.span.start + "do".len() as u32, ..block.expr.span };
        Some(match block.situation {
            Situation::Result { function, equation, signature } => {
                let (name, named) = (self.catalog.variable_name(function), equation.patterns.len());
                let all = count(named + missing.len(), "argument");
                let title = format!("the type of `{name}` has {all}, but this equation names {}", amount(named));
                let error = Diagnostic::error(title, equation.head)
                    .caret(format!("the {} argument, {}, has no name", ordinal(named), self.noun(missing[0])))
                    .hint("name each argument before the `=`, or take it out of the type");
                signature.into_iter().fold(error, |error, span| error.also(span, "the signature is here"))
            }
            situation => {
                let is_composed = matches!(situation, Situation::Argument { function, .. }
                    if self.library_name(function).as_deref() == Some("."));
                Diagnostic::error("a function is needed here, but this is a `do` block", keyword).hint(
                    match is_composed {
                        true => "`.` joins two functions; to apply one to the block, write `$`",
                        false => "a lambda names the argument: `\\x -> do …`",
                    },
                )
            }
        })
    }

    /// A tuple with a gap is a function, which nothing had asked for.
    fn stray_comma(&self, error: &Diagnostic) -> Better {
        error.labels.iter().find_map(|label| {
            let Checked { expr, expected, .. } = self.checked_at(label.span)?;
            if expected.as_function().is_some() && expected.settled_at() != Some(expr.span) {
                return None;
            }
            let ExprKind::Var(Variable::Global(id)) = expr.kind else { return self.gap_in(expr) };
            let is_users = !self.checker.is_library(self.catalog.value(id).module);
            self.gap_in(named_value(&*is_users.then(|| self.catalog.definition(id))??)?.1)
        })
    }

    fn gap_in(&self, tuple: &Expr) -> Better {
        let ExprKind::TupleSection(parts) = &tuple.kind else { return None };
        let gap = parts.iter().position(Option::is_none)?;
        let end = parts[gap..].iter().flatten().next().map_or(tuple.span.end, |next| next.span.start);
        let start = tuple.span.start + self.catalog.text(Span { end, ..tuple.span }).rfind(',')? as u32;
        let side = if gap + 1 == parts.len() { "after" } else { "before" };
        Some(
            Diagnostic::error("this tuple has a stray comma", Span { start, end: start + 1, ..tuple.span })
                .caret(format!("no value stands {side} it"))
                .hint("remove the comma, or write the missing value"),
        )
    }

    /// A pattern `[x : xs]` is nearly always meant as `(x : xs)`.
    fn bracketed_cons(&self, error: &Diagnostic) -> Better {
        let inner = self.code(self.bracketed_cons?.parts().first()?.span)?;
        let hint = format!("the pattern `[{inner}]` is a list with one list in it; did you mean `({inner})`?");
        Some(Diagnostic { hints: vec![hint], ..error.clone() })
    }

    fn needless_return(&self, error: &Diagnostic) -> Better {
        let Checked { expr, expected, .. } = self.around(error.span()?).next()?;
        let (function, value) = match &expr.kind {
            ExprKind::App(function, arguments) if let [value] = arguments.as_slice() => (function, value),
            ExprKind::Binary { operator, left, right } if &*self.library_name(operator)? == "$" => (left, &**right),
            _ => return None,
        };
        let name = self.library_name(function).filter(|name| matches!(&**name, "return" | "pure"))?;
        let hint = format!("`{name}` wraps a value in an action, but this one will do as it is; leave `{name}` out");
        // Another equation may have settled the type by lacking its own `return`.
        let is_certain = expected.settled_at().is_none() || expected.unknowns().is_empty();
        (is_certain && self.seems_to_be(value, expected)).then(|| Diagnostic { hints: vec![hint], ..error.clone() })
    }

    /// The right-hand side of the `let` statement that defines a variable, in a block around a place.
    pub(super) fn let_statement_for(&self, variable: Variable, place: Span) -> Option<&'t Expr> {
        let blocks = self.around(place).filter_map(|checked| match &checked.expr.kind {
            ExprKind::Do(statements, _) => Some(statements),
            _ => None,
        });
        let groups = blocks.flatten().flat_map(|statement| match &statement.kind {
            StatementKind::Let(bindings) => bindings.groups.as_slice(),
            _ => &[],
        });
        let mut values = groups.flat_map(|group| &group.bindings).map(Rc::as_ref).filter_map(named_value);
        values.find(|&(own, _)| own == variable).map(|(_, value)| value)
    }
}

/// The two sides of a plain `name = value`.
fn named_value(binding: &Binding) -> Option<(Variable, &Expr)> {
    let BindingKind::Function { variable, equations, .. } = &binding.kind else { return None };
    let [equation] = equations.as_slice() else { return None };
    let [only] = equation.rhs.alternatives.as_slice() else { return None };
    equation.patterns.is_empty().then_some((*variable, &only.body))
}
