//! The token classes of the edited text, worked out only as far as it has been seen.

use std::ops::Range;
use std::path::Path;

use crate::source;
use crate::syntax::{self, TokenClass};

pub struct Tokens {
    tokens: Vec<(Range<usize>, TokenClass)>,
    /// The tokens are right for the text before this offset.
    known: usize,
    is_literate: bool,
}

impl Tokens {
    pub fn of_file(path: &Path) -> Self {
        Self { tokens: Vec::new(), known: 0, is_literate: source::is_literate(path) }
    }

    /// Follows an edit at `offset`, which may change a token that began earlier.
    pub fn forget_from(&mut self, offset: usize) {
        let touched = self.tokens.get(self.tokens.partition_point(|(range, _)| range.end < offset));
        self.known = self.known.min(touched.map_or(offset, |(range, _)| range.start.min(offset)));
    }

    /// Makes [`Tokens::at`] right up to `end`, which is the end of a line.
    pub fn cover(&mut self, text: &str, end: usize) {
        if end <= self.known {
            return;
        }
        if self.is_literate {
            (self.tokens, self.known) = (syntax::highlight_literate(text), text.len());
            return;
        }
        // No token depends on what comes before a token in the first column.
        let starts_afresh =
            |start: usize| start < self.known && text.get(..start).is_some_and(|before| before.ends_with('\n'));
        let kept = self.tokens.iter().rposition(|(range, _)| starts_afresh(range.start));
        let from = kept.map_or(0, |index| self.tokens[index].0.start);
        self.tokens.truncate(kept.unwrap_or(0));

        let mut part = from..end;
        let mut tokens = syntax::highlight(&text[part.clone()]);
        // A comment or a string that is still open may be closed further down.
        if end < text.len() && tokens.last().is_some_and(|(range, _)| range.end == part.len()) {
            part.end = text.len();
            tokens = syntax::highlight(&text[part.clone()]);
        }
        self.tokens.extend(tokens.into_iter().map(|(range, class)| (from + range.start..from + range.end, class)));
        self.known = part.end;
    }

    pub fn at(&self, offset: usize) -> Option<TokenClass> {
        let (range, class) = self.tokens.get(self.tokens.partition_point(|(range, _)| range.end <= offset))?;
        range.contains(&offset).then_some(*class)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn classes(seen: &Tokens, text: &str) -> Vec<Option<TokenClass>> {
        (0..text.len()).map(|offset| seen.at(offset)).collect()
    }

    #[test]
    fn a_line_at_a_time_and_after_edits_the_classes_are_those_of_the_whole() {
        let versions =
            ["x = 1\n{- a\nb\nc\ny = 'c'\n", "x = 1\n{- a\nb\nc -}\ny = 'c'\n", "x = 1\n a\nb\nc -}\ny = 'c'\n"];
        let mut seen = Tokens::of_file("a.hs".as_ref());
        for (text, changed) in versions.into_iter().zip([0, 13, 6]) {
            let mut whole = Tokens::of_file("a.hs".as_ref());
            whole.cover(text, text.len());
            seen.forget_from(changed);
            for (newline, _) in text.match_indices('\n') {
                seen.cover(text, newline + 1);
                assert_eq!(classes(&seen, &text[..newline]), classes(&whole, &text[..newline]), "{text:?}");
            }
        }
    }
}
