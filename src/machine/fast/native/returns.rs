//! Pushing and popping continuations, and finding the one that a value returns to.

use super::emitter::Emitter;
use super::offsets::{kappa::*, kind, object};
use crate::machine::fast::program::Pc;
use crate::pmc::code::NodeId;

impl Emitter<'_> {
    pub fn pop(&mut self, count: i32) {
        asm!(self ; sub top, 32 * count ; cmp top, [context + at!(stack_lowest)]);
        self.detour(|this, away| asm!(this ; jb =>away), |this| asm!(this ; mov [context + at!(stack_lowest)], top));
    }

    /// Pops down to a continuation that holds a frame, and takes back that frame and its registers.
    pub fn resume(&mut self, count: i32) {
        asm!(self
            ; sub top, 32 * count
            ; mov r13d, [top + 8]
            ; mov floor, [top + 12]
            ; mov ecx, [top + 16]
            ; mov [context + at!(call)], ecx
            ; mov ecx, [top + 20]
            ; mov [context + at!(place)], ecx
            ; cmp top, [context + at!(stack_lowest)]
        );
        self.detour(
            |this, away| asm!(this ; jb =>away),
            |this| {
                asm!(this
                    ; mov [context + at!(stack_lowest)], top
                    ; mov ecx, [context + at!(locals_lowest)]
                    ; cmp ecx, r13d
                    ; cmova ecx, r13d
                    ; mov [context + at!(locals_lowest)], ecx
                )
            },
        );
    }

    /// Writes the tag and the node of the continuation at an offset above the top.
    pub fn begin_continuation(&mut self, offset: i32, tag: i8, node: NodeId) {
        asm!(self ; mov BYTE [top + offset], tag ; mov DWORD [top + offset + 4], node as i32);
    }

    /// Writes, just above the top, a continuation that holds the frame of an operation.
    pub fn suspend(&mut self, pc: Pc, tag: i8, node: NodeId) {
        self.begin_continuation(0, tag, node);
        asm!(self
            ; mov [top + 8], r13d
            ; mov [top + 12], floor
            ; mov ecx, [context + at!(call)]
            ; mov [top + 16], ecx
            ; mov ecx, [context + at!(place)]
            ; mov [top + 20], ecx
            ; lea floor, [base + self.program.places[pc as usize].frame_size as i32]
        );
    }

    /// Goes on in the node of the continuation on top: at its `first` or `second` address.
    fn go_to_node(&mut self, offset: i32) {
        asm!(self ; mov ecx, [top - 28] ; shl rcx, 4 ; add rcx, [context + at!(nodes)] ; jmp QWORD [rcx + offset]);
    }

    /// The data at `rsi` returns.
    pub fn return_data(&mut self) {
        asm!(self ; cmp BYTE [top - 32], WAIT ; jne ->data);
        self.go_to_node(0);
    }

    pub fn data(&mut self) {
        let reveal = self.later(|this| asm!(this ;; this.reveal_data() ; jmp ->data));
        asm!(self
            ; ->data:
            ; movzx ecx, BYTE [top - 32]
            ; cmp ecx, WAIT.into()
            ; je >node
            ; cmp ecx, UPDATE.into()
            ; je >update
            ; cmp ecx, SHOWN.into()
            ; je >hide
            ; cmp ecx, HIDDEN.into()
            ; je =>reveal
            ; cmp BYTE [rsi], object::NEWTYPE
            ; je >unbox
            ; cmp ecx, STRICT.into()
            ; je >node
            ; cmp ecx, SELECT.into()
            ; je >node
            ; sub ecx, LEFT.into()
            ; cmp ecx, (RIGHT - LEFT).into()
            ; ja ->exit_data
            ; cmp BYTE [rsi], object::SCALAR
            ; jne ->exit_data
            ; lea rdx, [rsi + object::NUMBER]
            ; call ->normalise
            ; cmp eax, kind::NONE
            ; je ->exit_data
            ; mov r8d, eax
            ; mov rdi, rcx
            ; jmp ->operand

            ; node:
            ;; self.go_to_node(0)

            ; update:
            ; mov rdx, rsi
            ;; self.update()
            ; mov rcx, [rdx] ; mov [rsi], rcx
            ; mov rcx, [rdx + 8] ; mov [rsi + 8], rcx
            ; mov rcx, [rdx + 16] ; mov [rsi + 16], rcx
            ;; self.return_data()

            ; hide:
            ;; self.hide()
            ; jmp ->data

            ; unbox:
            ; mov edx, 1 << ARG | 1 << LEFT | 1 << RIGHT | 1 << STRICT | 1 << PERFORM
            ; bt edx, ecx
            ; jnc ->exit_data
            ; mov eax, [rsi + object::REFS]
            ; dec fuel
            ; jmp ->enter
        );
    }

    /// The result in `eax` returns to something other than `>>=`.
    pub fn done(&mut self) {
        asm!(self ; ->done: ; cmp BYTE [top - 32], HIDDEN ; jne ->exit_done ; cmp top, [context + at!(return_limit)] ; jbe ->exit_done);
        self.reveal_result();
        self.result_returns();
    }

    /// The number in `r8d` and `rdi` returns.
    pub fn return_number(&mut self) {
        asm!(self ; cmp BYTE [top - 32], UPDATE ; jne ->word);
        self.update();
        self.write_number();
        self.return_data();
    }

    pub fn word(&mut self) {
        asm!(self
            ; ->word:
            ; cmp BYTE [top - 32], UPDATE
            ; je >update
            ; cmp BYTE [top - 32], SHOWN
            ; je >hide
            ; cmp BYTE [top - 32], HIDDEN
            ; je >reveal
            ; ->operand:
            ; test fuel, fuel
            ; js ->exit_word
            ; cmp BYTE [top - 32], LEFT
            ; jne >right
            ;; self.go_to_node(0)
            ; right:
            ; cmp BYTE [top - 32], RIGHT
            ; jne ->exit_word
            ;; self.go_to_node(8)
            ; update:
            ;; self.return_number()
            ; hide:
            ;; self.hide()
            ; jmp ->word
            ; reveal:
            ; lea rsi, [context + at!(loose)]
            ;; self.write_number()
            ; jmp ->data
        );
    }
}
