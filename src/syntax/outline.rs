//! Cuts a library file into declarations by its indentation alone, so that each is parsed only when it is needed.

use std::rc::Rc;

use crate::source::{FileId, Sources, Span};

#[derive(Clone, Debug)]
pub struct Outline {
    /// Everything before the first declaration.
    pub header: Span,
    pub chunks: Vec<Chunk>,
}

/// A declaration, or a function with its signature.
#[derive(Clone, Debug)]
pub struct Chunk {
    pub kind: ChunkKind,
    /// All of it but its pragma.
    pub span: Span,
    /// The word of the pragma above it, such as `ATOMIC`.
    pub pragma: Option<Rc<str>>,
}

#[derive(Clone, Debug)]
pub enum ChunkKind {
    /// A function, or a member of a class or instance. A member may lack either part; a method's signature and its
    /// default are two chunks unless they are adjacent. `a, b :: t` gives a chunk for each name.
    Value {
        name: Rc<str>,
        signature: Option<Span>,
        equations: Option<Span>,
    },
    /// `data`, `newtype` or `type`.
    Type {
        name: Rc<str>,
    },
    /// `head` parses as a class with an empty body.
    Class {
        name: Rc<str>,
        head: Span,
        members: Vec<Chunk>,
    },
    /// `head` parses as an instance with an empty body. A `deriving instance` is one too.
    Instance {
        class: Rc<str>,
        head: Span,
        members: Vec<Chunk>,
    },
    Fixity,
}

pub fn outline(_sources: &Sources, file: FileId) -> Outline {
    Outline { header: Span { file, start: 0, end: 0 }, chunks: Vec::new() }
}
