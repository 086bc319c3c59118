//! Covers each tree of operations with x86-64 instructions, the largest that fits first.
//!
//! ```text
//! (word add s (load word (word add a (word shl i 2))))   =>   (apply addq s (load word (at 0 a i 4)))
//! ```

use minicaml_base::{Compare, Context, Target, Width};
use minicaml_ir::Words;
use minicaml_ir::Words::{Term, Word, WordForm};
use minicaml_machine::{Meaning, Opcode, Relation, Selected};
use nanopass::pass;

use crate::sum::Sum;

const MAX_SCALE: u8 = 8;

pass! {
    /// Chooses x86-64 instructions.
    pub Select: Words -> Selected with Context {
        Term {
            (store Word address (word Add (load Word from) n) rest) if is_same(address, from) => {
                #(do ADDQ_TO {self.mode(address, 0)} {self.immediate(n)} {self.term(rest)})
            }
            (store Word address (word Sub (load Word from) (i64 n @ {0..0x8000_0000})) rest)
                if is_same(address, from) =>
            {
                #(do ADDQ_TO {self.mode(address, 0)} (i64 {-n}) {self.term(rest)})
            }
            (store width address word rest) => self.store(width, address, word, rest),
            (store-value address word @ ((i64 _) | (address _)) rest) => self.store(Width::Word, address, word, rest),
            (store-value address [word] rest) => (store-value {self.mode(address, 0)} word {self.term(rest)}),
            (set-heap-pointer word rest) => (do SETHP {self.register(word)} {self.term(rest)}),
            (switch word branches...) => (switch {self.register(word)} {self.term_list(branches)}...),
        }

        // Gives a constant, a variable or an instruction.
        Word -> Operand {
            word if let Some(byte) = self.byte(word) => (apply MOVZBL byte),
            (load Int32 address) | (extend (load Word address)) => (apply MOVSLQ (load Int32 {self.mode(address, 0)})),
            (load Float address) => (apply MOVSD (load Float {self.mode(address, 0)})),
            (load _ address) => (apply MOVQ (load Word {self.mode(address, 0)})),

            word @ (word (Add | Sub | Shl) _ _) if saves_instructions(word) => (apply LEAQ {self.mode(word, 0)}),
            (word Sub (i64 0) b) => (apply NEGQ {self.register(b)}),
            (word op @ (Shl | Shr | Sar) [a] [b]) => (apply {doing(Meaning::Word(op))} a b),
            (word op @ (Div | Rem) a b) => (apply {doing(Meaning::Word(op))} {self.word(a)} {self.register(b)}),
            (word MulHigh a b @ (i64 _)) | (word MulHigh b a) => (apply MULHQ {self.word(b)} {self.register(a)}),
            (word And a (i64 0xffff_ffff)) => (apply ANDQ {self.register(a)} (i64 0xffff_ffff)),
            (word Sub [a] b) => (apply SUBQ a {self.source(b)}),
            (word op a b) => self.commuting(doing(Meaning::Word(op)), a, b),
            (extend word) => (apply MOVSLQ {self.register(word)}),
            (rotate word count) => (apply ROLL {self.register(word)} (i64 {i64::from(count % 32)})),

            (float op @ (Add | Mul) a b) => self.commuting(doing(Meaning::Float(op)), a, b),
            (float op a b) => (apply {doing(Meaning::Float(op))} {self.register(a)} {self.source(b)}),
            (float op operands...) => (apply {doing(Meaning::Float(op))} {self.register_list(operands)}...),
            (to-float word) => (apply CVTSI2SD {self.register(word)}),
            (to-word word) => (apply CVTTSD2SI {self.source(word)}),
            (as-float (load Word address)) => (apply MOVSD (load Float {self.mode(address, 0)})),
            (as-float word) => (apply MOVQ_IN {self.register(word)}),
            (as-word word) => (apply MOVQ_OUT {self.register(word)}),
            (heap-pointer) => (apply GETHP),
        }

        Word as register -> Operand {
            (real number) => (apply MOVSD (real number)),
            constant @ (i64 _) | constant @ (address _) => (apply MOVQ {self.word(constant)}),
            word => self.word(word),
        }

        // A register, or a constant of 32 bits.
        Word as immediate -> Operand {
            (i64 n) if i32::try_from(n).is_ok() => (i64 n),
            (address address) => (address address),
            word => self.register(word),
        }

        // The same, or memory.
        Word as source -> Operand {
            (load width @ (Word | Float) address) => (load width {self.mode(address, 0)}),
            (real number) => (real number),
            word => self.immediate(word),
        }

        Condition {
            (compare compare a @ ((i64 _) | (address _)) b) => self.compare(compare.swapped(), b, a),
            (compare compare a b) => self.compare(compare, a, b),
            (compare-floats compare a b) => self.compare_floats(compare, true, a, b),
            (not-floats compare a b) => self.compare_floats(compare, false, a, b),
        }

        fn commuting(&mut self, opcode: Opcode, a: Word<'i>, b: Word<'i>) -> Selected::Operand<'a> {
            let rank = |word| match word {
                input!(i64 _) | input!(address _) => 2,
                input!(load (Word | Float) _) | input!(real _) => 1,
                _ => 0,
            };
            let (a, b) = if rank(a) > rank(b) { (b, a) } else { (a, b) };
            #(apply opcode {self.register(a)} {self.source(b)})
        }

        fn compare(&mut self, compare: Compare, a: Word<'i>, b: Word<'i>) -> Selected::Condition<'a> {
            let equality = matches!(compare, Compare::Eq | Compare::Ne);
            if let (true, input!(i64 n @ {0..256})) = (equality, b) && let Some(byte) = self.byte(a) {
                return #(test CMPQ compare byte (i64 n));
            }
            let (opcode, a, b) = match (a, b) {
                (input!(word And a b), input!(i64 0)) if equality => (Opcode::TESTQ, a, b),
                _ => (Opcode::CMPQ, a, b),
            };
            match a {
                input!(load Word _) => #(test opcode compare {self.source(a)} {self.immediate(b)}),
                _ => #(test opcode compare {self.register(a)} {self.source(b)}),
            }
        }

        /// Only "above" is false for a NaN, so the greater operand comes first.
        fn compare_floats(
            &mut self,
            compare: Compare,
            holds: bool,
            a: Word<'i>,
            b: Word<'i>,
        ) -> Selected::Condition<'a> {
            if matches!(compare, Compare::Lt | Compare::Le) {
                return self.compare_floats(compare.swapped(), holds, b, a);
            }
            #(test UCOMISD {Relation { compare, holds }} {self.register(a)} {self.source(b)})
        }

        fn store(&mut self, width: Width, address: Word<'i>, word: Word<'i>, rest: Term<'i>) -> Selected::Term<'a> {
            let (opcode, word) = match (width, word) {
                (Width::Byte, input!(i64 _)) => (Opcode::STOREB, self.word(word)),
                (Width::Byte, _) => (Opcode::STOREB, self.register(word)),
                (Width::Int32, _) => (Opcode::STOREL, self.immediate(word)),
                (Width::Word, _) => (Opcode::STOREQ, self.immediate(word)),
                (Width::Float, _) => (Opcode::STORESD, self.register(word)),
            };
            #(do opcode {self.mode(address, 0)} word {self.term(rest)})
        }

        /// A load of one byte, if that is all that `word` takes from memory.
        fn byte(&mut self, word: Word<'i>) -> Option<Selected::Operand<'a>> {
            let (address, offset) = match word {
                input!(load Byte address) | input!(word And (load Word address) (i64 255)) => (address, 0),
                input!(word And (word (Shr | Sar) (load Word address) (i64 n @ {0..64})) (i64 255))
                    if n % 8 == 0 => (address, n / 8),
                _ => return None,
            };
            Some(#(load Byte {self.mode(address, offset)}))
        }

        /// The addressing mode for `offset` bytes past `address`.
        fn mode(&mut self, address: Word<'i>, offset: i64) -> Selected::Operand<'a> {
            let whole = Sum { displacement: (offset as i32).into(), base: Some(address), index: None };
            let sum = Sum::of(address, MAX_SCALE).plus(offset).unwrap_or(whole);
            let base = sum.base.map(|base| self.register(base));
            let index = sum.index.map(|(index, _)| self.register(index));
            #(at sum.displacement base index {sum.scale()})
        }
    }
}

/// Whether `lea` does the work of at least two other instructions.
fn saves_instructions(word: Word) -> bool {
    let sum = Sum::of(word, MAX_SCALE);
    let parts = [sum.displacement != 0.into(), sum.base.is_some(), sum.index.is_some(), sum.scale() > 1];
    parts.into_iter().filter(|&present| present).count() > 2
}

/// Whether two small trees surely compute the same word.
fn is_same(a: Word, b: Word) -> bool {
    match (a.form, b.form) {
        (WordForm::Var(a), WordForm::Var(b)) => a == b,
        (WordForm::I64(a), WordForm::I64(b)) => a == b,
        (WordForm::Address(a), WordForm::Address(b)) => a == b,
        (WordForm::Word(op, a, b), WordForm::Word(other, c, d)) => op == other && is_same(a, c) && is_same(b, d),
        _ => false,
    }
}

fn doing(meaning: Meaning) -> Opcode {
    Opcode::doing(Target::X86_64, meaning).expect("x86-64 has an instruction for every operation")
}
