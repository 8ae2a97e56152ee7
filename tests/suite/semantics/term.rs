//! λPMC as the paper's figure gives it, with substitution. It shares no code with the product.

use std::collections::HashMap;

pub type Var = u32;

/// The constructors of the one data type, by tag, with their arities.
pub const CONSTRUCTORS: [(&str, usize); 4] = [("A", 0), ("B", 0), ("S", 1), ("P", 2)];

#[derive(Clone, Debug)]
pub enum Expr {
    Var(Var),
    App(Box<Expr>, Box<Expr>),
    Abs(Box<Matching>),
    Con(usize, Vec<Expr>),
}

#[derive(Clone, Debug)]
pub enum Matching {
    Return(Expr),
    Fail,
    Pattern(Pattern, Box<Matching>),
    Supply(Expr, Box<Matching>),
    Alt(Box<Matching>, Box<Matching>),
    Where(Box<Matching>, Vec<(Var, Expr)>),
}

#[derive(Clone, Debug)]
pub enum Pattern {
    Var(Var),
    Bang(Var),
    Con(usize, Vec<Pattern>),
}

/// What evaluating a term to normal form comes to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// As Haskell writes it.
    Value(String),
    FailedMatch,
    BlackHole,
}

pub type Substitution = HashMap<Var, Expr>;

/// A supply of fresh variables.
#[derive(Clone, Debug, Default)]
pub struct Names(Var);

impl Expr {
    pub fn app(self, argument: Expr) -> Expr {
        Expr::App(Box::new(self), Box::new(argument))
    }

    pub fn abs(matching: Matching) -> Expr {
        Expr::Abs(Box::new(matching))
    }
}

impl Matching {
    pub fn supply(argument: Expr, rest: Matching) -> Matching {
        Matching::Supply(argument, Box::new(rest))
    }

    pub fn pattern(pattern: Pattern, rest: Matching) -> Matching {
        Matching::Pattern(pattern, Box::new(rest))
    }

    pub fn alt(left: Matching, right: Matching) -> Matching {
        Matching::Alt(Box::new(left), Box::new(right))
    }

    /// `e₁ ▷ p₁ ⇒ … ⇒ eₙ ▷ pₙ ⇒ m`.
    pub fn decompose(fields: &[Expr], patterns: &[Pattern], rest: Matching) -> Matching {
        let pairs = fields.iter().cloned().zip(patterns.iter().cloned());
        pairs.rev().fold(rest, |rest, (field, pattern)| Matching::supply(field, Matching::pattern(pattern, rest)))
    }

    pub fn arity(&self) -> usize {
        match self {
            Matching::Return(_) | Matching::Fail => 0,
            Matching::Pattern(_, rest) => 1 + rest.arity(),
            Matching::Supply(_, rest) => rest.arity().saturating_sub(1),
            Matching::Alt(first, _) | Matching::Where(first, _) => first.arity(),
        }
    }
}

/// A constructor applied to values that are already written out.
pub fn written(tag: usize, fields: Vec<String>) -> String {
    let argument = |field: String| if field.contains(' ') { format!(" ({field})") } else { format!(" {field}") };
    CONSTRUCTORS[tag].0.to_string() + &fields.into_iter().map(argument).collect::<String>()
}

/// Substitution renames every binder that it copies, so it never captures a variable.
impl Names {
    pub fn fresh(&mut self) -> Var {
        self.0 += 1;
        self.0
    }

    pub fn expr(&mut self, expr: &Expr, with: &Substitution) -> Expr {
        match expr {
            Expr::Var(x) => with.get(x).map_or(Expr::Var(*x), |found| self.expr(found, &Substitution::new())),
            Expr::App(function, argument) => self.expr(function, with).app(self.expr(argument, with)),
            Expr::Abs(matching) => Expr::abs(self.matching(matching, with)),
            Expr::Con(tag, fields) => Expr::Con(*tag, fields.iter().map(|field| self.expr(field, with)).collect()),
        }
    }

    pub fn matching(&mut self, matching: &Matching, with: &Substitution) -> Matching {
        match matching {
            Matching::Return(expr) => Matching::Return(self.expr(expr, with)),
            Matching::Fail => Matching::Fail,
            Matching::Supply(argument, rest) => Matching::supply(self.expr(argument, with), self.matching(rest, with)),
            Matching::Alt(left, right) => Matching::alt(self.matching(left, with), self.matching(right, with)),
            Matching::Pattern(pattern, rest) => {
                let mut with = with.clone();
                Matching::pattern(self.pattern(pattern, &mut with), self.matching(rest, &with))
            }
            Matching::Where(body, binds) => {
                let mut with = with.clone();
                let names: Vec<Var> = binds.iter().map(|(x, _)| self.rename(*x, &mut with)).collect();
                let binds = names.into_iter().zip(binds).map(|(y, (_, expr))| (y, self.expr(expr, &with))).collect();
                Matching::Where(Box::new(self.matching(body, &with)), binds)
            }
        }
    }

    pub fn rename(&mut self, x: Var, with: &mut Substitution) -> Var {
        let y = self.fresh();
        with.insert(x, Expr::Var(y));
        y
    }

    fn pattern(&mut self, pattern: &Pattern, with: &mut Substitution) -> Pattern {
        match pattern {
            Pattern::Var(x) => Pattern::Var(self.rename(*x, with)),
            Pattern::Bang(x) => Pattern::Bang(self.rename(*x, with)),
            Pattern::Con(tag, parts) => Pattern::Con(*tag, parts.iter().map(|part| self.pattern(part, with)).collect()),
        }
    }
}
