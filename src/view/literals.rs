//! Numbers, characters and strings as Haskell source.

use crate::machine::{Characters, Heap, Scalar, show_double, show_float};
use crate::pmc::{Choice, Literal};
use crate::source::{CONTROL_NAMES, visible};

/// An `Integer` with more bits than this is shown by its size alone, since finding its digits would take seconds.
const LARGEST_IN_FULL: u64 = 40_000;

const LONGEST_TEXT: usize = 200;

pub fn literal(literal: &Literal) -> String {
    match literal {
        Literal::Fixed(width, bits) => width.value(*bits).to_string(),
        Literal::Integer(value) => value.to_string(),
        Literal::Double(value) => as_source(show_double(*value)),
        Literal::Float(value) => as_source(show_float(*value)),
        Literal::Char(character) => character_literal((*character).into()),
        Literal::String(text) => string_literal(text.chars().map(u32::from)),
    }
}

pub fn scalar(heap: &Heap, scalar: Scalar) -> String {
    match scalar {
        Scalar::Fixed(width, bits) => width.value(bits).to_string(),
        Scalar::Integer(value) => value.to_string(),
        Scalar::Big(blob) => match heap.big(blob) {
            value if value.bits() <= LARGEST_IN_FULL => value.to_string(),
            value => format!("(… {} digits …)", (value.bits() as f64 * std::f64::consts::LOG10_2).ceil()),
        },
        Scalar::Double(value) => as_source(show_double(value)),
        Scalar::Float(value) => as_source(show_float(value)),
        Scalar::Char(code) => character_literal(code),
        Scalar::Short(..) | Scalar::Stretch { .. } => {
            let codes = heap.characters(&scalar).into_iter().flat_map(Characters::codes);
            string_literal(
                codes.zip(0..=LONGEST_TEXT).map(|(code, at)| if at == LONGEST_TEXT { '…'.into() } else { code }),
            )
        }
    }
}

/// A number's type, unless defaulting would give it that.
pub fn choice(scalar: Scalar) -> Option<Choice> {
    match scalar {
        Scalar::Fixed(width, bits) => Literal::Fixed(width, bits).choice(),
        Scalar::Float(value) => Literal::Float(value).choice(),
        _ => None,
    }
}

/// `show` has words for these that Haskell does not.
fn as_source(shown: String) -> String {
    match shown.as_str() {
        "NaN" => "(0 / 0)".to_owned(),
        "Infinity" => "(1 / 0)".to_owned(),
        "-Infinity" => "(-1 / 0)".to_owned(),
        _ => shown,
    }
}

fn character_literal(code: u32) -> String {
    format!("'{}'", escape(code, '\''))
}

pub fn string_literal(codes: impl Iterator<Item = u32>) -> String {
    let mut text = String::from('"');
    let mut previous = String::new();
    for code in codes {
        let next = escape(code, '"');
        let is_numeric = previous.starts_with('\\') && previous.ends_with(|last: char| last.is_ascii_digit());
        if (is_numeric && next.starts_with(|first: char| first.is_ascii_digit())) || (previous == "\\SO" && next == "H")
        {
            text.push_str("\\&");
        }
        text.push_str(&next);
        previous = next;
    }
    text + "\""
}

/// Letters beyond ASCII stay as the user would type them.
fn escape(code: u32, quote: char) -> String {
    match char::from_u32(code) {
        Some('\n') => "\\n".to_owned(),
        Some('\t') => "\\t".to_owned(),
        Some('\r') => "\\r".to_owned(),
        Some(special) if special == quote || special == '\\' => format!("\\{special}"),
        Some(plain @ ' '..='~') => plain.to_string(),
        Some(other) if let Some((name, _)) = CONTROL_NAMES.iter().find(|(_, named)| *named == other) => {
            format!("\\{name}")
        }
        Some(other) if is_printable(other) => other.to_string(),
        _ => format!("\\{code}"),
    }
}

fn is_printable(character: char) -> bool {
    let text = character.to_string();
    !character.is_whitespace() && character.escape_debug().len() == 1 && visible(&text) == text
}
