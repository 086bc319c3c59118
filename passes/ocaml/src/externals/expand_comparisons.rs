//! Compares values of a known kind with the instruction for it.
//!
//! ```text
//! (a : float) < b   =>   unbox a <. unbox b          l = []   =>   l == []
//! (a : 'a) < b      =>   if a is int && b is int then (a : int) < b else Rt_compare.lessthan a b
//! ```
//!
//! Whatever is left is `call-library`'s.

use minicaml_base::{self as base, Boxed, Compare, Context, Element, Test};
use minicaml_typed::{Kind, Switches, Switches::Expr};
use nanopass::pass;

use crate::{FALSE, TRUE};

pass! {
    /// Comparisons are specialised to the kind of their operands.
    pub ExpandComparisons: Switches -> Switches with Context {
        Expr {
            (external "%eq" _ [a] [b]) => (test (Int Compare::Eq) a b),
            (external "%noteq" _ [a] [b]) => (test (Int Compare::Ne) a b),
            (external "%min" (kind _) a b) => (if {self.expr(#(external "%lessequal" (kind kind) a b))} a b),
            (external "%max" (kind _) a b) => (if {self.expr(#(external "%greaterequal" (kind kind) a b))} a b),

            (external "%compare" (Int _) a b) => self.sign(a, b),
            (external "%compare" (String _) a b) => (external "caml_string_compare" (String String) a b),
            generic @ (external "%compare" (Unknown _) a b) => (if {self.both_ints(a, b)} {self.sign(a, b)} generic),

            (external name (kind _) [a] [b]) if let Some(compare) = comparison(name) => {
                let (ints, generic) = (#(test (Int compare) a b), #(external name (kind kind) a b));
                let equality = matches!(compare, Compare::Eq | Compare::Ne);
                match (kind, a, b) {
                    (Kind::Int, ..) => ints,
                    (_, output!(const (Int _)), _) | (_, _, output!(const (Int _))) if equality => ints,
                    (Kind::String, ..) => self.strings(compare, a, b),
                    (Kind::Float, ..) => self.unboxed(Test::Float(compare), Boxed::Float, a, b),
                    (Kind::Int32, ..) => self.unboxed(Test::Word(compare), Boxed::Int32, a, b),
                    (Kind::Nativeint, ..) => self.unboxed(Test::Word(compare), Boxed::Nativeint, a, b),
                    (Kind::Int64, ..) if self.cx.layout.word_bytes == 8 => {
                        self.unboxed(Test::Word(compare), Boxed::Int64, a, b)
                    }
                    (Kind::Unknown, ..) if equality => #(if (test (Is base::Kind::Int) a) ints generic),
                    (Kind::Unknown, ..) => #(if {self.both_ints(a, b)} ints generic),
                    _ => generic,
                }
            }
        }

        fn unboxed(&self, test: Test, boxed: Boxed, a: Expr<'a>, b: Expr<'a>) -> Expr<'a> {
            #(test test (prim (Unbox boxed) a) (prim (Unbox boxed) b))
        }

        fn strings(&self, compare: Compare, a: Expr<'a>, b: Expr<'a>) -> Expr<'a> {
            match (compare, b) {
                (_, output!(const (String empty))) if empty.bytes().is_empty() => {
                    #(test (Int compare) (prim (Length Element::Byte) a) (const (Int 0)))
                }
                (Compare::Eq, _) => #(external "%equal" (String String) a b),
                (Compare::Ne, _) => #(if {self.strings(Compare::Eq, a, b)} FALSE TRUE),
                _ => #(test (Int compare) (external "caml_string_compare" (String String) a b) (const (Int 0))),
            }
        }

        /// The sign is mostly tested at once, and `thread-tests` then joins these branches to the caller's.
        fn sign(&self, a: Expr<'a>, b: Expr<'a>) -> Expr<'a> {
            let [less, equal, greater] = [-1, 0, 1].map(base::Const::Int);
            #(if (test (Int Compare::Eq) a b) (const equal)
                (if (test (Int Compare::Lt) a b) (const less) (const greater)))
        }

        fn both_ints(&self, a: Expr<'a>, b: Expr<'a>) -> Expr<'a> {
            #(if (test (Is base::Kind::Int) a) (test (Is base::Kind::Int) b) FALSE)
        }
    }
}

fn comparison(name: &str) -> Option<Compare> {
    Some(match name {
        "%equal" => Compare::Eq,
        "%notequal" => Compare::Ne,
        "%lessthan" => Compare::Lt,
        "%lessequal" => Compare::Le,
        "%greaterthan" => Compare::Gt,
        "%greaterequal" => Compare::Ge,
        _ => return None,
    })
}
