//! Kinds, type inference, classes and deriving: from the resolved tree to the evidence for overloading.

mod evidence;

use std::rc::Rc;

pub use evidence::*;

use crate::resolve::{Catalog, ConId, Expr, InstanceId, ModuleId, TypeId, ValueId};
use crate::source::Diagnostic;

/// The type checker, with all that it has learnt about one catalog.
pub struct Checker {
    _catalog: Rc<Catalog>,
}

#[allow(unused_variables)]
impl Checker {
    pub fn new(catalog: Rc<Catalog>) -> Self {
        Self { _catalog: catalog }
    }

    /// Checks a whole module, after the user's modules that it imports. Gives its errors, warnings and notes.
    pub fn check_module(&self, module: ModuleId) -> Vec<Diagnostic> {
        todo!()
    }

    /// The dictionaries in `Catalog::definition(value)`. Library and derived code is checked now.
    pub fn elaborate(&self, value: ValueId) -> Result<Rc<Elaboration>, Vec<Diagnostic>> {
        todo!()
    }

    pub fn dictionary(&self, instance: InstanceId) -> Result<Rc<Dictionary>, Vec<Diagnostic>> {
        todo!()
    }

    /// Where an instance gets the method at `index` in its class. A derived method is written now.
    pub fn method(&self, instance: InstanceId, index: usize) -> Result<MethodSource, Vec<Diagnostic>> {
        todo!()
    }

    /// The type constructor that an instance is for. It tells the type of a literal.
    pub fn instance_type(&self, instance: InstanceId) -> Option<TypeId> {
        todo!()
    }

    /// Checks an expression that is to be run as `ghc -e` would run it.
    pub fn check_to_run(&self, expr: &Expr) -> Result<Prompt, Vec<Diagnostic>> {
        todo!()
    }

    /// Checks an expression that is to be stepped, and so needs no `Show` instance.
    pub fn check_to_step(&self, expr: &Expr) -> Result<Prompt, Vec<Diagnostic>> {
        todo!()
    }

    /// The type of an expression, as GHCi's `:type` gives it after the `::`.
    pub fn type_of(&self, expr: &Expr) -> Result<String, Vec<Diagnostic>> {
        todo!()
    }

    pub fn describe_value(&self, value: ValueId) -> String {
        todo!()
    }

    pub fn describe_constructor(&self, constructor: ConId) -> String {
        todo!()
    }

    /// An instance's context and head: `Eq a => Eq (Tree a)`.
    pub fn describe_instance(&self, instance: InstanceId) -> String {
        todo!()
    }
}
