//! The calculus λPMC: its terms, the desugarer that produces them and the normaliser that prepares them to run.

mod form;
mod term;

pub use form::*;
pub use term::*;
