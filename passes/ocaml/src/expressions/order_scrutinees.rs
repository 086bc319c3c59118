//! Evaluates the components of a matched tuple from left to right.
//!
//! ```text
//! match f x, g y with ...   =>   let a = f x in let b = g y in match a, b with ...
//! ```
//!
//! This is OCaml's exception to its order, and it has one itself: a match with an `exception` case.

use minicaml_typed::Positional;
use nanopass::pass;

pass! {
    /// `match a, b with` evaluates `a` first.
    pub OrderScrutinees: Positional -> Positional {
        Expr {
            (match (tuple [components]...) [cases]...) if !cases.iter().any(|case| self.catches(case.pattern)) => {
                let names = Vec::from_iter(components.iter().map(|&component| match component {
                    output!(local _) | output!(global _) | output!(const _) => component,
                    _ => {
                        let name = self.fresh("component");
                        ahead!(let ((binding (bind name) component)));
                        #(local name)
                    }
                }));
                #(match (tuple names...) cases...)
            }
        }
        Pattern as catches -> bool {
            (exception _) => true,
            (either left right) => self.catches(left) || self.catches(right),
            _ => false,
        }
    }
}
