//! The real terminal: its modes, its input and output, and the loop that connects them to the app.

mod abilities;
mod backend;
mod event_loop;
mod input;
mod modes;

pub use abilities::{colours, glyphs, is_available};
pub use event_loop::{Closed, run};
pub use modes::FullScreen;
