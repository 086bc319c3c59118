//! Gives every function a variable for its parameter.
//!
//! ```text
//! function p -> a | q -> b   =>   fun x -> match x with p -> a | q -> b
//! fun ?(p = d) -> a          =>   fun x -> default p = (if x is None then d else x.0) in a
//! ```

use minicaml_base::{Kind, Op, Test};
use minicaml_typed::{Handlers, Lambdas, Local};
use nanopass::pass;

pass! {
    /// `function` and optional parameters become plain lambdas.
    pub ExpandFunctions: Handlers -> Lambdas {
        Expr {
            (function (case (bind x) None [body])) => (lambda (x) body),
            (function [cases]...) => {
                let x = Local::from(self.fresh("arg"));
                #(lambda (x) (match x cases...))
            }
            (optional [pattern] [default] following [body]) => {
                let x = Local::from(self.fresh("option"));
                let value = #(if (test {Test::Is(Kind::Int)} x) default (prim {Op::Field(0)} x));
                #(lambda (x) (default pattern value following body))
            }
        }
    }
}
