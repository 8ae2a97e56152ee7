//! A diagnostic as text: title, excerpt, carets and hints.

use std::ops::Range;

use codespan_reporting::diagnostic::{self as report, LabelStyle};
use codespan_reporting::files::{Error, Files};
use codespan_reporting::term::{self, termcolor};

use super::{Diagnostic, FileId, Severity, Sources, Span, next_column, visible};

/// A longer line is shown only around its first label.
const EXCERPT_BYTES: usize = 160;
/// Titles and hints quote the user's text, which may be of any length.
const MESSAGE_CHARS: usize = 600;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    Off,
    On,
}

/// The text ends with one newline, and holds no control character from the user.
pub fn render(diagnostic: &Diagnostic, sources: &Sources, colour: Colour) -> String {
    let excerpts = Excerpts::new(sources, diagnostic.labels.iter().map(|label| label.span));
    let labels = diagnostic.labels.iter().enumerate().filter_map(|(index, label)| {
        let style = if index == 0 { LabelStyle::Primary } else { LabelStyle::Secondary };
        let (file, range) = excerpts.locate(label.span)?;
        Some(report::Label::new(style, file, range).with_message(message(&label.text)))
    });
    let severity = match diagnostic.severity {
        Severity::Error | Severity::Limit => report::Severity::Error,
        Severity::Warning => report::Severity::Warning,
        Severity::Note => report::Severity::Note,
    };
    let report = report::Diagnostic::new(severity)
        .with_message(message(&diagnostic.title))
        .with_labels(labels.collect())
        .with_notes(diagnostic.hints.iter().map(|hint| message(hint)).collect());
    let mut out = match colour {
        Colour::Off => termcolor::Buffer::no_color(),
        Colour::On => termcolor::Buffer::ansi(),
    };
    if term::emit_to_write_style(&mut out, &term::Config::default(), &excerpts, &report).is_err() {
        return format!("{}\n", message(&diagnostic.title));
    }
    let text = String::from_utf8_lossy(out.as_slice());
    let mut lines: Vec<&str> = text.trim_end().lines().map(str::trim_end).collect();
    if let Some(spacer) = lines.iter().rposition(|line| line.trim() == "│").filter(|&at| at > 2) {
        // Hints follow the carets directly.
        if lines.get(spacer + 1).is_some_and(|next| next.trim_start().starts_with('=')) {
            lines.remove(spacer);
        }
    }
    lines.join("\n") + "\n"
}

fn message(text: &str) -> String {
    let shorten = |line: &str| match line.char_indices().nth(MESSAGE_CHARS) {
        Some((cut, _)) => format!("{}…", visible(&line[..cut])),
        None => visible(line).into_owned(),
    };
    text.lines().map(shorten).collect::<Vec<_>>().join("\n")
}

/// The labelled lines of each file, clipped and made safe to print, in the shape that the renderer reads.
struct Excerpts<'a> {
    sources: &'a Sources,
    files: Vec<Excerpt>,
}

struct Excerpt {
    file: FileId,
    text: String,
    lines: Vec<Line>,
    /// The column of the file's first label, for the heading.
    column: usize,
}

struct Line {
    number: usize,
    /// Where it is in the excerpt's text.
    range: Range<usize>,
    /// For each character shown, and for the end, its offset in the file and in the excerpt.
    offsets: Vec<(usize, usize)>,
}

impl<'a> Excerpts<'a> {
    fn new(sources: &'a Sources, spans: impl Iterator<Item = Span>) -> Self {
        let spans: Vec<Span> = spans.filter(|span| sources.iter().any(|(id, _)| id == span.file)).collect();
        let mut files: Vec<Excerpt> = Vec::new();
        for first in &spans {
            if files.iter().any(|excerpt| excerpt.file == first.file) {
                continue;
            }
            let source = sources.file(first.file);
            let mut starts: Vec<u32> = spans.iter().filter(|s| s.file == first.file).map(|s| s.start).collect();
            starts.sort_by_key(|&start| source.line_of(start));
            starts.dedup_by_key(|start| source.line_of(*start));
            let column = source.column_of(first.start);
            let mut excerpt = Excerpt { file: first.file, text: String::new(), lines: Vec::new(), column };
            for start in starts {
                let number = source.line_of(start);
                excerpt.add_line(&source.text, number, source.line_start(number).unwrap_or(0) as usize, start as usize);
            }
            files.push(excerpt);
        }
        Self { sources, files }
    }

    /// A span of several lines is marked on its first.
    fn locate(&self, span: Span) -> Option<(usize, Range<usize>)> {
        let index = self.files.iter().position(|excerpt| excerpt.file == span.file)?;
        let number = self.sources.file(span.file).line_of(span.start);
        let line = self.files[index].lines.iter().find(|line| line.number == number)?;
        let shown = |offset: u32| {
            let found = line.offsets.iter().find(|(original, _)| *original >= offset as usize);
            found.or(line.offsets.last()).map(|(_, shown)| *shown)
        };
        Some((index, shown(span.start)?..shown(span.end.max(span.start))?))
    }
}

impl Excerpt {
    fn add_line(&mut self, text: &str, number: usize, start: usize, focus: usize) {
        let end = text[start..].find('\n').map_or(text.len(), |length| start + length);
        let focus = focus.min(end);
        let from = if focus - start > EXCERPT_BYTES * 3 / 4 { focus - EXCERPT_BYTES / 2 } else { start };
        let (from, to) = (text.floor_char_boundary(from), text.floor_char_boundary(end.min(from + EXCERPT_BYTES)));
        let first = self.text.len();
        let mut offsets = Vec::new();
        let mut column = 0;
        self.text.extend((from > start).then_some('…'));
        for (at, c) in text[from..to].char_indices() {
            offsets.push((from + at, self.text.len()));
            let next = next_column(column, c);
            match c {
                '\t' => self.text.extend(std::iter::repeat_n(' ', next - column)),
                _ => self.text.push_str(&visible(c.encode_utf8(&mut [0; 4]))),
            }
            column = next;
        }
        offsets.push((to, self.text.len()));
        self.text.extend((to < end).then_some('…'));
        self.text.push('\n');
        self.lines.push(Line { number, range: first..self.text.len(), offsets });
    }
}

impl<'a> Files<'a> for Excerpts<'_> {
    type FileId = usize;
    type Name = String;
    type Source = &'a str;

    fn name(&'a self, id: usize) -> Result<String, Error> {
        Ok(visible(&self.sources.file(self.files[id].file).name).into_owned())
    }

    fn source(&'a self, id: usize) -> Result<&'a str, Error> {
        Ok(&self.files[id].text)
    }

    fn line_index(&'a self, id: usize, offset: usize) -> Result<usize, Error> {
        self.files[id].lines.iter().rposition(|line| line.range.start <= offset).ok_or(Error::FileMissing)
    }

    fn line_number(&'a self, id: usize, index: usize) -> Result<usize, Error> {
        self.files[id].lines.get(index).map(|line| line.number).ok_or(Error::FileMissing)
    }

    fn column_number(&'a self, id: usize, _: usize, _: usize) -> Result<usize, Error> {
        Ok(self.files[id].column)
    }

    fn line_range(&'a self, id: usize, index: usize) -> Result<Range<usize>, Error> {
        self.files[id].lines.get(index).map(|line| line.range.clone()).ok_or(Error::FileMissing)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::Origin;

    fn shown(text: &str, start: u32, end: u32) -> String {
        let mut sources = Sources::default();
        let file = sources.add("words.hs", Origin::User, text.into());
        let error = Diagnostic::error("wrong", Span { file, start, end }).caret("here").hint("mend it");
        render(&error, &sources, Colour::Off)
    }

    #[test]
    fn an_error_has_a_place_an_excerpt_a_caret_and_a_hint() {
        let expected = "error: wrong\n  ┌─ words.hs:2:5\n  │\n2 │ x = yy\n  │     ^^ here\n  = mend it\n";
        assert_eq!(shown("\nx = yy\n", 5, 7), expected);
    }

    #[test]
    fn the_caret_follows_tabs_and_escapes() {
        assert!(shown("\t\x1b y", 3, 4).contains("1 │         \\ESC y\n  │              ^ here"));
    }

    #[test]
    fn a_long_line_is_clipped_around_the_caret() {
        let text = shown(&format!("{}!{}", "é".repeat(5000), "é".repeat(5000)), 10_000, 10_001);
        assert!(text.contains("words.hs:1:5001") && text.contains("é!é") && text.len() < 500, "{text}");
    }

    #[test]
    fn the_end_of_an_empty_file_can_be_pointed_at() {
        assert!(shown("", 0, 0).contains("words.hs:1:1"));
    }
}
