//! The cells that exist before the run: literals, constant constructors and top-level definitions.

use std::rc::Rc;

use super::{Normaliser, Scope};
use crate::pmc::code::{Atom, ConId, Role, Shape, Spelling, Static, Strategy, known};
use crate::pmc::{
    AbstractionForm, Constructor, Expr, ExprKind, GlobalBody, GlobalId, Grain, Literal, Notation, Primitive,
    unqualified,
};
use crate::source::Origin;

impl Normaliser<'_> {
    /// Lays out what [`known`] promises.
    pub(super) fn add_known(&mut self) {
        let plain = [("False", 0), ("True", 1), ("LT", 0), ("EQ", 1), ("GT", 2)];
        let special = [
            ("[]", 0, 0, Notation::Nil),
            (":", 1, 2, Notation::Cons),
            ("()", 0, 0, Notation::Tuple),
            ("(,,)", 0, 3, Notation::Tuple),
        ];
        for (name, tag, arity, notation) in
            plain.map(|(name, tag)| (name, tag, 0, Notation::Plain)).into_iter().chain(special)
        {
            self.constructor(&Rc::new(Constructor { name: name.into(), tag, arity, notation, is_newtype: false }));
        }
        for name in known::TREE_NODES {
            let unused =
                Constructor { name: name.into(), tag: 1, arity: 0, notation: Notation::Plain, is_newtype: false };
            self.code.constructors.push(Rc::new(unused));
        }
        self.add_static(Static::Null);
        self.nullary(known::UNIT);
        self.nullary(known::NIL);
        self.built(self.con_shape(known::NIL, Spelling::String), Vec::new());
        for character in (0..known::SHARED_CHARS).filter_map(char::from_u32) {
            self.add_static(Static::Scalar(Literal::Char(character)));
        }
    }

    pub(super) fn constructor(&mut self, constructor: &Rc<Constructor>) -> ConId {
        let same = |known: &Rc<Constructor>| {
            known.notation == constructor.notation && known.is_newtype == constructor.is_newtype
        };
        let tree_node = known::TREE_NODES
            .iter()
            .zip(known::FIRST_TREE_NODE..)
            .find(|(name, _)| **name == unqualified(&constructor.name));
        if let (Some((_, id)), Notation::Abstract(..)) = (tree_node, &constructor.notation) {
            self.code.constructors[id as usize] = constructor.clone();
            return id;
        }
        let key = (constructor.name.clone(), constructor.tag, constructor.arity);
        if let Some(&id) = self.constructor_ids.get(&key).filter(|&&id| same(self.code.constructor(id))) {
            return id;
        }
        let id = self.code.constructors.len() as ConId;
        self.code.constructors.push(constructor.clone());
        self.constructor_ids.insert(key, id);
        id
    }

    pub(super) fn con_shape(&self, constructor: ConId, spelling: Spelling) -> Shape {
        match &**self.code.constructor(constructor) {
            Constructor { is_newtype: true, .. } => Shape::Newtype(constructor),
            Constructor { tag, .. } => Shape::Con { constructor, tag: *tag as u16, spelling },
        }
    }

    pub(super) fn nullary(&mut self, constructor: ConId) -> u32 {
        if let Some(&cell) = self.nullary_cells.get(&constructor) {
            return cell;
        }
        let cell = self.built(self.con_shape(constructor, Spelling::Plain), Vec::new());
        self.nullary_cells.insert(constructor, cell);
        cell
    }

    pub(super) fn literal(&mut self, literal: &Literal) -> u32 {
        match literal {
            Literal::Char(character) if u32::from(*character) < known::SHARED_CHARS => {
                known::CHAR_CELLS + u32::from(*character)
            }
            Literal::String(text) => text.chars().rev().fold(known::EMPTY_STRING_CELL, |tail, character| {
                let head = self.literal(&Literal::Char(character));
                self.built(self.con_shape(known::CONS, Spelling::String), vec![head, tail])
            }),
            scalar => self.add_static(Static::Scalar(scalar.clone())),
        }
    }

    pub(super) fn global(&mut self, id: GlobalId) -> Atom {
        let cell = self.code.globals.get(&id).copied().unwrap_or_else(|| {
            let cell = self.add_static(Static::Null);
            self.code.globals.insert(id, cell);
            self.waiting.push(id);
            cell
        });
        *self.mentions.entry(cell).or_default() += if self.scope.in_function { 2 } else { 1 };
        self.code.recursive.extend(self.defining.filter(|&defining| defining == id));
        Atom::Static(cell)
    }

    /// The primitive that an expression is, and its name.
    pub(super) fn primitive(&mut self, expr: &Expr) -> Option<(Primitive, Rc<str>)> {
        let ExprKind::Global(id) = &*expr.kind else { return None };
        let global = self.linked.globals.get(id)?;
        let GlobalBody::Primitive(name) = &global.body else { return None };
        self.code.primitive_names.insert(*id, global.name.clone());
        Some((Primitive::named(name)?, global.name.clone()))
    }

    pub(super) fn define(&mut self, id: GlobalId) {
        let Some(global) = self.linked.globals.get(&id) else { return };
        let in_library = self.code.sources.file(global.span.file).origin == Origin::Library;
        self.defining = Some(id);
        self.scope = Scope::outermost(global.name.clone(), !in_library);
        let shape = match &global.body {
            GlobalBody::Primitive(name) => match Primitive::named(name) {
                Some(primitive) => Shape::Function(self.primitive_function(primitive, global.span)),
                None => return,
            },
            GlobalBody::Term(term) => {
                // Derived methods lie in the user's file, but the user did not write them.
                self.scope.is_hidden = grain(term).is_hidden();
                self.scope.is_user &= !self.scope.is_hidden;
                let role = if matches!(*term.kind, ExprKind::Evidence(_)) { Role::Evidence } else { Role::Global };
                self.closure(term, role).0
            }
        };
        let name = self.name(&global.name);
        self.code.statics[self.code.globals[&id] as usize] = Static::Built { shape, contents: Vec::new(), name };
    }

    /// A constant that code asks for only once lives as long as that use does, so `main` does not keep its past.
    pub(super) fn keep_constants(&mut self) {
        let is_thunk =
            |cell: u32| matches!(self.code.statics[cell as usize], Static::Built { shape: Shape::Thunk(_), .. });
        let comes_back = |count: u32| count > 1 || self.strategy == Strategy::Name;
        let kept = self.mentions.iter().filter(|&(&cell, &count)| is_thunk(cell) && comes_back(count));
        self.code.constants = kept.map(|(&cell, _)| cell).collect();
    }

    fn built(&mut self, shape: Shape, contents: Vec<u32>) -> u32 {
        self.add_static(Static::Built { shape, contents, name: 0 })
    }

    fn add_static(&mut self, cell: Static) -> u32 {
        self.code.statics.push(cell);
        self.code.statics.len() as u32 - 1
    }
}

pub(super) fn grain(term: &Expr) -> Grain {
    match &*term.kind {
        ExprKind::Abs(abstraction) => match abstraction.form {
            AbstractionForm::Function { grain, .. } => grain,
            _ => Grain::Equations,
        },
        _ => Grain::Equations,
    }
}
