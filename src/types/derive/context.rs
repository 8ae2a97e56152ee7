//! The heads and contexts of the instances that `deriving` clauses ask for.

use std::rc::Rc;

use super::Stock;
use crate::resolve::{InstanceId, InstanceSource};
use crate::source::Diagnostic;
use crate::source::counting::count;
use crate::types::Checker;
use crate::types::declared::convert::Converter;
use crate::types::declared::environment::InstanceType;
use crate::types::declared::lookup::Lookup;
use crate::types::failure::{Failure, Outcome, fail};
use crate::types::ty::{Binder, MAX_TYPE_SIZE, Predicate, Ty};
use crate::types::unify::same_predicate;

impl Checker {
    /// Starts from an empty context and adds what the fields need, until every instance met on the way is stable.
    pub(in crate::types) fn infer_derived_instance(&self, id: InstanceId) -> Outcome<Rc<InstanceType>> {
        let head = self.environment.instances.get_or(id, || self.derived_head(id).map(Rc::new))?;
        if head.variables.is_empty() {
            return Ok(head);
        }
        self.deriving.borrow_mut().push(id);
        if self.deriving.borrow().len() > 1 {
            return Ok(head);
        }
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            // The list grows while it is walked. Later members are needed by earlier ones, so it is walked back too.
            let member = |at: usize| self.deriving.borrow().get(at).copied();
            let mut grow = |member: InstanceId| has_grown |= self.grow_context(member).unwrap_or(false);
            let count = (0..).map_while(member).map(&mut grow).count();
            (0..count).rev().filter_map(member).for_each(grow);
            has_grown |= member(count).is_some();
        }
        self.deriving.borrow_mut().clear();
        self.instance_scheme(id)
    }

    fn derived_head(&self, id: InstanceId) -> Outcome<InstanceType> {
        let instance = self.catalog.instance(id);
        let InstanceSource::Clause { owner, leading } = &instance.source else { return Err(Failure::Reported) };
        let (declaration, class) = (self.catalog.type_declaration(*owner), self.catalog.class(instance.class));
        let refuse = |why: String| {
            let title = format!("`{}` cannot be derived for `{}`", class.name, declaration.name);
            fail(Diagnostic::error(title, instance.span).hint(why))
        };
        if class.parameters.len() != leading.len() + 1 {
            return refuse(format!("`{}` is a class of {}", class.name, count(class.parameters.len(), "type")));
        }
        let left_off = match self.library_class_name(instance.class).and_then(|name| Stock::named(&name)) {
            Some(Stock::Functor | Stock::Foldable | Stock::Traversable) => 1,
            Some(_) => 0,
            None => self.kinds.borrow_mut().subject_arity(instance.class)?,
        };
        let is_trusted = self.is_library(instance.module);
        let kept = declaration.parameters.len().checked_sub(left_off);
        let fits = left_off == 0 || is_trusted || self.kinds.borrow_mut().ends_in_plain_parameter(*owner)?;
        let Some(kept) = kept.filter(|_| fits) else {
            return refuse(format!(
                "`{}` is for types with a parameter for their contents, such as `Tree a`",
                class.name
            ));
        };
        let mut converter = Converter::new(self, Binder::Head(declaration.span));
        let mut variables = converter.bind(&declaration.parameters[..kept]);
        let mut arguments = converter.types(leading)?;
        arguments.push(Ty::Con(*owner).apply(variables.iter().cloned().map(Ty::Rigid)));
        variables.extend(converter.into_implicit());
        Ok(InstanceType { variables, context: Vec::new(), head: Predicate { class: instance.class, arguments } })
    }

    /// Tells whether the context grew. What cannot be had is left out, to be reported when the instance is checked.
    fn grow_context(&self, id: InstanceId) -> Outcome<bool> {
        let mut instance = Rc::unwrap_or_clone(self.instance_scheme(id)?);
        let requirements = self.requirements(&self.derivation(id, &instance.head)?)?;
        let mut pending = self.superclasses(&instance.head)?;
        pending.extend(requirements.into_iter().rev().map(|(predicate, _)| predicate));
        let mut has_grown = false;
        for _ in 0..MAX_TYPE_SIZE + pending.len() {
            let Some(predicate) = pending.pop() else { break };
            if !predicate.subject().is_some_and(is_of_distinct_variables) {
                if let Lookup::Found(_, context) = self.look_up_instance(&predicate, 1)? {
                    pending.extend(context.into_iter().rev());
                }
            } else if predicate.unknowns().is_empty()
                && !instance.context.iter().any(|own| self.implies(own, &predicate))
            {
                instance.context.retain(|own| !self.implies(&predicate, own));
                instance.context.push(predicate);
                has_grown = true;
            }
        }
        self.environment.instances.set(id, Ok(Rc::new(instance)));
        Ok(has_grown)
    }

    fn implies(&self, given: &Predicate, wanted: &Predicate) -> bool {
        same_predicate(given, wanted)
            || self.superclasses(given).is_ok_and(|all| all.iter().any(|own| self.implies(own, wanted)))
    }
}

/// What an inferred context may constrain, as in GHC: `a` and `f (g a)`, but not `f Int` or `f (f a)`.
fn is_of_distinct_variables(ty: &Ty) -> bool {
    let (mut pending, mut seen) = (vec![ty], Vec::new());
    while let Some(ty) = pending.pop() {
        match (ty.as_app(), ty.as_rigid().map(Rc::as_ptr)) {
            (Some((function, argument)), _) => pending.extend([function, argument]),
            (_, Some(variable)) if !seen.contains(&variable) => seen.push(variable),
            _ => return false,
        }
    }
    true
}
