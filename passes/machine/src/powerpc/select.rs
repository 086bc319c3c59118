//! Covers each tree of operations with PowerPC instructions, the largest that fits first.
//!
//! ```text
//! (word and (word shr (load word p) 8) 255)   =>   (apply rlwinm (apply lwz (load word (at 0 p _ 1))) 24 255)
//! ```

use minicaml_base::{Arith, Compare, Context, Target, Width};
use minicaml_ir::Words;
use minicaml_ir::Words::{Term, Word};
use minicaml_machine::{Meaning, Opcode, Relation, Selected};
use nanopass::pass;

use super::rotation::Rotation;
use crate::sum::Sum;

pass! {
    /// Chooses PowerPC instructions.
    pub Select: Words -> Selected with Context {
        Term {
            (store width address word rest) => self.store(width, address, word, rest),
            (store-value address word @ ((i64 _) | (address _)) rest) => self.store(Width::Word, address, word, rest),
            (store-value address [word] rest) => (store-value {self.mode(address)} word {self.term(rest)}),
            (set-heap-pointer word rest) => (do MTHP {self.register(word)} {self.term(rest)}),
            (switch word branches...) => (switch {self.register(word)} {self.term_list(branches)}...),
        }

        // Gives a constant, a variable or an instruction.
        Word -> Operand {
            (load Byte address) => (apply LBZ (load Byte {self.mode(address)})),
            (load Float address) => (apply LFD (load Float {self.mode(address)})),
            (load _ address) => (apply LWZ (load Word {self.mode(address)})),

            (word op a @ (i64 _) b) if op.commutes() && !matches!(b, input!(i64 _)) => self.arithmetic(op, b, a),
            (word Sub (i64 0) b) => (apply NEG {self.register(b)}),
            (word Sub (i64 n) b) if is_signed(n) => (apply SUBFIC (i64 n) {self.register(b)}),
            word @ (word op a b) => match Rotation::of(word) {
                Some(Rotation { word, count, mask }) => #(apply RLWINM {self.register(word)} (i64 count) (i64 mask)),
                None => self.arithmetic(op, a, b),
            },
            (extend word) => self.register(word),
            (rotate word count) => (apply RLWINM {self.register(word)} (i64 {i64::from(count % 32)}) (i64 -1)),

            (float Sqrt _...) | (as-float _) | (as-word _) => {
                self.cx.error(self.span, "PowerPC has no instruction for this operation on floats");
                #(apply FMR)
            }
            (float op operands...) => (apply {doing(Meaning::Float(op))} {self.register_list(operands)}...),
            (to-float word) => (apply FCFIW {self.register(word)}),
            (to-word word) => (apply FCTIWZ {self.register(word)}),
            (heap-pointer) => (apply MFHP),
        }

        Word as register -> Operand {
            (real number) => (apply LFD (real number)),
            constant @ (i64 _) | constant @ (address _) => (apply LI {self.word(constant)}),
            word => self.word(word),
        }

        Condition {
            (compare compare a @ (i64 _) b) => self.compare(compare.swapped(), b, a),
            (compare compare a b) => self.compare(compare, a, b),
            (compare-floats compare a b) => (test FCMPU compare {self.register(a)} {self.register(b)}),
            (not-floats compare a b) => {
                #(test FCMPU {Relation { compare, holds: false }} {self.register(a)} {self.register(b)})
            }
        }

        fn arithmetic(&mut self, op: Arith, a: Word<'i>, b: Word<'i>) -> Selected::Operand<'a> {
            let a = self.register(a);
            match (op, b) {
                (Arith::Add, input!(i64 n)) => #(apply ADDI a (i64 n)),
                (Arith::Add, input!(address address)) => #(apply ADDI a (address address)),
                (Arith::Sub, input!(i64 n)) => #(apply ADDI a (i64 {Arith::wrap(n.wrapping_neg(), 32)})),
                (Arith::Mul, input!(i64 n)) if is_signed(n) => #(apply MULLI a (i64 n)),
                (Arith::And, input!(i64 n)) if is_unsigned(n) => #(apply ANDI a (i64 n)),
                (Arith::Or, input!(i64 n)) => #(apply ORI a (i64 n)),
                (Arith::Xor, input!(i64 n)) => #(apply XORI a (i64 n)),
                (Arith::Shl, input!(i64 n @ {0..32})) => #(apply SLWI a (i64 n)),
                (Arith::Shr, input!(i64 n @ {0..32})) => #(apply SRWI a (i64 n)),
                (Arith::Sar, input!(i64 n @ {0..32})) => #(apply SRAWI a (i64 n)),
                _ => #(apply {doing(Meaning::Word(op))} a {self.register(b)}),
            }
        }

        fn compare(&mut self, compare: Compare, a: Word<'i>, b: Word<'i>) -> Selected::Condition<'a> {
            let equality = matches!(compare, Compare::Eq | Compare::Ne);
            let unsigned = matches!(compare, Compare::Below | Compare::NotAbove | Compare::Above | Compare::NotBelow);
            match (a, b) {
                (input!(word And a (i64 mask)), input!(i64 0)) if equality && is_unsigned(mask) => {
                    #(test TESTWI compare {self.register(a)} (i64 mask))
                }
                (input!(word And a b), input!(i64 0)) if equality => {
                    #(test TESTW compare {self.register(a)} {self.register(b)})
                }
                (_, input!(i64 n)) if !unsigned && is_signed(n) => #(test CMPWI compare {self.register(a)} (i64 n)),
                (_, input!(i64 n)) if (unsigned || equality) && is_unsigned(n) => {
                    #(test CMPLWI compare {self.register(a)} (i64 n))
                }
                _ if unsigned => #(test CMPLW compare {self.register(a)} {self.register(b)}),
                _ => #(test CMPW compare {self.register(a)} {self.register(b)}),
            }
        }

        fn store(&mut self, width: Width, address: Word<'i>, word: Word<'i>, rest: Term<'i>) -> Selected::Term<'a> {
            let opcode = doing(Meaning::Store(if width == Width::Int32 { Width::Word } else { width }));
            #(do opcode {self.mode(address)} {self.register(word)} {self.term(rest)})
        }

        /// A displacement and a base, or a base and an index.
        fn mode(&mut self, address: Word<'i>) -> Selected::Operand<'a> {
            let Sum { displacement, base, index } = Sum::of(address, 1);
            match (base.map(|base| self.register(base)), index.map(|(index, _)| self.register(index))) {
                (Some(base), Some(index)) if displacement != 0.into() => {
                    #(at displacement (Some (apply ADD base index)) {None} 1)
                }
                (base, index) => #(at displacement base index 1),
            }
        }
    }
}

fn is_signed(number: i64) -> bool {
    i16::try_from(number).is_ok()
}

fn is_unsigned(number: i64) -> bool {
    u16::try_from(number).is_ok()
}

fn doing(meaning: Meaning) -> Opcode {
    Opcode::doing(Target::PowerPc, meaning).expect("PowerPC has an instruction for every other operation")
}
