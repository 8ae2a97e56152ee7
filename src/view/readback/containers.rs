//! Constructed values: lists, strings, tuples, records, and the library's containers as a user would build them.

use std::rc::Rc;

use super::Reader;
use crate::machine::{Object, Ref, Scalar};
use crate::pmc::code::{ConId, Spelling, known};
use crate::pmc::{Constructor, Container, Notation};
use crate::view::term::Term;
use crate::view::{Lists, literals};

/// The longest stretch of a list that is walked in search of its end.
const LONGEST_WALK: usize = 5000;

/// How many of a long list's last elements are shown after the cut.
const LAST_SHOWN: usize = 3;

/// The evaluated cells of a list.
struct Spine {
    elements: Vec<Ref>,
    /// How many of the first cells were written as a literal, or came as text from the library.
    spelled: usize,
    is_string: bool,
    end: End,
}

enum End {
    Nil,
    Cell(Ref),
    TooFar,
}

impl<'m> Reader<'m> {
    pub fn scalar(&mut self, scalar: Scalar) -> Term {
        if let Some(characters) = self.heap.characters(&scalar) {
            let codes: Vec<u32> = characters.codes().take(self.request.settings.longest_string() + 1).collect();
            return self.string_literal(&codes);
        }
        self.chosen(Term::Literal(literals::scalar(self.heap, scalar)), literals::choice(scalar))
    }

    pub(super) fn constructed(&mut self, id: ConId, fields: &[Ref], spelling: Spelling) -> Term {
        let constructor = self.code.constructor(id);
        match (&constructor.notation, fields) {
            (Notation::Nil, _) if spelling == Spelling::String => Term::Literal("\"\"".to_owned()),
            (Notation::Cons, &[head, tail]) => self.within_budget(|this| this.list(head, tail, spelling)),
            (Notation::Abstract(container, builder), _) => {
                self.within_budget(|this| this.container(*container, builder, constructor, fields))
            }
            (_, []) => self.constructor_applied(constructor, Vec::new()),
            _ => self.within_budget(|this| {
                let fields = this.cells(fields);
                this.constructor_applied(constructor, fields)
            }),
        }
    }

    /// For expressions and patterns alike.
    pub(super) fn constructor_applied(&mut self, constructor: &Constructor, fields: Vec<Term>) -> Term {
        match &constructor.notation {
            Notation::Nil => Term::List(Vec::new()),
            Notation::Tuple => Term::Tuple(fields.into_iter().map(Some).collect()),
            Notation::Record(names) if names.len() == fields.len() && !constructor.is_newtype && !names.is_empty() => {
                Term::Record(
                    Box::new(Term::Name(constructor.name.clone())),
                    names.iter().cloned().zip(fields).collect(),
                )
            }
            Notation::Abstract(Container::Ratio | Container::Call, builder) => {
                self.apply(Term::Name(builder.clone()), fields)
            }
            _ => self.apply(Term::Name(constructor.name.clone()), fields),
        }
    }

    /// Reads as many items as the budget allows. Of very many, the first and the last are shown.
    pub(super) fn elements<T>(&mut self, items: &[T], mut read: impl FnMut(&mut Self, &T) -> Term) -> Vec<Term> {
        let most = self.request.settings.longest_list();
        let (first, last) = if items.len() > most + LAST_SHOWN {
            (&items[..most], &items[items.len() - LAST_SHOWN..])
        } else {
            (items, &[][..])
        };
        let mut terms = Vec::new();
        for (index, item) in first.iter().chain(last).enumerate() {
            if self.budget == 0 && items.len() > LAST_SHOWN + 1 {
                terms.push(Term::Cut);
                break;
            }
            if index == first.len() {
                terms.push(Term::Cut);
            }
            self.budget = self.budget.saturating_sub(1);
            terms.push(read(self, item));
        }
        terms
    }

    fn list(&mut self, head: Ref, tail: Ref, spelling: Spelling) -> Term {
        let mut walked = Vec::new();
        let spine = self.spine(head, tail, spelling, &mut walked);
        let term = self.spelled_out(spine);
        walked.iter().for_each(|cell| _ = self.path.remove(cell));
        term
    }

    fn spine(&mut self, head: Ref, mut tail: Ref, spelling: Spelling, walked: &mut Vec<Ref>) -> Spine {
        let mut spine = Spine {
            elements: vec![head],
            spelled: usize::from(spelling != Spelling::Plain),
            is_string: spelling == Spelling::String,
            end: End::TooFar,
        };
        let as_written = self.request.settings.lists == Lists::AsWritten;
        while spine.elements.len() < LONGEST_WALK {
            tail = self.resolve(tail);
            match self.heap.object(self.heap.follow(tail)) {
                _ if !self.is_in_place(tail) => {}
                Object::Con { constructor: known::NIL, .. } if !as_written || spine.spelled > 0 => {
                    if as_written && spine.spelled < spine.elements.len() {
                        return Spine { end: End::Cell(tail), ..spine };
                    }
                    return Spine { end: End::Nil, ..spine };
                }
                Object::Con { constructor: known::CONS, marks, refs, .. } => {
                    let is_spelled = marks.spelling() != Spelling::Plain;
                    if (!as_written || is_spelled == (spine.spelled > 0)) && self.path.insert(tail) {
                        walked.push(tail);
                        spine.spelled += usize::from(is_spelled && spine.spelled == spine.elements.len());
                        spine.elements.push(self.heap.refs(refs)[0]);
                        tail = self.heap.refs(refs)[1];
                        continue;
                    }
                }
                _ => {}
            }
            return Spine { end: End::Cell(tail), ..spine };
        }
        spine
    }

    fn spelled_out(&mut self, spine: Spine) -> Term {
        let lists = self.request.settings.lists;
        let is_literal = lists == Lists::Literals || (lists == Lists::AsWritten && spine.spelled > 0);
        let as_text = is_literal && (spine.is_string || lists == Lists::Literals);
        let text =
            self.string(&spine.elements).filter(|_| as_text && (spine.is_string || !matches!(spine.end, End::Cell(_))));
        match (text, spine.end) {
            (Some(text), End::Nil) => text,
            (Some(text), End::TooFar) => Term::infix(text, Term::name("++"), Term::Cut),
            (Some(text), End::Cell(rest)) => Term::infix(text, self.name(&"++".into()), self.tail(rest)),
            (None, End::Nil) if is_literal => {
                Term::List(with_empty_strings(self.elements(&spine.elements, |this, cell| this.cell(*cell))))
            }
            (None, end) => {
                let shown = if matches!(end, End::TooFar) { self.request.settings.longest_list() } else { usize::MAX };
                let mut parts =
                    self.elements(&spine.elements[..shown.min(spine.elements.len())], |this, cell| this.cell(*cell));
                parts.push(match end {
                    End::Nil => Term::List(Vec::new()),
                    End::Cell(rest) => self.tail(rest),
                    End::TooFar => Term::Cut,
                });
                match parts.pop() {
                    Some(last) if lists == Lists::Literals && matches!(last.bare(), Term::List(_)) => {
                        parts.extend(if let Term::List(rest) = last.into_bare() { rest } else { Vec::new() });
                        Term::List(parts)
                    }
                    last => Term::Chain(parts.into_iter().chain(last).collect()),
                }
            }
        }
    }

    fn tail(&mut self, rest: Ref) -> Term {
        self.tails.insert(rest);
        self.cell(rest)
    }

    /// The elements as a string literal, if they are all evaluated characters.
    fn string(&mut self, elements: &[Ref]) -> Option<Term> {
        let code = |&cell: &Ref| match self.heap.object(self.heap.follow(cell)) {
            Object::Scalar(Scalar::Char(code)) if self.standing_for(cell).is_none() => Some(*code),
            _ => None,
        };
        let codes: Vec<u32> = elements.iter().map(code).collect::<Option<_>>()?;
        Some(self.string_literal(&codes))
    }

    pub(super) fn string_literal(&mut self, codes: &[u32]) -> Term {
        let shown = codes.len().min(self.request.settings.longest_string());
        self.budget = self.budget.saturating_sub(shown / 8);
        let cut = (shown < codes.len()).then_some(u32::from('…'));
        Term::Literal(literals::string_literal(codes[..shown].iter().copied().chain(cut)))
    }

    fn container(
        &mut self,
        container: Container,
        builder: &Rc<str>,
        constructor: &Constructor,
        fields: &[Ref],
    ) -> Term {
        let arguments = match (container, fields) {
            (Container::Map | Container::Set, _) => {
                let mut entries = Vec::new();
                if !self.entries(fields, &mut entries) {
                    let fields = self.cells(fields);
                    return self.apply(Term::Name(constructor.name.clone()), fields);
                }
                vec![Term::List(self.elements(&entries, |this, entry| Term::tuple(this.cells(entry))))]
            }
            (Container::Array, &[bounds, _, table]) => self.cells(&[bounds, table]),
            (Container::Mutable, &[bounds, count, _])
                if self.request.is_first_dialect
                    && let Some(Scalar::Fixed(_, count)) = self.heap.scalar(count) =>
            {
                let references = self.elements(&vec![(); count as usize], |_, ()| Term::name("ref"));
                return Term::apply(Term::name("listArray"), vec![self.cell(bounds), Term::List(references)]);
            }
            (Container::Mutable, &[_, _, row]) => return self.cell(row),
            (Container::HashMap | Container::HashSet, _)
                if let Some(entries) = self.hashed_entries(container, fields) =>
            {
                vec![Term::List(self.elements(&entries, |this, entry| Term::tuple(this.cells(entry))))]
            }
            _ => self.cells(fields),
        };
        let builder = self.name(builder);
        self.apply(builder, arguments)
    }

    /// The keys, with their values unless it is a set.
    fn hashed_entries(&self, container: Container, fields: &[Ref]) -> Option<Vec<Vec<Ref>>> {
        let parts = |cell: Ref| {
            let object = self.heap.object(self.heap.follow(cell));
            object.is_value().then(|| self.heap.children(object))
        };
        let (fields, width) = if container == Container::HashSet { (parts(*fields.first()?)?, 1) } else { (fields, 2) };
        let mut buckets = Vec::new();
        self.entries(parts(*fields.last()?)?, &mut buckets).then_some(())?;
        let pairs = buckets.iter().flat_map(|bucket| self.heap.elements(bucket[1]));
        pairs.map(|pair| Some(parts(pair)?.get(..width)?.to_vec())).collect()
    }

    /// The keys and values of a search tree in order. It says whether the tree's spine was all evaluated.
    fn entries<'f>(&self, fields: &'f [Ref], entries: &mut Vec<&'f [Ref]>) -> bool
    where
        'm: 'f,
    {
        let &[ref entry @ .., left, right] = fields else { return true };
        let subtree = |tree: Ref, entries: &mut Vec<&'f [Ref]>| match self.heap.object(self.heap.follow(tree)) {
            _ if entries.len() > LONGEST_WALK => true,
            Object::Con { refs, .. } => self.entries(self.heap.refs(refs), entries),
            _ => false,
        };
        subtree(left, entries) && {
            entries.push(entry);
            subtree(right, entries)
        }
    }
}

/// Among strings, an empty list is a string too.
fn with_empty_strings(mut elements: Vec<Term>) -> Vec<Term> {
    if elements.iter().any(|element| matches!(element, Term::Literal(text) if text.starts_with('"'))) {
        let empties = elements.iter_mut().filter(|element| matches!(element, Term::List(inner) if inner.is_empty()));
        empties.for_each(|empty| *empty = Term::Literal("\"\"".to_owned()));
    }
    elements
}
