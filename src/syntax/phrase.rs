//! Runs the phrase grammar over laid-out tokens.

use pest::Parser;
use pest::error::InputLocation;

use super::grammar::{Grammar, Rule};
use super::token::Token;
use crate::source::Span;

/// A use of a grammar rule. A rule that only wraps one other, such as an `expression` with no operator, leaves none.
#[derive(Debug)]
pub struct Phrase {
    pub rule: Rule,
    pub span: Span,
    /// The index of its first token.
    pub first: usize,
    pub parts: Vec<Phrase>,
}

/// The phrase, or the index of the first token that does not fit.
pub fn parse(rule: Rule, tokens: &[Token]) -> Result<Phrase, usize> {
    let mut words = String::with_capacity(tokens.len() * 4);
    let mut offsets = Vec::with_capacity(tokens.len());
    for token in tokens {
        offsets.push(words.len());
        words.push_str(token.kind.word());
        words.push(' ');
    }
    let pairs = Grammar::parse(rule, &words).map_err(|error| {
        let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
        offsets.partition_point(|&offset| offset < at)
    })?;
    let mut finished: Vec<Phrase> = Vec::new();
    // For each rule under way, its first token and where its parts start in `finished`.
    let mut open = Vec::new();
    let mut next = 0;
    for event in pairs.tokens() {
        let (pest::Token::Start { rule, pos } | pest::Token::End { rule, pos }) = &event;
        while offsets.get(next).is_some_and(|&offset| offset < pos.pos()) {
            next += 1;
        }
        if matches!(event, pest::Token::Start { .. }) {
            open.push((next, finished.len()));
        } else if let Some((first, from)) = open.pop()
            && first < next
        {
            finish(&mut finished, from, *rule, first, tokens[first].span.to(tokens[next - 1].span));
        }
    }
    finished.pop().ok_or(0)
}

fn finish(finished: &mut Vec<Phrase>, from: usize, rule: Rule, first: usize, span: Span) {
    use Rule::*;
    let may_wrap = matches!(rule, expression | application | component | entity | ty | type_chain | type_application);
    if may_wrap && finished.len() == from + 1 {
        return;
    }
    let mut phrase = Phrase { rule, span, first, parts: finished.split_off(from) };
    // Record braces take the atom before them as their first part.
    if rule == fields
        && let Some(subject) = finished.pop()
    {
        (phrase.span, phrase.first) = (subject.span.to(span), subject.first);
        phrase.parts.insert(0, subject);
    }
    finished.push(phrase);
}

impl Phrase {
    pub fn find(&self, rule: Rule) -> Option<&Phrase> {
        self.parts.iter().find(|part| part.rule == rule)
    }

    pub fn all(&self, rule: Rule) -> impl Iterator<Item = &Phrase> {
        self.parts.iter().filter(move |part| part.rule == rule)
    }

    /// The parts of a phrase of this rule, counting a phrase that the rule only wrapped as its one part.
    pub fn unwrapped(&self, rule: Rule) -> &[Phrase] {
        if self.rule == rule { &self.parts } else { std::slice::from_ref(self) }
    }
}
