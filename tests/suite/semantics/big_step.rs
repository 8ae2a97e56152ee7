//! The paper's big-step semantics, by substitution, with the bang rule that its two machine rules imply.

use std::collections::HashMap;

use super::term::{Expr, Matching, Names, Outcome, Pattern, Substitution, Var, written};

/// How many judgments a derivation may have.
const FUEL: usize = 1500;

pub struct Derivation {
    pub outcome: Outcome,
    /// How many matchings returned. Lost sharing would make it larger.
    pub returns: u64,
}

/// Evaluates a closed, normalised term, and then its fields from left to right. `None` if that takes too long.
pub fn derive(term: Expr, names: Names) -> Option<Derivation> {
    let mut judge = Judge { heap: HashMap::new(), names, fuel: FUEL, returns: 0 };
    let outcome = match judge.force(term) {
        Ok(value) => Outcome::Value(value),
        Err(stuck) => stuck?,
    };
    Some(Derivation { outcome, returns: judge.returns })
}

/// The paper's "Normalized Syntax": every argument becomes a variable.
pub fn normalise(expr: &Expr, names: &mut Names) -> Expr {
    let mut binds = Vec::new();
    let body = match expr {
        Expr::Var(_) => return expr.clone(),
        Expr::Abs(matching) => return Expr::abs(normalise_matching(matching, names)),
        Expr::App(function, argument) => normalise(function, names).app(named(argument, &mut binds, names)),
        Expr::Con(tag, fields) => Expr::Con(*tag, fields.iter().map(|field| named(field, &mut binds, names)).collect()),
    };
    if binds.is_empty() { body } else { Expr::abs(Matching::Where(Box::new(Matching::Return(body)), binds)) }
}

fn normalise_matching(matching: &Matching, names: &mut Names) -> Matching {
    match matching {
        Matching::Return(expr) => Matching::Return(normalise(expr, names)),
        Matching::Fail => Matching::Fail,
        Matching::Pattern(pattern, rest) => Matching::pattern(pattern.clone(), normalise_matching(rest, names)),
        Matching::Alt(left, right) => Matching::alt(normalise_matching(left, names), normalise_matching(right, names)),
        Matching::Supply(argument, rest) => {
            let mut binds = Vec::new();
            let body = Matching::supply(named(argument, &mut binds, names), normalise_matching(rest, names));
            Matching::Where(Box::new(body), binds)
        }
        Matching::Where(body, binds) => {
            let binds = binds.iter().map(|(x, expr)| (*x, normalise(expr, names))).collect();
            Matching::Where(Box::new(normalise_matching(body, names)), binds)
        }
    }
}

fn named(argument: &Expr, binds: &mut Vec<(Var, Expr)>, names: &mut Names) -> Expr {
    if let Expr::Var(_) = argument {
        return argument.clone();
    }
    let y = names.fresh();
    binds.push((y, normalise(argument, names)));
    Expr::Var(y)
}

/// No rule applies, for this reason; `None` when the fuel has run out.
type Stuck = Option<Outcome>;

struct Judge {
    heap: HashMap<Var, Expr>,
    names: Names,
    fuel: usize,
    returns: u64,
}

impl Judge {
    fn force(&mut self, expr: Expr) -> Result<String, Stuck> {
        let Expr::Con(tag, fields) = self.eval(expr)? else { panic!("the term is not data") };
        Ok(written(tag, fields.into_iter().map(|field| self.force(field)).collect::<Result<_, _>>()?))
    }

    /// `Γ; L; e ⇓ Δ; w`.
    fn eval(&mut self, expr: Expr) -> Result<Expr, Stuck> {
        self.fuel = self.fuel.checked_sub(1).ok_or(None)?;
        match expr {
            // Sat
            Expr::Abs(matching) if matching.arity() == 0 => {
                let returned = self.matching(Vec::new(), *matching)?.ok_or(Some(Outcome::FailedMatch))?;
                self.eval(returned)
            }
            // Whnf
            Expr::Abs(_) | Expr::Con(..) => Ok(expr),
            // Var
            Expr::Var(y) => {
                let thunk = self.heap.remove(&y).ok_or(Some(Outcome::BlackHole))?;
                let value = self.eval(thunk)?;
                self.heap.insert(y, value.clone());
                Ok(value)
            }
            // App
            Expr::App(function, y) => {
                let Expr::Abs(matching) = self.eval(*function)? else { panic!("a constructor is applied") };
                self.eval(Expr::abs(Matching::Supply(*y, matching)))
            }
        }
    }

    /// `Γ; L; A; m ⇓ Δ; ⌈e⌉` or `↯`. The next argument is the last of `arguments`.
    fn matching(&mut self, mut arguments: Vec<Expr>, matching: Matching) -> Result<Option<Expr>, Stuck> {
        self.fuel = self.fuel.checked_sub(1).ok_or(None)?;
        match matching {
            // Return
            Matching::Return(expr) => {
                self.returns += 1;
                Ok(Some(arguments.into_iter().rev().fold(expr, Expr::app)))
            }
            // Fail
            Matching::Fail => Ok(None),
            // Arg
            Matching::Supply(y, rest) => {
                arguments.push(y);
                self.matching(arguments, *rest)
            }
            Matching::Pattern(pattern, rest) => {
                let y = arguments.pop().expect("the matching is saturated");
                match self.pattern(y, pattern, *rest)? {
                    Some(rest) => self.matching(arguments, rest),
                    None => Ok(None),
                }
            }
            // Alt1 and Alt2
            Matching::Alt(left, right) => match self.matching(arguments.clone(), *left)? {
                Some(returned) => Ok(Some(returned)),
                None => self.matching(arguments, *right),
            },
            // Where
            Matching::Where(body, binds) => {
                let mut renaming = Substitution::new();
                let cells: Vec<Var> = binds.iter().map(|(x, _)| self.names.rename(*x, &mut renaming)).collect();
                for (y, (_, expr)) in cells.into_iter().zip(&binds) {
                    self.heap.insert(y, self.names.expr(expr, &renaming));
                }
                let body = self.names.matching(&body, &renaming);
                self.matching(arguments, body)
            }
        }
    }

    /// The matching to go on with, unless the pattern fails.
    fn pattern(&mut self, y: Expr, pattern: Pattern, rest: Matching) -> Result<Option<Matching>, Stuck> {
        match pattern {
            // Bind
            Pattern::Var(x) => Ok(Some(self.names.matching(&rest, &Substitution::from([(x, y)])))),
            // Bang
            Pattern::Bang(x) => {
                self.eval(y.clone())?;
                self.pattern(y, Pattern::Var(x), rest)
            }
            // Cons1 and Cons2
            Pattern::Con(tag, patterns) => match self.eval(y)? {
                Expr::Con(found, fields) => Ok((found == tag).then(|| Matching::decompose(&fields, &patterns, rest))),
                _ => panic!("a function is matched against a constructor"),
            },
        }
    }
}
