//! An instruction means the tree of words that its row in the target's description gives.
//!
//! ```text
//! (set x addq y (load word (at 8 p _ 1)))   =>   (let x (word add y (load word (word add 8 p))))
//! ```

use minicaml_ir::{Address, Words};
use minicaml_machine::{Class, Displacement, Meaning, Opcode, Relation, Selected};
use nanopass::{language, pass};

language! {
    /// Every form of the machine IRs that have variables.
    pub Instructions extends Selected {
        Term += (set x:Var Opcode Operand...) Term[x]
            | (set-if x:Var Condition Operand Operand) Term[x];
    }
}

pass! {
    /// Replaces each instruction by its meaning. One with the wrong operands is stuck.
    pub Explain: Instructions -> Words {
        Term {
            (set x opcode [operands]... [next]) => (let x {self.meaning(opcode, operands)} next),
            (set-if x [condition] [yes] [no] [next]) => (let x (choose condition yes no) next),
            (do opcode [operands]... [next]) => match (opcode.meaning(), operands) {
                (Meaning::Store(width), &[place, word]) => #(store width place word next),
                (Meaning::Update(op), &[place, word]) => #(store Word place (word op (load Word place) word) next),
                (Meaning::SetHeapPointer, &[word]) => #(set-heap-pointer word next),
                _ => #(unreachable),
            },
        }
        Operand -> Word {
            (apply opcode [operands]...) => self.meaning(opcode, operands),
            (at displacement base index scale) => {
                let mut sum = match displacement {
                    Displacement { of: Some(of), offset } => #(address {Address { of, offset }}),
                    Displacement { of: None, offset } => #(i64 {offset.into()}),
                };
                if let Some(base) = base {
                    sum = #(word Add sum {self.operand(base)});
                }
                index.map_or(sum, |index| #(word Add sum (word Mul {self.operand(index)} (i64 {scale.into()}))))
            }
        }
        Condition {
            (test opcode relation [a] [b]) => match (opcode.meaning(), relation) {
                (Meaning::Compare, _) => #(compare {relation.of_integers()} a b),
                (Meaning::TestBits, _) => #(compare {relation.of_integers()} (word And a b) (i64 0)),
                (Meaning::CompareFloats, Relation { compare, holds: true }) => #(compare-floats compare a b),
                (Meaning::CompareFloats, Relation { compare, holds: false }) => #(not-floats compare a b),
                _ => #(compare Eq {self.nonsense()} a),
            },
        }

        fn meaning(&mut self, opcode: Opcode, operands: &[Words::Word<'a>]) -> Words::Word<'a> {
            match (opcode.meaning(), operands) {
                (Meaning::Move(_), &[a]) => a,
                (Meaning::Word(op), &[a, b]) => #(word op a b),
                (Meaning::Negate, &[a]) => #(word Sub (i64 0) a),
                (Meaning::Rotate, &[a, output!(i64 count)]) => #(rotate a {count as u32}),
                (Meaning::RotateAndMask, &[a, count, mask]) => {
                    let back = #(word And (word Sub (i64 32) count) (i64 31));
                    #(word And (word Or (word Shl a count) (word Shr a back)) mask)
                }
                (Meaning::Extend, &[a]) => #(extend a),
                (Meaning::Float(op), _) => #(float op {operands.iter().copied()}...),
                (Meaning::ToFloat, &[a]) => #(to-float a),
                (Meaning::ToWord, &[a]) => #(to-word a),
                (Meaning::Reinterpret(Class::Float), &[a]) => #(as-float a),
                (Meaning::Reinterpret(Class::Word), &[a]) => #(as-word a),
                (Meaning::HeapPointer, []) => #(heap-pointer),
                _ => self.nonsense(),
            }
        }

        /// A word that has no value.
        fn nonsense(&mut self) -> Words::Word<'a> {
            #(load Word (i64 0))
        }
    }
}
