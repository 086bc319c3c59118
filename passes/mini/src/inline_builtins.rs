//! Replaces a built-in that has all its operands by checks and a primitive.
//!
//! ```text
//! hd (f x)   =>   let t = f x in if t is no pair then fail "hd expects a pair" t else field 0 of t
//! ```
//!
//! Every operand is evaluated before any is checked. The result does just what the library's function would; what is
//! too long to be worth copying calls that function.

use minicaml_base::{Arith, Compare, Const, Conversion, Element, Global, Kind};
use minicaml_mini_ir::{Builtin, Paired};
use nanopass::pass;

use crate::evident;

type Expr<'a> = Paired::Expr<'a>;

/// An atom, and its kind if that is evident.
type Operand<'a> = (Expr<'a>, Option<Kind>);

pass! {
    /// Applied built-ins become primitives, with their checks explicit.
    pub InlineBuiltins: Paired -> Paired {
        Expr {
            (app mention @ (builtin builtin) [arguments]...) if arguments.len() >= builtin.operands().len() => {
                let (operands, more) = arguments.split_at(builtin.operands().len());
                let whole = std::mem::replace(&mut self.span, mention.span);
                let result = match operands {
                    &[first, second] if builtin.name() == "::" => #(prim (Block 0) first second),
                    _ => self.named(builtin, operands, Vec::new()),
                };
                self.span = whole;
                if more.is_empty() { result } else { #(app result more...) }
            }
        }

        /// Binds each operand that is no atom to a variable.
        fn named(&mut self, builtin: Builtin, rest: &[Expr<'a>], mut done: Vec<Operand<'a>>) -> Expr<'a> {
            let Some((&operand, rest)) = rest.split_first() else { return self.checked(builtin, &done) };
            if let output!(var _) | output!(global _) | output!(const _) = operand {
                done.push((operand, evident::kind(operand)));
                return self.named(builtin, rest, done);
            }
            let t = self.fresh("t");
            done.push((#(var t), evident::kind(operand)));
            #(let t operand {self.named(builtin, rest, done)})
        }

        fn checked(&mut self, builtin: Builtin, operands: &[Operand<'a>]) -> Expr<'a> {
            let Some(result) = self.primitive(builtin, operands) else { return self.call(builtin, operands) };
            operands.iter().zip(builtin.operands()).rfold(result, |result, (&(x, found), &wanted)| match wanted {
                Some(kind) if found != wanted => {
                    #(if (test (IsNot kind) x) {self.expected(builtin, describe(kind), x)} result)
                }
                _ => result,
            })
        }

        /// What a built-in does to operands of the right kinds.
        fn primitive(&mut self, builtin: Builtin, operands: &[Operand<'a>]) -> Option<Expr<'a>> {
            let (a, b) = (operands[0].0, operands[operands.len() - 1].0);
            let (zero, one) = (Const::Int(0), Const::Int(1));
            Some(match builtin.name() {
                "+" => #(prim (Int Arith::Add) a b),
                "-" => #(prim (Int Arith::Sub) a b),
                "*" => #(prim (Int Arith::Mul) a b),
                "/" => self.division(builtin, Arith::Div, a, b),
                "mod" => self.division(builtin, Arith::Rem, a, b),
                "~-" => #(prim (Int Arith::Sub) zero a),
                "inc" => #(prim (Int Arith::Add) a one),
                "dec" => #(prim (Int Arith::Sub) a one),
                "zerop" => #(test (Int Compare::Eq) a zero),
                "=" => self.equality(builtin, Compare::Eq, operands),
                "<>" => self.equality(builtin, Compare::Ne, operands),
                "<" => self.order(builtin, Compare::Lt, operands),
                "<=" => self.order(builtin, Compare::Le, operands),
                ">" => self.order(builtin, Compare::Gt, operands),
                ">=" => self.order(builtin, Compare::Ge, operands),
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

        fn division(&mut self, builtin: Builtin, op: Arith, a: Expr<'a>, b: Expr<'a>) -> Expr<'a> {
            let result = #(prim (Int op) a b);
            match b {
                output!(const (Int divisor)) if divisor != 0 => result,
                _ => #(if (test (Int Compare::Eq) b (const (Int 0)))
                    {self.expected(builtin, "a non-zero divisor", b)}
                    result),
            }
        }

        /// A value that points nowhere equals only itself.
        fn equality(&mut self, builtin: Builtin, compare: Compare, operands: &[Operand<'a>]) -> Expr<'a> {
            let (a, b) = (operands[0].0, operands[1].0);
            let is_immediate = |&(x, kind): &Operand| match x {
                output!(const constant) => constant.is_immediate(),
                _ => matches!(kind, Some(Kind::Int | Kind::Char | Kind::Bool)),
            };
            let quick = #(test (Int compare) a b);
            if operands.iter().any(is_immediate) {
                return quick;
            }
            #(if (test (Is Kind::Int) a) quick {self.ask(builtin, operands)})
        }

        /// An operand that is evidently an integer or a character decides what the other must be.
        fn order(&mut self, builtin: Builtin, compare: Compare, operands: &[Operand<'a>]) -> Expr<'a> {
            let [(a, left), (b, right)] = [operands[0], operands[1]];
            let quick = #(test (Int compare) a b);
            match (a, left, b, right) {
                (_, Some(Kind::Int | Kind::Char), _, _) if left == right => quick,
                (_, Some(kind @ (Kind::Int | Kind::Char)), other, _)
                | (other, _, _, Some(kind @ (Kind::Int | Kind::Char))) => {
                    let (unordered, name) = (Global::new("Error.unordered"), Const::string(builtin.name()));
                    #(if (test (IsNot kind) other) (fail unordered {Const::site(self.span)} name a b) quick)
                }
                _ => #(if (if (test (Is Kind::Int) a) (test (Is Kind::Int) b) (const (Bool false)))
                    quick
                    {self.ask(builtin, operands)}),
            }
        }

        /// Calls the library, in a way that shows the result to be a boolean.
        fn ask(&mut self, builtin: Builtin, operands: &[Operand<'a>]) -> Expr<'a> {
            #(test (Int Compare::Eq) {self.call(builtin, operands)} (const (Bool true)))
        }

        fn call(&mut self, builtin: Builtin, operands: &[Operand<'a>]) -> Expr<'a> {
            #(call {builtin.function()} {Const::site(self.span)} {operands.iter().map(|operand| operand.0)}...)
        }

        fn expected(&mut self, builtin: Builtin, what: &str, found: Expr<'a>) -> Expr<'a> {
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
