//! Kinds, type inference, classes and deriving: from the resolved tree to the evidence for overloading.
//!
//! A user's module is checked whole. The library is trusted to have the types that it declares, and one of its
//! definitions is checked only when its dictionaries are asked for.

mod coverage;
mod declared;
mod derive;
mod evidence;
mod failure;
mod infer;
mod instances;
mod instantiate;
mod limits;
mod module;
mod print;
mod prompt;
mod ty;
mod unify;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

pub use evidence::*;

use self::failure::{Failure, Outcome};
use self::infer::{Defaulting, Dialect, Inference};
use self::print::{Printer, scheme_text};
use crate::resolve::{
    Catalog, ClassId, ConId, Expr, InstanceId, InstanceSource, ModuleId, Type, TypeId, ValueId, ValueKind,
};
use crate::source::{Diagnostic, Span};
use declared::environment::{Cache, Environment};

/// The type checker, with all that it has learnt about one catalog.
pub struct Checker {
    catalog: Rc<Catalog>,
    environment: Environment,
    kinds: RefCell<declared::kinds::Kinds>,
    elaborations: Cache<ValueId, Rc<Elaboration>>,
    dictionaries: Cache<InstanceId, instances::InstanceEvidence>,
    methods: Cache<(InstanceId, usize), MethodSource>,
    /// The derived instances whose contexts are being inferred together.
    deriving: RefCell<Vec<InstanceId>>,
    dictionary_count: Cell<u32>,
}

impl Checker {
    pub fn new(catalog: Rc<Catalog>) -> Self {
        Self {
            kinds: RefCell::new(declared::kinds::Kinds::new(catalog.clone())),
            catalog,
            environment: Environment::default(),
            elaborations: Cache::default(),
            dictionaries: Cache::default(),
            methods: Cache::default(),
            deriving: RefCell::default(),
            dictionary_count: Cell::new(0),
        }
    }

    /// Checks a whole module, after the user's modules that it imports. Gives its errors, warnings and notes.
    pub fn check_module(&self, module: ModuleId) -> Vec<Diagnostic> {
        module::check(self, &self.catalog.contents(module))
    }

    /// The dictionaries in `Catalog::definition(value)`. Library and derived code is checked now.
    pub fn elaborate(&self, value: ValueId) -> Result<Rc<Elaboration>, Vec<Diagnostic>> {
        self.elaborations.get_or(value, || self.check_alone(value).map(Rc::new)).map_err(Failure::into_diagnostics)
    }

    pub fn dictionary(&self, instance: InstanceId) -> Result<Rc<Dictionary>, Vec<Diagnostic>> {
        self.instance_evidence(instance).map(|evidence| evidence.dictionary).map_err(Failure::into_diagnostics)
    }

    /// Where an instance gets the method at `index` in its class. A derived method is written now.
    pub fn method(&self, instance: InstanceId, index: usize) -> Result<MethodSource, Vec<Diagnostic>> {
        self.methods.get_or((instance, index), || self.find_method(instance, index)).map_err(Failure::into_diagnostics)
    }

    /// The type constructor that an instance is for. It tells the type of a literal.
    pub fn instance_type(&self, instance: InstanceId) -> Option<TypeId> {
        self.instance_scheme(instance).ok()?.head.subject()?.head_constructor()
    }

    /// Checks an expression that is to be run as `ghc -e` would run it.
    pub fn check_to_run(&self, expr: &Expr) -> Result<Prompt, Vec<Diagnostic>> {
        prompt::check_to_run(self, expr).map_err(Failure::into_diagnostics)
    }

    /// Checks a program's `main`.
    pub fn check_to_perform(&self, expr: &Expr) -> Result<Prompt, Vec<Diagnostic>> {
        prompt::check_to_perform(self, expr).map_err(Failure::into_diagnostics)
    }

    /// How many dictionaries a field's own type asks for, as `forall n. Num n => n -> n` does.
    pub fn field_dictionaries(&self, selector: ValueId) -> usize {
        self.value_scheme(selector).map_or(0, |scheme| scheme.context.len())
    }

    /// Checks an expression that is to be stepped, and so needs no `Show` instance.
    pub fn check_to_step(&self, expr: &Expr) -> Result<Prompt, Vec<Diagnostic>> {
        prompt::check_to_step(self, expr).map_err(Failure::into_diagnostics)
    }

    /// The type of an expression, as GHCi's `:type` gives it after the `::`.
    pub fn type_of(&self, expr: &Expr) -> Result<String, Vec<Diagnostic>> {
        prompt::type_of(self, expr).map(|scheme| scheme_text(&self.catalog, &scheme)).map_err(Failure::into_diagnostics)
    }

    /// A type's kind, as GHCi's `:kind` gives it after the `::`.
    pub fn describe_kind(&self, ty: &Type) -> Result<String, Vec<Diagnostic>> {
        self.kinds.borrow_mut().describe(ty).map_err(Failure::into_diagnostics)
    }

    pub fn describe_class_kind(&self, id: ClassId, arguments: &[Type], at: Span) -> Result<String, Vec<Diagnostic>> {
        self.kinds.borrow_mut().describe_class(id, arguments, at).map_err(Failure::into_diagnostics)
    }

    pub fn describe_value(&self, value: ValueId) -> String {
        self.value_scheme(value).map_or_else(|_| "_".to_owned(), |scheme| scheme_text(&self.catalog, &scheme))
    }

    pub fn describe_constructor(&self, constructor: ConId) -> String {
        let ty = self.constructor_type(constructor);
        ty.map_or_else(|_| "_".to_owned(), |ty| scheme_text(&self.catalog, &ty.scheme()))
    }

    /// An instance's context and head: `Eq a => Eq (Tree a)`.
    pub fn describe_instance(&self, instance: InstanceId) -> String {
        let Ok(instance) = self.instance_scheme(instance) else { return "_".to_owned() };
        let printer = Printer::new(&self.catalog, &instance.head.arguments);
        printer.context(&instance.context) + &printer.predicate(&instance.head)
    }

    /// Checks a definition that has a declared type and uses only others that do.
    fn check_alone(&self, id: ValueId) -> Outcome<Elaboration> {
        let Some(binding) = self.catalog.definition(id) else { return Ok(Elaboration::default()) };
        let value = self.catalog.value(id);
        let is_derived = matches!(value.kind, ValueKind::Implementation { instance, .. }
            if !matches!(self.catalog.instance(instance).source, InstanceSource::Written(_)));
        let mut inference =
            Inference::new(self, if is_derived { Dialect::default() } else { Dialect::of(self, value.module) });
        inference.definition(|inference| inference.declared_value(id, &binding))?;
        inference.apply_defaults(Defaulting::Standard, None)?;
        inference.require_solved()?;
        inference.into_elaboration()
    }
}
