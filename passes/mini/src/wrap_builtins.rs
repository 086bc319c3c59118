//! Turns a built-in that is used as a value into a function.
//!
//! ```text
//! fold (+) 0   =>   fold (fun a b -> Builtin.add here a b) 0
//! ```
//!
//! A run-time error then blames the place that mentioned it.

use minicaml_base::{Const, Var};
use minicaml_mini_ir::{Paired, Primitive};
use nanopass::pass;

pass! {
    /// The remaining built-ins become functions that call the library.
    pub WrapBuiltins: Paired -> Primitive {
        Expr {
            (builtin builtin) => {
                let operands: Vec<Var> = builtin.operands().iter().map(|_| self.fresh("x").into()).collect();
                #(lambda ({&operands}...) (call {builtin.function()} {Const::site(self.span)} {&operands}...))
            }
        }
    }
}
