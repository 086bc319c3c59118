//! Gives every function one parameter.
//!
//! ```text
//! let f (type a) x ~y = e   =>   let f = fun (type a) -> fun x -> fun ~y -> e
//! ```
//!
//! Inference then has one rule for functions. `merge-lambdas` joins the parameters again.

use minicaml_syntax::{Curried, Unpunned};
use nanopass::pass;

pass! {
    /// A function of several parameters becomes nested functions of one.
    pub CurryFunctions: Unpunned -> Curried {
        Expr {
            (fun parameters [body]) => self.arena.node(self.span, self.curried(parameters, body).form),
        }
        Binding {
            (function-binding [name] parameters [body]) => (binding name {self.curried(parameters, body)}),
        }
        Parameter as around(body: Curried::Expr<'a>) -> Expr {
            (param label [pattern] [default]) => (lambda label pattern default body),
            (type-param name) => (new-type name body),
        }

        /// Each function reaches from its parameter to the end of the body.
        fn curried(&mut self, parameters: &[Unpunned::Parameter<'i>], body: Curried::Expr<'a>) -> Curried::Expr<'a> {
            parameters.iter().rfold(body, |body, parameter| {
                self.arena.node(parameter.span.to(body.span), self.around(parameter, body).form)
            })
        }
    }
}
