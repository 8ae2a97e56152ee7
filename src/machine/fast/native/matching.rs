//! Patterns.

use dynasmrt::DynamicLabel as Label;

use super::emitter::{Emitter, OpLabels, RAX, RDX, RSI};
use super::offsets::{flag, kappa, kind, object::*};
use crate::machine::fast::program::{Case, Edge, Pattern, Pc, Test};
use crate::machine::{Object, Refs};
use crate::pmc::code::{Atom, Node, NodeId};

impl<'a> Emitter<'a> {
    pub fn test(&mut self, pc: Pc, test: &'a Test) {
        let OpLabels { stop, decide, .. } = self.ops[pc as usize];
        let place = &self.program.places[pc as usize];
        if !self.can_decide(test) {
            return asm!(self ; jmp =>stop);
        }
        let waits = self.later(move |this| {
            this.load(RAX, test.subject.atom());
            this.spend(1);
            this.wait(pc);
            this.enter_cell();

            this.returns[place.node as usize][0] = Some(this.here());
            let other = this.later(|this| asm!(this ; jmp ->exit_data));
            this.unless_suited(&test.pattern, other);
            this.resume(place.alternatives.len() as i32 + 2);
            this.count_wait(-1);
            if let (Pattern::Constructors([own, ..]), Some(failure)) = (&test.pattern, test.own_failure) {
                this.load(RDX, test.subject.atom());
                asm!(this ; shl rdx, 5 ; cmp BYTE [cells + rdx], CON ; je =>decide);
                asm!(this ; cmp WORD [rsi + TAG], own.tag as i16 ; je =>decide);
                return this.jump(0, failure);
            }
            asm!(this ; jmp =>decide);
        });
        self.locate_atom(test.subject.atom());
        self.unless_suited(&test.pattern, waits);
        self.spend(2);
        asm!(self ; =>decide);
        self.decide(test);
    }

    pub fn can_decide(&self, test: &Test) -> bool {
        match &test.pattern {
            Pattern::Constructors(cases) => cases.iter().all(|case| case.arity <= 8),
            Pattern::Literal { literal, .. } => self.whole_literal(*literal).is_some(),
            Pattern::Bang(_) | Pattern::Newtype { .. } => true,
        }
    }

    pub fn whole_literal(&self, literal: u32) -> Option<(i32, i64)> {
        self.literal(Atom::Static(literal)).filter(|&(kind, _)| kind != kind::DOUBLE)
    }

    /// Pushes the `$`, the `?` and the `@` of a test. It keeps `eax` and `rsi`.
    pub fn wait(&mut self, pc: Pc) {
        let place = &self.program.places[pc as usize];
        self.suspend(pc, kappa::END, place.sat.unwrap_or_default());
        let mut offset = 32;
        for &alternative in &place.alternatives {
            self.begin_continuation(offset, kappa::ALT, alternative);
            offset += 32;
        }
        self.begin_continuation(offset, kappa::WAIT, place.node);
        asm!(self ; mov [top + offset + 8], r13d ; add top, offset + 32);
        self.count_wait(1);
    }

    /// Jumps unless the cell at `rsi` is a value that the pattern can be tried on. A number's bits are left in `rdi`.
    fn unless_suited(&mut self, pattern: &Pattern, other: Label) {
        match *pattern {
            Pattern::Constructors(ref cases) => {
                asm!(self ; cmp BYTE [rsi], CON ; jne =>other);
                // Only a value of the wrong type has its fields elsewhere than the pattern expects.
                if cases.iter().any(|case| case.arity > 0) {
                    let mismatched = self.later(move |this| asm!(this ; jmp =>other));
                    self.unless_stored_as_expected(cases, mismatched);
                }
            }
            Pattern::Literal { literal, .. } => {
                let kind = self.whole_literal(literal).map_or(kind::NONE, |(kind, _)| kind);
                self.load_number(other);
                self.unless_comparable(kind, other);
            }
            Pattern::Bang(_) => self.unless_data(other),
            Pattern::Newtype { constructor, .. } => asm!(self
                ; cmp BYTE [rsi], NEWTYPE
                ; jne =>other
                ; cmp DWORD [rsi + ID], constructor as i32
                ; jne =>other
            ),
        }
    }

    fn unless_stored_as_expected(&mut self, cases: &[Case; 3], other: Label) {
        let (cases, suited) = (*cases, self.label());
        let expect = move |this: &mut Self, is_wide: bool| {
            for case in cases.iter().filter(|case| case.arity > 0 && (case.arity > 4) != is_wide) {
                asm!(this ; cmp WORD [rsi + TAG], case.tag as i16 ; je =>other);
            }
        };
        let wide = self.later(move |this| {
            asm!(this ; cmp DWORD [rsi + REFS], IN_EXTENSION ; jne =>other);
            expect(this, true);
            asm!(this ; jmp =>suited);
        });
        asm!(self ; cmp DWORD [rsi + REFS], 0 ; jl =>wide);
        expect(self, false);
        asm!(self ; =>suited);
    }

    /// Jumps unless the number in `r8d` can be compared by its bits with a literal of some kind.
    pub fn unless_comparable(&mut self, literal: i32, other: Label) {
        if literal == kind::CHAR {
            return asm!(self ; cmp r8d, kind::CHAR ; jne =>other);
        }
        let comparable = self.label();
        asm!(self ; cmp r8d, kind::INT ; je =>comparable ; cmp r8d, kind::INTEGER ; jne =>other ; =>comparable);
    }

    fn decide(&mut self, test: &Test) {
        match test.pattern {
            Pattern::Constructors(ref cases) => {
                let last = cases.iter().position(|case| case.tag == cases[2].tag).unwrap_or(2);
                for (index, case) in cases[..=last].iter().enumerate() {
                    let otherwise = test.otherwise;
                    let next =
                        if index == last { self.later(move |this| this.jump(0, otherwise)) } else { self.label() };
                    asm!(self ; cmp WORD [rsi + TAG], case.tag as i16 ; jne =>next);
                    self.bind_fields(case);
                    if index == last {
                        return self.fall(0, case.next);
                    }
                    self.jump(0, case.next);
                    asm!(self ; =>next);
                }
            }
            Pattern::Literal { literal, next } => {
                let bits = self.whole_literal(literal).map_or(0, |(_, bits)| bits);
                let matches = self.later(move |this| this.jump(0, next));
                asm!(self ; mov rcx, QWORD bits ; cmp rdi, rcx ; je =>matches);
                self.fall(0, test.otherwise);
            }
            Pattern::Bang(next) => self.fall(0, next),
            Pattern::Newtype { into, next, .. } => {
                asm!(self ; mov eax, [rsi + REFS]);
                self.set_slot(into);
                self.fall(0, next);
            }
        }
    }

    fn bind_fields(&mut self, case: &Case) {
        if case.arity > 4 {
            asm!(self
                ; mov esi, [rsi + REFS + 4]
                ; shl rsi, 5
                ; add rsi, [context + at!(extensions.items)]
                ; sub rsi, REFS
            );
        }
        for index in 0..case.arity {
            asm!(self ; mov eax, [rsi + REFS + 4 * i32::from(index)]);
            self.set_slot(case.fields + index);
        }
    }

    pub fn unbox(&mut self, node: NodeId, next: Edge, stop: Label) {
        let Node::Unbox { argument, constructor, into, selector, .. } = *self.code.node(node) else {
            return asm!(self ; jmp =>stop);
        };
        let found = self.label();
        let lazily = self.later(move |this| {
            asm!(this
                ; cmp BYTE [rsi], THUNK
                ; jne =>stop
                ; mov ecx, [rsi + ID]
                ; shl rcx, 5
                ; add rcx, [context + at!(closures)]
                ; test BYTE [rcx + 20], flag::ORDINARY
                ; jz =>stop
                ;; this.reserve(0)
                ;; this.write_header(&Object::Thunk { hidden: false, closure: selector, refs: Refs::default() })
                ;; this.store(RSI, REFS, argument)
                ; mov DWORD [rsi + REFS + 4], 0
                ; mov QWORD [rsi + REFS + 8], 0
                ; jmp =>found
            );
        });
        self.locate_atom(argument);
        asm!(self
            ; cmp BYTE [rsi], NEWTYPE
            ; jne =>lazily
            ; cmp DWORD [rsi + ID], constructor as i32
            ; jne =>stop
            ; mov eax, [rsi + REFS]
            ; =>found
        );
        self.set_slot(into as u8);
        self.fall(1, next);
    }
}
