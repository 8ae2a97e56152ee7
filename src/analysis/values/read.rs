//! Copying a value out of a heap.

use rustc_hash::FxHashSet;

use super::Value;
use crate::machine::{Characters, Machine, Object, Ref, Scalar};
use crate::pmc::code::{Role, Spelling, known};
use crate::pmc::{Container, Literal, Notation};
use crate::view;

/// Deeper than this, a value is cut, so that walking it needs little stack.
const DEEPEST: usize = 400;

/// How many cells of a container are looked over for one that is not evaluated.
const MOST_INSPECTED: usize = 5000;

struct Copier<'m> {
    machine: &'m Machine,
    budget: usize,
    stuck_below: usize,
}

impl Value {
    /// About `budget` parts of a cell. A thunk whose update lies below `stuck_below` on the stack will never finish.
    pub fn read(machine: &Machine, cell: Ref, budget: usize, stuck_below: usize) -> Value {
        Copier { machine, budget, stuck_below }.cell(cell, 0)
    }
}

impl Copier<'_> {
    fn cell(&mut self, cell: Ref, depth: usize) -> Value {
        let (heap, code) = (self.machine.heap(), self.machine.code());
        let object = heap.object(heap.follow(cell));
        self.budget = self.budget.saturating_sub(1);
        if (self.budget == 0 || depth > DEEPEST) && object.is_value() && !heap.children(object).is_empty() {
            return Value::Cut;
        }
        match *object {
            Object::Thunk { closure, .. } if code.closure(closure).role != Role::Ordinary => {
                Value::Named(view::cell_text(self.machine, cell))
            }
            Object::Running { update, .. } if (update as usize) < self.stuck_below => Value::Bottom,
            Object::Raised(_) => Value::Bottom,
            Object::Scalar(scalar) => self.scalar(scalar),
            Object::Con { constructor: known::NIL, marks, .. } if marks.spelling() == Spelling::String => {
                Value::EmptyString
            }
            Object::Con { constructor: known::NIL | known::CONS, .. } => self.list(cell, depth),
            Object::Con { constructor, .. } | Object::Newtype { constructor, .. } => {
                let (constructor, fields) = (code.constructor(constructor), heap.children(object));
                let is_open = match constructor.notation {
                    Notation::Abstract(container, _) => matches!(container, Container::Map | Container::Set),
                    _ => !fields.iter().any(|&field| view::is_dictionary(self.machine, field)),
                };
                if !is_open {
                    return self.container(cell);
                }
                Value::Con(constructor.clone(), fields.iter().map(|&field| self.cell(field, depth + 1)).collect())
            }
            Object::Function { .. } | Object::Mutable(_) => Value::Function(self.text(cell)),
            _ if object.is_value() => self.container(cell),
            _ => Value::Unevaluated,
        }
    }

    fn list(&mut self, mut rest: Ref, depth: usize) -> Value {
        let (heap, mut elements) = (self.machine.heap(), Vec::new());
        while let Some((head, tail)) = heap.uncons(rest) {
            if self.budget == 0 {
                return Value::List(elements, Some(Box::new(Value::Cut)));
            }
            elements.push(self.cell(head, depth + 1));
            rest = tail;
        }
        let is_nil = matches!(heap.object(heap.unboxed(rest)), Object::Con { .. });
        Value::List(elements, (!is_nil).then(|| Box::new(self.cell(rest, depth + 1))))
    }

    fn scalar(&self, scalar: Scalar) -> Value {
        let character = |code| char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER);
        Value::Scalar(match scalar {
            Scalar::Fixed(width, bits) => Literal::Fixed(width, bits),
            Scalar::Integer(value) => Literal::Integer(value.into()),
            Scalar::Big(blob) => Literal::Integer(self.machine.heap().big(blob).clone()),
            Scalar::Double(value) => Literal::Double(value),
            Scalar::Float(value) => Literal::Float(value),
            Scalar::Char(code) => Literal::Char(character(code)),
            Scalar::Short(..) | Scalar::Stretch { .. } => {
                let codes = self.machine.heap().characters(&scalar).into_iter().flat_map(Characters::codes);
                Literal::String(codes.map(character).collect::<String>().into())
            }
        })
    }

    fn container(&mut self, cell: Ref) -> Value {
        let heap = self.machine.heap();
        let (mut pending, mut seen) = (vec![cell], FxHashSet::default());
        let mut is_whole = true;
        while is_whole && let Some(cell) = pending.pop() {
            let object = heap.object(heap.follow(cell));
            is_whole = object.is_value() && !matches!(object, Object::Function { .. }) && seen.len() < MOST_INSPECTED;
            pending.extend(heap.children(object).iter().take(MOST_INSPECTED + 1).filter(|&&child| seen.insert(child)));
        }
        Value::Container { text: self.text(cell), is_whole }
    }

    fn text(&mut self, cell: Ref) -> String {
        if self.budget == 0 {
            return "…".to_owned();
        }
        let text = view::cell_text(self.machine, cell);
        self.budget = self.budget.saturating_sub(text.len() / 3);
        text
    }
}
