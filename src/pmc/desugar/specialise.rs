//! Specialisation: a use of an overloaded function at known instances gets its own translation of that function.
//!
//! In the copy, methods are resolved and literals converted at compile time, so code with no signatures runs as fast as
//! code with them. The equations are the same, and so are the steps.

use super::*;
use crate::resolve::{BindingKind, NodeId};

/// Polymorphic recursion would make copies without end, for ever larger dictionaries. Beyond these bounds on the copies
/// of one function and on the instances in one dictionary, dictionaries are passed.
pub(super) const MAX_COPIES: usize = 24;
const MAX_INSTANCES: usize = 16;

/// Whether a dictionary is made from a few instances and nothing else.
fn is_known(evidence: &Evidence) -> bool {
    let mut pending = vec![evidence];
    for _ in 0..=MAX_INSTANCES {
        match pending.pop() {
            Some(Evidence::Instance(_, arguments)) => pending.extend(arguments.iter()),
            other => return other.is_none(),
        }
    }
    false
}

impl Desugarer<'_> {
    /// A function applied to its dictionaries, less those that a copy of it has built in.
    pub(super) fn specialised(&mut self, value: ValueId, evidence: &[Evidence], span: Span) -> Expr {
        let (known, rest) = evidence.split_at(evidence.iter().take_while(|it| is_known(it)).count());
        let (key, passed) = match self.takes_arguments(value, known) {
            Some(true) if self.admit(value, known) => (Key::Copy(value, known.into()), rest),
            Some(false) if self.admit(value, known) => (Key::Copy(value, known.into()), evidence),
            _ => (Key::Value(value), evidence),
        };
        apply(self.global(key, span), self.arguments(passed, span), span)
    }

    /// Whether a function's equations have patterns; `None` if there is nothing to specialise.
    fn takes_arguments(&self, value: ValueId, known: &[Evidence]) -> Option<bool> {
        match &self.catalog.definition(Some(value).filter(|_| !known.is_empty())?)?.kind {
            BindingKind::Function { equations, .. } => Some(!equations.first()?.patterns.is_empty()),
            BindingKind::Pattern { .. } | BindingKind::Primitive(_) => None,
        }
    }

    fn admit(&mut self, value: ValueId, known: &[Evidence]) -> bool {
        let copies = self.copies.entry(value).or_default();
        if copies.len() < self.max_copies && !copies.iter().any(|copy| copy == known) {
            copies.push(known.to_vec());
        }
        copies.iter().any(|copy| copy == known)
    }

    /// Fixes the first dictionaries of a definition, and returns the parameters that it still takes. One with no
    /// patterns keeps them all, or it would become a constant, whose value is shared.
    pub(super) fn fix(
        &mut self,
        binding: NodeId,
        equations: &[resolve::Equation],
        known: &[Evidence],
    ) -> Vec<DictionaryId> {
        let all = self.unit.elaboration.parameters(binding).to_vec();
        self.unit.fixed = all.iter().copied().zip(known.iter().cloned()).unzip();
        let has_patterns = equations.iter().any(|equation| !equation.patterns.is_empty());
        all.into_iter().skip(if has_patterns { known.len() } else { 0 }).collect()
    }

    /// The dictionaries that a node uses, in this copy of its definition.
    pub(super) fn evidence_at(&self, node: NodeId) -> Vec<Evidence> {
        let (parameters, known) = &self.unit.fixed;
        let restate = |evidence: &Evidence| match known[..] {
            [] => evidence.clone(),
            _ => self.simplified(&evidence.substituted(parameters, known)),
        };
        self.unit.elaboration.arguments(node).iter().map(restate).collect()
    }

    /// Replaces the superclass of a known instance by its own instance.
    fn simplified(&self, evidence: &Evidence) -> Evidence {
        match evidence {
            Evidence::Instance(instance, arguments) if !arguments.is_empty() => {
                Evidence::Instance(*instance, arguments.iter().map(|argument| self.simplified(argument)).collect())
            }
            Evidence::Superclass(inner, index) => {
                let inner = self.simplified(inner);
                if let Evidence::Instance(instance, arguments) = &inner
                    && let Ok(dictionary) = self.checker.dictionary(*instance)
                    && let Some(superclass) = dictionary.superclasses.get(*index)
                {
                    return self.simplified(&superclass.substituted(&dictionary.parameters, arguments));
                }
                Evidence::Superclass(Rc::new(inner), *index)
            }
            _ => evidence.clone(),
        }
    }
}
