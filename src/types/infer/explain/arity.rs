//! More arguments than a function takes.

use super::{Checked, Situation};
use crate::resolve::{Equation, Expr, ExprKind, Literal, PatternKind, Variable};
use crate::source::counting::count;
use crate::source::{Diagnostic, Span};
use crate::types::failure::Failure;
use crate::types::infer::Inference;
use crate::types::print::Printer;
use crate::types::ty::Ty;

impl Inference<'_> {
    pub fn explain_too_many_arguments(&self, function: &Expr, ty: &Ty, arguments: &[&Expr]) -> Failure {
        let (name, takes) = (self.mention(function), ty.uncurried().0.len());
        let (Some(extra), Some(last)) = (arguments.get(takes), arguments.last()) else { return Failure::Reported };
        let error = if takes == 0 {
            let title = format!(
                "{name} is {}, not a function, but it is given {}",
                self.noun(ty),
                count(arguments.len(), "argument")
            );
            Diagnostic::error(title, function.span).caret(format!("this is {}", self.noun(ty)))
        } else {
            let title = format!("{name} takes {}, but is given {}", count(takes, "argument"), arguments.len());
            let surplus = if arguments.len() == takes + 1 { "this is one too many" } else { "these are too many" };
            Diagnostic::error(title, extra.span.to(last.span)).caret(surplus)
        };
        match self.surplus_hint(function, ty, arguments) {
            Some(hint) => error.hint(hint).into(),
            None => error.into(),
        }
    }

    pub fn explain_applied_literal(&self, literal: &Expr, arguments: &[&Expr]) -> Failure {
        let (kind, operator) = match literal.kind {
            ExprKind::Literal(Literal::String(_)) => ("a string", "++"),
            ExprKind::Literal(Literal::Char(_)) => ("a character", ":"),
            _ => ("a number", "*"),
        };
        let error =
            Diagnostic::error(format!("{kind} is not a function, but this one is given an argument"), literal.span);
        let example = || {
            let [next] = arguments else { return None };
            let is_alike = match (&literal.kind, self.apparent_type(next)) {
                (ExprKind::Literal(Literal::String(_) | Literal::Char(_)), _) => {
                    self.could_be(next, &self.checker.known_type("String").ok()?)
                }
                (_, ty) => ty.is_none_or(|ty| ty.as_unknown().is_some() || self.is_number(&ty)),
            };
            let (left, right) = (self.code(literal.span)?, self.operand(next)?);
            let is_element = |checked: &Checked| matches!(checked.situation, Situation::Element { .. });
            match self.around(literal.span).next().is_some_and(is_element) {
                true => is_alike.then(|| format!(", as in `{left}, {right}`")),
                false => is_alike.then(|| format!(", as in `{left} {operator} {right}`")),
            }
        };
        error.hint(format!("an operator or a comma may be missing after it{}", example().unwrap_or_default())).into()
    }

    pub fn explain_too_many_patterns(
        &self,
        function: Variable,
        equation: &Equation,
        ty: &Ty,
        signature: Option<Span>,
    ) -> Failure {
        // A constructor without its brackets has been reported, and made the surplus.
        if equation.patterns.iter().any(|pattern| matches!(pattern.kind, PatternKind::Invalid(_))) {
            return Failure::Reported;
        }
        let (name, parameters) = (self.catalog.variable_name(function), ty.uncurried().0);
        let (has, takes) = (count(equation.patterns.len(), "argument"), parameters.len());
        let allowed = if takes == 0 { "none".to_owned() } else { format!("only {takes}") };
        let title = format!("this equation gives `{name}` {has}, but its type `{}` has {allowed}", self.type_text(ty));
        let mut error = Diagnostic::error(title, equation.head);
        if let Some(signature) = signature {
            error = error.also(signature, "the signature is here");
        }
        let is_tupled = parameters
            .first()
            .and_then(|first| first.as_tuple())
            .is_some_and(|all| all.len() == equation.patterns.len());
        error
            .hint(match is_tupled {
                true => "the type takes one tuple, so the arguments go in brackets, with commas between them",
                false => {
                    "a signature lists the type of each argument and then that of the result, with `->` between them"
                }
            })
            .into()
    }

    fn surplus_hint(&self, function: &Expr, ty: &Ty, arguments: &[&Expr]) -> Option<String> {
        let (parameters, _) = ty.uncurried();
        let texts: Vec<_> =
            arguments.iter().map(|argument| self.operand(argument)).collect::<Option<_>>().unwrap_or_default();
        let next_line = |argument: &&Expr| self.catalog.text(function.span.to(argument.span)).contains('\n');
        if arguments.get(parameters.len()).is_some_and(next_line) && self.is_in_do_block(function.span) {
            return Some(
                "a line that is indented further continues the one above it; check the indentation".to_owned(),
            );
        }
        let name = self.code(function.span)?;
        if parameters.is_empty() {
            return Some(match arguments.first()?.kind {
                ExprKind::List(ref index) if index.len() == 1 && ty.as_list().is_some() => {
                    format!("an element is picked out with `!!`: `{name} !! {}`", self.operand(&index[0])?)
                }
                ExprKind::Var(_) if arguments.len() == 2 && self.takes(arguments[0]) == 2 => {
                    format!(
                        "a function between its arguments needs backquotes: {name} `{}` {}",
                        texts.first()?,
                        texts.get(1)?
                    )
                }
                _ => "an operator or a comma may be missing after it".to_owned(),
            });
        }
        if parameters.len() == 1 && parameters[0].as_tuple().is_some_and(|all| all.len() == texts.len()) {
            return Some(format!("it takes one tuple: `{name} ({})`", texts.join(", ")));
        }
        let surplus = arguments.len() - parameters.len();
        let is_call = |&(start, last): &(usize, usize)| {
            let (inner, given) = (arguments[start], &arguments[start + 1..=last]);
            let own = self.parameters_of(inner).unwrap_or_default();
            let outer = arguments[..start]
                .iter()
                .zip(&parameters)
                .chain(arguments[last + 1..].iter().zip(&parameters[start + 1..]));
            self.apparent_result(inner, given).is_some_and(|result| self.fits(&result, parameters[start]))
                && given
                    .iter()
                    .zip(&own)
                    .chain(outer.map(|(own, ty)| (own, *ty)))
                    .all(|(own, ty)| self.could_be(own, ty))
        };
        // The brackets take in just the surplus, or else all the rest, which leaves the outer call partial.
        let groups = (0..parameters.len()).map(|start| (start, start + surplus));
        let mut groups = groups.chain((0..parameters.len()).map(|start| (start, arguments.len() - 1)));
        let group = groups.find(is_call).filter(|_| !texts.is_empty());
        Some(group.map_or_else(
            || format!("its type is `{}`", Printer::new(self.catalog, [ty]).ty(ty)),
            |(start, last)| {
                let mut words = texts.clone();
                words[start].insert(0, '(');
                words[last].push(')');
                format!("a call needs brackets to be an argument: `{name} {}`", words.join(" "))
            },
        ))
    }
}
