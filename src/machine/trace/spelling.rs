//! Lists that the library has built whole read as literals, since the user never saw their cells.

use crate::machine::cell::{Marks, NULL, Object, Ref, Scalar};
use crate::machine::{Control, Heap, Machine};
use crate::pmc::code::{Spelling, known};

/// The most cells that are looked over for lists.
const MOST_SPELLED: usize = 400;

/// A line shows little of a larger map, set or sequence, and looking into it would slow every insertion.
const LARGEST_SEARCHED_TREE: usize = 1000;

/// A search for whole lists among the cells from some identity on.
struct Search {
    pending: Vec<Ref>,
    oldest: u64,
    budget: usize,
}

impl Machine {
    /// For the result of a hidden call.
    pub(in crate::machine) fn spell_result(&mut self) {
        let mut search = Search::from(self.state.hidden_since);
        match self.state.control {
            Control::Done(result) => search.pending.push(result),
            Control::Value(value) => {
                if search.is_unspelled_list(&self.heap, &value) {
                    self.state.control = Control::Value(self.heap.spell(value));
                }
                search.pending.extend(parts(&self.heap, &value).iter().take(search.budget));
            }
            _ => {}
        }
        self.heap.spell_all(search);
    }

    /// For the call of a property on its counter-example.
    pub fn spell_arguments(&mut self, call: Ref) {
        let (mut pending, mut values) = (vec![call], Vec::new());
        for _ in 0..MOST_SPELLED {
            let Some(cell) = pending.pop().map(|cell| self.heap.follow(cell)) else { break };
            match self.heap.object(cell) {
                Object::Con { .. } => values.push(cell),
                other => pending.extend(self.heap.children(other).iter().filter(|&&child| child != NULL)),
            }
        }
        self.heap.spell_all(Search { pending: values, ..Search::from(0) });
    }
}

impl Heap {
    /// Whether [`Machine::spell_result`] would change anything.
    #[cfg(target_arch = "x86_64")]
    pub(in crate::machine) fn needs_spelling(&self, result: &Object, oldest: u64) -> bool {
        let mut search = Search::from(oldest);
        if search.is_unspelled_list(self, result) {
            return true;
        }
        let fields = parts(self, result);
        fields.iter().any(|&field| search.new_data(self, field).is_some()) && {
            search.pending.reserve(64);
            search.pending.extend(fields.iter().take(search.budget));
            search.next_list(self).is_some()
        }
    }

    fn spell_all(&mut self, mut search: Search) {
        while let Some(list) = search.next_list(self) {
            let spelled = self.spell(*self.object(list));
            self.set(list, spelled);
        }
    }

    /// Marks a whole list, and gives its first cell marked.
    fn spell(&mut self, first: Object) -> Object {
        let &[head, mut tail] = self.children(&first) else { return first };
        let is_text = matches!(self.scalar(head), Some(Scalar::Char(_)));
        let spelled = |mut object| {
            if let Object::Con { marks, .. } = &mut object
                && marks.spelling() == Spelling::Plain
            {
                *marks = Marks::spelled(if is_text { Spelling::String } else { Spelling::List });
            }
            object
        };
        while let Some((_, rest)) = self.uncons(tail) {
            let cell = self.follow(tail);
            self.set(cell, spelled(*self.object(cell)));
            tail = rest;
        }
        spelled(first)
    }
}

impl Search {
    fn from(oldest: u64) -> Self {
        Search { pending: Vec::new(), oldest, budget: MOST_SPELLED }
    }

    fn next_list(&mut self, heap: &Heap) -> Option<Ref> {
        loop {
            let next = self.pending.pop()?;
            self.budget = self.budget.checked_sub(1)?;
            let Some(cell) = self.new_data(heap, next) else { continue };
            let object = heap.object(cell);
            parts(heap, object).iter().for_each(|&child| self.pending.push(child));
            if self.is_unspelled_list(heap, object) {
                return Some(cell);
            }
        }
    }

    #[inline(always)]
    fn new_data(&self, heap: &Heap, cell: Ref) -> Option<Ref> {
        if heap.is_older(cell, self.oldest) {
            return None;
        }
        let cell = heap.follow(cell);
        (matches!(heap.object(cell), Object::Con { .. }) && heap.cell(cell).id().0 >= self.oldest).then_some(cell)
    }

    #[inline(always)]
    fn is_unspelled_list(&mut self, heap: &Heap, first: &Object) -> bool {
        let &Object::Con { marks, constructor: known::CONS, refs, .. } = first else { return false };
        let mut tail = refs.0[1];
        while marks.spelling() == Spelling::Plain && self.budget > 0 {
            self.budget -= 1;
            let Some((_, rest)) = heap.uncons(tail) else {
                return matches!(heap.object(heap.follow(tail)), Object::Con { constructor: known::NIL, .. });
            };
            tail = rest;
        }
        false
    }
}

#[inline(always)]
fn parts<'h>(heap: &'h Heap, data: &'h Object) -> &'h [Ref] {
    match *data {
        Object::Con { constructor, .. } if known::size_of_tree(constructor) > LARGEST_SEARCHED_TREE => &[],
        _ => heap.children(data),
    }
}
