//! Computes only the low 32 bits of a word, where nothing looks at the others.
//!
//! ```text
//! (extend (word add (extend (word mul a b)) c))   =>   (extend (word add (word mul a b) c))
//! (word or (word shl x 7) (word shr x 25))        =>   (rotate x 7)
//! ```
//!
//! An `int32` is extended with its sign after each operation. But the low bits of a sum or product depend only on those
//! of its operands, so one extension at the end is enough.

use minicaml_base::{Arith, Context, Rep, Var, Width};
use minicaml_ir::Words;
use nanopass::pass;
use rustc_hash::FxHashSet;

pass! {
    /// Computes only the low 32 bits of a word, where nothing looks at the others.
    pub Narrow: Words -> Words with Context {
        static has_high_bits: bool = cx.layout.word_bits() > 32;
        // The words of which some use, further on, needs every bit.
        let whole: FxHashSet<Var>;

        Term {
            (let x word [rest]) => (let x {self.word(word, x.rep == Rep::Word && !self.whole.contains(&x))} rest),
            (store Int32 [address] [word(true)] [rest]) => (store {Width::Int32} address word rest),
        }
        // With `low`, the high bits do not matter.
        Word(low: bool = false) {
            same @ (var x) if x.rep == Rep::Word && !low => (self.whole.insert(x), same).1,
            (extend a) if low => self.word(a, true),
            (extend [a(true)]) => (extend a),
            (word Or a b) if let Some((x, count)) = self.rotation(a, b, low).or(self.rotation(b, a, low)) => {
                #(rotate (var x) count)
            }
            (word And [a(true)] mask @ (i64 {0..=0xffff_ffff})) => (word And a mask),
            (word op @ (Add | Sub | Mul | And | Or | Xor) [a(low)] [b(low)]) => (word op a b),
            (word Shl [a(low)] [count]) => (word {Arith::Shl} a count),
        }

        fn rotation(&self, left: Words::Word<'a>, right: Words::Word<'a>, low: bool) -> Option<(Var, u32)> {
            let bare = |word| if let input!(extend inner) = word { inner } else { word };
            let input!(word Shl (var x) (i64 count @ {1..32})) = bare(left) else { return None };
            let back = match bare(right) {
                input!(word Shr (word And (var y) (i64 0xffff_ffff)) (i64 back)) if y == x && low => back,
                input!(word Shr (var y) (i64 back)) if y == x && !self.has_high_bits => back,
                _ => return None,
            };
            (back == 32 - count).then_some((x, count as u32))
        }
    }
}
