//! Modules, names, fixity and dependency order: from the surface tree to the resolved tree and the [`Catalog`].

mod catalog;
mod entity;
mod tree;

pub use catalog::Catalog;
pub use entity::*;
pub use tree::*;
