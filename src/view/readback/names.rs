//! The names on a line, chosen so that substitution captures no variable.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use crate::pmc::Var;
use crate::view::term::{Term, Variable, is_operator};

#[derive(Default)]
pub struct Names {
    variables: Vec<Variable>,
    /// The binders in scope, innermost last: the variable of the term, and ours.
    open: Vec<(u32, usize)>,
    /// The binders under which a different thing of the same name is mentioned.
    capturing: FxHashSet<usize>,
    /// The names that belong to the whole line.
    free: FxHashSet<Rc<str>>,
    shared: FxHashSet<Rc<str>>,
}

impl Names {
    /// A fresh start that knows which names are not available for shared cells.
    pub fn taken(self) -> Names {
        Names { free: self.free, ..Names::default() }
    }

    pub fn free(&mut self, name: &Rc<str>) -> Term {
        self.free.insert(name.clone());
        self.note_mention(name);
        Term::Name(name.clone())
    }

    pub fn new_shared(&mut self, wanted: &str) -> usize {
        let wanted = if wanted.is_empty() || is_operator(wanted) || wanted == "_" { "x" } else { wanted };
        let name = variant(wanted, |name| self.free.contains(name) || self.shared.contains(name));
        self.shared.insert(name.clone());
        self.variables.push(Variable { name, is_shared: true });
        self.variables.len() - 1
    }

    pub fn mention_shared(&mut self, index: usize) -> Term {
        self.note_mention(&self.variables[index].name.clone());
        Term::Variable(index)
    }

    fn note_mention(&mut self, name: &str) {
        let variables = &self.variables;
        self.capturing
            .extend(self.open.iter().map(|&(_, index)| index).filter(|&index| *variables[index].name == *name));
    }

    pub fn bind(&mut self, var: &Var) -> usize {
        self.variables.push(Variable { name: var.name.clone(), is_shared: false });
        self.alias(var, self.variables.len() - 1)
    }

    pub fn alias(&mut self, var: &Var, index: usize) -> usize {
        self.open.push((var.id, index));
        index
    }

    pub fn bound(&self, var: &Var, first_binder: usize) -> Option<usize> {
        self.open.get(first_binder..)?.iter().rev().find(|(id, _)| *id == var.id).map(|&(_, index)| index)
    }

    /// Generated code can mention a variable under a later binder of the same name.
    pub fn mention_bound(&mut self, index: usize) -> Term {
        let (name, inner) = (&self.variables[index].name, self.open.iter().rev().map(|&(_, binder)| binder));
        let shadowing =
            inner.take_while(|&binder| binder != index).filter(|&binder| self.variables[binder].name == *name);
        self.capturing.extend(shadowing);
        Term::Variable(index)
    }

    pub fn open_binders(&self) -> usize {
        self.open.len()
    }

    pub fn close_binders(&mut self, open: usize) {
        self.open.truncate(open);
    }

    pub fn settle(mut self) -> Vec<Variable> {
        let mut used = self.free;
        used.extend(self.variables.iter().map(|variable| variable.name.clone()));
        for (index, variable) in self.variables.iter_mut().enumerate() {
            if self.capturing.contains(&index) && !variable.is_shared {
                variable.name = variant(&variable.name, |name| used.contains(name));
                used.insert(variable.name.clone());
            }
        }
        self.variables
    }
}

/// `x`, or else `x'`, `x''`, `x3`, `x4` and so on.
fn variant(name: &str, is_taken: impl Fn(&str) -> bool) -> Rc<str> {
    let spell = |count: usize| match count {
        _ if is_operator(name) => format!("{name}{}", "!".repeat(count)),
        0..=2 => format!("{name}{}", "'".repeat(count)),
        _ => format!("{name}{count}"),
    };
    (0..).map(spell).find(|candidate| !is_taken(candidate)).unwrap_or_default().into()
}
