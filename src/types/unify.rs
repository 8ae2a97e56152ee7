//! Making types equal, and asking whether they are or could be.

use std::rc::Rc;

use super::ty::{Binder, Level, MAX_TYPE_SIZE, Predicate, Rigid, Scheme, Substitution, Ty, Unknown};
use crate::source::Span;

/// Why two types cannot be made equal.
#[derive(Debug)]
pub enum Clash {
    /// The parts that differ, in the order of the arguments to [`unify`].
    Different(Ty, Ty),
    /// An unknown would have to contain itself.
    Infinite,
    /// A variable would be used outside its binder.
    Escape(Rc<Rigid>),
    /// An unknown would have to stand for a `forall` type.
    Polymorphic,
    TooLarge,
}

/// Solves unknowns so that the types are equal. `place` is remembered as the reason for each solution.
pub fn unify(left: &Ty, right: &Ty, place: Span) -> Result<(), Clash> {
    Unifier { fuel: MAX_TYPE_SIZE, place }.unify(left, right)
}

/// Whether the types are equal as they stand.
pub fn same(left: &Ty, right: &Ty) -> bool {
    matches(&[], left, right, &mut Substitution::default())
}

pub fn same_predicate(left: &Predicate, right: &Predicate) -> bool {
    left.class == right.class && left.arguments.iter().zip(&right.arguments).all(|(left, right)| same(left, right))
}

/// Whether `ty` is `pattern` with its `variables` replaced, extending `found` to say how.
pub fn matches(variables: &[Rc<Rigid>], pattern: &Ty, ty: &Ty, found: &mut Substitution) -> bool {
    match (pattern.view(), ty.view()) {
        (Ty::Rigid(variable), _) if variables.iter().any(|own| Rc::ptr_eq(own, variable)) => {
            if let Some(earlier) = found.get(variable) {
                return same(earlier, ty);
            }
            found.insert(variable.clone(), ty.clone());
            true
        }
        (Ty::App(left), Ty::App(right)) => {
            matches(variables, &left.0, &right.0, found) && matches(variables, &left.1, &right.1, found)
        }
        (left, right) => identical(left, right),
    }
}

/// Whether each pair could be made equal at once. Nothing is solved.
pub fn could_unify<'a>(pairs: impl IntoIterator<Item = (&'a Ty, &'a Ty)>) -> bool {
    let mut guesses: Vec<(&Rc<Unknown>, &Ty)> = Vec::new();
    let mut pending: Vec<_> = pairs.into_iter().collect();
    // With no occurs check a guess may be cyclic, and then the fuel runs out.
    for _ in 0..MAX_TYPE_SIZE {
        let Some((left, right)) = pending.pop() else { return true };
        match (left.view(), right.view()) {
            (left, right) if identical(left, right) => {}
            (Ty::Unknown(unknown), other) | (other, Ty::Unknown(unknown)) => {
                match guesses.iter().find(|(own, _)| Rc::ptr_eq(own, unknown)) {
                    Some((_, guess)) if identical(guess, other) => {}
                    Some((_, guess)) => pending.push((other, guess)),
                    None => guesses.push((unknown, other)),
                }
            }
            (Ty::App(left), Ty::App(right)) => pending.extend([(&left.0, &right.0), (&left.1, &right.1)]),
            _ => return false,
        }
    }
    false
}

/// Whether two viewed types are the very same thing.
fn identical(left: &Ty, right: &Ty) -> bool {
    match (left, right) {
        (Ty::Con(left), Ty::Con(right)) => left == right,
        (Ty::Rigid(left), Ty::Rigid(right)) => Rc::ptr_eq(left, right),
        (Ty::Unknown(left), Ty::Unknown(right)) => Rc::ptr_eq(left, right),
        (Ty::App(left), Ty::App(right)) => Rc::ptr_eq(left, right),
        _ => false,
    }
}

struct Unifier {
    fuel: usize,
    place: Span,
}

impl Unifier {
    fn unify(&mut self, left: &Ty, right: &Ty) -> Result<(), Clash> {
        self.fuel = self.fuel.checked_sub(1).ok_or(Clash::TooLarge)?;
        match (left.view(), right.view()) {
            (left, right) if identical(left, right) => Ok(()),
            (Ty::Unknown(left), Ty::Unknown(right)) => {
                self.join(left, right);
                Ok(())
            }
            (Ty::Unknown(unknown), _) => self.solve(unknown, right),
            (_, Ty::Unknown(unknown)) => self.solve(unknown, left),
            (Ty::App(left), Ty::App(right)) => {
                self.unify(&left.0, &right.0)?;
                self.unify(&left.1, &right.1)
            }
            (Ty::Forall(left), Ty::Forall(right)) if alike(left, right) => self.unify_schemes(left, right),
            _ => Err(Clash::Different(left.clone(), right.clone())),
        }
    }

    /// The unknown that survives is the one with a name, and otherwise the one with more behind it.
    fn join(&self, left: &Rc<Unknown>, right: &Rc<Unknown>) {
        let weight = |unknown: &Unknown| (unknown.hint.is_some(), unknown.rank.get());
        let (kept, solved) = if weight(left) >= weight(right) { (left, right) } else { (right, left) };
        kept.rank.set(kept.rank.get().max(solved.rank.get().saturating_add(1)));
        kept.lower_to(solved.level.get());
        solved.solve(Ty::Unknown(kept.clone()), self.place);
    }

    fn solve(&self, unknown: &Rc<Unknown>, ty: &Ty) -> Result<(), Clash> {
        let level = unknown.level.get();
        let mut clash = None;
        let finished = ty.walk(&mut |part| match part {
            _ if clash.is_some() => {}
            Ty::Unknown(inner) if Rc::ptr_eq(inner, unknown) => clash = Some(Clash::Infinite),
            Ty::Unknown(inner) => inner.lower_to(level),
            Ty::Rigid(rigid) if rigid.level > level => clash = Some(Clash::Escape(rigid.clone())),
            Ty::Forall(_) => clash = Some(Clash::Polymorphic),
            _ => {}
        });
        match clash {
            Some(clash) => Err(clash),
            None if !finished => Err(Clash::TooLarge),
            None => {
                unknown.solve(ty.followed().clone(), self.place);
                Ok(())
            }
        }
    }

    fn unify_schemes(&mut self, left: &Scheme, right: &Scheme) -> Result<(), Clash> {
        let binder = Binder::Signature(self.place);
        let shared = |own: &Rc<Rigid>| Ty::Rigid(Rigid::new(own.name.clone(), Level::MAX, binder));
        let variables: Vec<Ty> = left.variables.iter().map(shared).collect();
        let on_left = Substitution::of(&left.variables, variables.iter().cloned());
        let on_right = Substitution::of(&right.variables, variables);
        left.types().zip(right.types()).try_for_each(|(left, right)| self.unify(&on_left.ty(left), &on_right.ty(right)))
    }
}

fn alike(left: &Scheme, right: &Scheme) -> bool {
    let class = |predicate: &Predicate| predicate.class;
    left.variables.len() == right.variables.len() && left.context.iter().map(class).eq(right.context.iter().map(class))
}
