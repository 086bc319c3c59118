//! Expands arithmetic on `int32`, `int64` and `nativeint`.
//!
//! ```text
//! Int32.add a b   =>   box (extend (add (unbox a) (unbox b)))
//! ```
//!
//! On 32 bits an `int64` is no word. `call-library` has taken its arithmetic, and only its halves are left.

use minicaml_base::{Arith, Boxed, Compare, Context, Conversion, Global};
use minicaml_typed::{Switches, Switches::Expr};
use nanopass::pass;

use crate::{UNIT, library};

pass! {
    /// Arithmetic on boxed integers becomes operations on words.
    pub ExpandBoxedIntegers: Switches -> Switches with Context {
        static narrow: bool = cx.layout.word_bytes == 4;

        Expr {
            (prim (Box Boxed::Int64) (const (Word n))) if self.narrow => {
                #(prim JoinInt64 (const (Word {n >> 32})) (const (Word {Arith::wrap(n, 32)})))
            }
            (external "caml_int64_high" _ [a]) if self.narrow => (prim (Box Boxed::Int32) (prim HighWord a)),
            (external "caml_int64_low" _ [a]) if self.narrow => (prim (Box Boxed::Int32) (prim LowWord a)),
            (external "caml_int64_join" _ [high] [low]) if self.narrow => {
                #(prim JoinInt64 (prim (Unbox Boxed::Int32) high) (prim (Unbox Boxed::Int32) low))
            }
            (external "caml_int64_bits_of_float" _ [a]) if self.narrow => (prim (Rebox Boxed::Int64) a),
            (external "caml_int64_float_of_bits" _ [a]) if self.narrow => (prim (Rebox Boxed::Float) a),
            (external "caml_int64_bits_of_float" _ [a]) => {
                #(prim (Box Boxed::Int64) (prim (Convert Conversion::FloatToBits) (prim (Unbox Boxed::Float) a)))
            }
            (external "caml_int64_float_of_bits" _ [a]) => {
                #(prim (Box Boxed::Float) (prim (Convert Conversion::BitsToFloat) (prim (Unbox Boxed::Int64) a)))
            }
            whole @ (external name _ [operands]...) if let Some((boxed, operation)) = split(name) => {
                self.operation(boxed, operation, operands).unwrap_or(whole)
            }
        }

        fn operation(&self, boxed: Boxed, operation: &str, operands: &[Expr<'a>]) -> Option<Expr<'a>> {
            let (word, count) = (|a| #(prim (Unbox boxed) a), |n| #(prim (Convert Conversion::IntToWord) n));
            let binary = |arith, a, b| self.boxing(boxed, #(prim (Word arith) a b));
            let negated = |a| binary(Arith::Sub, #(const (Word 0)), word(a));
            let zero = || #(prim (Box boxed) (const (Word 0)));
            Some(match (operation, operands) {
                ("neg", &[a]) => negated(a),
                ("add", &[a, b]) => binary(Arith::Add, word(a), word(b)),
                ("sub", &[a, b]) => binary(Arith::Sub, word(a), word(b)),
                ("mul", &[a, b]) => binary(Arith::Mul, word(a), word(b)),
                ("and", &[a, b]) => #(prim (Box boxed) (prim (Word Arith::And) {word(a)} {word(b)})),
                ("or", &[a, b]) => #(prim (Box boxed) (prim (Word Arith::Or) {word(a)} {word(b)})),
                ("xor", &[a, b]) => #(prim (Box boxed) (prim (Word Arith::Xor) {word(a)} {word(b)})),
                ("div", &[a, b]) => self.division(word(b), binary(Arith::Div, word(a), word(b)), negated(a)),
                ("mod", &[a, b]) => self.division(word(b), binary(Arith::Rem, word(a), word(b)), zero()),
                ("lsl", &[a, n]) => binary(Arith::Shl, word(a), count(n)),
                ("asr", &[a, n]) => #(prim (Box boxed) (prim (Word Arith::Sar) {word(a)} {count(n)})),
                ("lsr", &[a, n]) if boxed == Boxed::Int32 && !self.narrow => {
                    binary(Arith::Shr, #(prim (Word Arith::And) {word(a)} (const (Word 0xffff_ffff))), count(n))
                }
                ("lsr", &[a, n]) => binary(Arith::Shr, word(a), count(n)),
                ("of_int", &[n]) => self.boxing(boxed, count(n)),
                ("to_int", &[a]) => #(prim (Convert Conversion::WordToInt) {word(a)}),
                ("of_int32", &[a]) => #(prim (Box boxed) (prim (Unbox Boxed::Int32) a)),
                ("to_int32", &[a]) => self.boxing(Boxed::Int32, word(a)),
                ("of_nativeint", &[a]) => self.boxing(boxed, #(prim (Unbox Boxed::Nativeint) a)),
                ("to_nativeint", &[a]) => #(prim (Box Boxed::Nativeint) {word(a)}),
                _ => return None,
            })
        }

        fn boxing(&self, boxed: Boxed, word: Expr<'a>) -> Expr<'a> {
            let wraps = boxed == Boxed::Int32 && !self.narrow;
            #(prim (Box boxed) {if wraps { #(prim (Convert Conversion::WordToInt32) word) } else { word }})
        }

        /// The machine cannot divide the least word by -1.
        fn division(&self, divisor: Expr<'a>, usual: Expr<'a>, by_minus_one: Expr<'a>) -> Expr<'a> {
            if matches!(divisor, output!(prim _ (prim (Box _) (const (Word n)))) if n != 0 && n != -1) {
                return usual;
            }
            #(if (test (Word Compare::Eq) divisor (const (Word 0)))
                (fail {Global::new(library::ZERO_DIVISOR)} UNIT)
                (if (test (Word Compare::Ne) divisor (const (Word -1))) usual by_minus_one))
        }
    }
}

fn split(name: &str) -> Option<(Boxed, &str)> {
    let prefixes = [("%int32_", Boxed::Int32), ("%int64_", Boxed::Int64), ("%nativeint_", Boxed::Nativeint)];
    prefixes.into_iter().find_map(|(prefix, boxed)| Some((boxed, name.strip_prefix(prefix)?)))
}
