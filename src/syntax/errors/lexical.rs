//! Text that is no token.

use super::quote;
use crate::source::{Diagnostic, Span};
use crate::syntax::token::Token;

pub fn invalid_token(code: &str, token: Token) -> Diagnostic {
    let (text, span) = (token.text(code), token.span);
    let start = |length| Span { end: span.start + length, ..span };
    match text.chars().next().unwrap_or_default() {
        '{' => Diagnostic::error("this comment is never closed", start(2))
            .hint("comments nest, so every `{-` needs its own `-}`"),
        '"' if text.contains(['“', '”']) => curly_quote("\"", span),
        '"' => Diagnostic::error("this string has no closing `\"`", span).hint(
            "a string ends on the line where it starts; write `\\n` for a line break, and `\\\\` for a backslash",
        ),
        '\'' => single_quotes(text, span),
        '“' | '”' | '„' | '«' | '»' => curly_quote("\"", span),
        '‘' | '’' | '‚' => {
            curly_quote("'", span).hint("around a function used as an operator, type backticks: x `div` 2")
        }
        '\0' => Diagnostic::error("this file holds a zero byte, so it is not Haskell source text", span),
        other => Diagnostic::error(format!("the character U+{:04X} cannot be used in code", u32::from(other)), span)
            .hint("it may be invisible, and have come with pasted text: delete it, or type the line again"),
    }
}

fn curly_quote(straight: &str, span: Span) -> Diagnostic {
    Diagnostic::error("a curly quote cannot be used in code", span)
        .caret(format!("type a straight {straight} instead"))
        .hint("slides and word processors turn straight quotes into curly ones")
}

fn single_quotes(text: &str, span: Span) -> Diagnostic {
    match text[1..].strip_suffix('\'') {
        _ if text.contains(['‘', '’']) => curly_quote("'", span),
        Some("") => Diagnostic::error("there is no character between these single quotes", span)
            .hint("the empty string is `\"\"`, a space is `' '`, and a single quote is `'\\''`"),
        Some("\\") => {
            Diagnostic::error("a backslash starts an escape", span).hint("for a backslash itself, write `'\\\\'`")
        }
        Some(contents) => {
            let error = Diagnostic::error("single quotes hold exactly one character", span)
                .hint(format!("a string has double quotes: `\"{}\"`", quote(contents)));
            match contents {
                "div" | "mod" | "rem" | "quot" | "elem" => error
                    .hint(format!("to use `{contents}` as an operator, put it between backticks: x `{contents}` y")),
                _ => error,
            }
        }
        None => Diagnostic::error("this single quote is never closed", Span { end: span.start + 1, ..span })
            .hint("a character is written `'a'`, and a string `\"abc\"`"),
    }
}
