//! The real terminal: its modes, its input and output, and the loop that connects them to the app.

mod abilities;

pub use abilities::{colours, glyphs, is_available};
