//! How a check gives up.

use std::rc::Rc;

use super::ty::MAX_TYPE_SIZE;
use crate::source::{Diagnostic, Severity, Span};

pub type Outcome<T> = Result<T, Failure>;

/// The first error in a definition, which ends the checking of that definition.
#[derive(Clone, Debug)]
pub enum Failure {
    New(Rc<Diagnostic>),
    /// The cause has a message already.
    Reported,
}

impl Failure {
    pub fn too_large(span: Span) -> Self {
        Diagnostic::new(Severity::Limit, "this type is too large", span)
            .caret(format!("written out, its type has more than {MAX_TYPE_SIZE} parts"))
            .into()
    }

    pub fn into_diagnostics(self) -> Vec<Diagnostic> {
        match self {
            Failure::New(diagnostic) => vec![Rc::unwrap_or_clone(diagnostic)],
            Failure::Reported => Vec::new(),
        }
    }
}

impl From<Diagnostic> for Failure {
    fn from(diagnostic: Diagnostic) -> Self {
        Failure::New(Rc::new(diagnostic))
    }
}

pub fn fail<T>(diagnostic: Diagnostic) -> Outcome<T> {
    Err(diagnostic.into())
}
