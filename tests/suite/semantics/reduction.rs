//! The paper's two reduction relations on the pure calculus, which has no `where` and no bangs.

use super::term::{Expr, Matching, Names, Outcome, Pattern, Substitution, written};

const FUEL: usize = 400;
/// Counts the binders made so far, and so bounds the size of a term that keeps being copied.
const MAX_NAMES: u32 = 20_000;

/// Reduces a closed term until no redex is left, taking each time the one that `choose` picks of so many.
/// `None` if that takes too long.
pub fn reduce(mut term: Expr, names: Names, mut choose: impl FnMut(usize) -> usize) -> Option<Outcome> {
    let mut search = Search { names, skip: 0 };
    for _ in 0..FUEL {
        search.skip = usize::MAX;
        search.expr(&mut term);
        match usize::MAX - search.skip {
            0 => return Some(value(&term).map_or(Outcome::FailedMatch, Outcome::Value)),
            _ if search.names.fresh() > MAX_NAMES => break,
            redexes => search.skip = choose(redexes),
        }
        assert!(search.expr(&mut term));
    }
    None
}

/// A closed normal form of the data type is all constructors, unless it is stuck on `λ↯`.
fn value(normal: &Expr) -> Option<String> {
    let Expr::Con(tag, fields) = normal else { return None };
    Some(written(*tag, fields.iter().map(value).collect::<Option<_>>()?))
}

/// `e → e′` at the root.
fn contract_expr(expr: &Expr) -> Option<Expr> {
    match expr {
        // (λ⌈⌉)
        Expr::Abs(matching) => match &**matching {
            Matching::Return(returned) => Some(returned.clone()),
            _ => None,
        },
        // (λ@)
        Expr::App(function, argument) => match &**function {
            Expr::Abs(matching) => Some(Expr::abs(Matching::Supply((**argument).clone(), matching.clone()))),
            _ => None,
        },
        _ => None,
    }
}

/// `m → m′` at the root.
fn contract_matching(matching: &Matching, names: &mut Names) -> Option<Matching> {
    Some(match matching {
        Matching::Alt(left, right) => match **left {
            // (↯|)
            Matching::Fail => (**right).clone(),
            // (⌈⌉|)
            Matching::Return(_) => (**left).clone(),
            _ => return None,
        },
        Matching::Supply(argument, inner) => match (argument, &**inner) {
            // (▷⌈⌉)
            (_, Matching::Return(function)) => Matching::Return(function.clone().app(argument.clone())),
            // (▷↯)
            (_, Matching::Fail) => Matching::Fail,
            // (▷|)
            (_, Matching::Alt(left, right)) => Matching::alt(
                Matching::Supply(argument.clone(), left.clone()),
                Matching::Supply(argument.clone(), right.clone()),
            ),
            // (c▷c)
            (Expr::Con(found, fields), Matching::Pattern(Pattern::Con(tag, patterns), rest)) if found == tag => {
                Matching::decompose(fields, patterns, (**rest).clone())
            }
            // (c▷c′)
            (Expr::Con(..), Matching::Pattern(Pattern::Con(..), _)) => Matching::Fail,
            // (▷x)
            (_, Matching::Pattern(Pattern::Var(x), rest)) => {
                names.matching(rest, &Substitution::from([(*x, argument.clone())]))
            }
            _ => return None,
        },
        _ => return None,
    })
}

/// Closes the relations under every context: passes over `skip` redexes and contracts the next.
struct Search {
    names: Names,
    skip: usize,
}

impl Search {
    fn expr(&mut self, expr: &mut Expr) -> bool {
        if self.replace(contract_expr(expr), expr) {
            return true;
        }
        match expr {
            Expr::Var(_) => false,
            Expr::App(function, argument) => self.expr(function) || self.expr(argument),
            Expr::Abs(matching) => self.matching(matching),
            Expr::Con(_, fields) => fields.iter_mut().any(|field| self.expr(field)),
        }
    }

    fn matching(&mut self, matching: &mut Matching) -> bool {
        let mut names = self.names.clone();
        if self.replace(contract_matching(matching, &mut names), matching) {
            self.names = names;
            return true;
        }
        match matching {
            Matching::Return(expr) => self.expr(expr),
            Matching::Fail => false,
            Matching::Pattern(_, rest) => self.matching(rest),
            Matching::Supply(argument, rest) => self.matching(rest) || self.expr(argument),
            Matching::Alt(left, right) => self.matching(left) || self.matching(right),
            Matching::Where(..) => panic!("the pure calculus has no `where`"),
        }
    }

    fn replace<T>(&mut self, contractum: Option<T>, redex: &mut T) -> bool {
        let Some(contractum) = contractum else { return false };
        match self.skip.checked_sub(1) {
            Some(fewer) => self.skip = fewer,
            None => {
                *redex = contractum;
                return true;
            }
        }
        false
    }
}
