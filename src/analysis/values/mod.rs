//! Values as far as they have been evaluated, copied out of a heap so that they can be kept, compared and shown.

mod aside;
mod condition;
mod forcing;
mod print;
mod read;

use std::rc::Rc;

pub use aside::{Answer, Aside};
pub use condition::Condition;
pub use forcing::{Forcing, demand};
pub use print::Style;

use crate::pmc::{Constructor, Container, Literal, Notation};

#[derive(Clone, Debug)]
pub enum Value {
    Unevaluated,
    /// Not evaluated, but it has a name or is a literal.
    Named(String),
    /// Its evaluation failed, or never ended.
    Bottom,
    /// There was no room for it.
    Cut,
    Scalar(Literal),
    Con(Rc<Constructor>, Vec<Value>),
    /// The elements, and what follows them unless that is `[]`.
    List(Vec<Value>, Option<Box<Value>>),
    EmptyString,
    /// A function, an action or a reference, as the trace would write it.
    Function(String),
    /// A container of the library's, as the trace would write it. It is whole if it holds only evaluated data.
    Container {
        text: String,
        is_whole: bool,
    },
}

impl Value {
    /// Whether it or any part of it passes a test.
    pub fn any(&self, test: &impl Fn(&Value) -> bool) -> bool {
        test(self) || self.parts().any(|part| part.any(test))
    }

    pub fn size(&self) -> usize {
        match self {
            Value::Function(text) | Value::Container { text, .. } => 1 + text.len() / 3,
            _ => 1 + self.parts().map(Value::size).sum::<usize>(),
        }
    }

    pub fn parts(&self) -> impl Iterator<Item = &Value> {
        let (first, last) = match self {
            Value::Con(_, fields) => (&fields[..], None),
            Value::List(elements, rest) => (&elements[..], rest.as_deref()),
            _ => (&[][..], None),
        };
        first.iter().chain(last)
    }

    /// The value under its newtypes' constructors.
    pub fn unboxed(&self) -> &Value {
        match self {
            Value::Con(constructor, fields) if constructor.is_newtype => fields.first().map_or(self, Value::unboxed),
            _ => self,
        }
    }

    /// For a map or a set, whose tree means nothing to the user: the function that builds it, and its list.
    pub fn listing(&self) -> Option<(&Rc<str>, Value)> {
        let Value::Con(constructor, _) = self else { return None };
        let Notation::Abstract(Container::Map | Container::Set, builder) = &constructor.notation else { return None };
        let mut entries = Vec::new();
        let rest = self.entries(&mut entries).err().map(Box::new);
        Some((builder, Value::List(entries, rest)))
    }

    /// Stops at the first subtree that is not there.
    fn entries(&self, entries: &mut Vec<Value>) -> Result<(), Value> {
        let Value::Con(_, fields) = self else { return Err(self.clone()) };
        let [entry @ .., left, right] = &fields[..] else { return Ok(()) };
        left.entries(entries)?;
        entries.push(match entry {
            [element] => element.clone(),
            _ => Value::Con(constructor("(,)", 0, Notation::Tuple), entry.to_vec()),
        });
        right.entries(entries)
    }
}

/// One of the built-in constructors with two fields.
fn constructor(name: &str, tag: u32, notation: Notation) -> Rc<Constructor> {
    Rc::new(Constructor { name: name.into(), tag, arity: 2, notation, is_newtype: false })
}
