//! Merges curried functions.
//!
//! ```text
//! fun p -> match p with (a, b) -> fun y -> e   =>   fun p y -> match p with (a, b) -> e
//! ```
//!
//! A match may wait for the later arguments only if nobody can tell: it cannot fail, force or read what may change.
//! The default of an optional parameter does wait, as in OCaml, but only for the parameters that were written with it.

use minicaml_typed::{Local, Shaped, Uncurried};
use nanopass::pass;

const MOST_PARAMETERS: usize = 32;

pass! {
    /// Curried functions become functions of several parameters.
    pub MergeLambdas: Shaped -> Uncurried {
        Expr {
            (lambda first body) => {
                let mut parameters = first.to_vec();
                let body = self.inside(body, &mut parameters, MOST_PARAMETERS);
                #(lambda parameters body)
            }
            (default [pattern] [value] _ [body]) => (match value (case pattern None body)),
        }
        /// Translates the body of a function, and moves the parameters that it starts with out to that function.
        Expr as inside(parameters: &mut Vec<Local>, most: usize) -> Expr {
            (lambda more body) if parameters.len() + more.len() <= most => {
                parameters.extend(more);
                self.inside(body, parameters, most)
            }
            (default [pattern] [value] following body) => {
                let most = most.min(parameters.len() + following as usize);
                #(match value (case pattern None {self.inside(body, parameters, most)}))
            }
            (match (local x) (case [pattern] None body)) if self.is_quiet(pattern) => {
                #(match x (case pattern None {self.inside(body, parameters, most)}))
            }
            other => self.expr(other),
        }
        Pattern as is_quiet -> bool {
            (any) => true,
            (alias inner _) => self.is_quiet(inner),
            (shape (whole) parts...) => parts.iter().all(|part| part.access.is_pure() && self.is_quiet(part.pattern)),
            _ => false,
        }
    }
}
