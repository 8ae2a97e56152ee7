//! Where, Var and Update.

use super::Next;
use super::program::{Body, Edge, FRAME, Program, Template, WIDE, window, window_mut};
use crate::machine::cell::Storage;
use crate::machine::{Continuation, Heap, Machine, NULL, Object, Ref, Refs};
use crate::pmc::code::Code;

impl Template {
    #[inline(always)]
    fn refs(&self, frame: &[Ref; FRAME], heap: &mut Heap) -> Refs {
        if self.contents.count <= 4 {
            Refs(self.contents.first_four(frame))
        } else {
            heap.extend(self.contents.all_eight(frame), self.contents.count.into())
        }
    }

    #[inline(always)]
    fn write(&self, place: &mut Object, contents: Refs, is_hidden: bool) {
        *place = self.object;
        if let Object::Thunk { refs, .. } | Object::Con { refs, .. } | Object::Function { refs, .. } = place {
            *refs = contents;
        } else if let Object::Newtype { inner, .. } = place {
            *inner = contents.0[0];
        }
        if is_hidden && let Object::Thunk { hidden, .. } = place {
            *hidden = true;
        }
    }
}

impl Machine {
    #[inline(always)]
    pub(super) fn allocate_all<const WATCHED: bool>(&mut self, cells: &[Template], next: Edge) -> Next {
        let is_hidden = WATCHED && !self.is_shown();
        let frame = window_mut(&mut self.locals.items.buffer, self.state.base);
        for template in cells {
            let refs = template.refs(frame, &mut self.heap);
            let (cell, place) = self.heap.reserve(template.label);
            template.write(place, refs, is_hidden);
            frame[usize::from(template.slot)] = cell;
        }
        self.after_allocating::<WATCHED>(next)
    }

    #[inline(always)]
    pub(super) fn allocate_cyclic<const WATCHED: bool>(&mut self, cells: &[Template], next: Edge) -> Next {
        let is_hidden = WATCHED && !self.is_shown();
        let frame = window_mut(&mut self.locals.items.buffer, self.state.base);
        for template in cells {
            frame[usize::from(template.slot)] = self.heap.reserve(template.label).0;
        }
        for template in cells {
            let refs = template.refs(frame, &mut self.heap);
            template.write(&mut self.heap.cells.get_mut(frame[usize::from(template.slot)]).object, refs, is_hidden);
        }
        self.after_allocating::<WATCHED>(next)
    }

    #[inline(always)]
    fn after_allocating<const WATCHED: bool>(&mut self, next: Edge) -> Next {
        if WATCHED {
            self.extend_step();
        }
        self.count(1);
        self.go(next)
    }

    /// A constructor is built in the thunk that it is the value of.
    #[inline(always)]
    pub(super) fn construct_in_place<const WATCHED: bool>(&mut self, template: &Template) -> Option<Next> {
        let &Continuation::Update(cell) = self.stack.items.last()? else { return None };
        let refs = template.refs(window(&self.locals.items.buffer, self.state.base), &mut self.heap);
        template.write(self.updating::<WATCHED>(cell), refs, false);
        Some(Next::Data(cell))
    }

    /// Update, but for writing the value.
    #[inline(always)]
    pub(super) fn updating<const WATCHED: bool>(&mut self, cell: Ref) -> &mut Object {
        self.stack.pop();
        self.count(1);
        if WATCHED {
            self.state.changes.note_update(cell);
        }
        self.heap.object_mut(cell)
    }

    #[inline(always)]
    pub(super) fn enter<const WATCHED: bool>(&mut self, code: &Code, program: &Program, cell: Ref) -> Next {
        match *self.heap.object(cell) {
            Object::Thunk { hidden, closure, refs } => {
                let body = &program.bodies[closure as usize];
                if !body.is_ordinary || self.collection_is_due(0, 0) {
                    return self.leave(program, Next::Enter(cell));
                }
                if WATCHED && !self.is_shown() && !self.is_own_thunk(cell, hidden) {
                    self.begin_thunk_in_hiding(code, cell, hidden, closure);
                }
                self.black_hole(cell, closure);
                self.replace_frame(&refs);
                self.count(1);
                self.begin_body(body)
            }
            Object::Function { closure, refs } => {
                if !program.bodies[closure as usize].is_ordinary || self.collection_is_due(0, 0) {
                    return self.leave(program, Next::Enter(cell));
                }
                let held = self.replace_frame(&refs);
                self.locals.items.set_count(self.state.base as usize + held);
                self.count(1);
                Next::Function(closure)
            }
            Object::Con { .. } | Object::Scalar(_) | Object::Newtype { .. } | Object::Mutable(_) | Object::Table(_) => {
                self.count(1);
                Next::Data(cell)
            }
            Object::Forward(target) if !self.heap.cell(cell).is_shortened() => {
                self.count(1);
                Next::Enter(target)
            }
            _ => self.leave(program, Next::Enter(cell)),
        }
    }

    #[inline(always)]
    fn is_own_thunk(&self, cell: Ref, hidden: bool) -> bool {
        hidden && self.heap.cell(cell).id().0 >= self.state.hidden_since && self.speculation.is_none()
    }

    /// Makes room for a frame in place of the current one, unless a continuation holds that.
    #[inline(always)]
    pub(super) fn fresh_frame(&mut self) -> u32 {
        let floor = self.state.floor;
        self.state.base = floor;
        self.locals.touch(floor as usize);
        self.locals.items.reach(floor as usize + FRAME);
        floor
    }

    /// Starts a frame with the references of a cell, and says how many there are.
    #[inline(always)]
    pub(super) fn replace_frame(&mut self, refs: &Refs) -> usize {
        let base = self.fresh_frame();
        let frame = window_mut(&mut self.locals.items.buffer, base);
        match refs.storage() {
            Storage::Inline => {
                frame[..4].copy_from_slice(&refs.0);
                frame[4..2 * WIDE].fill(NULL);
                refs.inline_count()
            }
            Storage::Extension { index, count } => {
                frame[..WIDE].copy_from_slice(self.heap.extensions.get(index));
                frame[WIDE..2 * WIDE].fill(NULL);
                count
            }
            Storage::Blob { .. } => {
                let cells = self.heap.refs(refs);
                frame[..2 * WIDE].fill(NULL);
                frame[..cells.len()].copy_from_slice(cells);
                cells.len()
            }
        }
    }

    /// Goes to a closure's code. Of its own slots, those among the first sixteen have been cleared.
    #[inline(always)]
    pub(super) fn begin_body(&mut self, body: &Body) -> Next {
        let (base, size) = (self.state.base as usize, usize::from(body.frame_size));
        if size > 2 * WIDE {
            self.locals.items.buffer[base + usize::from(body.given).max(2 * WIDE)..base + size].fill(NULL);
        }
        self.locals.items.set_count(base + size);
        self.go(body.start)
    }
}
