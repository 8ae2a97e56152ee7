//! What is known at each hole.

use crate::resolve::{Expr, ExprKind, Variable};
use crate::source::{Diagnostic, Severity};
use crate::types::infer::Inference;
use crate::types::print::{Printer, prefix_form};
use crate::types::ty::{Predicate, Ty};
use crate::types::unify::same_predicate;

impl Inference<'_> {
    /// A note for each hole, with its type and the variables in scope.
    pub fn describe_holes(&self) -> Vec<Diagnostic> {
        self.holes.iter().filter_map(|(hole, ty)| self.describe_hole(hole, ty)).collect()
    }

    fn describe_hole(&self, hole: &Expr, ty: &Ty) -> Option<Diagnostic> {
        let ExprKind::Hole(name, scope) = &hole.kind else { return None };
        let variables = scope.iter().map(|&local| Variable::Local(local));
        let in_scope: Vec<_> =
            variables.filter_map(|own| Some((self.catalog.variable_name(own), self.scheme_of(own).ok()?))).collect();
        let printer = Printer::new(
            self.catalog,
            std::iter::once(ty).chain(in_scope.iter().flat_map(|(_, scheme)| scheme.types())),
        );
        let unknowns = ty.unknowns();
        let mut context: Vec<Predicate> = Vec::new();
        for predicate in self.wanted.iter().map(|wanted| &wanted.predicate) {
            let is_relevant =
                predicate.unknowns().iter().all(|own| unknowns.iter().any(|other| own.key() == other.key()));
            if is_relevant && !context.iter().any(|known| same_predicate(known, predicate)) {
                context.push(predicate.clone());
            }
        }
        let ty = printer.context(&context) + &printer.ty(ty);
        let note = Diagnostic::new(Severity::Note, format!("the hole `{name}` has the type `{ty}`"), hole.span);
        let lines = in_scope
            .iter()
            .map(|(name, scheme)| format!("in scope: {} :: {}", prefix_form(name), printer.scheme(scheme)));
        Some(lines.fold(note.caret(format!("{name} :: {ty}")), Diagnostic::hint))
    }
}
