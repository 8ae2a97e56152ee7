//! From types as they are written to types as the checker holds them.

use std::rc::Rc;

use crate::resolve::{Constraint, Name, Signature, Type, TypeId, TypeKind, TypeParameter};
use crate::source::counting::{amount, count};
use crate::source::{Diagnostic, Span};
use crate::types::Checker;
use crate::types::failure::{Failure, Outcome, fail};
use crate::types::ty::{Binder, Predicate, Rigid, Scheme, Substitution, Ty};

/// Converts types that share their variables.
pub struct Converter<'a> {
    checker: &'a Checker,
    binder: Binder,
    scope: Vec<(Name, Ty)>,
    /// The variables that were met with no binder, if that is allowed.
    implicit: Option<Vec<Rc<Rigid>>>,
}

impl<'a> Converter<'a> {
    pub fn new(checker: &'a Checker, binder: Binder) -> Self {
        Self { checker, binder, scope: Vec::new(), implicit: Some(Vec::new()) }
    }

    /// Lets the types use variables that are bound around them.
    pub fn within(mut self, scope: impl IntoIterator<Item = (Name, Ty)>) -> Self {
        self.scope.extend(scope);
        self
    }

    pub fn bind(&mut self, parameters: &[TypeParameter]) -> Vec<Rc<Rigid>> {
        let variables: Vec<_> = parameters.iter().map(|parameter| self.variable(&parameter.name)).collect();
        self.scope.extend(scope_of(&variables));
        variables
    }

    /// The variables that were met with no binder, in order.
    pub fn into_implicit(self) -> Vec<Rc<Rigid>> {
        self.implicit.unwrap_or_default()
    }

    /// A signature, with any `forall` or context to the right of an arrow moved to the front.
    pub fn scheme(mut self, signature: &Signature) -> Outcome<Scheme> {
        if signature.variables.is_some() {
            self.implicit = None;
        }
        let mut scheme = self.quantified(signature)?;
        scheme.variables.splice(0..0, self.into_implicit());
        Ok(scheme)
    }

    pub fn context(&mut self, context: &[Constraint]) -> Outcome<Vec<Predicate>> {
        let predicate = |own: &Constraint| Ok(Predicate { class: own.class, arguments: self.types(&own.arguments)? });
        context.iter().map(predicate).collect()
    }

    pub fn types(&mut self, types: &[Type]) -> Outcome<Vec<Ty>> {
        types.iter().map(|ty| self.ty(ty)).collect()
    }

    pub fn ty(&mut self, ty: &Type) -> Outcome<Ty> {
        let converted = self.part(ty)?;
        if converted.is_too_large() { Err(Failure::too_large(ty.span)) } else { Ok(converted) }
    }

    fn variable(&self, name: &Name) -> Rc<Rigid> {
        Rigid::new(Some(name.clone()), 1, self.binder)
    }

    fn quantified(&mut self, signature: &Signature) -> Outcome<Scheme> {
        let outer = self.scope.len();
        let variables = self.bind(signature.variables.as_deref().unwrap_or_default());
        let context = self.context(&signature.context)?;
        let ty = self.ty(&signature.ty)?;
        self.scope.truncate(outer);
        Ok(hoisted(Scheme { variables, context, ty }))
    }

    fn part(&mut self, ty: &Type) -> Outcome<Ty> {
        match &*ty.kind {
            TypeKind::Var(name) => self.look_up(name, ty.span),
            TypeKind::Con(id) => self.constructor(*id, Vec::new(), ty.span),
            TypeKind::App(head, arguments) => {
                let arguments = arguments.iter().map(|argument| self.part(argument)).collect::<Outcome<Vec<_>>>()?;
                match &*head.kind {
                    TypeKind::Con(id) => self.constructor(*id, arguments, ty.span),
                    _ => Ok(self.part(head)?.apply(arguments)),
                }
            }
            TypeKind::Forall(signature) => Ok(self.quantified(signature)?.into_ty()),
            TypeKind::Kinded(inner, _) => self.part(inner),
            TypeKind::Invalid => Err(Failure::Reported),
        }
    }

    fn look_up(&mut self, name: &Name, span: Span) -> Outcome<Ty> {
        if let Some((_, ty)) = self.scope.iter().rev().find(|(own, _)| own == name) {
            return Ok(ty.clone());
        }
        let fresh = self.variable(name);
        let Some(implicit) = &mut self.implicit else {
            let error = Diagnostic::error(format!("the type variable `{name}` is not in scope"), span);
            return fail(error.hint("a signature that begins with `forall` must list all of its type variables there"));
        };
        if let Some(known) = implicit.iter().find(|known| known.name == fresh.name) {
            return Ok(Ty::Rigid(known.clone()));
        }
        implicit.push(fresh.clone());
        Ok(Ty::Rigid(fresh))
    }

    fn constructor(&self, id: TypeId, mut arguments: Vec<Ty>, span: Span) -> Outcome<Ty> {
        let Some(synonym) = self.checker.synonym(id)? else { return Ok(Ty::Con(id).apply(arguments)) };
        let arity = synonym.parameters.len();
        if arguments.len() < arity {
            let name = self.checker.catalog.type_heading(id).name;
            let module = self.checker.catalog.type_heading(id).module;
            if self.checker.catalog.module(module).enables("LiberalTypeSynonyms") {
                let title = format!("`{name}` without all of its arguments is not supported (LiberalTypeSynonyms)");
                return fail(Diagnostic::error(title, span));
            }
            let title =
                format!("`{name}` takes {}, but has {}", count(arity, "type argument"), amount(arguments.len()));
            let hint = "a `type` synonym must always be given all of its arguments; a `newtype` need not be";
            return fail(Diagnostic::error(title, span).hint(hint));
        }
        let extra = arguments.split_off(arity);
        // An argument that the expansion drops would be hidden from every walk over the type.
        let uses_all = synonym.parameters.iter().all(|parameter| synonym.body.mentions(parameter));
        let head = match uses_all {
            true => Ty::alias(synonym, arguments),
            false => Substitution::of(&synonym.parameters, arguments).ty(&synonym.body),
        };
        Ok(head.apply(extra))
    }
}

/// Variables under their own names.
pub fn scope_of(variables: &[Rc<Rigid>]) -> impl Iterator<Item = (Name, Ty)> {
    variables.iter().filter_map(|variable| Some((variable.name.clone()?, Ty::Rigid(variable.clone()))))
}

/// Turns `a -> forall b. C b => t` into `forall b. C b => a -> t`, so that dictionaries always come first.
pub fn hoisted(mut scheme: Scheme) -> Scheme {
    let (arguments, result) = scheme.ty.uncurried();
    if let Ty::Forall(inner) = result.view() {
        let copy = |own: &Rc<Rigid>| Rigid::new(own.name.clone(), own.level, own.binder);
        let variables: Vec<_> = inner.variables.iter().map(copy).collect();
        let renaming = Substitution::of(&inner.variables, variables.iter().cloned().map(Ty::Rigid));
        scheme.variables.extend(variables);
        scheme.context.extend(inner.context.iter().map(|predicate| renaming.predicate(predicate)));
        scheme.ty = Ty::functions(arguments.into_iter().cloned(), renaming.ty(&inner.ty));
    }
    scheme
}
