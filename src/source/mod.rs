//! Source text: decoding, literate files, spans and diagnostics.

mod diagnostic;
mod span;

pub use diagnostic::{Diagnostic, Label, Severity};
pub use span::{FileId, Origin, SourceFile, Sources, Span};
