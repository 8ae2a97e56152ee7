//! The variables of a lazy pattern. Once the pattern matches, each is only a second name for one field, and must not
//! keep the others alive.
//!
//! The collector shortens chains of such selectors. Var and the view see through a chain at once, shortened or not, so
//! neither can tell whether the collector has run.

use super::{Heap, Machine, Object, Ref};
use crate::pmc::code::{Atom, Closure, Code, Node, Role, Test};
use crate::pmc::{AbstractionForm, ExprKind};

/// A place in a value, as the positions of the fields that lead there.
type Path = Vec<usize>;

/// A pattern of constructors, and the place of the variable in it.
pub(super) struct Selector {
    tags: Vec<(Path, u16)>,
    field: Path,
}

impl Selector {
    pub fn of(code: &Code, closure: &Closure) -> Option<Selector> {
        let ExprKind::Abs(abstraction) = &*closure.term.as_ref()?.kind else { return None };
        let is_local = closure.role == Role::Ordinary && closure.captures == 1;
        if !is_local || !matches!(abstraction.form, AbstractionForm::Projection) {
            return None;
        }
        let (mut places, mut tags, mut node) = (vec![Path::new()], Vec::new(), closure.body);
        loop {
            node = match *code.node(node) {
                Node::Sat { matching: next, .. } | Node::Arg { next, .. } | Node::Bind { next, .. } => next,
                Node::Return { body, .. } => body,
                Node::Test { argument: Atom::Slot(slot), test: Test::Con { tag, arity, .. }, next } => {
                    let place = places.get(slot as usize)?.clone();
                    places.extend((0..arity as usize).map(|position| [&place[..], &[position]].concat()));
                    tags.push((place, tag));
                    next
                }
                Node::Var(Atom::Slot(slot)) if !tags.is_empty() => {
                    return Some(Selector { tags, field: places.get(slot as usize)?.clone() });
                }
                _ => return None,
            };
        }
    }

    /// The constructor and the position of the field, if the pattern has no other constructor.
    #[cfg(target_arch = "x86_64")]
    pub fn only_field(&self) -> Option<(u16, usize)> {
        if let ([(_, tag)], [position]) = (&self.tags[..], &self.field[..]) { Some((*tag, *position)) } else { None }
    }
}

impl Machine {
    /// Makes every selector match its pattern by the rules, so that one who watches can see when. The steps are the same.
    pub fn stop_selecting(&mut self) {
        self.heap.selectors = Default::default();
    }
}

impl Heap {
    /// The cell that holds a cell's contents.
    #[inline]
    pub fn follow(&self, cell: Ref) -> Ref {
        if self.may_stand_for_another(self.object(cell)) { self.follow_chain(cell) } else { cell }
    }

    #[inline(always)]
    pub(super) fn may_stand_for_another(&self, object: &Object) -> bool {
        match *object {
            Object::Thunk { closure, .. } => matches!(self.selectors.get(closure as usize), Some(Some(_))),
            Object::Forward(_) => true,
            _ => false,
        }
    }

    fn follow_chain(&self, cell: Ref) -> Ref {
        let next = |cell| match self.object(cell) {
            Object::Forward(target) => Some(*target),
            Object::Thunk { .. } => self.selected(cell),
            _ => None,
        };
        end_of_chain(cell, next).unwrap_or(cell)
    }

    /// The field that a cell stands for, if it is a selector whose pattern matches.
    #[inline(always)]
    pub fn selected(&self, cell: Ref) -> Option<Ref> {
        let held = self.cell(cell);
        match held.object {
            Object::Thunk { closure, refs, .. } => {
                self.select(self.selectors.get(closure as usize)?.as_ref()?, refs.0[0])
            }
            Object::Forward(end) if held.is_shortened() => Some(end),
            _ => None,
        }
    }

    /// Shortens the chain of selectors that starts at a cell, and gives its end, unless it is a circle.
    pub(super) fn finish_selection(&mut self, first: Ref) -> Option<Ref> {
        let end = end_of_chain(first, |cell| self.selected(cell))?;
        let mut cell = first;
        while let Some(next) = self.selected(cell) {
            self.shorten_selection(cell, end);
            cell = next;
        }
        Some(end)
    }

    pub(super) fn shorten_selection(&mut self, selector: Ref, end: Ref) {
        self.set(selector, Object::Forward(end));
        self.cells.get_mut(selector).set_shortened(true);
    }

    /// It does not look through other selectors, or one that waits on many would be slow to enter.
    fn select(&self, selector: &Selector, whole: Ref) -> Option<Ref> {
        let constructor = |cell: Ref| {
            let next = |cell| match self.object(cell) {
                Object::Forward(target) if !self.cell(cell).is_shortened() => Some(*target),
                _ => None,
            };
            match self.object(end_of_chain(cell, next)?) {
                Object::Con { tag, refs, .. } => Some((*tag, refs)),
                _ => None,
            }
        };
        let at = |path: &Path| {
            path.iter().try_fold(whole, |cell, &position| self.refs(constructor(cell)?.1).get(position).copied())
        };
        let holds =
            |(place, tag): &(Path, u16)| at(place).and_then(constructor).is_some_and(|(found, _)| found == *tag);
        selector.tags.iter().all(holds).then(|| at(&selector.field))?
    }
}

/// Brent's way of noticing a circle: compare with a cell that is remembered at each doubling of the distance.
#[inline(always)]
pub(super) fn end_of_chain(first: Ref, mut next: impl FnMut(Ref) -> Option<Ref>) -> Option<Ref> {
    let (mut cell, mut remembered, mut distance) = (first, first, 0_u64);
    while let Some(following) = next(cell) {
        if following == remembered {
            return None;
        }
        (cell, distance) = (following, distance + 1);
        if distance.is_power_of_two() {
            remembered = cell;
        }
    }
    Some(cell)
}
