//! Leaves the remaining built-ins to the library.
//!
//! ```text
//! a ^ b        =>   Builtin.append here a b
//! fold (+) 0   =>   fold (fun a b -> Builtin.add here a b) 0
//! ```
//!
//! A run-time error blames the place that names the built-in.

use minicaml_base::{Const, Var};
use minicaml_mini_ir::{Paired, Primitive};
use nanopass::pass;

pass! {
    /// The remaining built-ins become calls of the library.
    pub CallBuiltins: Paired -> Primitive {
        Expr {
            (app f @ (builtin builtin) [operands]...) if operands.len() == builtin.operands().len() => {
                #(call {builtin.function()} {Const::site(f.span)} operands...)
            }
            (builtin builtin) => {
                let operands: Vec<Var> = builtin.operands().iter().map(|_| self.fresh("x").into()).collect();
                #(lambda ({&operands}...) (call {builtin.function()} {Const::site(self.span)} {&operands}...))
            }
        }
    }
}
