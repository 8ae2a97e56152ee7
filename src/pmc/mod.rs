//! The calculus λPMC: its terms, the desugarer that produces them and the normaliser that prepares them to run.

pub mod code;
mod desugar;
mod form;
mod glossary;
mod normalise;
mod overloading;
mod primitive;
mod print;
mod roster;
mod stock;
mod term;
mod walk;
mod width;

pub use desugar::{Linker, Translation};
pub use form::*;
pub use glossary::{Glossary, is_operator, split_qualifier, unqualified};
pub use normalise::{FreeVariables, bound_variables, normalise};
pub use overloading::{Choice, Typing};
pub use primitive::*;
pub use print::print;
pub use roster::{Bearer, Roster, variant};
pub use stock::*;
pub use term::*;
