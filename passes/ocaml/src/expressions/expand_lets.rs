//! Leaves each `let` with one variable.
//!
//! ```text
//! let x = a and (y, z) = b in c   =>   let x = a in match b with (y, z) -> c
//! ```
//!
//! No variable hides another, so `x` cannot capture anything in `b`.

use minicaml_typed::{Positional, SingleLets};
use nanopass::pass;

pass! {
    /// `let … and …` becomes nested `let`s, and one with a pattern becomes a `match`.
    pub ExpandLets: Positional -> SingleLets {
        Expr {
            (let (only) [body]) => self.binding(only, body, Some(self.span)),
            (let bindings [body]) => bindings.iter().rfold(body, |body, binding| self.binding(binding, body, None)),
        }
        /// `Match_failure` tells the place of the pattern, or of a `let` that has only one.
        Binding as binding(body: SingleLets::Expr<'a>, place: Option<nanopass::Span>) -> Expr {
            (binding (bind x) [value]) => (let x value body),
            (binding (any) [value]) => (do value body),
            (binding (constructed unit) [value]) if unit.constants + unit.blocks == 1 => (do value body),
            (binding [pattern] [value]) => {
                self.span = place.unwrap_or(pattern.span);
                #(match value (case pattern None body))
            }
        }
    }
}
