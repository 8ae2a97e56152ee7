//! The calculus λPMC: its terms, the desugarer that produces them and the normaliser that prepares them to run.

pub mod code;
mod desugar;
mod form;
mod normalise;
mod primitive;
mod print;
mod term;
mod width;

pub use desugar::{Linker, Translation};
pub use form::*;
pub use normalise::{bound_variables, normalise};
pub use primitive::*;
pub use print::print;
pub use term::*;
