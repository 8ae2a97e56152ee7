//! What the user's terminal can show.

use std::io::{self, IsTerminal};

use crate::tui::{Colours, Glyphs};

/// Whether there is a terminal that can show the screen.
pub fn is_available() -> bool {
    io::stdin().is_terminal() && io::stdout().is_terminal() && !is_dumb()
}

/// The colours that the user's terminal and settings allow.
pub fn colours() -> Colours {
    if is_dumb() || setting("NO_COLOR").is_some() { Colours::None } else { Colours::Sixteen }
}

/// The characters that the user's locale allows.
pub fn glyphs() -> Glyphs {
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(setting).unwrap_or_default().to_lowercase();
    if locale.contains("utf-8") || locale.contains("utf8") { Glyphs::Unicode } else { Glyphs::Ascii }
}

fn is_dumb() -> bool {
    setting("TERM").is_some_and(|name| name == "dumb")
}

/// A variable that describes the terminal. These are read in a lab too, and never shown.
fn setting(name: &str) -> Option<String> {
    std::env::var_os(name).filter(|value| !value.is_empty()).map(|value| value.to_string_lossy().into_owned())
}
