//! Patterns. A matching's `$` and `?` are on the stack only while it waits for a value.

use super::Next;
use super::program::{Edge, Op, Pattern, Pc, Place, Program, Test, Watch, window_mut};
use crate::machine::{Continuation, Machine, Object, Ref, Step};
use crate::pmc::code::{Code, Entry, Node, NodeId};

impl Machine {
    #[inline(always)]
    pub(super) fn test_subject(&mut self, program: &Program, pc: Pc, test: &Test) -> Next {
        let subject = self.operand(test.subject);
        match self.outcome(test, subject) {
            Some(edge) => {
                self.count(2);
                self.go(edge)
            }
            None => {
                self.count(1);
                self.wait_then(program, pc, Next::Enter(subject))
            }
        }
    }

    /// Binds the fields of a value and says where to go on, unless the cell is not the kind of value that is wanted.
    #[inline(always)]
    pub(super) fn outcome(&mut self, test: &Test, cell: Ref) -> Option<Edge> {
        let object = self.heap.object(cell);
        match &test.pattern {
            Pattern::Constructors(cases) => {
                let Object::Con { tag, refs, .. } = object else { return None };
                let Some(case) = cases.iter().find(|case| case.tag == *tag) else { return Some(test.otherwise) };
                let frame = window_mut(&mut self.locals.items.buffer, self.state.base);
                let (first, arity) = (usize::from(case.fields), usize::from(case.arity));
                if arity == 2 {
                    frame[first..first + 2].copy_from_slice(&refs.0[..2]);
                } else if arity > 0 {
                    frame[first..].iter_mut().zip(self.heap.refs(refs)).for_each(|(slot, field)| *slot = *field);
                }
                Some(case.next)
            }
            Pattern::Literal { literal, next } => {
                let Object::Scalar(found) = *object else { return None };
                Some(if self.is_literal(found, *literal) { *next } else { test.otherwise })
            }
            Pattern::Bang(next) => {
                matches!(object, Object::Con { .. } | Object::Scalar(_) | Object::Mutable(_) | Object::Table(_))
                    .then_some(*next)
            }
            Pattern::Newtype { constructor, into, next } => {
                let field = match *object {
                    Object::Newtype { constructor: found, inner } if found == *constructor => inner,
                    _ => return None,
                };
                window_mut(&mut self.locals.items.buffer, self.state.base)[usize::from(*into)] = field;
                Some(*next)
            }
        }
    }

    #[inline(always)]
    pub(super) fn wait_then(&mut self, program: &Program, pc: Pc, next: Next) -> Next {
        let place = &program.places[pc as usize];
        self.push_pending(place);
        self.stack.push(Continuation::Wait { node: place.node, base: self.state.base });
        self.state.waits += self.wait_weight();
        next
    }

    #[inline(always)]
    pub(super) fn push_pending(&mut self, place: &Place) {
        let Some(sat) = place.sat else { return };
        let suspended = self.suspend(sat);
        self.stack.push(Continuation::End(suspended));
        for &alternative in &place.alternatives {
            self.stack.push(Continuation::Alt(alternative));
        }
    }

    /// Takes a `$` off the stack, with some continuations above it.
    #[inline(always)]
    pub(super) fn reclaim(&mut self, above: usize) {
        let depth = self.stack.items.count() - above - 1;
        if let Continuation::End(call) = &self.stack.items.buffer[depth] {
            (self.state.floor, self.state.call, self.state.place) = (call.floor, call.call, call.place);
        }
        self.stack.truncate(depth);
    }

    #[inline(always)]
    pub(super) fn resume_test(&mut self, program: &Program, node: NodeId, base: u32, cell: Ref) -> Option<Next> {
        let pc = program.starts[node as usize].edge.to as usize;
        let Op::Test(test) = &program.ops[pc] else { return None };
        let inner = std::mem::replace(&mut self.state.base, base);
        let Some(edge) = self.failure_through_another_cell(test, cell).or_else(|| self.outcome(test, cell)) else {
            self.state.base = inner;
            return None;
        };
        self.state.waits -= self.wait_weight();
        self.return_to_frame(base);
        self.reclaim(program.places[pc].alternatives.len() + 1);
        Some(self.go(edge))
    }

    #[inline(always)]
    fn failure_through_another_cell(&self, test: &Test, value: Ref) -> Option<Edge> {
        let (Pattern::Constructors([own, ..]), Object::Con { tag, .. }) = (&test.pattern, self.heap.object(value))
        else {
            return None;
        };
        let holds_value = matches!(self.heap.object(self.operand(test.subject)), Object::Con { .. });
        test.own_failure.filter(|_| *tag != own.tag && !holds_value)
    }

    #[inline(always)]
    pub(super) fn unbox_lazily(&mut self, code: &Code, node: NodeId, edge: Edge) -> Option<Next> {
        let Node::Unbox { argument, constructor, into, selector, next } = *code.node(node) else { return None };
        self.box_lazily(argument, constructor, into, selector, next);
        self.count(1);
        Some(self.go(edge))
    }

    #[inline(always)]
    pub(super) fn watch(&mut self, code: &Code, watch: &Watch) -> Option<Next> {
        let will_show = self.is_shown() || matches!(watch.call, Some((_, Entry::User)));
        if will_show {
            if watch.step.is_some() && self.state.steps + 1 >= self.step_limit {
                return None;
            }
            if let Some((sat, entry)) = watch.call {
                self.begin_call(code, sat, entry);
            }
            for &(variable, name) in &watch.names {
                self.offer_name(self.operand(variable), name);
            }
        }
        if let Some((equation, before)) = watch.step {
            self.count(before);
            self.count_step(Step::Equation(equation));
        }
        Some(self.go(watch.next))
    }
}
