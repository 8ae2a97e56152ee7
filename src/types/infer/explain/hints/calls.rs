//! Hints for mistakes in how a function is called or defined.

use super::Hint;
use crate::resolve::{Expr, ExprKind};
use crate::source::counting::{amount, count, ordinal};
use crate::types::infer::Inference;
use crate::types::infer::explain::{Mismatch, Situation, Subject};
use crate::types::unify::{Clash, could_unify};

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
        let parameters = self.parameters_of(function)?;
        let could_swap = |other: usize| {
            let (Some(neighbour), Some(there), Some(here)) =
                (arguments.get(other), parameters.get(other), parameters.get(index))
            else {
                return false;
            };
            let moved = self.apparent_type(neighbour).unwrap_or_else(|| self.unknown());
            self.seems_to_be(neighbour, if other > index { mismatch.expected } else { here })
                && self.fits(mismatch.actual, there)
                && could_unify([(mismatch.actual, there), (&moved, here)])
        };
        let other = match index {
            _ if matches!(mismatch.clash, Clash::Infinite) => return None,
            _ if could_swap(index + 1) => "next",
            1.. if could_swap(index - 1) => "one before",
            _ => return None,
        };
        Some(format!("this argument and the {other} seem to be the wrong way round"))
    }

    /// A call has too few arguments, and they would fit one place further on.
    pub(super) fn skipped_argument(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Situation::Argument { call, function, index } = mismatch.situation else { return None };
        let ExprKind::App(_, arguments) = &call.kind else { return None };
        let parameters = self.parameters_of(function)?;
        let [next, later @ ..] = parameters.get(index + 1..=arguments.len())? else { return None };
        (!self.is_wanted_as_function(call)
            && mismatch.actual.as_function().is_some() == next.as_function().is_some()
            && self.fits(mismatch.actual, next)
            && arguments[index + 1..].iter().zip(later).all(|(argument, ty)| self.could_be(argument, ty)))
        .then(|| format!("an argument seems to be missing before this one: {}", self.noun(mismatch.expected)))
    }

    pub(super) fn swapped_patterns(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Situation::Parameter { function, index, .. } = mismatch.situation else { return None };
        let (scheme, own) = (self.scheme_of(function).ok()?, mismatch.actual.head_constructor()?);
        let mut parameters = scheme.ty.uncurried().0.into_iter().enumerate();
        let (other, _) = parameters.find(|(at, ty)| *at != index && ty.head_constructor() == Some(own))?;
        (mismatch.expected.head_constructor() != Some(own))
            .then(|| format!("it would fit the {} argument; are the patterns all there, and in order?", ordinal(other)))
    }

    pub(super) fn composed_with_a_value(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Situation::Argument { call, function, index } = mismatch.situation else { return None };
        if &*self.library_name(function)? != "." || mismatch.actual.as_function().is_some() {
            return None;
        }
        if index > 0 {
            return Some(
                "`.` joins two functions; to apply one to a value, write `f (g x)`, `f $ g x` or `(f . g) x`"
                    .to_owned(),
            );
        }
        let ExprKind::Binary { left, right, .. } = &call.kind else { return None };
        let field = self.apparent_type(right).filter(|_| matches!(right.kind, ExprKind::Var(_)))?;
        let applied = format!("{} {}", self.code(right.span)?, self.operand(left)?);
        self.fits(mismatch.actual, field.as_function()?.0).then(|| {
            format!("`.` joins two functions; a field or a function is applied by writing it first: `{applied}`")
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
        let supplied = (0..missing).try_fold(mismatch.actual, |ty, _| Some(ty.as_function()?.1))?;
        let advice = format!("{} needs {}", self.mention(function), count(missing, "more argument"));
        match mismatch.situation {
            _ if !self.fits(supplied, mismatch.expected) => None,
            Situation::Argument { call, function, .. } if missing == 1 && self.is_wanted_as_function(call) => {
                let is_dollar = matches!(&call.kind, ExprKind::Binary { operator, .. } if self.library_name(operator).as_deref() == Some("$"));
                Some(match &call.kind {
                    _ if is_dollar => format!("{advice}; or, to join two functions, write `.` in place of `$`"),
                    ExprKind::App(_, arguments) if arguments.len() == 1 => {
                        format!(
                            "{advice}; or, to join two functions, write `{} . {}`",
                            self.code(function.span)?,
                            self.code(expr.span)?
                        )
                    }
                    _ => advice,
                })
            }
            _ => Some(advice),
        }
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
    pub(in crate::types::infer::explain) fn misgrouped_call(&self, call: &Expr) -> Hint {
        let ExprKind::Binary { operator, left, right } = &call.kind else { return None };
        let ExprKind::App(_, arguments) = &left.kind else { return None };
        let (last, symbol) = (arguments.last()?, self.code(operator.span)?);
        let (whole, left_text, last_text) = (self.code(call.span)?, self.code(left.span)?, self.code(last.span)?);
        let (before, right) = (left_text.strip_suffix(&last_text)?, self.code(right.span)?);
        Some(format!(
            "`{whole}` means `({left_text}) {symbol} {right}`; did you mean `{before}({last_text} {symbol} {right})`?"
        ))
    }

    /// Its place asks for a function, or it is all of a definition with no arguments and no signature.
    fn is_wanted_as_function(&self, call: &Expr) -> bool {
        self.checked_at(call.span).is_some_and(|checked| match checked.situation {
            Situation::Result { equation, signature: None, .. } if checked.expected.as_unknown().is_some() => {
                equation.patterns.is_empty()
            }
            _ => checked.expected.as_function().is_some(),
        })
    }
}
