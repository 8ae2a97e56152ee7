//! Source text: decoding, literate files, spans and diagnostics.

pub(crate) mod counting;
mod diagnostic;
mod encoding;
mod limits;
mod literate;
mod render;
mod revise;
mod span;
mod text;

pub use diagnostic::{Diagnostic, Label, Severity};
pub use encoding::{ByteOrder, Decoded, Encoding, LineEnds, Unencodable, decode, encode};
pub use limits::{
    MAX_LINKS, MAX_NESTING, MAX_SOURCE_BYTES, address_space, most_for_compiling, too_large, with_deep_stack,
};
pub use literate::{is_literate, unlit};
pub use render::{Colour, render};
pub use revise::revise;
pub use span::{FileId, Origin, SourceFile, Sources, Span};
pub use text::{CONTROL_NAMES, closest, next_column, visible};
