//! Expands arithmetic on integers and floats.
//!
//! ```text
//! a / b   =>   if b = 0 then fail division else div a b          a +. b   =>   box (add (unbox a) (unbox b))
//! ```
//!
//! The optimiser removes the boxes that do not escape.

use minicaml_base::Conversion::{FloatToWord, IntToWord, WordToFloat, WordToInt};
use minicaml_base::{Arith, Boxed, Compare, Context, FloatOp, Global};
use minicaml_typed::{Switches, Switches::Expr};
use nanopass::pass;

use crate::{UNIT, library};

pass! {
    /// Arithmetic on integers and floats becomes operations.
    pub ExpandArithmetic: Switches -> Switches with Context {
        Expr {
            (external "%negint" _ [a]) => (prim (Int Arith::Sub) (const (Int 0)) a),
            (external "%succint" _ [a]) => (prim (Int Arith::Add) a (const (Int 1))),
            (external "%predint" _ [a]) => (prim (Int Arith::Sub) a (const (Int 1))),
            (external "%addint" _ [a] [b]) => (prim (Int Arith::Add) a b),
            (external "%subint" _ [a] [b]) => (prim (Int Arith::Sub) a b),
            (external "%mulint" _ [a] [b]) => (prim (Int Arith::Mul) a b),
            (external "%divint" _ a b) => self.division(Arith::Div, a, b),
            (external "%modint" _ a b) => self.division(Arith::Rem, a, b),
            (external "%andint" _ [a] [b]) => (prim (Int Arith::And) a b),
            (external "%orint" _ [a] [b]) => (prim (Int Arith::Or) a b),
            (external "%xorint" _ [a] [b]) => (prim (Int Arith::Xor) a b),
            (external "%lslint" _ [a] [b]) => (prim (Int Arith::Shl) a b),
            (external "%lsrint" _ [a] [b]) => (prim (Int Arith::Shr) a b),
            (external "%asrint" _ [a] [b]) => (prim (Int Arith::Sar) a b),

            (external "%negfloat" _ [a]) => self.float(FloatOp::Neg, &[a]),
            (external "%absfloat" _ [a]) => self.float(FloatOp::Abs, &[a]),
            (external "%addfloat" _ [a] [b]) => self.float(FloatOp::Add, &[a, b]),
            (external "%subfloat" _ [a] [b]) => self.float(FloatOp::Sub, &[a, b]),
            (external "%mulfloat" _ [a] [b]) => self.float(FloatOp::Mul, &[a, b]),
            (external "%divfloat" _ [a] [b]) => self.float(FloatOp::Div, &[a, b]),
            (external "caml_sqrt_float" _ [a]) if self.cx.layout.word_bytes == 8 => self.float(FloatOp::Sqrt, &[a]),
            (external "%floatofint" _ [a]) => {
                #(prim (Box Boxed::Float) (prim (Convert WordToFloat) (prim (Convert IntToWord) a)))
            }
            (external "%intoffloat" _ [a]) => {
                #(prim (Convert WordToInt) (prim (Convert FloatToWord) (prim (Unbox Boxed::Float) a)))
            }
        }

        fn division(&self, operation: Arith, a: Expr<'a>, b: Expr<'a>) -> Expr<'a> {
            let result = #(prim (Int operation) a b);
            if matches!(b, output!(const (Int divisor)) if divisor != 0) {
                return result;
            }
            #(if (test (Int Compare::Eq) b (const (Int 0))) (fail {Global::new(library::ZERO_DIVISOR)} UNIT) result)
        }

        fn float(&self, operation: FloatOp, operands: &[Expr<'a>]) -> Expr<'a> {
            let unboxed = operands.iter().map(|&operand| #(prim (Unbox Boxed::Float) operand));
            #(prim (Box Boxed::Float) (prim (Float operation) unboxed...))
        }
    }
}
