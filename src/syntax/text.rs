//! Services that need tokens but no tree: syntax colours, and the text of justifications.

use std::ops::Range;

use super::lexer::lex;
use super::token::{Kind, Token};
use crate::source::{Sources, Span, unlit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenClass {
    Keyword,
    Variable,
    Constructor,
    Operator,
    Punctuation,
    Number,
    /// A string or a character.
    Text,
    /// A comment, a pragma, or the prose of a literate file.
    Comment,
    Invalid,
}

/// The byte ranges of the tokens and comments of any text, in order.
pub fn highlight(text: &str) -> Vec<(Range<usize>, TokenClass)> {
    let mut in_import = false;
    let classify = |token: Token| {
        in_import = token.kind == Kind::Import || (in_import && !token.starts_line && token.kind != Kind::OpenParen);
        let class = match token.kind {
            Kind::Variable if in_import => TokenClass::Keyword,
            Kind::Variable | Kind::Wildcard | Kind::Forall => TokenClass::Variable,
            Kind::Constructor => TokenClass::Constructor,
            Kind::Number => TokenClass::Number,
            Kind::Char | Kind::String => TokenClass::Text,
            Kind::Comment => TokenClass::Comment,
            Kind::Invalid => TokenClass::Invalid,
            Kind::Comma | Kind::Semicolon | Kind::Backtick => TokenClass::Punctuation,
            kind if kind.is_opening() || kind.is_closing() => TokenClass::Punctuation,
            kind if kind.is_reserved_word() => TokenClass::Keyword,
            _ => TokenClass::Operator,
        };
        (token.span.start as usize..token.span.end as usize, class)
    };
    lex(text, Span { end: text.len() as u32, ..Span::default() }).into_iter().map(classify).collect()
}

/// The same for a literate file.
pub fn highlight_literate(text: &str) -> Vec<(Range<usize>, TokenClass)> {
    let code = unlit(text);
    let mut classes = highlight(&code);
    let mut start = 0;
    let mut prose = Vec::new();
    for (written, kept) in text.split('\n').zip(code.split('\n')) {
        let length = if kept.trim().is_empty() { written.len() } else { usize::from(written != kept) };
        let next = classes.partition_point(|(range, _)| range.end <= start);
        let is_within_token = classes.get(next).is_some_and(|(range, _)| range.start <= start);
        if length > 0 && !is_within_token {
            prose.push((start..start + length, TokenClass::Comment));
        }
        start += written.len() + 1;
    }
    classes.extend(prose);
    classes.sort_by_key(|(range, _)| range.start);
    classes
}

/// A span's text without comments, and with each run of white space made one space.
pub fn plain_text(sources: &Sources, span: Span) -> String {
    let code = sources.file(span.file).code();
    let text = code.get(span.start as usize..span.end as usize).unwrap_or("");
    let squeeze = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    if !text.contains(['"', '\'', '{']) && !text.contains("--") {
        return squeeze(text);
    }
    let mut plain = String::with_capacity(text.len());
    let mut end = 0;
    for token in lex(text, Span { start: 0, end: text.len() as u32, ..span }).iter().filter(|t| t.kind != Kind::Comment)
    {
        if !plain.is_empty() && token.span.start > end {
            plain.push(' ');
        }
        match token.text(text) {
            with_gap if with_gap.contains('\n') => plain.push_str(&squeeze(with_gap)),
            written => plain.push_str(written),
        }
        end = token.span.end;
    }
    plain
}
