//! Something has one type where another is needed.

use super::{Checked, Mismatch, Situation, Subject};
use crate::resolve::{ConId, Expr, ExprKind, Pattern, PatternKind, Variable};
use crate::source::counting::ordinal;
use crate::source::{Diagnostic, Span};
use crate::types::failure::Failure;
use crate::types::infer::{Cause, Inference, Wanted};
use crate::types::print::Printer;
use crate::types::ty::{Binder, Predicate, Ty};
use crate::types::unify::Clash;

impl<'t> Inference<'t> {
    pub fn explain_mismatch(&self, mismatch: &Mismatch<'_, 't>) -> Failure {
        let &Mismatch { subject, actual, expected, situation, .. } = mismatch;
        if let Some(cause) = self.earlier_cause(subject, situation) {
            return cause;
        }
        let error = match &mismatch.clash {
            Clash::TooLarge => return Failure::too_large(subject.span()),
            Clash::Infinite => self.infinite_type(mismatch),
            Clash::Polymorphic => {
                Diagnostic::error("a type with `forall` inside it cannot be inferred here", subject.span())
                    .caret(format!("this is {}", self.noun(actual)))
                    .hint("give the enclosing function a signature, and apply this to its arguments directly")
            }
            Clash::Different(own, other)
                if let (Some(own), Some(other)) = (own.as_rigid(), other.as_rigid())
                    && let Some(name) = own.name.as_ref().filter(|_| own.name == other.name) =>
            {
                self.situated(
                    subject,
                    situation,
                    expected,
                    &format!("{}, for another `{name}`", self.noun(actual)),
                    &self.noun(expected),
                )
            }
            Clash::Escape(variable) => {
                let name = variable.name.as_deref().unwrap_or("_");
                let error = Diagnostic::error(
                    format!("the type `{name}` would be used outside the place that introduces it"),
                    subject.span(),
                );
                match variable.binder {
                    Binder::Signature(span) | Binder::Existential(span) | Binder::Head(span) | Binder::Class(span)
                        if span.file == subject.span().file =>
                    {
                        error.also(span, format!("`{name}` is introduced here"))
                    }
                    _ => error,
                }
            }
            Clash::Different(..) => {
                let (mut found, mut needed) = (self.noun(actual), self.noun(expected));
                if found == needed || found == "a value" || needed == "a value" {
                    let printer = Printer::new(self.catalog, [actual, expected]);
                    [found, needed] = [actual, expected].map(|ty| format!("a value of type `{}`", printer.ty(ty)));
                }
                self.situated(subject, situation, expected, &found, &needed)
            }
        };
        self.mismatch_hint(mismatch).into_iter().fold(error, Diagnostic::hint).into()
    }

    /// A literal, or a negation, where its class has no instance.
    pub fn explain_misplaced_literal(
        &self,
        subject: Subject<'t>,
        class: &Predicate,
        expected: &Ty,
        situation: Situation<'t>,
    ) -> Failure {
        self.earlier_cause(subject, situation).unwrap_or_else(|| self.misplaced(subject, class, expected, situation))
    }

    /// Arithmetic that would have to be an action only because of where it stands, as in `v <- 1 + 2`.
    pub(super) fn misplaced_number(&self, wanted: &Wanted) -> Option<Failure> {
        let (Cause::Use { expr, call }, ty) = (wanted.cause, wanted.predicate.subject()?) else { return None };
        let Checked { expr, expected, situation } = self.checked_at(call.unwrap_or(expr).span)?;
        let is_statement =
            matches!(situation, Situation::Statement(_) | Situation::LastStatement | Situation::Generator(_));
        let is_by_place = if call.is_some() { ty.settled_at() == Some(expr.span) } else { is_statement };
        (self.checker.is_numeric(wanted.predicate.class) && is_by_place && (is_statement || self.is_monadic(ty)))
            .then(|| self.misplaced(Subject::Expr(expr), &wanted.predicate, expected, *situation))
    }

    fn misplaced(&self, subject: Subject<'t>, class: &Predicate, expected: &Ty, situation: Situation<'t>) -> Failure {
        let (found, stand_in) = match self.checker.library_class_name(class.class).as_deref() {
            Some("IsString") => ("a string", "String"),
            Some("Fractional") if self.is_number(expected) => ("a number with a decimal point", "Double"),
            _ => ("a number", "Integer"),
        };
        let error = self.situated(subject, situation, expected, found, &self.noun(expected));
        let Ok(actual) = self.checker.known_type(stand_in) else { return error.into() };
        let clash = Clash::Different(actual.clone(), expected.clone());
        let hint = self.mismatch_hint(&Mismatch { subject, actual: &actual, expected, situation, clash });
        hint.into_iter().fold(error, Diagnostic::hint).into()
    }

    /// A GADT's constructor that cannot have built the value being matched.
    pub fn explain_unrefinable(&self, pattern: &Pattern, constructor: ConId, matched: &Ty) -> Failure {
        let (name, ty) = (&self.catalog.constructor(constructor).name, self.checker.describe_constructor(constructor));
        Diagnostic::error(format!("`{name}` does not match {}", self.noun(matched)), pattern.span)
            .caret(format!("its type is `{ty}`"))
            .hint("a function that matches on a GADT needs a signature")
            .into()
    }

    /// A constraint in the same call that has already failed. In `"a" + 1` the fault is the use of `+` on a String,
    /// and not that 1 is no String.
    fn earlier_cause(&self, subject: Subject<'t>, situation: Situation<'t>) -> Option<Failure> {
        let region = if let Situation::Argument { call, .. } = situation { call.span } else { subject.span() };
        let has_failed = |wanted: &&Wanted| {
            let place = wanted.cause.span(self.catalog);
            (place.file == region.file && region.start <= place.start && place.end <= region.end)
                && wanted.predicate.subject().is_some_and(|ty| ty.head_constructor().is_some())
                && self.cannot_hold(&wanted.predicate)
        };
        self.wanted.iter().find(has_failed).map(|wanted| self.explain_missing(wanted))
    }

    fn infinite_type(&self, mismatch: &Mismatch<'_, 't>) -> Diagnostic {
        let printer = Printer::new(self.catalog, [mismatch.actual, mismatch.expected]);
        let name = match mismatch.subject {
            Subject::Expr(expr) => self.mention(expr),
            Subject::Pattern(_) => "this pattern".to_owned(),
        };
        let (actual, expected) = (printer.ty(mismatch.actual), printer.ty(mismatch.expected));
        Diagnostic::error(format!("the type of {name} would have to contain itself"), mismatch.subject.span())
            .caret(format!("if this has the type `{actual}`, it is used here as `{expected}`"))
    }

    fn situated(
        &self,
        subject: Subject<'t>,
        situation: Situation<'t>,
        expected: &Ty,
        found: &str,
        needed: &str,
    ) -> Diagnostic {
        let name = |variable: Variable| format!("`{}`", self.catalog.variable_name(variable));
        let title = match situation {
            Situation::Argument { call, function, index } => {
                format!(
                    "{} expects {needed}{}, but got {found}",
                    self.mention(function),
                    argument_place(call, function, index)
                )
            }
            Situation::Result { function, equation, .. } if equation.patterns.is_empty() => {
                format!("{} should be {needed}, but it is defined as {found}", name(function))
            }
            Situation::Result { function, .. } => {
                format!("{} should return {needed}, but this is {found}", name(function))
            }
            Situation::Branch(_) => format!("this branch gives {found}, but an earlier one gives {needed}"),
            Situation::Element { first: Some(_) } => format!("this element is {found}, but an earlier one is {needed}"),
            Situation::Element { first: None } => {
                format!("each element of this list should be {needed}, but this is {found}")
            }
            Situation::Component(index) => {
                format!("the {} part of this tuple should be {needed}, but it is {found}", ordinal(index))
            }
            Situation::Condition => format!("the condition of an `if` must be a Bool, but this is {found}"),
            Situation::Guard => format!("a condition must be a Bool, but this is {found}"),
            Situation::Annotation => format!("this is {found}, but its annotation says that it is {needed}"),
            Situation::LambdaBody => format!("this lambda should return {needed}, but this is {found}"),
            Situation::Statement(Some(_)) => {
                format!("`<-` needs {} on its right, but this is {found}", self.statement_noun(expected))
            }
            Situation::Statement(None) => {
                format!(
                    "each statement of this `do` block must be {}, but this is {found}",
                    self.statement_noun(expected)
                )
            }
            Situation::LastStatement => format!("this `do` block should end with {needed}, but this is {found}"),
            Situation::Generator(_) => {
                format!("`<-` in a comprehension needs a list on its right, but this is {found}")
            }
            Situation::BoundToPattern => format!("the pattern on the left matches {needed}, but this is {found}"),
            Situation::Field(field) => {
                format!("the field {} holds {needed}, but this is {found}", name(Variable::Global(field)))
            }
            Situation::Updated(field) => {
                format!("{} is a field of {needed}, but this is {found}", name(Variable::Global(field)))
            }
            Situation::Parameter { function, index, .. } => {
                format!(
                    "the {} argument of {} is {needed}, but this pattern matches {found}",
                    ordinal(index),
                    name(function)
                )
            }
            Situation::LambdaParameter => format!("this lambda is given {needed}, but this pattern matches {found}"),
            Situation::Matched(value) if expected.settled_at().is_none_or(|place| place.start < value.span.end) => {
                format!("{} is {needed}, but this pattern matches {found}", self.mention(value))
            }
            Situation::Matched(_) => format!("this pattern matches {found}, but an earlier one matches {needed}"),
            Situation::Drawn(source) => {
                format!("{} gives {needed}, but this pattern matches {found}", self.mention(source))
            }
            Situation::PartOf(whole) => {
                format!("{} is {needed}, but this pattern matches {found}", self.part_of(whole))
            }
            Situation::Unremarkable => format!("this is {found}, but {needed} is needed here"),
        };
        let verb = if matches!(subject, Subject::Pattern(_)) { "matches" } else { "is" };
        let error = Diagnostic::error(title, subject.span()).caret(format!("this {verb} {found}"));
        match self.reason(subject, situation, expected, needed) {
            Some((span, why)) => error.also(span, why),
            None => error,
        }
    }

    /// The other place that has a say in the expected type.
    fn reason(
        &self,
        subject: Subject<'t>,
        situation: Situation<'t>,
        expected: &Ty,
        needed: &str,
    ) -> Option<(Span, String)> {
        let own = subject.span();
        let is_elsewhere = |span: &Span| {
            span.file == own.file && span.start < span.end && (span.end <= own.start || own.end <= span.start)
        };
        match situation {
            Situation::Result { signature: Some(span), .. } | Situation::Parameter { signature: Some(span), .. } => {
                Some((span, "the signature says so".to_owned()))
            }
            Situation::Branch(first) | Situation::Element { first: Some(first) } => {
                Some((expected.settled_at().filter(is_elsewhere).unwrap_or(first.span), format!("this is {needed}")))
            }
            Situation::Argument { .. }
            | Situation::Result { .. }
            | Situation::Parameter { .. }
            | Situation::Matched(_) => {
                let settled = expected.settled_at().or_else(|| expected.as_list()?.settled_at());
                settled.filter(is_elsewhere).map(|span| (span, "the expected type comes from here".to_owned()))
            }
            _ => None,
        }
    }

    fn statement_noun(&self, ty: &Ty) -> String {
        match ty.as_app() {
            _ if self.is_action(ty) => "an IO action".to_owned(),
            Some((monad, _)) if monad.as_unknown().is_none() => self.noun(&monad.clone().app(self.unknown())),
            _ => "an action".to_owned(),
        }
    }

    fn part_of(&self, whole: &Pattern) -> String {
        match whole.kind {
            PatternKind::Con(id, _) if id.tuple_size().is_some() => "this part of the tuple".to_owned(),
            PatternKind::Con(id, _) if id != ConId::CONS => {
                format!("this field of `{}`", self.catalog.constructor(id).name)
            }
            _ => "this part of the list".to_owned(),
        }
    }
}

/// Which argument is meant, if there is more than one.
fn argument_place(call: &Expr, function: &Expr, index: usize) -> String {
    match &call.kind {
        ExprKind::Binary { operator, .. }
        | ExprKind::LeftSection { operator, .. }
        | ExprKind::RightSection { operator, .. }
            if operator.id == function.id =>
        {
            format!(" on its {}", if index == 0 { "left" } else { "right" })
        }
        ExprKind::App(_, arguments) if arguments.len() == 1 => String::new(),
        ExprKind::Range { .. } => " here".to_owned(),
        ExprKind::Binary { left, .. } if left.id == function.id => String::new(),
        _ => format!(" as its {} argument", ordinal(index)),
    }
}
