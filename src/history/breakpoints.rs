//! Which steps a set of breakpoints stops at.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use crate::machine::{Machine, Step};
use crate::pmc::code::{Code, NodeId};
use crate::pmc::{Equation, ExprKind, Form};
use crate::source::{FileId, SourceFile, Span};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Breakpoints {
    pub functions: BTreeSet<String>,
    /// Lines are counted from 1.
    pub lines: BTreeSet<(FileId, usize)>,
}

pub(super) struct Triggers {
    /// The `Return` nodes of the equations to stop at.
    equations: FxHashSet<NodeId>,
    /// The nodes on lines of `do` statements, which have no equations of their own.
    statements: FxHashSet<NodeId>,
    functions: BTreeSet<String>,
}

impl Breakpoints {
    pub(super) fn triggers(&self, code: &Code) -> Triggers {
        let nodes = || 0..code.nodes.len() as NodeId;
        let equations = || nodes().filter_map(|node| code.equation(node).map(|(equation, sat)| (node, equation, sat)));
        let is_named = |sat| code.function_name(sat).is_some_and(|name| self.functions.contains(&**name));
        let mut triggers = Triggers {
            equations: equations().filter(|&(.., sat)| is_named(sat)).map(|(node, ..)| node).collect(),
            statements: FxHashSet::default(),
            functions: self.functions.clone(),
        };
        for &(id, line) in &self.lines {
            let Some((_, file)) = code.sources.iter().find(|&(known, _)| known == id) else { continue };
            let starts_here = |span: Span| span.file == id && file.line_of(span.start) == line;
            let is_statement = |node| {
                code.origin(node)
                    .term
                    .as_ref()
                    .is_some_and(|term| matches!(*term.kind, ExprKind::Sugar(Form::Do { .. }, _)))
            };
            let in_file = || equations().filter(|(_, equation, _)| equation.span.file == id);
            let here: Vec<NodeId> =
                in_file().filter(|(_, equation, _)| is_on_line(equation, file, line)).map(|(node, ..)| node).collect();
            if !here.is_empty() {
                triggers.equations.extend(here);
            } else if nodes().any(|node| is_statement(node) && starts_here(code.origin(node).span)) {
                triggers.statements.extend(nodes().filter(|&node| starts_here(code.origin(node).span)));
            } else {
                let covers = |span: Span| (file.line_of(span.start)..=file.line_of(span.end)).contains(&line);
                let covering = in_file().filter(|(_, equation, _)| covers(equation.span));
                triggers
                    .equations
                    .extend(covering.max_by_key(|(_, equation, _)| equation.span.start).map(|(node, ..)| node));
            }
        }
        triggers
    }
}

/// A left-hand side that has its line to itself stands for all its guards.
fn is_on_line(equation: &Equation, file: &SourceFile, line: usize) -> bool {
    let after_head =
        file.text.get(equation.head.end as usize..).and_then(|rest| rest.lines().next()).unwrap_or("").trim();
    let head_is_alone = after_head.is_empty() || after_head.starts_with("--");
    file.line_of(equation.span.start) == line || (head_is_alone && file.line_of(equation.head.start) == line)
}

impl Triggers {
    pub fn fire(&self, machine: &Machine) -> bool {
        match machine.step() {
            Some(Step::Equation(node)) => self.equations.contains(&node) || self.statements.contains(&machine.place()),
            Some(Step::Call { closure, call }) => {
                self.statements.contains(&call) || self.functions.contains(&*machine.code().closure(closure).owner)
            }
            Some(Step::Operation { .. }) | None => false,
        }
    }
}
