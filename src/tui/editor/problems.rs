//! Errors and warnings, pinned to the editor's lines.

use std::ops::Range;
use std::path::Path;

use crate::source::{Diagnostic, Origin, Severity, Sources};

#[derive(Default)]
pub struct Problems(Vec<Problem>);

pub struct Problem {
    /// From 0.
    pub row: usize,
    /// The characters at fault, while the line still reads `line`.
    columns: Range<usize>,
    line: String,
    pub is_error: bool,
    /// The title, the words beside the caret, and the hints.
    pub sentences: Vec<String>,
}

impl Problems {
    pub fn new(path: &Path, diagnostics: &[Diagnostic], sources: &Sources) -> Self {
        let pin = |diagnostic: &Diagnostic| {
            let label = diagnostic.labels.first()?;
            let (_, file) = sources.iter().find(|(id, _)| *id == label.span.file)?;
            if file.origin != Origin::User || file.name != path.to_string_lossy() {
                return None;
            }
            let start = file.column_of(label.span.start) - 1;
            let length = sources.text(label.span).chars().take_while(|&c| c != '\n').count();
            let sentences = [&diagnostic.title, &label.text].into_iter().chain(&diagnostic.hints);
            let row = file.line_of(label.span.start) - 1;
            let from_line = file.text.get(file.line_start(row + 1)? as usize..)?;
            Some(Problem {
                row,
                line: from_line.lines().next().unwrap_or_default().to_owned(),
                columns: start..start + length,
                is_error: matches!(diagnostic.severity, Severity::Error | Severity::Limit),
                sentences: sentences.flat_map(|text| text.lines()).map(str::to_owned).collect(),
            })
        };
        Self(diagnostics.iter().filter_map(pin).collect())
    }

    pub fn on(&self, row: usize) -> impl Iterator<Item = &Problem> {
        self.0.iter().filter(move |problem| problem.row == row)
    }

    /// Follows an edit that began on row `first` and added, or took away, some lines.
    pub fn follow(&mut self, first: usize, added: isize, lines: &[String]) {
        for problem in self.0.iter_mut().filter(|problem| problem.row >= first) {
            let shifted = problem.row.saturating_add_signed(added).max(first);
            let unchanged = [shifted, problem.row].into_iter().find(|&row| lines.get(row) == Some(&problem.line));
            problem.row = unchanged.unwrap_or(if problem.row == first { first } else { shifted });
        }
    }
}

impl Problem {
    /// The characters at fault in the line as it reads now: none, once it has been edited.
    pub fn columns_in(&self, line: &str) -> Range<usize> {
        if line == self.line { self.columns.clone() } else { 0..0 }
    }
}
