//! Makes sure that every condition is a boolean.
//!
//! ```text
//! if f x then a else b   =>   let t = f x in if t is no boolean then fail t else if t then a else b
//! ```
//!
//! A comparison needs no check, and the library is trusted.

use minicaml_base::{Const, Kind};
use minicaml_mini_ir::{Paired, not_boolean};
use nanopass::pass;

use crate::evident::Evident;

pass! {
    /// The check that a condition is a boolean becomes explicit.
    pub CheckConditions: Paired -> Paired {
        Def { trusted if self.library => trusted }
        Expr {
            (if [condition] [yes] [no]) if Evident::new().expr(condition) != Some(Kind::Bool) => {
                let t = self.fresh("t");
                #(let t condition
                    (if (test (IsNot Kind::Bool) (var t))
                        (fail {not_boolean()} {Const::site(self.span)} (var t))
                        (if (var t) yes no)))
            }
        }
    }
}
