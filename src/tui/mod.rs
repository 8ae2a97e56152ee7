//! The full screen: state, one table of actions, and drawing as a pure function of the state.

mod theme;

pub use theme::{Colours, Glyphs, Theme, Tone};
