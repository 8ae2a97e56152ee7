//! The full screen: state, one table of actions, and drawing as a pure function of the state.

pub mod editor;
mod recovery;
pub mod terminal;
mod theme;

pub use theme::{Colours, Glyphs, Theme, Tone};
