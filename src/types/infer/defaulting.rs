//! Choosing types for the unknowns that nothing else settles.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Inference;
use crate::resolve::{ClassId, TypeId};
use crate::source::Span;
use crate::types::failure::Outcome;
use crate::types::ty::{Predicate, Substitution, Ty, Unknown};

/// Which unknowns may be given a default.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Defaulting {
    /// The Report's rule: a number, with only the library's classes.
    Standard,
    /// GHCi's rule: anything that is a number, shown, compared or folded. `()` and lists are tried first.
    Extended,
    /// Any unknown, for code that need not make sense as a whole. A class's own instances are tried last.
    Anything,
}

/// An unknown with the classes that it alone must belong to.
struct Undecided {
    unknown: Rc<Unknown>,
    classes: Vec<ClassId>,
    /// It also occurs in a constraint of another shape.
    is_entangled: bool,
}

impl Inference<'_> {
    /// Solves all that defaulting can. `declared` is the module's `default` declaration.
    pub fn apply_defaults(&mut self, rule: Defaulting, declared: Option<&[Ty]>) -> Outcome<()> {
        self.simplify_from(0)?;
        let mut chosen: FxHashMap<Vec<ClassId>, Option<Ty>> = FxHashMap::default();
        loop {
            let mut progress = false;
            for undecided in self.undecided(0) {
                if !self.may_default(&undecided, rule) {
                    continue;
                }
                if !chosen.contains_key(&undecided.classes) {
                    let choice = self.choose(&undecided.classes, rule, declared)?;
                    chosen.insert(undecided.classes.clone(), choice);
                }
                if let Some(Some(ty)) = chosen.get(&undecided.classes) {
                    undecided.unknown.solve(ty.clone(), Span::default());
                    progress = true;
                }
            }
            if !progress {
                return Ok(());
            }
            self.simplify_from(0)?;
        }
    }

    /// Fails if a constraint is still unsolved.
    pub fn require_solved(&self) -> Outcome<()> {
        self.wanted.first().map_or(Ok(()), |wanted| Err(self.explain_ambiguity(wanted)))
    }

    /// Whether the Report's rule applies to every unknown in the constraints from `mark` on.
    pub(super) fn could_default_from(&self, mark: usize) -> bool {
        self.undecided(mark).iter().all(|undecided| self.may_default(undecided, Defaulting::Standard))
    }

    fn undecided(&self, mark: usize) -> Vec<Undecided> {
        let (mut all, mut positions) = (Vec::new(), FxHashMap::default());
        for wanted in &self.wanted[mark..] {
            let is_simple = matches!(wanted.predicate.arguments.as_slice(), [only] if only.as_unknown().is_some());
            for unknown in wanted.predicate.unknowns() {
                let position = *positions.entry(unknown.key()).or_insert(all.len());
                if position == all.len() {
                    all.push(Undecided { unknown, classes: Vec::new(), is_entangled: false });
                }
                let entry = &mut all[position];
                entry.is_entangled |= !is_simple;
                if is_simple && !entry.classes.contains(&wanted.predicate.class) {
                    entry.classes.push(wanted.predicate.class);
                }
            }
        }
        all
    }

    fn may_default(&self, undecided: &Undecided, rule: Defaulting) -> bool {
        let checker = self.checker;
        let has_literals = |&class: &ClassId| checker.is_numeric(class) || checker.is_class(class, "IsString");
        let is_numeric = undecided.classes.iter().any(has_literals);
        let mut names = undecided.classes.iter().map(|&class| checker.library_class_name(class));
        match rule {
            Defaulting::Standard => is_numeric && !undecided.is_entangled && names.all(|name| name.is_some()),
            Defaulting::Extended => {
                is_numeric
                    || names.flatten().any(|name| matches!(&*name, "Show" | "Eq" | "Ord" | "Foldable" | "Traversable"))
            }
            Defaulting::Anything => !undecided.classes.is_empty(),
        }
    }

    fn choose(&mut self, classes: &[ClassId], rule: Defaulting, declared: Option<&[Ty]>) -> Outcome<Option<Ty>> {
        let mut candidates = match declared {
            Some(types) => types.to_vec(),
            None => vec![self.checker.known_type("Integer")?, self.checker.known_type("Double")?],
        };
        if rule != Defaulting::Standard {
            candidates.splice(0..0, [Ty::Con(TypeId::UNIT), Ty::Con(TypeId::LIST)]);
        }
        if rule != Defaulting::Standard || classes.iter().any(|&class| self.checker.is_class(class, "IsString")) {
            candidates.push(self.checker.known_type("String")?);
        }
        if let (Defaulting::Anything, Some(&class)) = (rule, classes.first()) {
            for id in self.catalog.instances_of(class) {
                let instance = self.checker.instance_scheme(id)?;
                let units = Substitution::of(&instance.variables, std::iter::repeat(Ty::Con(TypeId::UNIT)));
                candidates.extend(instance.head.subject().map(|subject| units.ty(subject)));
            }
        }
        let mut fits = |ty: &Ty| classes.iter().all(|&class| self.holds(Predicate::new(class, ty.clone())));
        Ok(candidates.into_iter().find(|ty| fits(ty)))
    }
}
