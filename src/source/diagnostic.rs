//! The one shape that every error and warning takes before it is shown.

use super::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    /// An error because a size or nesting limit was reached.
    Limit,
    Warning,
    Note,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Label {
    pub span: Span,
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub title: String,
    /// The first label is the place of the diagnostic.
    pub labels: Vec<Label>,
    pub hints: Vec<String>,
}

impl Diagnostic {
    pub fn new(severity: Severity, title: impl Into<String>, span: Span) -> Self {
        Self { severity, title: title.into(), labels: vec![Label { span, text: String::new() }], hints: Vec::new() }
    }

    pub fn error(title: impl Into<String>, span: Span) -> Self {
        Self::new(Severity::Error, title, span)
    }

    /// Sets the words beside the caret.
    pub fn caret(mut self, text: impl Into<String>) -> Self {
        if let Some(first) = self.labels.first_mut() {
            first.text = text.into();
        }
        self
    }

    /// Points at a second place.
    pub fn also(mut self, span: Span, text: impl Into<String>) -> Self {
        self.labels.push(Label { span, text: text.into() });
        self
    }

    pub fn hint(mut self, text: impl Into<String>) -> Self {
        self.hints.push(text.into());
        self
    }

    pub fn span(&self) -> Option<Span> {
        self.labels.first().map(|label| label.span)
    }
}
