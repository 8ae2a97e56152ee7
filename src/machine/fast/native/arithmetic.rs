//! Prim1, Prim2 and Prim3, on the numbers that a `Word` holds.

use dynasmrt::DynamicLabel as Label;
use num_traits::ToPrimitive;

use super::emitter::{Emitter, RSI, TOP};
use super::offsets::{kappa, kind, object::*};
use crate::machine::fast::program::{BinaryOp, Chain, Compute, Op, Operand, Pattern, Pc, Site, UnaryOp};
use crate::pmc::code::{Atom, Call, NodeId, Static, Style, known};
use crate::pmc::{Binary, Character, Literal, Unary, Width};

/// What an operator gives.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Class {
    Number,
    Bool,
    Ordering,
}

impl Class {
    fn of(operator: Binary) -> Class {
        match operator {
            Binary::Eq | Binary::Ne | Binary::Lt | Binary::Le | Binary::Gt | Binary::Ge => Class::Bool,
            Binary::Compare => Class::Ordering,
            _ => Class::Number,
        }
    }

    /// None if it gives a list.
    fn of_unary(operator: Unary) -> Option<Class> {
        use Character::*;
        match operator {
            Unary::Show | Unary::Digits => None,
            Unary::IsNaN | Unary::IsInfinite | Unary::IsNegativeZero | Unary::IsDenormalized => Some(Class::Bool),
            Unary::Character(IsSpace | IsUpper | IsLower | IsAlpha | IsAlphaNum | IsDigit) => Some(Class::Bool),
            _ => Some(Class::Number),
        }
    }

    fn of_chain(chain: &Chain) -> Class {
        Class::of(chain.operators[usize::from(chain.length) - 1])
    }
}

impl<'a> Emitter<'a> {
    pub fn binary(&mut self, pc: Pc, binary: &'a BinaryOp) {
        self.returns[binary.node as usize] =
            [Self::after_left, Self::after_right].map(|returns| Some(self.later(move |this| returns(this, binary))));
        self.note_call(binary.node, binary.call);
        if let Some(chain) = &binary.chain {
            let lazily = self.label();
            self.evaluate(chain, lazily);
            self.spend(chain.cost());
            self.count_operations(chain.length);
            self.return_word(Class::of_chain(chain));
            asm!(self ; =>lazily);
        }
        if let Some(left) = binary.left_variable {
            let waits = self.label();
            self.load_first(left, waits);
            self.push_right(binary.node);
            self.jump(3, binary.right);
            asm!(self ; =>waits);
        }
        self.suspend(pc, kappa::LEFT, binary.node);
        asm!(self ; add top, 32);
        self.fall(1, binary.left);
    }

    fn after_left(&mut self, binary: &BinaryOp) {
        self.resume(1);
        if let Some(right) = binary.right_variable {
            let waits = self.label();
            asm!(self ; mov [context + at!(bits)], rdi);
            self.may_step(1, waits);
            self.apply_to(binary.operator, right, waits);
            self.spend(3);
            self.count_operations(1);
            self.return_word(Class::of(binary.operator));
            asm!(self ; =>waits ; mov rdi, [context + at!(bits)]);
        }
        self.push_right(binary.node);
        self.jump(1, binary.right);
    }

    fn after_right(&mut self, binary: &BinaryOp) {
        let (node, done) = (binary.node, self.label());
        let refused = self.later(|this| asm!(this ; jmp ->exit_word));
        let other = self.later(
            move |this| asm!(this ; mov rdi, [context + at!(bits)] ;; this.call_operator(node, refused) ; jmp =>done),
        );
        asm!(self ; mov [context + at!(bits)], rdi);
        self.may_step(1, refused);
        self.load_alike(TOP, -16, other);
        asm!(self ; xchg rdi, rcx);
        self.operate(binary.operator, None, other);
        asm!(self ; =>done ; mov ecx, [top - 20] ; mov [context + at!(place)], ecx ; dec fuel);
        self.pop(1);
        self.count_operations(1);
        self.return_word(Class::of(binary.operator));
    }

    fn push_right(&mut self, node: NodeId) {
        self.begin_continuation(0, kappa::RIGHT, node);
        asm!(self
            ; mov ecx, [context + at!(call)]
            ; mov [top + 8], ecx
            ; mov ecx, [context + at!(place)]
            ; mov [top + 12], ecx
            ; mov [top + 16], r8w
            ; mov [top + 20], edi
            ; mov [top + 24], rdi
            ; add top, 32
        );
    }

    pub fn unary(&mut self, pc: Pc, unary: &'a UnaryOp) {
        self.returns[unary.node as usize][0] = Some(self.later(move |this| this.after_only(unary)));
        self.note_call(unary.node, unary.call);
        self.suspend(pc, kappa::LEFT, unary.node);
        asm!(self ; add top, 32);
        self.fall(1, unary.operand);
    }

    fn after_only(&mut self, unary: &UnaryOp) {
        let Some(class) = Class::of_unary(unary.operator) else { return asm!(self ; jmp ->exit_word) };
        let (node, done) = (unary.node, self.label());
        let refused = self.later(|this| asm!(this ; jmp ->exit_word));
        let other = self.later(move |this| asm!(this ;; this.call_operator(node, refused) ; jmp =>done));
        // Whether an indirect call is a step depends on how it was written.
        if self.is_watched && unary.call == Call::Indirect {
            asm!(self ; cmp DWORD [context + at!(is_shown)], 0 ; jne =>refused);
        }
        self.may_step(1, refused);
        if unary.operator == Unary::ToFixed(Width::I64) {
            asm!(self ; cmp r8d, kind::DOUBLE ; je =>other ; test r8d, kind::RARE ; jnz =>other);
        } else {
            self.unless_comparable(kind::INT, other);
        }
        match unary.operator {
            Unary::ToFixed(Width::I64) => asm!(self ; mov r8d, kind::INT),
            Unary::ToInteger => asm!(self ; mov r8d, kind::INTEGER),
            Unary::Negate => asm!(self ; neg rdi ; jo =>other),
            Unary::Abs => asm!(self ; mov rcx, rdi ; neg rcx ; jo =>other ; cmovns rdi, rcx),
            Unary::ToChar => asm!(self ; mov edi, edi ; mov r8d, kind::CHAR),
            Unary::ToDouble => asm!(self ; cvtsi2sd xmm2, rdi ; movq rdi, xmm2 ; mov r8d, kind::DOUBLE),
            _ => asm!(self ; jmp =>other),
        }
        asm!(self ; =>done);
        self.resume(1);
        self.spend(1);
        if !matches!(self.code.style(unary.node), Style::Literal(_)) {
            self.count_operations(1);
        }
        self.return_word(class);
    }

    pub fn compute(&mut self, compute: &Compute) {
        let (lazily, class) = (self.ops[compute.lazily as usize].start, Class::of_chain(&compute.chain));
        let is_shallow = compute.depth as usize <= super::context::UNSEEN_DEPTH;
        let pattern = match &self.program.ops[compute.test.to as usize] {
            Op::Test(test) if is_shallow && self.can_decide(test) => &test.pattern,
            _ => return asm!(self ; jmp =>lazily),
        };
        self.evaluate(&compute.chain, lazily);
        match (pattern, class) {
            (Pattern::Constructors(cases), Class::Bool | Class::Ordering) if cases.iter().all(|it| it.arity == 0) => {}
            (Pattern::Bang(_), _) => {}
            (&Pattern::Literal { literal, .. }, Class::Number) => {
                self.unless_comparable(self.whole_literal(literal).map_or(kind::NONE, |(kind, _)| kind), lazily)
            }
            _ => return asm!(self ; jmp =>lazily),
        }
        asm!(self
            ; lea rcx, [stamp + (1 << crate::machine::cell::SERIAL_SHIFT)]
            ; cmp rcx, [context + at!(due)]
            ; jge =>lazily
            ; cmp top, [context + at!(stack_limit)]
            ; ja =>lazily
        );
        self.reserve(compute.label);
        self.set_slot(compute.slot);
        self.write_word(class);
        self.extend_step();
        self.spend(1 + compute.test.cost + 2 + compute.chain.cost());
        self.count_operations(compute.chain.length);
        self.note_update();
        asm!(self ; dec fuel ; jmp =>self.ops[compute.test.to as usize].decide);
    }

    fn note_call(&mut self, node: NodeId, call: Call) {
        if call != Call::Indirect {
            self.note_site(Site { node, is_user: call == Call::User });
        }
    }

    fn evaluate(&mut self, chain: &Chain, other: Label) {
        self.may_step(chain.length, other);
        self.load_first(chain.first, other);
        for index in 0..usize::from(chain.length) {
            if index > 0 && Class::of(chain.operators[index - 1]) != Class::Number {
                asm!(self ; jmp =>other);
            }
            self.apply_to(chain.operators[index], chain.operands[index], other);
        }
    }

    /// The kind and the bits of a literal that a `Word` can hold.
    pub fn literal(&self, atom: Atom) -> Option<(i32, i64)> {
        let Atom::Static(cell) = atom else { return None };
        match &self.code.statics[cell as usize] {
            Static::Scalar(Literal::Fixed(Width::I64, bits)) => Some((kind::INT, *bits)),
            Static::Scalar(Literal::Integer(value)) => Some((kind::INTEGER, value.to_i64()?)),
            Static::Scalar(Literal::Double(value)) => Some((kind::DOUBLE, value.to_bits() as i64)),
            Static::Scalar(Literal::Char(value)) => Some((kind::CHAR, u32::from(*value).into())),
            _ => None,
        }
    }

    fn load_first(&mut self, operand: Operand, other: Label) {
        if let Some((kind, bits)) = self.literal(operand.atom()) {
            return asm!(self ; mov r8d, kind ; mov rdi, QWORD bits);
        }
        self.locate_atom(operand.atom());
        self.load_number(other);
    }

    /// Reads the cell at `rsi` into `r8d` and `rdi`.
    pub fn load_number(&mut self, other: Label) {
        asm!(self
            ; cmp BYTE [rsi], SCALAR
            ; jne =>other
            ; movzx r8d, WORD [rsi + NUMBER]
            ; mov rdi, [rsi + NUMBER + 8]
            ; cmp r8d, kind::INT
        );
        self.detour(
            |this, away| asm!(this ; jne =>away),
            move |this| {
                asm!(this
                    ; lea rdx, [rsi + NUMBER]
                    ; call ->normalise
                    ; cmp eax, kind::NONE
                    ; je =>other
                    ; mov r8d, eax
                    ; mov rdi, rcx
                )
            },
        );
    }

    /// Reads into `rcx` the bits of a `Scalar`, which must be of the kind in `r8d`.
    fn load_alike(&mut self, register: u8, offset: i32, other: Label) {
        asm!(self ; movzx eax, WORD [Rq(register) + offset] ; mov rcx, [Rq(register) + offset + 8] ; cmp eax, r8d);
        self.detour(
            |this, away| asm!(this ; jne =>away),
            move |this| asm!(this ; lea rdx, [Rq(register) + offset] ; call ->normalise ; cmp eax, r8d ; jne =>other),
        );
    }

    /// The subroutine that reads the `Scalar` at `rdx`: its kind into `eax`, and its bits into `rcx`.
    pub fn normaliser(&mut self) {
        asm!(self
            ; ->normalise:
            ; mov rcx, [rdx + 8]
            ; movzx eax, WORD [rdx]
            ; cmp eax, kind::INT
            ; je >done
            ; test al, al
            ; jz >rare
            ; movzx eax, al
            ; cmp eax, kind::INTEGER
            ; je >done
            ; cmp eax, kind::DOUBLE
            ; je >done
            ; mov ecx, [rdx + 4]
            ; cmp eax, kind::CHAR & 0xff
            ; jb >rare
            ; mov eax, kind::CHAR
            ; je >done
            ; mov eax, kind::NONE
            ; ret
            ; rare:
            ; or eax, kind::RARE
            ; done:
            ; ret
        );
    }

    fn apply_to(&mut self, operator: Binary, right: Operand, other: Label) {
        let literal = self.literal(right.atom());
        if let Some((kind, bits)) = literal {
            asm!(self ; cmp r8d, kind ; jne =>other ; mov rcx, QWORD bits);
        } else {
            self.locate_atom(right.atom());
            asm!(self ; cmp BYTE [rsi], SCALAR ; jne =>other);
            self.load_alike(RSI, NUMBER, other);
        }
        self.operate(operator, literal.map(|(kind, _)| kind), other);
    }

    /// `rdi ⊕ rcx`, into `rdi`.
    fn operate(&mut self, operator: Binary, kind: Option<i32>, other: Label) {
        match kind {
            Some(kind::DOUBLE) => self.operate_on_doubles(operator, other),
            Some(_) => self.operate_on_integers(operator, other),
            None => {
                let done = self.label();
                let doubles = self.later(move |this| {
                    this.operate_on_doubles(operator, other);
                    asm!(this ; jmp =>done);
                });
                asm!(self ; cmp r8d, kind::DOUBLE ; je =>doubles ; test r8d, kind::RARE ; jnz =>other);
                self.operate_on_integers(operator, other);
                asm!(self ; =>done);
            }
        }
    }

    fn operate_on_integers(&mut self, operator: Binary, other: Label) {
        use Binary::*;
        match operator {
            Quot | Rem | Div | Mod => asm!(self ; test rcx, rcx ; jle =>other ; mov rax, rdi ; cqo ; idiv rcx),
            Eq | Ne | Lt | Le | Gt | Ge | Compare | Max | Min => asm!(self ; xor eax, eax ; cmp rdi, rcx),
            _ => {}
        }
        match operator {
            Add => asm!(self ; add rdi, rcx ; jo =>other),
            Subtract => asm!(self ; sub rdi, rcx ; jo =>other),
            Multiply => asm!(self ; imul rdi, rcx ; jo =>other),
            Quot => asm!(self ; mov rdi, rax),
            Rem => asm!(self ; mov rdi, rdx),
            Div => asm!(self ; sar rdx, 63 ; lea rdi, [rax + rdx]),
            Mod => asm!(self ; mov rdi, rdx ; sar rdx, 63 ; and rdx, rcx ; add rdi, rdx),
            And => asm!(self ; and rdi, rcx),
            Or => asm!(self ; or rdi, rcx),
            Xor => asm!(self ; xor rdi, rcx),
            ShiftR => asm!(self ; cmp rcx, 63 ; ja =>other ; sar rdi, cl),
            ShiftL => {
                asm!(self ; cmp rcx, 63 ; ja =>other ; mov rax, rdi ; shl rdi, cl ; mov rdx, rdi ; sar rdx, cl ; cmp rax, rdx ; jne =>other)
            }
            Max => asm!(self ; cmovl rdi, rcx),
            Min => asm!(self ; cmovg rdi, rcx),
            Eq => asm!(self ; sete al ; mov edi, eax),
            Ne => asm!(self ; setne al ; mov edi, eax),
            Lt => asm!(self ; setl al ; mov edi, eax),
            Le => asm!(self ; setle al ; mov edi, eax),
            Gt => asm!(self ; setg al ; mov edi, eax),
            Ge => asm!(self ; setge al ; mov edi, eax),
            Compare => asm!(self ; setg al ; setge cl ; add al, cl ; mov edi, eax),
            _ => asm!(self ; jmp =>other),
        }
    }

    fn operate_on_doubles(&mut self, operator: Binary, other: Label) {
        use Binary::*;
        asm!(self ; movq xmm2, rdi ; movq xmm3, rcx);
        if Class::of(operator) != Class::Number {
            asm!(self ; xor eax, eax ; ucomisd xmm2, xmm3 ; jp =>other);
        }
        match operator {
            Add => asm!(self ; addsd xmm2, xmm3 ; movq rdi, xmm2),
            Subtract => asm!(self ; subsd xmm2, xmm3 ; movq rdi, xmm2),
            Multiply => asm!(self ; mulsd xmm2, xmm3 ; movq rdi, xmm2),
            Divide => asm!(self ; divsd xmm2, xmm3 ; movq rdi, xmm2),
            Eq => asm!(self ; sete al ; mov edi, eax),
            Ne => asm!(self ; setne al ; mov edi, eax),
            Lt => asm!(self ; setb al ; mov edi, eax),
            Le => asm!(self ; setbe al ; mov edi, eax),
            Gt => asm!(self ; seta al ; mov edi, eax),
            Ge => asm!(self ; setae al ; mov edi, eax),
            Compare => asm!(self ; seta al ; setae cl ; add al, cl ; mov edi, eax),
            _ => asm!(self ; jmp =>other),
        }
    }

    fn return_word(&mut self, class: Class) {
        if class == Class::Number {
            return self.return_number();
        }
        let other =
            self.later(move |this| asm!(this ; lea rsi, [context + at!(loose)] ;; this.write_word(class) ; jmp ->data));
        asm!(self ; cmp BYTE [top - 32], kappa::UPDATE ; jne =>other);
        self.update();
        self.write_word(class);
        self.return_data();
    }

    fn write_word(&mut self, class: Class) {
        let first = match class {
            Class::Number => return self.write_number(),
            Class::Bool => known::FALSE,
            Class::Ordering => known::LT,
        };
        asm!(self
            ; mov WORD [rsi], CON.into()
            ; mov [rsi + TAG], di
            ; lea ecx, [rdi + first as i32]
            ; mov [rsi + ID], ecx
            ; movups [rsi + REFS], xmm1
        );
    }

    /// A character's bits go in the first place, and a number's in the second.
    pub fn write_number(&mut self) {
        asm!(self ; mov BYTE [rsi], SCALAR ; mov [rsi + NUMBER], r8w ; mov [rsi + NUMBER + 4], edi ; mov [rsi + NUMBER + 8], rdi);
    }
}
