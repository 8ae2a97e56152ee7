//! Removing the dictionary parameters that local functions do not need.
//!
//! A helper in a `where` is generalised like any function, yet is nearly always used at one type. A parameter that is
//! always given the same dictionary is replaced by it, so that the methods in the helper are known at compile time.

use rustc_hash::FxHashMap;

use crate::resolve::{NodeId, Variable};
use crate::types::ty::Level;
use crate::types::{Checker, DictionaryId, Elaboration, Evidence};

/// One function's fate may wait for another's. Few need more rounds than this, and stopping early is safe.
const ROUNDS: usize = 4;

pub struct Specialiser<'t> {
    checker: &'t Checker,
    groups: Vec<LocalGroup>,
    uses: FxHashMap<Variable, Vec<NodeId>>,
    /// The level inside each parameter's binder.
    levels: FxHashMap<DictionaryId, Level>,
    replacements: FxHashMap<DictionaryId, Evidence>,
}

/// Local functions that share their parameters.
struct LocalGroup {
    functions: Vec<(Variable, NodeId)>,
    level: Level,
}

impl<'t> Specialiser<'t> {
    pub fn new(checker: &'t Checker) -> Self {
        Self {
            checker,
            groups: Vec::new(),
            uses: FxHashMap::default(),
            levels: FxHashMap::default(),
            replacements: FxHashMap::default(),
        }
    }

    pub fn note_group(&mut self, functions: Vec<(Variable, NodeId)>, level: Level) {
        self.groups.push(LocalGroup { functions, level });
    }

    pub fn note_use(&mut self, variable: Variable, node: NodeId) {
        self.uses.entry(variable).or_default().push(node);
    }

    pub fn note_parameters(&mut self, parameters: &[DictionaryId], level: Level) {
        self.levels.extend(parameters.iter().map(|&parameter| (parameter, level)));
    }

    pub fn apply(mut self, elaboration: &mut Elaboration) {
        let groups = std::mem::take(&mut self.groups);
        for _ in 0..ROUNDS {
            let before = self.replacements.len();
            groups.iter().rev().for_each(|group| self.specialise(group, elaboration));
            if self.replacements.len() == before {
                break;
            }
        }
        if !self.replacements.is_empty() {
            elaboration.arguments.values_mut().flatten().for_each(|evidence| *evidence = self.replaced(evidence));
        }
    }

    fn specialise(&mut self, group: &LocalGroup, elaboration: &mut Elaboration) {
        let Some(&(_, first)) = group.functions.first() else { return };
        let uses = group.functions.iter().filter_map(|(variable, _)| self.uses.get(variable));
        let uses: Vec<NodeId> = uses.flatten().copied().collect();
        for (position, parameter) in elaboration.parameters(first).to_vec().into_iter().enumerate().rev() {
            let passed = uses.iter().filter_map(|&node| elaboration.arguments(node).get(position));
            let mut passed = passed.map(|own| self.replaced(own)).filter(|own| *own != Evidence::Parameter(parameter));
            let Some(only) = passed.next().filter(|first| passed.all(|other| other == *first)) else { continue };
            if !self.is_in_scope(&only, group.level) {
                continue;
            }
            self.replacements.insert(parameter, only);
            uses.iter().for_each(|node| remove(&mut elaboration.arguments, node, position));
            group.functions.iter().for_each(|(_, node)| remove(&mut elaboration.parameters, node, position));
        }
    }

    /// Whether evidence from a use of a function is also available where the function is bound.
    fn is_in_scope(&self, evidence: &Evidence, level: Level) -> bool {
        match evidence {
            Evidence::Parameter(parameter) => self.levels.get(parameter).is_some_and(|&own| own <= level),
            Evidence::Instance(_, context) => context.iter().all(|own| self.is_in_scope(own, level)),
            Evidence::Superclass(inner, _) => self.is_in_scope(inner, level),
            Evidence::Recursive(..) | Evidence::Typeable(_) => false,
        }
    }

    fn replaced(&self, evidence: &Evidence) -> Evidence {
        evidence.rewritten(&|part| match &part {
            Evidence::Parameter(own) if let Some(new) = self.replacements.get(own) => self.replaced(new),
            Evidence::Superclass(inner, index)
                if let Evidence::Instance(id, arguments) = &**inner
                    && let Ok(dictionary) = self.checker.dictionary(*id) =>
            {
                dictionary.superclasses[*index].substituted(&dictionary.parameters, arguments)
            }
            _ => part,
        })
    }
}

fn remove<T>(table: &mut FxHashMap<NodeId, Vec<T>>, node: &NodeId, position: usize) {
    if let Some(items) = table.get_mut(node).filter(|items| position < items.len()) {
        items.remove(position);
    }
}
