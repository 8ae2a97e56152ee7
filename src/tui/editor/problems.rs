//! Errors and warnings, pinned to the editor's lines.

use std::ops::Range;
use std::path::Path;

use crate::source::{Diagnostic, Origin, Severity, Sources};

#[derive(Default)]
pub struct Problems(Vec<Problem>);

pub struct Problem {
    /// From 0.
    pub row: usize,
    /// The characters at fault. Empty once the line has been edited.
    pub columns: Range<usize>,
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
            Some(Problem {
                row: file.line_of(label.span.start) - 1,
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

    /// Follows an edit that began on `row` and added, or took away, some lines.
    pub fn shift(&mut self, row: usize, added: isize) {
        for problem in &mut self.0 {
            if problem.row > row {
                problem.row = problem.row.saturating_add_signed(added).max(row);
            }
            if problem.row == row {
                problem.columns = 0..0;
            }
        }
    }
}
