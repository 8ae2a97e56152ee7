//! Builtin, and the arithmetic that has no instruction: calls of the functions that the rules use, without leaving.

use dynasmrt::DynamicLabel as Label;

use super::context::Context;
use super::emitter::{Emitter, RAX};
use super::offsets::{self, kind, object};
use crate::machine::builtins::Arguments;
use crate::machine::fast::program::Pc;
use crate::machine::{Heap, NULL, Object, Ref, Scalar, numbers};
use crate::pmc::Builtin;
use crate::pmc::code::{Atom, Node, NodeId};

impl Emitter<'_> {
    pub fn builtin(&mut self, pc: Pc, builtin: Builtin, stop: Label) {
        let node = self.program.places[pc as usize].node;
        match builtin {
            Builtin::Coerce => asm!(self ;; self.load(RAX, Atom::Slot(0)) ; dec fuel ; jmp ->enter),
            Builtin::Tag => {
                self.locate_atom(Atom::Slot(0));
                asm!(self
                    ; cmp BYTE [rsi], object::CON
                    ; jne =>stop
                    ; movzx edi, WORD [rsi + object::TAG]
                    ; mov r8d, kind::INT
                    ; dec fuel
                    ; jmp ->word
                );
            }
            Builtin::Stock(stock) if stock.is_action() => {
                asm!(self ; cmp top, [context + at!(return_limit)] ; jbe =>stop);
                self.may_step(1, stop);
                self.call_stock(node, stop);
                self.pop(1);
                self.count_operations(1);
                self.result_returns();
            }
            Builtin::Stock(_) => {
                self.call_stock(node, stop);
                asm!(self ; jmp ->enter);
            }
            _ => asm!(self ; jmp =>stop),
        }
    }

    fn call_stock(&mut self, node: NodeId, stop: Label) {
        asm!(self
            ; lea rdx, [locals + base * 4]
            ; mov esi, node as i32
            ; call ->call_out
            ; test eax, eax
            ; jz =>stop
            ; dec fuel
        );
    }

    /// Applies a node's operator to the number in `r8d` and `rdi`, which it keeps if it has to jump.
    pub fn call_operator(&mut self, node: NodeId, refused: Label) {
        asm!(self
            ; mov [context + at!(kind)], r8d
            ; mov [context + at!(bits)], rdi
            ; lea rdx, [top - 16]
            ; mov esi, node as i32
            ; call ->call_out
            ; mov r8d, [context + at!(kind)]
            ; mov rdi, [context + at!(bits)]
            ; test eax, eax
            ; jz =>refused
        );
    }

    /// The subroutine that calls `call_out`, with the node in `esi` and the address of what it needs in `rdx`.
    pub fn calling_out(&mut self) {
        asm!(self
            ; ->call_out:
            ; push r11
            ; mov [context + at!(cells.free)], free
            ; mov [context + at!(stamp)], stamp
            ; mov rdi, context
            ; mov rax, QWORD (super::call_out as extern "sysv64" fn(*mut Context, NodeId, *const u8) -> Ref) as usize as i64
            ; call rax
            ; mov free, [context + at!(cells.free)]
            ; mov stamp, [context + at!(stamp)]
            ; mov cells, [context + at!(cells.items)]
            ; pxor xmm1, xmm1
            ; pop r11
            ; ret
        );
    }
}

impl Context {
    /// The cell of the result, or `NULL` if the rule must say what is wrong.
    #[inline(always)]
    pub fn stock(&mut self, heap: &mut Heap, node: &Node, arguments: Arguments) -> Ref {
        let &Node::Builtin(Builtin::Stock(stock)) = node else { return NULL };
        let memory_limit = self.memory_limit;
        self.returning_heap(heap, |heap| heap.stock(stock, arguments, memory_limit)).unwrap_or(NULL)
    }

    /// Replaces the number in the control by the result, and says whether there was one.
    #[inline(always)]
    pub fn operate(&mut self, heap: &mut Heap, node: &Node, left: Option<Scalar>) -> bool {
        let Object::Scalar(operand) = offsets::object_of(self.kind, self.bits) else { return false };
        let result = self.returning_heap(heap, |heap| match (node, left) {
            (&Node::Binary { operator, .. }, Some(left)) => numbers::binary(heap, operator, left, operand).ok(),
            (&Node::Unary { operator, .. }, _) => numbers::unary(heap, operator, operand).ok(),
            _ => None,
        });
        result.as_ref().and_then(offsets::word_of).map(|word| (self.kind, self.bits) = word).is_some()
    }
}
