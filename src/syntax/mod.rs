//! From text to the surface tree: tokens, layout, phrases.

mod outline;
pub mod tree;

use std::ops::Range;

pub use outline::{Chunk, ChunkKind, Outline, outline};

use crate::source::{Diagnostic, FileId, Sources, Span};

/// A module, less the declarations that have errors.
#[derive(Debug, Default)]
pub struct Parsed {
    pub module: tree::Module,
    pub errors: Vec<Diagnostic>,
}

/// Parses a whole file, which may be literate.
pub fn parse_module(_sources: &Sources, _file: FileId) -> Parsed {
    Parsed::default()
}

/// Parses a file that holds one expression.
pub fn parse_expression(_sources: &Sources, file: FileId) -> Result<tree::Expr, Diagnostic> {
    Err(Diagnostic::error("no parser", Span { file, start: 0, end: 0 }))
}

/// Parses the declarations in a part of a file, such as a [`Chunk`].
pub fn parse_declarations(_sources: &Sources, span: Span) -> Result<Vec<tree::Decl>, Diagnostic> {
    Err(Diagnostic::error("no parser", span))
}

/// Parses the pragmas, `module` line and imports in [`Outline::header`].
pub fn parse_header(_sources: &Sources, span: Span) -> Result<tree::Module, Diagnostic> {
    Err(Diagnostic::error("no parser", span))
}

/// A span's text without comments, and with each run of white space made one space.
pub fn plain_text(sources: &Sources, span: Span) -> String {
    sources.text(span).split_whitespace().collect::<Vec<_>>().join(" ")
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenClass {
    Keyword,
    Variable,
    Constructor,
    Operator,
    Punctuation,
    Number,
    /// A string or a character.
    Text,
    /// A comment, a pragma, or the prose of a literate file.
    Comment,
    Invalid,
}

/// The byte ranges of the tokens and comments of any text, in order.
pub fn highlight(_text: &str) -> Vec<(Range<usize>, TokenClass)> {
    Vec::new()
}

/// The same for a literate file.
pub fn highlight_literate(_text: &str) -> Vec<(Range<usize>, TokenClass)> {
    Vec::new()
}
