//! Does arithmetic on constants, from the leaves up.
//!
//! ```text
//! x * (2 + 3)   =>   x * 5
//! ```

use nanopass::pass;

use crate::ir::Looping;

pass! {
    /// Operations on constants become constants.
    pub Fold: Looping -> Looping {
        Expr {
            (binary op [a] [b]) => match (a, b) {
                (output!(i64 a), output!(i64 b)) => #(i64 {op.apply(a, b)}),
                _ => #(binary op a b),
            },
        }
    }
}
