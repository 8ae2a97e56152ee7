//! The calculus λPMC: its terms, the desugarer that produces them and the normaliser that prepares them to run.

mod desugar;
mod form;
mod print;
mod term;

pub use desugar::{Linker, Translation};
pub use form::*;
pub use print::print;
pub use term::*;
