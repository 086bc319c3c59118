//! Spells a sequence with `let`.
//!
//! ```text
//! a; b   =>   let unused = a in b
//! ```
//!
//! Then there is one form that fixes the order of evaluation, not two.

use minicaml_mini_ir::Conditional;
use nanopass::pass;

use super::Bound;

pass! {
    /// `a; b` becomes a `let` whose variable is not used.
    pub ExpandDo: Conditional -> Bound {
        Expr {
            (do [first] [rest]) => (let {self.fresh("unused")} first rest),
        }
    }
}
