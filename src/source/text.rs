//! Small services on users' text.

use std::borrow::Cow;

const TAB_STOP: usize = 8;

/// The text with each character that a terminal would obey, newline and tab included, replaced by its Haskell escape.
pub fn visible(text: &str) -> Cow<'_, str> {
    if !text.contains(is_hidden) {
        return Cow::Borrowed(text);
    }
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            _ if !is_hidden(c) => shown.push(c),
            '\n' => shown.push_str("\\n"),
            '\r' => shown.push_str("\\r"),
            '\t' => shown.push_str("\\t"),
            _ => match CONTROL_NAMES.iter().find(|(_, named)| *named == c) {
                Some((name, _)) => shown.extend(["\\", name]),
                None => shown.push_str(&format!("\\{}", u32::from(c))),
            },
        }
    }
    Cow::Owned(shown)
}

/// Control characters, line separators and the marks that reorder text.
fn is_hidden(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// The column, counted from 0, that follows a character at `column`. Layout depends on it.
pub fn next_column(column: usize, c: char) -> usize {
    if c == '\t' { (column / TAB_STOP + 1) * TAB_STOP } else { column + 1 }
}

/// For "did you mean": the candidate nearest to a misspelt name, if it is within a third of the name's length.
pub fn closest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let length = name.chars().count();
    let allowed = length / 3;
    let folded = name.to_lowercase();
    let is_capital = |name: &str| name.starts_with(char::is_uppercase);
    candidates
        .into_iter()
        .filter(|candidate| *candidate != name && candidate.chars().count().abs_diff(length) <= allowed && length < 100)
        .map(|candidate| (strsim::osa_distance(&folded, &candidate.to_lowercase()), candidate))
        // A variable is hardly meant for a constructor, unless only the case differs.
        .filter(|&(distance, candidate)| {
            distance == 0 || (distance <= allowed && is_capital(candidate) == is_capital(name))
        })
        .min_by_key(|&(distance, candidate)| (distance, strsim::osa_distance(name, candidate), candidate))
        .map(|(_, candidate)| candidate)
}

/// Haskell's names for characters in escapes. `SOH` comes before `SO`, which it starts with.
#[rustfmt::skip]
pub const CONTROL_NAMES: [(&str, char); 34] = [
    ("NUL", '\x00'), ("SOH", '\x01'), ("STX", '\x02'), ("ETX", '\x03'), ("EOT", '\x04'), ("ENQ", '\x05'),
    ("ACK", '\x06'), ("BEL", '\x07'), ("BS", '\x08'), ("HT", '\x09'), ("LF", '\x0a'), ("VT", '\x0b'),
    ("FF", '\x0c'), ("CR", '\x0d'), ("SO", '\x0e'), ("SI", '\x0f'), ("DLE", '\x10'), ("DC1", '\x11'),
    ("DC2", '\x12'), ("DC3", '\x13'), ("DC4", '\x14'), ("NAK", '\x15'), ("SYN", '\x16'), ("ETB", '\x17'),
    ("CAN", '\x18'), ("EM", '\x19'), ("SUB", '\x1a'), ("ESC", '\x1b'), ("FS", '\x1c'), ("GS", '\x1d'),
    ("RS", '\x1e'), ("US", '\x1f'), ("SP", '\x20'), ("DEL", '\x7f'),
];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_that_a_terminal_obeys_is_left() {
        assert_eq!(visible("é\x1b[2J\u{9b}\n\u{202e}"), "é\\ESC[2J\\155\\n\\8238");
    }

    #[test]
    fn suggestions_are_near() {
        let names = ["length", "lines", "Dog", "y", "foldr", "Right"];
        assert_eq!(closest("lenght", names), Some("length"));
        assert_eq!(closest("Dgo", names), Some("Dog"));
        assert_eq!(closest("foldR", names), Some("foldr"));
        assert_eq!(closest("x", names), None);
        assert_eq!(closest("height", names), None);
    }
}
