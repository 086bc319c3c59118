//! Gives each comparison a quick way for the usual case.
//!
//! ```text
//! l = []   =>   l is identical to []
//! a < b    =>   if both are integers then compare them else Compare.less here a b
//! ```
//!
//! A value that points nowhere equals only itself. And an operand that is evidently an integer or a character decides
//! what the other must be.

use minicaml_base::{Compare, Const, Global, Kind};
use minicaml_mini_ir::{Builtin, Paired};
use nanopass::pass;

use crate::evident::Evident;

pass! {
    /// Comparisons of immediate values need no call.
    pub InlineComparisons: Paired -> Paired {
        let evident: Evident<'a>;

        Expr {
            (let x [value] body) => {
                self.evident.note(x, value);
                #(let x value {self.expr(body)})
            }
            (app f @ (builtin builtin) a b) if let Some(compare) = comparison(builtin) => {
                let (here, name) = (Const::site(f.span), Const::string(builtin.name()));
                let quick = #(test (Int compare) a b);
                // The test shows later passes that the library's answer is a boolean.
                let slow = #(test (Int Compare::Eq) (call {builtin.function()} here a b) (const (Bool true)));
                let is_equality = matches!(compare, Compare::Eq | Compare::Ne);
                match ((a, self.evident.expr(a)), (b, self.evident.expr(b))) {
                    (left, right) if is_equality && (is_immediate(left) || is_immediate(right)) => quick,
                    _ if is_equality => #(if (test (Is Kind::Int) a) quick slow),
                    ((_, left @ Some(Kind::Int | Kind::Char)), (_, right)) if left == right => quick,
                    ((_, Some(kind @ (Kind::Int | Kind::Char))), (other, _))
                    | ((other, _), (_, Some(kind @ (Kind::Int | Kind::Char)))) => {
                        #(if (test (IsNot kind) other) (fail {Global::new("Error.unordered")} here name a b) quick)
                    }
                    _ => #(if (if (test (Is Kind::Int) a) (test (Is Kind::Int) b) (const (Bool false))) quick slow),
                }
            }
        }
    }
}

fn comparison(builtin: Builtin) -> Option<Compare> {
    nanopass::Terminal::read(builtin.name())
}

fn is_immediate((operand, kind): (Paired::Expr, Option<Kind>)) -> bool {
    matches!(kind, Some(Kind::Int | Kind::Char | Kind::Bool))
        || matches!(operand.form, Paired::ExprForm::Const(constant) if constant.is_immediate())
}
