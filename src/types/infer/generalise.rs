//! Turning the inferred types of a group of bindings into schemes.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::slots::Slot;
use super::{Inference, Wanted};
use crate::source::Span;
use crate::types::DictionaryId;
use crate::types::failure::{Failure, Outcome};
use crate::types::ty::{Predicate, Scheme, Ty, Unknown};
use crate::types::unify::same_predicate;

/// Whether a group may take dictionaries.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Restriction {
    None,
    /// The monomorphism restriction: constrained unknowns are left for their uses to settle.
    Monomorphic,
}

/// The schemes of a group, which share one context.
pub struct Generalised {
    pub schemes: Vec<Scheme>,
    pub parameters: Vec<DictionaryId>,
    /// The restriction has made a difference.
    pub was_restricted: bool,
}

impl<'t> Inference<'t> {
    /// Runs `work` one level down, and quantifies the types that it gives over what is local to that level.
    pub fn generalise(
        &mut self,
        restriction: Restriction,
        span: Span,
        work: impl FnOnce(&mut Self) -> Outcome<Vec<Ty>>,
    ) -> Outcome<Generalised> {
        let mark = self.wanted.len();
        let types = self.scoped(|this| {
            this.scope.level += 1;
            let types = work(this)?;
            this.simplify_from(mark).map(|()| types)
        })?;
        if types.iter().any(Ty::is_too_large) {
            return Err(Failure::too_large(span));
        }
        let (quantified, was_restricted) = self.take_quantifiable(mark, &types, restriction);
        let context = self.smallest_context(&quantified)?;
        let givens = self.with_superclasses(&context)?;
        for wanted in &quantified {
            let given = givens.iter().find(|(given, _)| same_predicate(given, &wanted.predicate));
            self.slots.fill(wanted.slot, given.map_or(Slot::Empty, |(_, evidence)| Slot::Given(evidence.clone())));
        }
        let (context, parameters): (Vec<_>, Vec<_>) = context.into_iter().unzip();
        let schemes = types.into_iter().map(|ty| Scheme { variables: Vec::new(), context: context.clone(), ty });
        let level = self.scope.level;
        self.specialiser.note_parameters(&parameters, level + 1);
        let schemes = quantify(schemes.collect(), |unknown| unknown.level.get() > level);
        Ok(Generalised { schemes, parameters, was_restricted })
    }

    /// Removes the constraints that belong in the context. The others keep their unknowns from being quantified.
    fn take_quantifiable(&mut self, mark: usize, types: &[Ty], restriction: Restriction) -> (Vec<Wanted<'t>>, bool) {
        let level = self.scope.level;
        let local = |unknowns: Vec<Rc<Unknown>>| unknowns.into_iter().filter(move |own| own.level.get() > level);
        let stays_inside = |wanted: &Wanted| {
            let is_inner = |part: &Ty| part.as_rigid().is_some_and(|rigid| rigid.level > level);
            wanted.predicate.arguments.iter().any(|argument| argument.contains(is_inner))
        };
        let mut reached: FxHashSet<_> = types.iter().flat_map(|ty| local(ty.unknowns())).map(|own| own.key()).collect();
        let mut was_restricted = false;
        for wanted in &self.wanted[mark..] {
            if restriction == Restriction::Monomorphic || stays_inside(wanted) {
                for unknown in local(wanted.predicate.unknowns()) {
                    was_restricted |= reached.remove(&unknown.key());
                    unknown.lower_to(level);
                }
            }
        }
        let mut quantified = Vec::new();
        loop {
            let before = reached.len();
            let is_connected = |wanted: &mut Wanted| {
                let keys: Vec<_> = local(wanted.predicate.unknowns()).map(|unknown| unknown.key()).collect();
                let is_connected = keys.iter().any(|key| reached.contains(key));
                reached.extend(keys.into_iter().filter(|_| is_connected));
                is_connected
            };
            quantified.extend(self.wanted.extract_if(mark.., is_connected));
            if reached.len() == before {
                return (quantified, was_restricted);
            }
        }
    }

    /// The constraints, less repeats and those that follow from others by superclasses.
    fn smallest_context(&self, all: &[Wanted]) -> Outcome<Vec<(Predicate, DictionaryId)>> {
        let mut context: Vec<(Predicate, DictionaryId)> = Vec::new();
        let mut implied: Vec<Predicate> = Vec::new();
        for Wanted { predicate, .. } in all {
            if implied.iter().any(|known| same_predicate(known, predicate)) {
                continue;
            }
            let named = (predicate.clone(), self.fresh_dictionary());
            let follows = self.with_superclasses(std::slice::from_ref(&named))?;
            context.retain(|(kept, _)| !follows.iter().any(|(own, _)| same_predicate(own, kept)));
            context.push(named);
            implied.extend(follows.into_iter().map(|(own, _)| own));
        }
        Ok(context)
    }
}

/// Adds to each scheme's variables the unknowns in it that pass the test.
pub fn quantify(schemes: Vec<Scheme>, is_local: impl Fn(&Unknown) -> bool) -> Vec<Scheme> {
    let own_unknowns = |scheme: &Scheme| {
        let mut seen = FxHashSet::default();
        scheme.types().flat_map(Ty::unknowns).filter(|own| is_local(own) && seen.insert(own.key())).collect()
    };
    // The schemes may share unknowns, so all are found before any is solved.
    let unknowns: Vec<Vec<Rc<Unknown>>> = schemes.iter().map(own_unknowns).collect();
    let close = |(mut scheme, unknowns): (Scheme, Vec<Rc<Unknown>>)| {
        for unknown in unknowns {
            let earlier = unknown.solution.get().and_then(|(ty, _)| ty.as_rigid().cloned());
            scheme.variables.push(earlier.unwrap_or_else(|| unknown.quantify()));
        }
        if scheme.variables.is_empty() { scheme } else { scheme.map(Ty::settled) }
    };
    schemes.into_iter().zip(unknowns).map(close).collect()
}
