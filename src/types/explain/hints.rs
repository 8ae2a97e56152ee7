//! The common mistakes behind a mismatch. Each function recognises one, and says what to do about it.

use super::words::count;
use super::{Mismatch, Situation, Subject};
use crate::resolve::{ConId, Expr, ExprKind, Literal, PatternKind, Variable};
use crate::types::infer::Inference;
use crate::types::ty::{Binder, Substitution, Ty};
use crate::types::unify::{Clash, could_unify};

type Hint = Option<String>;

impl<'t> Inference<'t> {
    /// The likeliest mistake, if any is recognised.
    pub(super) fn mismatch_hint(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let guesses: [fn(&Self, &Mismatch<'_, 't>) -> Hint; 17] = [
            Self::same_name,
            Self::restricted_binding,
            Self::tuple_of_arguments,
            Self::tuple_of_patterns,
            Self::swapped_arguments,
            Self::composed_with_a_value,
            Self::missing_arguments,
            Self::unbracketed_argument,
            Self::list_operator,
            Self::half_of_a_list,
            Self::action_and_value,
            Self::number_conversion,
            Self::text_conversion,
            Self::wrapping,
            Self::rigid_variable,
            Self::rule_of_the_situation,
            Self::hidden_difference,
        ];
        guesses.iter().find_map(|guess| guess(self, mismatch))
    }

    /// `f n - 1`, where `f (n - 1)` is meant.
    pub(super) fn misgrouped_call(&self, call: &Expr) -> Hint {
        let ExprKind::Binary { operator, left, right } = &call.kind else { return None };
        let ExprKind::App(_, arguments) = &left.kind else { return None };
        let (last, symbol) = (arguments.last()?, self.code(operator.span)?);
        let (whole, left_text, last_text) = (self.code(call.span)?, self.code(left.span)?, self.code(last.span)?);
        let (before, right) = (left_text.strip_suffix(&last_text)?, self.code(right.span)?);
        Some(format!(
            "`{whole}` means `({left_text}) {symbol} {right}`; did you mean `{before}({last_text} {symbol} {right})`?"
        ))
    }

    fn fits(&self, actual: &Ty, expected: &Ty) -> bool {
        let is_misplaced = |number: &Ty, other: &Ty| {
            number.as_unknown().is_some()
                && self.is_number(number)
                && other.as_unknown().is_none()
                && !self.is_number(other)
        };
        could_unify([(actual, expected)]) && !is_misplaced(actual, expected) && !is_misplaced(expected, actual)
    }

    fn subject_code(&self, mismatch: &Mismatch<'_, 't>) -> Option<String> {
        if let Subject::Expr(expr) = mismatch.subject { self.operand(expr) } else { None }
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

    fn same_name(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Clash::Different(left, right) = &mismatch.clash else { return None };
        let [left, right] =
            [left.head_constructor()?, right.head_constructor()?].map(|id| self.catalog.type_heading(id));
        let [first, second] = [&left, &right].map(|heading| self.catalog.module(heading.module));
        let home = |module: &crate::resolve::Module, id| match self.checker.is_library(id) {
            true => "the library's".to_owned(),
            false => format!("the one in `{}`", module.name),
        };
        (left.name == right.name && left.module != right.module).then(|| {
            format!(
                "there are two types called `{}`: {} and {}",
                left.name,
                home(&first, left.module),
                home(&second, right.module)
            )
        })
    }

    fn restricted_binding(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let variable = |expr: &Expr| if let ExprKind::Var(variable) = expr.kind { Some(variable) } else { None };
        let function =
            if let Situation::Argument { function, .. } = mismatch.situation { variable(function) } else { None };
        let own = if let Subject::Expr(expr) = mismatch.subject { variable(expr) } else { None };
        let name =
            self.catalog.variable_name(own.into_iter().chain(function).find(|own| self.restricted.contains(own))?);
        Some(format!(
            "`{name}` has no arguments and no signature, so all its uses must agree on one type; a signature would lift that"
        ))
    }

    fn tuple_of_arguments(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Situation::Argument { function, index: 0, .. } = mismatch.situation else { return None };
        let Subject::Expr(Expr { kind: ExprKind::Tuple(parts), .. }) = mismatch.subject else { return None };
        let arguments: Vec<_> = parts.iter().map(|part| self.operand(part)).collect::<Option<_>>()?;
        (self.parameters_of(function)?.len() >= parts.len()).then_some(format!(
            "arguments are separated by spaces, with no commas: `{} {}`",
            self.code(function.span)?,
            arguments.join(" ")
        ))
    }

    fn tuple_of_patterns(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Situation::Parameter { function, index: 0, .. } = mismatch.situation else { return None };
        let takes = self.scheme_of(function).ok()?.ty.uncurried().0.len();
        (mismatch.actual.as_tuple()?.len() == takes && takes > 1).then(|| {
            format!(
                "its type has {}, so write their patterns with spaces between them, and no commas",
                count(takes, "separate argument")
            )
        })
    }

    fn swapped_arguments(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Situation::Argument { call, function, index } = mismatch.situation else { return None };
        let ExprKind::App(_, arguments) = &call.kind else { return None };
        let (parameters, next) = (self.parameters_of(function)?, arguments.get(index + 1)?);
        let next = match &next.kind {
            ExprKind::Var(variable) => {
                self.scheme_of(*variable).ok().map(|own| Substitution::fresh(&own.variables, 0).ty(&own.ty))?
            }
            ExprKind::Literal(Literal::Integer(_)) if self.is_number(mismatch.expected) => mismatch.expected.clone(),
            ExprKind::Literal(Literal::Char(_)) => self.checker.known_type("Char").ok()?,
            ExprKind::Lambda(..) | ExprKind::LeftSection { .. } | ExprKind::RightSection { .. } => {
                Ty::function(self.unknown(), self.unknown())
            }
            _ => return None,
        };
        let later = parameters.get(index + 1).filter(|ty| ty.as_unknown().is_none())?;
        (next.as_unknown().is_none() && self.fits(mismatch.actual, later) && self.fits(&next, mismatch.expected))
            .then(|| "this argument and the next seem to be the wrong way round".to_owned())
    }

    fn composed_with_a_value(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Situation::Argument { function, index, .. } = mismatch.situation else { return None };
        (&*self.library_name(function)? == "." && mismatch.actual.as_function().is_none()).then(|| match index {
            0 => "`.` joins two functions; a field or a function is applied by writing it first, as in `name person`"
                .to_owned(),
            _ => {
                "`.` joins two functions; to apply one to a value, write `f (g x)`, `f $ g x` or `(f . g) x`".to_owned()
            }
        })
    }

    fn missing_arguments(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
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

    fn list_operator(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Situation::Argument { call, function, index } = mismatch.situation else { return None };
        let ExprKind::Binary { left, right, .. } = &call.kind else { return None };
        let [left, right] = [left, right].map(|own| self.code(own.span).unwrap_or_else(|| "…".to_owned()));
        let (actual, element) = (mismatch.actual, mismatch.expected.as_list()?);
        if matches!(function.kind, ExprKind::Con(ConId::CONS)) && index == 1 {
            return match element.as_list() {
                Some(_) if self.fits(actual, element) => Some(format!(
                    "`:` puts one element in front of a list; to join two lists, write `{left} ++ {right}`"
                )),
                Some(inner) if self.fits(actual, inner) => {
                    Some(format!("`:` only adds at the front; to add at the end, write `{left} ++ [{right}]`"))
                }
                _ if self.fits(actual, element) || actual.as_list().is_none() => {
                    Some("`:` takes one element on its left, and a list of such elements on its right".to_owned())
                }
                _ => None,
            };
        }
        let is_append = self.library_name(function).as_deref() == Some("++");
        match index {
            _ if !is_append || !self.fits(actual, element) => None,
            0 if self.is_number(actual) && right.starts_with('"') => {
                Some(format!("`show` turns a number into text: `show {}`", self.subject_code(mismatch)?))
            }
            0 => Some(format!("`++` joins two lists; to put one element in front of a list, write `{left} : {right}`")),
            _ => Some(format!("`++` joins two lists; to add one element at the end, write `{left} ++ [{right}]`")),
        }
    }

    fn half_of_a_list(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Subject::Expr(Expr { kind: ExprKind::Var(variable), .. }) = mismatch.subject else { return None };
        let [first, rest] = self.list_parts.get(variable)?.parts() else { return None };
        let name = |kind: &PatternKind| if let PatternKind::Var(own) = kind { Some(*own) } else { None };
        let quoted = |own: Variable| format!("`{}`", self.catalog.variable_name(own));
        let wants_list = mismatch
            .expected
            .as_app()
            .is_some_and(|(head, _)| head.is(crate::resolve::TypeId::LIST) || head.as_unknown().is_some());
        match (name(&first.kind), name(&rest.kind)) {
            (Some(first), rest) if first == *variable && wants_list => {
                let rest = rest.map(|rest| format!("; the rest is {}", quoted(rest))).unwrap_or_default();
                Some(format!("{} is the first element of the list{rest}", quoted(first)))
            }
            (first, Some(rest)) if rest == *variable && !wants_list => {
                let first = first.map(|first| format!("; its first element is {}", quoted(first))).unwrap_or_default();
                Some(format!("{} is the rest of the list{first}", quoted(rest)))
            }
            _ => None,
        }
    }

    fn action_and_value(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Subject::Expr(expr) = mismatch.subject else { return None };
        let (actual, expected) = (mismatch.actual, mismatch.expected);
        let code = self.code(expr.span).unwrap_or_else(|| "…".to_owned());
        let is_return = matches!(&expr.kind, ExprKind::App(function, _) if self.library_name(function).as_deref() == Some("return"));
        let same_head =
            actual.as_app().zip(expected.as_app()).is_some_and(|(own, other)| could_unify([(own.0, other.0)]));
        match mismatch.situation {
            Situation::Statement(_) | Situation::LastStatement if self.is_action(actual) && !same_head => Some(
                "all the statements of a `do` block belong to one monad; only an IO block can do input and output"
                    .to_owned(),
            ),
            Situation::Statement(Some(pattern)) if !same_head => {
                Some(format!("to name a plain value, write `let {} = {code}`", self.code(pattern.span)?))
            }
            Situation::Statement(None) if self.is_action(expected) && !same_head => Some(
                "a plain value does nothing as a statement; show it with `print`, or name it with `let`".to_owned(),
            ),
            Situation::Result { .. } if is_return && !same_head => {
                Some("`return` makes an action; a function gives its result without it".to_owned())
            }
            Situation::Result { .. } if matches!(expr.kind, ExprKind::Do(..)) => Some(
                "a `do` block is an action; if it does input or output, the signature must end in `IO …`".to_owned(),
            ),
            _ if self.is_action(actual) && !self.is_action(expected) => {
                Some(format!("an action is not its result; run it first in a `do` block, as in `result <- {code}`"))
            }
            Situation::LastStatement | Situation::Result { .. } | Situation::Branch(_)
                if (self.is_action(expected) || matches!(mismatch.situation, Situation::LastStatement))
                    && !same_head =>
            {
                let (result, operand) = (expected.as_app()?.1, self.subject_code(mismatch)?);
                match self.fits(actual, result) {
                    true => Some(format!("`return` makes an action out of a plain value: `return {operand}`")),
                    false => self.is_action(expected).then(|| format!("to show a value, write `print {operand}`")),
                }
            }
            _ => None,
        }
    }

    fn unbracketed_argument(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Situation::Argument { call, index, .. } = mismatch.situation else { return None };
        let ExprKind::Binary { left, .. } = &call.kind else { return None };
        let ExprKind::App(function, arguments) = &left.kind else { return None };
        let last = self.parameters_of(function)?.into_iter().nth(arguments.len() - 1)?;
        let other = if index == 0 { mismatch.expected } else { mismatch.actual };
        let is_wrong_result =
            if index == 0 { self.is_action(mismatch.actual) } else { self.is_action(mismatch.expected) };
        self.misgrouped_call(call).filter(|_| is_wrong_result && self.fits(other, &last))
    }

    fn number_conversion(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Clash::Different(actual, expected) = &mismatch.clash else { return None };
        if !(self.is_number(actual) && self.is_number(expected)) {
            return None;
        }
        let is_whole = |ty: &Ty| {
            let integral = self.catalog.known_class("Integral");
            integral.is_some_and(|class| !self.catalog.instances_at(class, ty.head_constructor()).is_empty())
        };
        let (function, effect) = match (is_whole(actual), is_whole(expected)) {
            (true, _) => ("fromIntegral", "numbers are never converted by themselves; use `fromIntegral`"),
            (false, true) => ("round", "`round`, `floor`, `ceiling` and `truncate` give a whole number"),
            (false, false) => ("realToFrac", "numbers are never converted by themselves; use `realToFrac`"),
        };
        let code = self.subject_code(mismatch).filter(|_| self.is_number(mismatch.actual));
        Some(code.map_or(effect.to_owned(), |code| format!("{effect}: `{function} {code}`")))
    }

    fn text_conversion(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let (actual, expected) = (mismatch.actual, mismatch.expected);
        let literal = match mismatch.subject {
            Subject::Expr(Expr { kind: ExprKind::Literal(literal), .. }) => Some(literal),
            Subject::Pattern(pattern) if let PatternKind::Literal(literal) = &pattern.kind => Some(literal),
            _ => None,
        };
        match literal {
            Some(Literal::Char(_)) if self.is_string(expected) => {
                return Some("a String is written in double quotes; single quotes make a Char".to_owned());
            }
            Some(Literal::String(_)) if self.is_known(expected, "Char") => {
                return Some("a Char is written in single quotes; double quotes make a String".to_owned());
            }
            _ => {}
        }
        let is_constructor = matches!(mismatch.subject, Subject::Expr(Expr { kind: ExprKind::Con(_), .. }));
        let code = self.subject_code(mismatch).filter(|_| !is_constructor)?;
        if self.is_string(expected)
            && (self.is_number(actual) || matches!(actual.view(), Ty::Con(_)) && !self.is_known(actual, "Char"))
        {
            return Some(format!("`show` turns a value into text: `show {code}`"));
        }
        if self.is_known(actual, "Char") && self.is_number(expected) {
            return Some("`digitToInt` gives the value of a digit, and `ord` the code of any character".to_owned());
        }
        (self.is_string(actual) && self.is_number(expected) && literal.is_none())
            .then(|| format!("`read` turns text into a number: `read {code}`"))
    }

    fn wrapping(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let (actual, expected) = (mismatch.actual, mismatch.expected);
        let holds = |outer: &Ty, inner: &Ty| {
            outer.as_app().is_some_and(|(_, own)| own.as_unknown().is_none() && self.fits(own, inner))
        };
        let code = self.subject_code(mismatch)?;
        if self.is_headed_by(expected, "Maybe") && holds(expected, actual) {
            Some(format!("a result that is there is wrapped in `Just`: `Just {code}`"))
        } else if self.is_headed_by(actual, "Maybe") && holds(actual, expected) {
            Some("it may be `Nothing`, so take it apart with `case`, `maybe` or `fromMaybe`".to_owned())
        } else if expected.as_list().is_some() && holds(expected, actual) {
            Some(format!("a list of just this value is written `[{}]`", self.code(mismatch.subject.span())?))
        } else {
            None
        }
    }

    fn rule_of_the_situation(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let text = match mismatch.situation {
            Situation::Condition | Situation::Guard if self.is_number(mismatch.actual) => {
                return Some(format!(
                    "a number does not count as true or false; compare it, as in `{} /= 0`",
                    self.subject_code(mismatch)?
                ));
            }
            Situation::Branch(_) => "all branches must give the same type",
            Situation::Element { first: Some(_) } => "all elements of a list have the same type; a tuple may mix types",
            Situation::Generator(pattern) => {
                return Some(format!("to name a single value, write `let {} = …`", self.code(pattern.span)?));
            }
            Situation::Result { signature: None, .. } | Situation::Parameter { signature: None, .. }
                if mismatch.expected.settled_at().is_some() =>
            {
                "all equations of a function must agree on its type"
            }
            Situation::Argument { function, .. }
                if matches!(self.library_name(function).as_deref(), Some("==" | "/=" | "<" | "<=" | ">" | ">=")) =>
            {
                "only two values of the same type can be compared"
            }
            _ if matches!(mismatch.clash, Clash::Infinite) => {
                "this usually means that a list and one of its elements, or a function and its result, are mixed up"
            }
            _ => return None,
        };
        Some(text.to_owned())
    }

    /// Names the parts that differ, when they lie deep inside the types.
    fn hidden_difference(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let Clash::Different(actual, expected) = &mismatch.clash else { return None };
        let [actual, expected, whole] = [actual, expected, mismatch.actual].map(|ty| self.type_text(ty));
        let is_plain = |text: &str| text.starts_with(char::is_alphabetic);
        (whole.len() > actual.len() + 8 && is_plain(&actual) && is_plain(&expected))
            .then(|| format!("it has `{actual}` where `{expected}` is needed"))
    }

    fn rigid_variable(&self, mismatch: &Mismatch<'_, 't>) -> Hint {
        let rigid = match &mismatch.clash {
            Clash::Escape(rigid) => rigid,
            Clash::Different(actual, expected) => expected.as_rigid().or(actual.as_rigid())?,
            _ => return None,
        };
        let name = rigid.name.as_ref()?;
        let rival = if let Clash::Different(actual, _) = &mismatch.clash {
            actual.as_rigid().filter(|own| !std::rc::Rc::ptr_eq(own, rigid))
        } else {
            None
        };
        Some(match (rigid.binder, rival.and_then(|rival| rival.name.as_ref())) {
            (Binder::Existential(_), _) => {
                format!("`{name}` is a type that a constructor hides, so nothing is known of it outside the match")
            }
            (_, Some(other)) if other == name => {
                format!(
                    "each signature has its own `{name}`; leave out the inner signature, or begin the outer one with `forall {name}.`"
                )
            }
            (_, Some(other)) => format!("the caller chooses `{other}` and `{name}`, so they may be different types"),
            (_, None) if matches!(mismatch.clash, Clash::Escape(_)) => {
                format!("the signature says that `{name}` can be any type, but here it is tied to a type from outside")
            }
            (_, None) => match self.catalog.known_type(&capitalised(name)) {
                Some(_) => format!("a name in lower case is a type variable; did you mean `{}`?", capitalised(name)),
                None => format!(
                    "`{name}` stands for any type that the caller chooses, so the definition cannot assume a particular one"
                ),
            },
        })
    }
}

pub(super) fn capitalised(name: &str) -> String {
    name.chars().take(1).flat_map(char::to_uppercase).chain(name.chars().skip(1)).collect()
}
