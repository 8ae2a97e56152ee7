//! Instances: whether they are valid, and what their dictionaries hold.

use std::rc::Rc;

use super::declared::environment::InstanceType;
use super::failure::{Failure, Outcome, fail};
use super::infer::{Cause, Dialect, Inference};
use super::print::{Printer, prefix_form};
use super::ty::{Predicate, Scheme, Ty};
use super::{Checker, Dictionary, Evidence, MethodSource};
use crate::resolve::{Instance, InstanceId, InstanceSource, TypeId, ValueId};
use crate::source::counting::listed;
use crate::source::{Diagnostic, Severity};

#[derive(Clone)]
pub struct InstanceEvidence {
    pub dictionary: Rc<Dictionary>,
    /// The dictionary for the type inside a newtype, if the instance is derived from that.
    pub inherited: Option<Evidence>,
}

/// Methods of the library's classes whose defaults use each other, so that one of each set must be defined.
const ALTERNATIVES: [(&str, &[&str]); 9] = [
    ("Eq", &["==", "/="]),
    ("Ord", &["compare", "<="]),
    ("Show", &["show", "showsPrec"]),
    ("Read", &["readsPrec", "readPrec"]),
    ("Num", &["negate", "-"]),
    ("Fractional", &["/", "recip"]),
    ("Applicative", &["<*>", "liftA2"]),
    ("Foldable", &["foldr", "foldMap"]),
    ("Traversable", &["traverse", "sequenceA"]),
];

impl Checker {
    /// A wrong head is remembered, so that the instance is never used.
    pub(super) fn check_instance_kinds(&self, id: InstanceId) -> Outcome<()> {
        let instance = self.catalog.instance(id);
        if matches!(instance.source, InstanceSource::Clause { .. }) || self.is_class(instance.class, "Typeable") {
            return Ok(());
        }
        let kinds = self.kinds.borrow_mut().check_instance(&instance);
        kinds.inspect_err(|failure| self.environment.instances.set(id, Err(failure.clone())))
    }

    /// Checks all but the bodies of its methods. It may give a warning.
    pub(super) fn check_instance(&self, id: InstanceId) -> Outcome<Option<Diagnostic>> {
        let instance = self.catalog.instance(id);
        if self.is_class(instance.class, "Typeable") {
            return Ok(None);
        }
        let InstanceType { variables, context, head } = Rc::unwrap_or_clone(self.instance_scheme(id)?);
        self.check_unambiguous(
            &Scheme { variables, context, ty: Ty::functions(head.arguments, Ty::Con(TypeId::UNIT)) },
            instance.span,
        )?;
        self.check_unique(id, &instance)?;
        self.instance_evidence(id)?;
        Ok(match &instance.source {
            InstanceSource::Written(methods) => self.missing_methods(&instance, methods),
            _ => None,
        })
    }

    /// Solves, from an instance's context, its superclasses and whatever deriving it needs.
    pub(super) fn instance_evidence(&self, id: InstanceId) -> Outcome<InstanceEvidence> {
        self.dictionaries.get_or(id, || {
            let (instance, scheme) = (self.catalog.instance(id), self.instance_scheme(id)?);
            let mut inference = Inference::new(self, Dialect::default());
            let parameters = inference.enter_instance(&scheme.context)?;
            let superclasses = self.superclasses(&scheme.head)?.into_iter();
            let superclasses: Vec<_> = superclasses.map(|own| inference.want(own, Cause::Instance(id))).collect();
            let mut inherited = None;
            if !matches!(instance.source, InstanceSource::Written(_)) {
                let derivation = self.derivation(id, &scheme.head)?;
                for (predicate, field) in self.requirements(&derivation)? {
                    let slot = inference.want(predicate, Cause::Derived { field, instance: id });
                    inherited = derivation.is_inherited().then_some(slot);
                }
            }
            inference.simplify_from(0)?;
            inference.require_solved()?;
            let superclasses = superclasses.into_iter().map(|slot| inference.evidence(slot)).collect::<Outcome<_>>()?;
            let inherited = inherited.map(|slot| inference.evidence(slot)).transpose()?;
            Ok(InstanceEvidence { dictionary: Rc::new(Dictionary { parameters, superclasses }), inherited })
        })
    }

    pub(super) fn find_method(&self, id: InstanceId, index: usize) -> Outcome<MethodSource> {
        let instance = self.catalog.instance(id);
        let method = *self.catalog.class(instance.class).methods.get(index).ok_or(Failure::Reported)?;
        let fallback = method.default.map_or(MethodSource::Missing, MethodSource::Default);
        if let InstanceSource::Written(methods) = &instance.source {
            let own = methods.iter().find(|(defined, _)| *defined == method.value);
            return Ok(own.map_or(fallback, |(_, implementation)| MethodSource::Own(*implementation)));
        }
        let derivation = self.derivation(id, &self.instance_scheme(id)?.head)?;
        Ok(match self.derive_method(&derivation, method.value)? {
            Some(equations) => MethodSource::Own(self.catalog.add_derived(id, method.value, equations)),
            None if derivation.is_inherited() => {
                self.instance_evidence(id)?.inherited.map_or(fallback, MethodSource::Inherited)
            }
            None => fallback,
        })
    }

    fn check_unique(&self, id: InstanceId, instance: &Instance) -> Outcome<()> {
        let own = self.instance_scheme(id)?;
        for rival in self.candidates(&own.head) {
            let Ok(other) = self.instance_scheme(rival) else { continue };
            if rival == id || other.matching(&own.head).is_none() || own.matching(&other.head).is_none() {
                continue;
            }
            let earlier = self.catalog.instance(rival);
            let title = format!("there is already an instance `{}`", self.head_text(&own.head));
            let error = Diagnostic::error(title, instance.span);
            if earlier.module != instance.module && self.is_library(earlier.module) {
                return fail(
                    error.hint("the library has one; to give it another meaning, wrap the type in a `newtype`"),
                );
            }
            if earlier.span < instance.span {
                let is_derived = matches!(earlier.source, InstanceSource::Clause { .. });
                let error =
                    error.also(earlier.span, if is_derived { "it is derived here" } else { "the first is here" });
                return fail(error.hint("a type has at most one instance of each class, so remove one of the two"));
            }
        }
        Ok(())
    }

    pub(super) fn head_text(&self, head: &Predicate) -> String {
        Printer::new(&self.catalog, &head.arguments).predicate(head)
    }

    fn missing_methods(&self, instance: &Instance, defined: &[(ValueId, ValueId)]) -> Option<Diagnostic> {
        let class = self.catalog.class(instance.class);
        let name = |method: ValueId| self.catalog.value(method).name.clone();
        let quoted = |name: &str| format!("`{}`", prefix_form(name));
        let absent = class.methods.iter().filter(|method| !defined.iter().any(|(own, _)| *own == method.value));
        let mut missing: Vec<_> =
            absent.filter(|own| own.default.is_none()).map(|own| quoted(&name(own.value))).collect();
        for (owner, choices) in ALTERNATIVES {
            if self.library_class_name(instance.class).is_some_and(|own| &*own == owner)
                && !defined.iter().any(|(method, _)| choices.contains(&&*name(*method)))
            {
                missing.retain(|own| !choices.iter().any(|choice| quoted(choice) == *own));
                missing.push(quoted(choices[0]));
            }
        }
        (!missing.is_empty()).then(|| {
            let title = format!("this instance of `{}` does not define {}", class.name, listed(&missing, "or"));
            Diagnostic::new(Severity::Warning, title, instance.span).hint(match defined {
                [] => "the methods of an instance must be indented under it",
                _ => "using a missing method ends in an error or an endless loop",
            })
        })
    }
}
