//! Spells `&&` and `||` with `if`.
//!
//! ```text
//! a && b   =>   if a then b else false
//! ```
//!
//! The right operand stays in tail position.

use minicaml_mini_ir::{Conditional, Named};
use nanopass::pass;

pass! {
    /// `a && b` and `a || b` become conditionals.
    pub ExpandAndOr: Named -> Conditional {
        Expr {
            (and [a] [b]) => (if a b (const (Bool false))),
            (or [a] [b]) => (if a (const (Bool true)) b),
        }
    }
}
