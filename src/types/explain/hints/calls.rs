//! Hints for mistakes in how a function is called or defined.

use super::Hint;
use crate::resolve::{Expr, ExprKind, Literal};
use crate::types::explain::words::{amount, count};
use crate::types::explain::{Mismatch, Situation, Subject};
use crate::types::infer::Inference;
use crate::types::ty::{Substitution, Ty};
use crate::types::unify::Clash;

impl<'t> Inference<'t> {
    pub(super) fn tuple_of_arguments(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Situation::Argument { call: Expr { kind: ExprKind::App(..), .. }, function, index: 0 } = mismatch.situation
        else {
            return None;
        };
        let Subject::Expr(Expr { kind: ExprKind::Tuple(parts), .. }) = mismatch.subject else { return None };
        let arguments: Vec<_> = parts.iter().map(|part| self.operand(part)).collect::<Option<_>>()?;
        (self.parameters_of(function)?.len() >= parts.len()).then_some(format!(
            "arguments are separated by spaces, with no commas: `{} {}`",
            self.code(function.span)?,
            arguments.join(" ")
        ))
    }

    pub(super) fn tuple_of_patterns(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Situation::Parameter { function, index: 0, .. } = mismatch.situation else { return None };
        let takes = self.scheme_of(function).ok()?.ty.uncurried().0.len();
        (mismatch.actual.as_tuple()?.len() == takes && takes > 1).then(|| {
            format!(
                "its type has {}, so write their patterns with spaces between them, and no commas",
                count(takes, "separate argument")
            )
        })
    }

    pub(super) fn swapped_arguments(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Situation::Argument { call, function, index } = mismatch.situation else { return None };
        let ExprKind::App(_, arguments) = &call.kind else { return None };
        let (parameters, next) = (self.parameters_of(function)?, arguments.get(index + 1)?);
        let next = match &next.kind {
            ExprKind::Var(variable) => {
                self.scheme_of(*variable).ok().map(|own| Substitution::fresh(&own.variables, 0).ty(&own.ty))?
            }
            ExprKind::Literal(Literal::Integer(_)) if self.is_number(mismatch.expected) => mismatch.expected.clone(),
            ExprKind::Con(id) => {
                let scheme = self.checker.constructor_type(*id).ok()?.scheme();
                Substitution::fresh(&scheme.variables, 0).ty(&scheme.ty)
            }
            ExprKind::Literal(Literal::Char(_)) => self.checker.known_type("Char").ok()?,
            ExprKind::Lambda(..) | ExprKind::LeftSection { .. } | ExprKind::RightSection { .. } => {
                Ty::function(self.unknown(), self.unknown())
            }
            _ => return None,
        };
        let later = parameters.get(index + 1)?;
        (next.as_unknown().is_none() && self.fits(mismatch.actual, later) && self.fits(&next, mismatch.expected))
            .then(|| "this argument and the next seem to be the wrong way round".to_owned())
    }

    pub(super) fn composed_with_a_value(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Situation::Argument { function, index, .. } = mismatch.situation else { return None };
        (&*self.library_name(function)? == "." && mismatch.actual.as_function().is_none()).then(|| match index {
            0 => "`.` joins two functions; a field or a function is applied by writing it first, as in `name person`"
                .to_owned(),
            _ => {
                "`.` joins two functions; to apply one to a value, write `f (g x)`, `f $ g x` or `(f . g) x`".to_owned()
            }
        })
    }

    pub(super) fn missing_arguments(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let (Subject::Expr(expr), Clash::Different(..)) = (mismatch.subject, &mismatch.clash) else { return None };
        let missing = mismatch
            .actual
            .uncurried()
            .0
            .len()
            .checked_sub(mismatch.expected.uncurried().0.len())
            .filter(|&more| more > 0)?;
        let function = match &expr.kind {
            ExprKind::App(function, _) => function,
            ExprKind::Var(_) | ExprKind::Con(_) => expr,
            ExprKind::Lambda(..) => return Some(format!("this lambda takes {} too many", count(missing, "argument"))),
            _ => return None,
        };
        if let Situation::Argument { call, index, .. } = mismatch.situation {
            match &call.kind {
                ExprKind::App(_, arguments) if let Some(last) = arguments.get(index + missing) => {
                    let rest: Vec<_> = arguments[index..=index + missing]
                        .iter()
                        .map(|own| self.operand(own))
                        .collect::<Option<_>>()?;
                    return (last.id != expr.id)
                        .then(|| format!("a call needs brackets to be an argument: `({})`", rest.join(" ")));
                }
                ExprKind::Binary { operator, right, .. }
                    if index == 0 && self.library_name(operator).as_deref() == Some("-") =>
                {
                    return Some(format!(
                        "a negative argument needs brackets: `{} (-{})`",
                        self.code(expr.span)?,
                        self.operand(right)?
                    ));
                }
                _ => {}
            }
        }
        Some(format!("{} needs {}", self.mention(function), count(missing, "more argument")))
    }

    pub(super) fn missing_patterns(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Situation::Result { equation, .. } = mismatch.situation else { return None };
        let (more, result) = mismatch.expected.uncurried();
        (!more.is_empty() && mismatch.actual.as_function().is_none() && self.fits(mismatch.actual, result)).then(|| {
            let (named, all) =
                (amount(equation.patterns.len()), count(equation.patterns.len() + more.len(), "argument"));
            format!("its type has {all}, but this equation names {named}")
        })
    }

    pub(super) fn unbracketed_argument(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Situation::Argument { call, index, .. } = mismatch.situation else { return None };
        let ExprKind::Binary { left, .. } = &call.kind else { return None };
        let ExprKind::App(function, arguments) = &left.kind else { return None };
        let last = self.parameters_of(function)?.into_iter().nth(arguments.len() - 1)?;
        let other = if index == 0 { mismatch.expected } else { mismatch.actual };
        let is_wrong_result =
            if index == 0 { self.is_action(mismatch.actual) } else { self.is_action(mismatch.expected) };
        self.misgrouped_call(call).filter(|_| is_wrong_result && self.fits(other, &last))
    }

    pub(super) fn bare_alternative(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Situation::Argument { function, index: 1, .. } = mismatch.situation else { return None };
        let operator = self.library_name(function).filter(|name| matches!(&**name, "||" | "&&"))?;
        Some(format!("each side of `{operator}` is a whole condition, so a comparison must be repeated in full"))
    }

    /// `f n - 1`, where `f (n - 1)` is meant.
    pub(in crate::types::explain) fn misgrouped_call(&self, call: &Expr) -> Hint {
        let ExprKind::Binary { operator, left, right } = &call.kind else { return None };
        let ExprKind::App(_, arguments) = &left.kind else { return None };
        let (last, symbol) = (arguments.last()?, self.code(operator.span)?);
        let (whole, left_text, last_text) = (self.code(call.span)?, self.code(left.span)?, self.code(last.span)?);
        let (before, right) = (left_text.strip_suffix(&last_text)?, self.code(right.span)?);
        Some(format!(
            "`{whole}` means `({left_text}) {symbol} {right}`; did you mean `{before}({last_text} {symbol} {right})`?"
        ))
    }

    /// The types of a named function's arguments, as declared.
    fn parameters_of(&self, function: &Expr) -> Option<Vec<Ty>> {
        let scheme = match function.kind {
            ExprKind::Var(variable) => self.scheme_of(variable).ok()?,
            ExprKind::Con(id) => self.checker.constructor_type(id).ok()?.scheme().into(),
            _ => return None,
        };
        Some(Substitution::fresh(&scheme.variables, 0).ty(&scheme.ty).uncurried().0.into_iter().cloned().collect())
    }
}
