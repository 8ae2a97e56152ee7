//! The catalog of every entity in the loaded modules.
//!
//! A library entity is only a name and a place until something asks about it; then its text is parsed and resolved,
//! once. Should that fail, the error waits in [`Catalog::take_diagnostics`] and the answer has `Invalid` nodes.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::*;
use crate::source::{Diagnostic, Sources, Span};

#[derive(Default)]
pub struct Catalog {
    sources: RefCell<Sources>,
    diagnostics: RefCell<Vec<Diagnostic>>,
    nodes: Cell<u32>,
    locals: RefCell<Vec<(Name, Span)>>,
}

#[allow(unused_variables)]
impl Catalog {
    pub fn sources(&self) -> Sources {
        self.sources.borrow().clone()
    }

    /// The source text of a span.
    pub fn text(&self, span: Span) -> String {
        self.sources.borrow().text(span).to_owned()
    }

    pub fn take_diagnostics(&self) -> Vec<Diagnostic> {
        self.diagnostics.take()
    }

    pub fn module(&self, id: ModuleId) -> Rc<Module> {
        todo!()
    }

    pub fn value(&self, id: ValueId) -> Rc<Value> {
        todo!()
    }

    /// The declared type. Every library function and every method has one; a field selector has none.
    pub fn signature(&self, id: ValueId) -> Option<Rc<Signature>> {
        todo!()
    }

    /// The code of a `Defined`, `Default` or `Implementation` value. A function binding's variable is `id` itself.
    pub fn definition(&self, id: ValueId) -> Option<Rc<Binding>> {
        todo!()
    }

    pub fn type_heading(&self, id: TypeId) -> Heading {
        todo!()
    }

    pub fn type_declaration(&self, id: TypeId) -> Rc<TypeDeclaration> {
        todo!()
    }

    pub fn constructor(&self, id: ConId) -> Rc<Constructor> {
        todo!()
    }

    pub fn constructor_fixity(&self, id: ConId) -> Fixity {
        todo!()
    }

    pub fn class_heading(&self, id: ClassId) -> Heading {
        todo!()
    }

    pub fn class(&self, id: ClassId) -> Rc<Class> {
        todo!()
    }

    pub fn instance(&self, id: InstanceId) -> Rc<Instance> {
        todo!()
    }

    /// The instances of a class whose last argument is headed by this type (synonyms expanded), or with `None` by a
    /// variable. Cheap: no instance is parsed.
    pub fn instances_at(&self, class: ClassId, head: Option<TypeId>) -> Vec<InstanceId> {
        todo!()
    }

    /// Every instance of a class, in all loaded modules.
    pub fn instances_of(&self, class: ClassId) -> Vec<InstanceId> {
        todo!()
    }

    /// A variable or method in the top-level scope of `Lazystep.Base`.
    pub fn known_value(&self, name: &str) -> Option<ValueId> {
        todo!()
    }

    pub fn known_constructor(&self, name: &str) -> Option<ConId> {
        todo!()
    }

    pub fn known_type(&self, name: &str) -> Option<TypeId> {
        todo!()
    }

    pub fn known_class(&self, name: &str) -> Option<ClassId> {
        todo!()
    }

    pub fn variable_name(&self, variable: Variable) -> Name {
        match variable {
            Variable::Local(id) => self.locals.borrow()[id.0 as usize].0.clone(),
            Variable::Global(id) => self.value(id).name.clone(),
        }
    }

    /// Where a variable is bound.
    pub fn variable_span(&self, variable: Variable) -> Span {
        match variable {
            Variable::Local(id) => self.locals.borrow()[id.0 as usize].1,
            Variable::Global(id) => self.value(id).span,
        }
    }

    pub fn fresh_node(&self) -> NodeId {
        NodeId(self.nodes.replace(self.nodes.get() + 1))
    }

    pub fn fresh_local(&self, name: Name, span: Span) -> LocalId {
        let mut locals = self.locals.borrow_mut();
        locals.push((name, span));
        LocalId(locals.len() as u32 - 1)
    }

    /// Adds a derived instance's definition of a method, as an `Implementation` with these equations.
    pub fn add_derived(&self, instance: InstanceId, method: ValueId, equations: Vec<Equation>) -> ValueId {
        todo!()
    }

    /// Everything that a module declares. For a library module this reads the whole of it, which only a test needs.
    pub fn contents(&self, module: ModuleId) -> Rc<Contents> {
        todo!()
    }
}
