//! App1 and App2, the selection of methods, and the sequencing of actions.

use dynasmrt::DynamicLabel as Label;

use super::emitter::{Emitter, R8, RAX, RCX, RDI, RDX, RSI, TOP};
use super::offsets::{flag, kappa::*, object, request};
use crate::machine::fast::program::{Body, Call, Edge, Operand, Pc, Site};
use crate::pmc::code::{Atom, ClosureId, NodeId};

/// The offsets in a `ClosureEntry`.
const BODY: i32 = 8;
const GIVEN: i32 = 16;
const FLAGS: i32 = 20;

impl Emitter<'_> {
    fn write_argument(&mut self, offset: i32, argument: Operand, site: Site) {
        asm!(self ; mov BYTE [top + offset], ARG);
        self.store(TOP, offset + 4, argument.atom());
        asm!(self ; mov DWORD [top + offset + 8], site.node as i32 ; mov BYTE [top + offset + 12], site.is_user.into());
    }

    pub fn push(&mut self, argument: Operand, site: Site, next: Edge) {
        self.write_argument(0, argument, site);
        asm!(self ; add top, 32);
        self.fall(1, next);
    }

    pub fn call(&mut self, call: &Call, function: Operand) {
        let arguments = &call.arguments.all[..call.arguments.count.into()];
        for (&argument, offset) in arguments.iter().rev().zip((0..).step_by(32)) {
            self.write_argument(offset, argument, call.site);
        }
        asm!(self ; add top, 32 * arguments.len() as i32);
        self.spend(arguments.len() as u32);
        self.load(RAX, function.atom());
        self.locate();
        asm!(self ; cmp BYTE [rsi], object::FUNCTION ; jne ->enter);
        self.enter_function();
    }

    /// The new frame may overlap the old, so all the arguments are read before any is written.
    pub fn call_known(&mut self, call: &Call, body: &Body, stop: Label) {
        const REGISTERS: [u8; 6] = [RAX, RCX, RDX, RSI, RDI, R8];
        self.check_room(stop);
        let arguments = || call.arguments.all[..call.arguments.count.into()].iter().map(|it| it.atom()).zip(0_u8..);
        for (argument, index) in arguments() {
            match (argument, REGISTERS.get(usize::from(index))) {
                (Atom::Static(_), _) => {}
                (_, Some(&register)) => self.load(register, argument),
                (Atom::Slot(slot), None) => asm!(self ; movd Rx(index), [locals + base * 4 + 4 * slot as i32]),
            }
        }
        asm!(self ; mov r13d, floor);
        for (argument, index) in arguments() {
            let offset = 4 * i32::from(index);
            match (argument, REGISTERS.get(usize::from(index))) {
                (Atom::Static(cell), _) => asm!(self ; mov DWORD [locals + base * 4 + offset], cell as i32),
                (_, Some(&register)) => asm!(self ; mov [locals + base * 4 + offset], Rd(register)),
                (_, None) => asm!(self ; movd [locals + base * 4 + offset], Rx(index)),
            }
        }
        self.note_site(call.site);
        self.begin_body(2 * u32::from(call.arguments.count) + 1, body);
    }

    pub fn note_site(&mut self, site: Site) {
        asm!(self ; mov DWORD [context + at!(call)], site.node as i32);
        if site.is_user {
            asm!(self ; mov DWORD [context + at!(place)], site.node as i32);
        }
    }

    /// Var on the function at `rsi`, and App2 for its arguments.
    ///
    /// From here on its closure is in `edi`, the closure's entry at `r8`, and the length of the frame in `edx`.
    fn enter_function(&mut self) {
        let stop = self.later(|this| asm!(this ; jmp ->exit_enter));
        self.check_room(stop);
        asm!(self
            ; mov edi, [rsi + object::ID]
            ;; self.find_closure()
            ; jz =>stop
            ; mov ecx, [rsi + object::REFS]
            ; test ecx, ecx
            ; js ->enter_wide_function
            ; mov r13d, floor
            ; xor edx, edx
        );
        let apply = self.label();
        for index in 0..4 {
            if index > 0 {
                asm!(self ; mov ecx, [rsi + object::REFS + 4 * index] ; test ecx, ecx);
            } else {
                asm!(self ; test ecx, ecx);
            }
            asm!(self ; jz =>apply ; mov [locals + base * 4 + 4 * index], ecx ; inc edx);
        }
        asm!(self ; =>apply ; dec fuel);
        self.take_arguments();
    }

    fn find_closure(&mut self) {
        asm!(self
            ; mov r8d, edi
            ; shl r8, 5
            ; add r8, [context + at!(closures)]
            ; test BYTE [r8 + FLAGS], flag::ORDINARY
        );
    }

    fn take_arguments(&mut self) {
        let again = self.here();
        asm!(self
            ; cmp BYTE [top - 32], ARG
            ; jne ->function_returns
            ; cmp edx, [r8 + GIVEN]
            ; jae ->exit_function
            ; mov eax, [top - 28]
            ; lea ecx, [base + rdx]
            ; mov [locals + rcx * 4], eax
            ; inc edx
            ; mov eax, [top - 24]
            ; mov [context + at!(call)], eax
            ; cmp BYTE [top - 20], 0
            ; cmove eax, [context + at!(place)]
            ; mov [context + at!(place)], eax
            ; dec fuel
            ;; self.pop(1)
            ; cmp edx, [r8 + GIVEN]
            ; jb =>again
            ; test BYTE [r8 + FLAGS], flag::ACTION
            ; jnz ->function_returns
            ; jmp QWORD [r8 + BODY]
        );
    }

    /// The entrance with a closure in `eax`, and the rest of what functions do.
    pub fn function(&mut self) {
        asm!(self
            ; mov edi, eax
            ;; self.find_closure()
            ; jz ->exit_function
            ; ->apply:
            ;; self.take_arguments()

            ; ->enter_function:
            ;; self.enter_function()

            ; ->enter_wide_function:
            ; cmp ecx, object::IN_EXTENSION
            ; jne ->exit_enter
            ; mov r13d, floor
            ; mov ecx, [rsi + object::REFS + 4]
            ;; self.load_extension()
            ; mov edx, [rsi + object::REFS + 8]
            ; dec fuel
            ; jmp ->apply

            ; ->function_returns:
            ; cmp BYTE [top - 32], UPDATE
            ; je >update
            ; cmp BYTE [top - 32], PERFORM
            ; jne ->exit_function
            ; test BYTE [r8 + FLAGS], flag::ACTION
            ; jz ->exit_function
            ; cmp edx, [r8 + GIVEN]
            ; jne ->exit_function
            ; dec fuel
            ; jmp QWORD [r8 + BODY]

            ; update:
            ; cmp edx, 8
            ; ja ->exit_function
            ; lea ecx, [base + rdx]
            ; movups [locals + rcx * 4], xmm1
            ; cmp edx, 4
            ; ja >wide
            ;; self.update()
        );
        for offset in (0..16).step_by(4) {
            asm!(self ; mov ecx, [locals + base * 4 + offset] ; mov [rsi + object::REFS + offset], ecx);
        }
        asm!(self
            ; written:
            ; mov BYTE [rsi], object::FUNCTION
            ; mov [rsi + object::ID], edi
            ; jmp ->apply

            ; wide:
            ;; self.reserve_extension()
            ; movups xmm2, [locals + base * 4]
            ; movups xmm3, [locals + base * 4 + 16]
            ; movups [rsi], xmm2
            ; movups [rsi + 16], xmm3
            ; push rax
            ;; self.update()
            ; pop rax
            ; mov DWORD [rsi + object::REFS], object::IN_EXTENSION
            ; mov [rsi + object::REFS + 4], eax
            ; mov [rsi + object::REFS + 8], rdx
            ; jmp <written
        );
    }

    /// Select1, and Select2 when the dictionary returns.
    pub fn select(&mut self, node: NodeId, index: u32, dictionary: Edge) {
        let returns = self.later(move |this| {
            asm!(this
                ; cmp BYTE [rsi], object::CON
                ; jne ->exit_data
                ; mov ecx, [rsi + object::REFS]
            );
            if index < 4 {
                asm!(this ; test ecx, ecx ; js >elsewhere ; mov ecx, [rsi + object::REFS + 4 * index as i32] ; jmp >found);
            }
            asm!(this ; elsewhere:);
            if index < 8 {
                asm!(this
                    ; cmp ecx, object::IN_EXTENSION
                    ; jne >in_blob
                    ; mov ecx, [rsi + object::REFS + 4]
                    ; shl rcx, 5
                    ; add rcx, [context + at!(extensions.items)]
                    ; mov ecx, [rcx + 4 * index as i32]
                    ; jmp >found
                );
            }
            asm!(this
                ; in_blob:
                ; mov rax, rsi
                ; sub rax, cells
                ; shr rax, 5
                ; mov ecx, index as i32
                ;; this.ask(request::FIELD)
                ; found:
                ; test ecx, ecx
                ; jz ->exit_data
                ; mov eax, ecx
                ; dec fuel
                ;; this.pop(1)
                ; jmp ->enter
            );
        });
        self.returns[node as usize][0] = Some(returns);
        self.begin_continuation(0, SELECT, node);
        asm!(self ; add top, 32);
        self.fall(1, dictionary);
    }

    pub fn strict(&mut self, pc: Pc, argument: Operand, next: Edge) {
        let node = self.program.places[pc as usize].node;
        let waits = self.later(move |this| {
            this.suspend(pc, STRICT, node);
            asm!(this ; add top, 32 ; dec fuel);
            this.enter_cell();
        });
        let returns = self.later(move |this| {
            this.resume(1);
            this.jump(1, next);
        });
        self.returns[node as usize][0] = Some(returns);
        self.load(RAX, argument.atom());
        self.locate();
        self.unless_data(waits);
        self.fall(3, next);
    }

    /// Jumps unless the cell at `rsi` is evaluated, and is neither a function nor a newtype's box.
    pub fn unless_data(&mut self, other: Label) {
        use object::*;
        asm!(self
            ; movzx ecx, BYTE [rsi]
            ; mov edx, 1 << CON | 1 << SCALAR | 1 << MUTABLE | 1 << TABLE
            ; bt edx, ecx
            ; jnc =>other
        );
    }

    pub fn bind(&mut self, operator: ClosureId, passes_result: bool) {
        self.pop(1);
        asm!(self ; mov BYTE [top], THEN);
        self.store(TOP, 4, Atom::Slot(1));
        asm!(self
            ; mov DWORD [top + 8], operator as i32
            ; mov BYTE [top + 12], passes_result.into()
            ; mov BYTE [top + 32], PERFORM
            ; add top, 64
            ; dec fuel
            ;; self.load(RAX, Atom::Slot(0))
            ; jmp ->enter
        );
    }

    pub fn return_result(&mut self, stop: Label) {
        asm!(self
            ; cmp top, [context + at!(return_limit)]
            ; jbe =>stop
            ;; self.pop(1)
            ; dec fuel
            ;; self.load(RAX, Atom::Slot(0))
        );
        self.result_returns();
    }

    /// An action is done, with the result in `eax`.
    pub fn result_returns(&mut self) {
        asm!(self
            ; cmp BYTE [top - 32], THEN
            ; jne ->done
            ;; self.pop(1)
            ; dec fuel
            ; mov edx, eax
            ; mov eax, [top + 4]
            ; mov BYTE [top], PERFORM
            ; add top, 32
            ; cmp BYTE [top - 20], 0
            ; je ->enter
            ; mov BYTE [top], ARG
            ; mov [top + 4], edx
            ; mov QWORD [top + 8], 0
            ; add top, 32
            ; jmp ->enter
        );
    }
}
