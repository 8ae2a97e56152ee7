//! The parser that pest generates from `grammar.pest`.

#[derive(pest_derive::Parser)]
#[grammar = "grammar.pest"]
pub struct Grammar;
