//! Where, Var and Update.

use dynasmrt::DynamicLabel as Label;

use super::emitter::{Emitter, RAX, RSI};
use super::offsets::{self, flag, kappa, object::*, request};
use crate::machine::cell::SERIAL_SHIFT;
use crate::machine::fast::program::{Body, Edge, Op, Operand, Operands, Template};
use crate::machine::selectors::Selector;
use crate::machine::{NULL, Object};
use crate::pmc::code::{Atom, ClosureId};

const ONE_CELL: i32 = 1 << SERIAL_SHIFT;

impl<'a> Emitter<'a> {
    /// Allocates a cell, in `eax` and `rsi`.
    pub fn reserve(&mut self, label: u32) {
        asm!(self ; test free, free);
        self.detour(|this, away| asm!(this ; jz =>away), |this| this.ask(request::CELLS));
        asm!(self
            ; tzcnt rax, free
            ; lea rcx, [free - 1]
            ; and free, rcx
            ; add eax, [context + at!(cells.first)]
            ;; self.locate()
            ; lea rcx, [stamp + label as i32]
            ; mov [rsi + STAMP], rcx
            ; add stamp, ONE_CELL
        );
    }

    /// Allocates an extension, in `eax` and `rsi`.
    pub fn reserve_extension(&mut self) {
        asm!(self ; cmp QWORD [context + at!(extensions.free)], 0);
        self.detour(|this, away| asm!(this ; jz =>away), |this| this.ask(request::EXTENSIONS));
        asm!(self
            ; mov rsi, [context + at!(extensions.free)]
            ; tzcnt rax, rsi
            ; lea rcx, [rsi - 1]
            ; and rsi, rcx
            ; mov [context + at!(extensions.free)], rsi
            ; add eax, [context + at!(extensions.first)]
            ; mov esi, eax
            ; shl rsi, 5
            ; add rsi, [context + at!(extensions.items)]
            ; inc QWORD [context + at!(extensions_made)]
            ; sub QWORD [context + at!(due)], ONE_CELL
        );
    }

    /// Fills an extension if the contents need one, and leaves it in `edi`.
    fn extend(&mut self, contents: &Operands) {
        if contents.count > 4 {
            self.reserve_extension();
            self.store_all(0, &contents.all);
            asm!(self ; mov edi, eax);
        }
    }

    fn store_all(&mut self, offset: i32, operands: &[Operand]) {
        for (pair, offset) in operands.chunks(2).zip((offset..).step_by(8)) {
            if pair == [Operand::NULL; 2] {
                asm!(self ; mov QWORD [rsi + offset], 0);
            } else {
                self.store(RSI, offset, pair[0].atom());
                self.store(RSI, offset + 4, pair[1].atom());
            }
        }
    }

    /// Writes a template at `rsi`, after `extend`.
    fn write(&mut self, template: &Template) {
        self.write_header(&template.object);
        match template.contents.count {
            ..=4 => self.store_all(REFS, &template.contents.all[..4]),
            count => asm!(self
                ; mov DWORD [rsi + REFS], IN_EXTENSION
                ; mov [rsi + REFS + 4], edi
                ; mov QWORD [rsi + REFS + 8], i32::from(count)
            ),
        }
    }

    pub fn write_header(&mut self, object: &Object) {
        asm!(self ; mov rcx, QWORD offsets::header(object));
        if self.is_watched && matches!(object, Object::Thunk { .. }) {
            asm!(self ; cmp DWORD [context + at!(is_shown)], 0 ; sete ch);
        }
        asm!(self ; mov [rsi], rcx);
    }

    pub fn set_slot(&mut self, slot: u8) {
        asm!(self ; mov [locals + base * 4 + 4 * i32::from(slot)], eax);
    }

    pub fn allocate(&mut self, templates: &[Template], next: Edge) {
        for template in templates {
            self.extend(&template.contents);
            self.reserve(template.label);
            self.write(template);
            self.set_slot(template.slot);
        }
        self.extend_step();
        // A thunk that is tested at once needs no looking at.
        if let (Some(last), Op::Test(test)) = (templates.last(), &self.program.ops[next.to as usize])
            && let Object::Thunk { closure, .. } = last.object
            && test.subject.atom() == Atom::Slot(last.slot.into())
        {
            self.spend(1 + next.cost + 1);
            self.wait(next.to);
            return asm!(self ; jmp =>self.thunks[closure as usize]);
        }
        self.fall(1, next);
    }

    pub fn allocate_knot(&mut self, templates: &[Template], next: Edge) {
        for template in templates {
            self.reserve(template.label);
            self.set_slot(template.slot);
        }
        for template in templates {
            self.extend(&template.contents);
            self.locate_atom(Atom::Slot(template.slot.into()));
            self.write(template);
        }
        self.extend_step();
        self.fall(1, next);
    }

    pub fn construct(&mut self, template: &'a Template) {
        let loosely =
            self.later(move |this| asm!(this ; lea rsi, [context + at!(loose)] ;; this.write(template) ; jmp ->data));
        self.extend(&template.contents);
        asm!(self ; cmp BYTE [top - 32], kappa::UPDATE ; jne =>loosely);
        self.update();
        self.write(template);
        self.return_data();
    }

    /// Update, but for writing the value. It leaves the cell in `eax` and `rsi`.
    pub fn update(&mut self) {
        asm!(self ; mov eax, [top - 28] ; dec fuel ; sub top, 32 ; cmp top, [context + at!(stack_lowest)]);
        // Var has noted the change already, unless the update has lain on the stack since a snapshot.
        self.detour(
            |this, away| asm!(this ; jb =>away),
            |this| asm!(this ; mov [context + at!(stack_lowest)], top ;; this.note_change() ;; this.fetch_ahead()),
        );
        self.locate();
        self.note_update();
        self.remember_if_old();
    }

    /// A deep stack that unwinds updates cells from all over the heap. Fetching what is not a cell does no harm.
    fn fetch_ahead(&mut self) {
        const AHEAD: i32 = 32 * 24;
        asm!(self ; lea rcx, [top - AHEAD] ; cmp rcx, [context + at!(stack_bottom)] ; jb >is_shallow);
        for offset in [0, 32, 64] {
            asm!(self ; mov ecx, [top - AHEAD + offset + 4] ; shl rcx, 5 ; prefetcht0 [cells + rcx]);
        }
        asm!(self ; is_shallow:);
    }

    /// For the cell in `eax` and `rsi`, which may now refer to a younger one.
    fn note_write(&mut self) {
        self.note_change();
        self.remember_if_old();
    }

    fn remember_if_old(&mut self) {
        asm!(self ; mov rcx, [rsi + STAMP] ; cmp rcx, [context + at!(young)]);
        self.detour(|this, away| asm!(this ; jb =>away), |this| this.ask(request::REMEMBER));
    }

    /// The next snapshot must copy the cell in `eax`.
    pub fn note_change(&mut self) {
        if self.is_watched {
            asm!(self
                ; mov ecx, eax
                ; add rcx, [context + at!(cells.changed)]
                ; mov BYTE [rcx], 1
            );
        }
    }

    pub fn var(&mut self, operand: Operand) {
        self.load(RAX, operand.atom());
        self.locate();
        self.enter_cell();
    }

    /// Var on the cell in `eax` and `rsi`. Each place has its own jump, which the processor predicts apart.
    pub fn enter_cell(&mut self) {
        asm!(self
            ; cmp BYTE [rsi], THUNK
            ; jne ->enter_other
            ; mov ecx, [rsi + ID]
            ; shl rcx, 5
            ; add rcx, [context + at!(closures)]
            ; jmp QWORD [rcx]
        );
    }

    pub fn enter(&mut self) {
        asm!(self
            ; ->enter:
            ; test fuel, fuel
            ; js ->exit_enter
            ;; self.locate()
            ;; self.enter_cell()
            ; ->enter_other:
            ; movzx ecx, BYTE [rsi]
            ; cmp ecx, FUNCTION.into()
            ; je ->enter_function
            ; sub ecx, CON.into()
            ; cmp ecx, (TABLE - CON).into()
            ; ja >unevaluated
            ; dec fuel
            ; jmp ->data
            ; unevaluated:
            ; cmp BYTE [rsi], FORWARD
            ; jne ->exit_enter
            ; test DWORD [rsi + STAMP], SHORTENED_BIT
            ; jnz ->exit_enter
            ; mov eax, [rsi + ID]
            ; dec fuel
            ; jmp ->enter
        );
    }

    /// Jumps if a collection is due or near, or if a stack is short of room.
    pub fn check_room(&mut self, stop: Label) {
        asm!(self
            ; cmp stamp, [context + at!(due)]
            ; jge =>stop
            ; cmp top, [context + at!(stack_limit)]
            ; ja =>stop
            ; cmp floor, [context + at!(floor_limit)]
            ; ja =>stop
        );
    }

    /// Var on a closure's thunks, and the start of its body, whose label it gives.
    pub fn closure(&mut self, id: ClosureId) -> Label {
        let (closure, body) = (self.code.closure(id), &self.program.bodies[id as usize]);
        let selector = Selector::of(self.code, closure);
        let stop = self.later(|this| asm!(this ; jmp ->exit_enter));
        asm!(self ; =>self.thunks[id as usize]);
        match selector.as_ref().map(Selector::only_field) {
            None if body.is_ordinary => {}
            Some(Some((tag, field))) if field < 4 && closure.frame_size <= 8 => self.select_field(tag, field, stop),
            _ => asm!(self ; jmp ->exit_enter),
        }
        if closure.arity == 0 && closure.captures <= 8 {
            self.check_room(stop);
            self.begin_thunk_in_hiding(closure);
            self.load_captures(closure.captures as i32);
            self.black_hole();
        } else {
            asm!(self ; jmp ->exit_enter);
        }
        let start = self.here();
        self.begin_body(0, body);
        start
    }

    /// Var on a selector that is ready and leads to no other. One that must wait for its value goes on as any thunk.
    fn select_field(&mut self, tag: u16, field: usize, stop: Label) {
        asm!(self
            ; mov edx, [rsi + REFS]
            ; shl rdx, 5
            ; add rdx, cells
            ; cmp BYTE [rdx], THUNK
            ; je >waits
            ; cmp BYTE [rdx], CON
            ; jne =>stop
            ; cmp WORD [rdx + TAG], tag as i16
            ; jne =>stop
            ; cmp DWORD [rdx + REFS], 0
            ; jl =>stop
            ; mov edi, [rdx + REFS + 4 * field as i32]
            ; mov edx, edi
            ; shl rdx, 5
            ; add rdx, cells
            ; cmp BYTE [rdx], FORWARD
            ; je =>stop
            ; cmp BYTE [rdx], THUNK
            ; jne >is_last
            ; mov ecx, [rdx + ID]
            ; shl rcx, 5
            ; add rcx, [context + at!(closures)]
            ; test BYTE [rcx + 20], flag::ORDINARY
            ; jnz >is_last
            ; mov edx, [rdx + REFS]
            ; test edx, edx
            ; js =>stop
            ; shl rdx, 5
            ; cmp BYTE [cells + rdx], THUNK
            ; jne =>stop
            ; is_last:
            ;; self.note_write()
            ; mov BYTE [rsi], FORWARD
            ; mov [rsi + ID], edi
            ; mov eax, edi
            ; dec fuel
            ; jmp ->enter
            ; waits:
        );
    }

    fn load_captures(&mut self, count: i32) {
        asm!(self ; mov r13d, floor);
        if count > 4 {
            return asm!(self
                ; mov ecx, [rsi + REFS + 4]
                ;; self.load_extension()
            );
        }
        for index in 0..count {
            asm!(self ; mov ecx, [rsi + REFS + 4 * index] ; mov [locals + base * 4 + 4 * index], ecx);
        }
    }

    /// Copies the extension in `ecx` to the start of the frame.
    pub fn load_extension(&mut self) {
        asm!(self
            ; shl rcx, 5
            ; add rcx, [context + at!(extensions.items)]
            ; movups xmm2, [rcx]
            ; movups xmm3, [rcx + 16]
            ; movups [locals + base * 4], xmm2
            ; movups [locals + base * 4 + 16], xmm3
        );
    }

    fn black_hole(&mut self) {
        asm!(self ; dec fuel);
        self.note_change();
        asm!(self ; cmp BYTE [top - 32], kappa::UPDATE);
        let done = self.label();
        let shares = self.later(move |this| asm!(this ; call ->share_update ; jmp =>done));
        asm!(self
            ; je =>shares
            ; mov BYTE [rsi], RUNNING
            ; mov rcx, top
            ; sub rcx, [context + at!(stack_bottom)]
            ; shr rcx, 5
            ; mov [rsi + REFS], ecx
            ; mov BYTE [top], kappa::UPDATE
            ; mov [top + 4], eax
            ; add top, 32
            ; =>done
        );
    }

    pub fn shared_update(&mut self) {
        asm!(self
            ; ->share_update:
            ;; self.note_write()
            ; mov eax, [top - 28]
            ; mov BYTE [rsi], FORWARD
            ; mov [rsi + ID], eax
            ;; self.pass_name()
            ; ret
        );
    }

    /// Clears a closure's own slots, and goes to its code.
    pub fn begin_body(&mut self, spent: u32, body: &Body) {
        const _: () = assert!(NULL == 0);
        for slot in (body.given..body.frame_size).step_by(4) {
            asm!(self ; movups [locals + base * 4 + 4 * i32::from(slot)], xmm1);
        }
        self.jump(spent, body.start);
    }
}
