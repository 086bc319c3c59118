//! Replaces a built-in that has its operands by checks and a primitive.
//!
//! ```text
//! hd x   =>   if x is no pair then fail "hd expects a pair" x else field 0 of x
//! ```
//!
//! This does just what the library's function would. A built-in that is too long to be worth copying stays.

use minicaml_base::{Arith, Compare, Const, Conversion, Element, Global, Kind};
use minicaml_mini_ir::{Builtin, Paired};
use nanopass::pass;

use crate::evident::Evident;

type Expr<'a> = Paired::Expr<'a>;

pass! {
    /// Arithmetic and access become primitives, with their checks explicit.
    pub InlineBuiltins: Paired -> Paired {
        let evident: Evident<'a>;

        Expr {
            (let x [value] body) => {
                self.evident.note(x, value);
                #(let x value {self.expr(body)})
            }
            whole @ (app f @ (builtin builtin) operands...) if operands.len() == builtin.operands().len() => {
                self.span = f.span;
                let Some(result) = self.primitive(builtin, operands[0], operands[operands.len() - 1]) else {
                    return whole;
                };
                operands.iter().zip(builtin.operands()).rfold(result, |result, (&x, &kind)| match kind {
                    Some(wanted) if self.evident.expr(x) != kind => {
                        #(if (test (IsNot wanted) x) {self.expected(builtin, describe(wanted), x)} result)
                    }
                    _ => result,
                })
            }
        }

        /// What a built-in does to a first and a last operand of the right kinds.
        fn primitive(&mut self, builtin: Builtin, a: Expr<'a>, b: Expr<'a>) -> Option<Expr<'a>> {
            let (zero, one) = (Const::Int(0), Const::Int(1));
            Some(match builtin.name() {
                "+" => #(prim (Int Arith::Add) a b),
                "-" => #(prim (Int Arith::Sub) a b),
                "*" => #(prim (Int Arith::Mul) a b),
                "/" => self.dividing(builtin, b, #(prim (Int Arith::Div) a b)),
                "mod" => self.dividing(builtin, b, #(prim (Int Arith::Rem) a b)),
                "~-" => #(prim (Int Arith::Sub) zero a),
                "inc" => #(prim (Int Arith::Add) a one),
                "dec" => #(prim (Int Arith::Sub) a one),
                "zerop" => #(test (Int Compare::Eq) a zero),
                "not" => #(test (Int Compare::Eq) a (const (Bool false))),
                "hd" | "fst" => #(prim (Field 0) a),
                "tl" | "snd" => #(prim (Field 1) a),
                "string_length" => #(prim (Length Element::Byte) a),
                "string_get" => #(if (test (Int Compare::NotBelow) b (prim (Length Element::Byte) a))
                    {self.expected(builtin, "an index in range", b)}
                    (prim (Convert Conversion::IntToChar) (prim (Get Element::Byte) a b))),
                "int_of_char" => #(prim (Convert Conversion::CharToInt) a),
                "char_of_int" => #(if (test (Int Compare::NotBelow) a (const (Int 256)))
                    {self.expected(builtin, "a code from 0 to 255", a)}
                    (prim (Convert Conversion::IntToChar) a)),
                _ => return None,
            })
        }

        fn dividing(&self, builtin: Builtin, divisor: Expr<'a>, result: Expr<'a>) -> Expr<'a> {
            match divisor {
                output!(const (Int number)) if number != 0 => result,
                _ => #(if (test (Int Compare::Eq) divisor (const (Int 0)))
                    {self.expected(builtin, "a non-zero divisor", divisor)}
                    result),
            }
        }

        fn expected(&self, builtin: Builtin, what: &str, found: Expr<'a>) -> Expr<'a> {
            let message = Const::string(&format!("{} expects {what}", builtin.name().trim_start_matches('~')));
            #(fail {Global::new("Error.expected")} {Const::site(self.span)} message found)
        }
    }
}

fn describe(kind: Kind) -> &'static str {
    match kind {
        Kind::Int => "an integer",
        Kind::Bool => "a boolean",
        Kind::Char => "a character",
        Kind::Pair => "a pair",
        _ => "a string",
    }
}
