//! Methods that a newtype takes from the type inside it.
//!
//! The inner dictionary would work as it is, but its results would show without the newtype's constructor. So a method
//! of a simple shape is given an equation: `Age x + Age y = Age (x + y)`.

use std::rc::Rc;

use super::writer::Writer;
use crate::resolve::{ConId, Equation, Expr, Pattern, PatternKind, ValueId, Variable};
use crate::types::failure::Outcome;
use crate::types::ty::{Rigid, Ty};

impl Writer<'_> {
    pub fn through_newtype(&self, method: ValueId) -> Outcome<Option<Vec<Equation>>> {
        let (scheme, class) =
            (self.checker.value_scheme(method)?, self.checker.class_type(self.derivation.head.class)?);
        let (Some(subject), Some((wrapper, _))) = (class.parameters.last(), self.constructors.first()) else {
            return Ok(None);
        };
        let (parameters, result) = scheme.ty.uncurried();
        let variables = self.locals("x", parameters.len());
        let pattern = |(ty, &variable): (&&Ty, _)| match ty.mentions(subject) {
            true => ty.as_rigid().map(|_| self.unwrapped(*wrapper, variable)),
            false => Some(self.bind(variable)),
        };
        let patterns: Option<Vec<_>> = parameters.iter().zip(&variables).map(pattern).collect();
        let body = self.wrapped(*wrapper, subject, result, self.call_value(method, self.vars(&variables)));
        Ok(patterns.zip(body).map(|(patterns, body)| vec![self.equation(patterns, body)]))
    }

    /// The library's methods need a built-in number at once. Saying so keeps a lazy match out of the trace.
    fn unwrapped(&self, wrapper: ConId, variable: Variable) -> Pattern {
        let fields = self.checker.fields(self.derivation, wrapper).unwrap_or_default();
        let is_built_in =
            |ty: &Ty| matches!(ty.view(), Ty::Con(id) if self.catalog.type_declaration(*id).constructors().is_empty());
        let is_strict =
            fields.iter().any(is_built_in) && self.checker.library_class_name(self.derivation.head.class).is_some();
        let pattern = self.unpack(wrapper, &[variable]);
        if is_strict { self.pattern(PatternKind::Bang(Box::new(pattern))) } else { pattern }
    }

    /// Puts the constructor around each part of `value` where its type has `subject`.
    fn wrapped(&self, wrapper: ConId, subject: &Rc<Rigid>, ty: &Ty, value: Expr) -> Option<Expr> {
        if !ty.mentions(subject) {
            Some(value)
        } else if ty.as_rigid().is_some() {
            Some(self.construct(wrapper, [value]))
        } else if let Some(element) = ty.as_list() {
            element.as_rigid().map(|_| self.call("map", [self.construct(wrapper, []), value]))
        } else {
            let types = ty.as_tuple()?;
            let (tuple, parts) = (ConId::tuple(types.len()), self.locals("y", types.len()));
            let wrap = |(ty, &part): (&&Ty, _)| self.wrapped(wrapper, subject, ty, self.var(part));
            let components: Vec<_> = types.iter().zip(&parts).map(wrap).collect::<Option<_>>()?;
            Some(self.case(value, [(self.unpack(tuple, &parts), self.construct(tuple, components))]))
        }
    }
}
