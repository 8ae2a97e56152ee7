//! What a watched run does for the trace. For one that is not watched, all of this is empty.

use dynasmrt::DynamicLabel as Label;

use super::emitter::{Emitter, RAX};
use super::offsets::{flag, kappa, object::*};
use crate::machine::cell::SERIAL_SHIFT;
use crate::machine::fast::program::{Pc, Watch};
use crate::machine::trace::REMEMBERED;
use crate::pmc::Grain;
use crate::pmc::code::{Closure, Entry, NodeId};

impl Emitter<'_> {
    pub fn watch(&mut self, pc: Pc, watch: &Watch) {
        let (stop, passed) = (self.ops[pc as usize].stop, self.label());
        let is_users = matches!(watch.call, Some((_, Entry::User)));
        let before = watch.step.map_or(0, |(_, before)| before);
        if !is_users {
            self.if_hidden(passed);
        }
        if watch.step.is_some() {
            asm!(self ; cmp QWORD [context + at!(steps_left)], 1 ; jbe =>stop);
        }
        match watch.call {
            Some((sat, Entry::Library(grain))) => self.begin_hidden_call(pc, sat, grain),
            _ => {
                if is_users {
                    self.detour(Self::if_hidden, |this| this.show(true));
                }
                self.offer_names(watch);
                if let Some((equation, _)) = watch.step {
                    asm!(self ; mov DWORD [context + at!(equation)], equation as i32);
                    self.end_steps(1, -(before as i32));
                }
            }
        }
        asm!(self ; =>passed);
        self.fall(before, watch.next);
    }

    fn if_hidden(&mut self, label: Label) {
        asm!(self ; cmp DWORD [context + at!(is_shown)], 0 ; je =>label);
    }

    fn offer_names(&mut self, watch: &Watch) {
        for &(variable, name) in &watch.names {
            self.locate_atom(variable.atom());
            asm!(self
                ; movzx ecx, BYTE [rsi]
                ; cmp ecx, THUNK.into()
                ; je >may_be_named
                ; cmp ecx, MUTABLE.into()
                ; jne >done
                ; may_be_named:
                ; test DWORD [rsi + STAMP], NAME_BITS
                ; jnz >done
                ; or DWORD [rsi + STAMP], name as i32 & NAME_BITS
                ;; self.load(RAX, variable.atom())
                ;; self.note_change()
                ; done:
            );
        }
    }

    /// From the cell at `rsi` to the one in `eax`.
    pub fn pass_name(&mut self) {
        if self.is_watched {
            asm!(self
                ; mov edx, [rsi + STAMP]
                ; and edx, NAME_BITS
                ;; self.locate()
                ; test DWORD [rsi + STAMP], NAME_BITS
                ; jnz >done
                ; or [rsi + STAMP], edx
                ;; self.note_change()
                ; done:
            );
        }
    }

    fn begin_hidden_call(&mut self, pc: Pc, sat: NodeId, grain: Grain) {
        if grain == Grain::Action {
            self.pop(1);
        }
        self.suspend(pc, kappa::HIDDEN, sat);
        asm!(self ; add top, 32);
        if grain == Grain::Action {
            asm!(self ; mov BYTE [top], kappa::PERFORM ; add top, 32);
        }
        asm!(self
            ; mov rcx, stamp
            ; shr rcx, SERIAL_SHIFT as i8
            ; mov [context + at!(hidden_since)], rcx
            ; mov DWORD [context + at!(is_shown)], 0
        );
    }

    /// For the thunk at `rsi`.
    pub fn begin_thunk_in_hiding(&mut self, closure: &Closure) {
        if self.is_watched && !closure.is_plumbing() {
            self.detour(Self::if_hidden, |this| {
                asm!(this
                    ; cmp BYTE [rsi + 1], 0
                    ; je >callers
                    ; mov rcx, [rsi + STAMP]
                    ; shr rcx, SERIAL_SHIFT as i8
                    ; cmp rcx, [context + at!(hidden_since)]
                    ; jae >done
                    ; callers:
                    ;; this.show(false)
                    ; done:
                )
            });
        }
    }

    fn show(&mut self, is_call: bool) {
        asm!(self
            ; mov BYTE [top], kappa::SHOWN
            ; mov rcx, [context + at!(hidden_since)]
            ; mov [top + 8], rcx
            ; mov BYTE [top + 16], is_call.into()
            ; add top, 32
            ; add DWORD [context + at!(waits)], is_call.into()
            ; mov QWORD [context + at!(hidden_since)], -1
            ; mov DWORD [context + at!(is_shown)], 1
        );
    }

    pub fn hide(&mut self) {
        asm!(self
            ; mov rcx, [top - 24]
            ; mov [context + at!(hidden_since)], rcx
            ; mov DWORD [context + at!(is_shown)], 0
            ; movzx ecx, BYTE [top - 16]
            ; sub [context + at!(waits)], ecx
            ; dec fuel
        );
        self.pop(1);
    }

    pub fn count_wait(&mut self, sign: i32) {
        if self.is_watched {
            asm!(self ; mov ecx, [context + at!(is_shown)]);
            match sign {
                1 => asm!(self ; add [context + at!(waits)], ecx),
                _ => asm!(self ; sub [context + at!(waits)], ecx),
            }
        }
    }

    /// Jumps if the run must pause at one of the next few steps.
    pub fn may_step(&mut self, steps: u8, stop: Label) {
        if self.is_watched {
            asm!(self ; cmp QWORD [context + at!(steps_left)], steps.into());
            self.detour(
                |this, away| asm!(this ; jbe =>away),
                move |this| asm!(this ; cmp DWORD [context + at!(is_shown)], 0 ; jne =>stop),
            );
        }
    }

    /// The last of these steps is the transition just counted.
    pub fn count_operations(&mut self, steps: u8) {
        if self.is_watched {
            let passed = self.label();
            self.if_hidden(passed);
            self.end_steps(steps, 1);
            asm!(self ; =>passed);
        }
    }

    /// It uses `rcx`. What came before the last step is left out of date, since the rules make the step of a pause.
    pub fn end_steps(&mut self, steps: u8, ago: i32) {
        asm!(self
            ; sub QWORD [context + at!(steps_left)], steps.into()
            ; lea rcx, [fuel + ago]
            ; mov [context + at!(step_time)], rcx
            ; mov [context + at!(step_stamp)], stamp
            ; mov rcx, [context + at!(updates)]
            ; mov [context + at!(step_updates)], rcx
        );
    }

    /// For the Where that is about to be counted.
    pub fn extend_step(&mut self) {
        if self.is_watched {
            let passed = self.label();
            asm!(self
                ; lea rcx, [fuel + 1]
                ; cmp rcx, [context + at!(step_time)]
                ; jne =>passed
                ; mov [context + at!(step_time)], fuel
                ; mov [context + at!(step_stamp)], stamp
                ; =>passed
            );
        }
    }

    /// For the cell in `eax`. It uses `rcx`.
    pub fn note_update(&mut self) {
        if self.is_watched {
            asm!(self
                ; mov rcx, [context + at!(updates)]
                ; inc QWORD [context + at!(updates)]
                ; and ecx, REMEMBERED as i32 - 1
                ; mov [context + rcx * 4 + at!(updated)], eax
            );
        }
    }

    /// Reveal, for the data at `rsi`, unless it has text to finish or lists to spell.
    pub fn reveal_data(&mut self) {
        let (refused, plain) = (self.later(|this| asm!(this ; jmp ->exit_data)), self.label());
        self.if_without_parts(plain);
        asm!(self
            ; mov [context + at!(bits)], rsi
            ; mov rdx, rsi
            ; mov esi, [top - 28]
            ; call ->call_out
            ; mov rsi, [context + at!(bits)]
            ; test eax, eax
            ; jz =>refused
            ; =>plain
        );
        self.reveal(refused);
    }

    /// Reveal, for an action whose result is in `eax`, if that is a number or the like.
    pub fn reveal_result(&mut self) {
        let (refused, plain) = (self.later(|this| asm!(this ; jmp ->exit_done)), self.label());
        self.locate();
        self.if_without_parts(plain);
        asm!(self ; jmp =>refused ; =>plain);
        self.reveal(refused);
    }

    fn if_without_parts(&mut self, label: Label) {
        asm!(self
            ; cmp BYTE [rsi], SCALAR
            ; je =>label
            ; cmp BYTE [rsi], CON
            ; jne >has_parts
            ; cmp DWORD [rsi + REFS], 0
            ; je =>label
            ; has_parts:
        );
    }

    fn reveal(&mut self, refused: Label) {
        asm!(self
            ; test fuel, fuel
            ; js =>refused
            ; cmp QWORD [context + at!(steps_left)], 1
            ; jbe =>refused
            ; mov rdx, [context + at!(node_flags)]
            ; mov ecx, [top - 28]
            ; test BYTE [rdx + rcx], flag::GIVES_TEXT
            ; jnz =>refused
            ; mov ecx, [top - 16]
            ; test BYTE [rdx + rcx], flag::IS_LITERAL
            ; jnz =>refused
            ; mov floor, [top - 20]
            ; mov ecx, [top - 12]
            ; mov [context + at!(place)], ecx
            ; mov ecx, [context + at!(locals_lowest)]
            ; cmp ecx, floor
            ; cmova ecx, floor
            ; mov [context + at!(locals_lowest)], ecx
            ; mov QWORD [context + at!(hidden_since)], -1
            ; mov DWORD [context + at!(is_shown)], 1
            ; dec fuel
        );
        self.pop(1);
        self.end_steps(1, 1);
    }
}
