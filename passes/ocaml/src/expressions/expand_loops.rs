//! Turns `while` and `for` into loops with explicit exits.
//!
//! ```text
//! for i = a to b do c done   =>   if a <= b then loop k (i = a) (c; if i < b then exit k (i + 1))
//! ```
//!
//! The test comes before the step, so a loop that ends at `max_int` does not wrap.

use minicaml_base::Arith;
use minicaml_base::Compare::{Ge, Gt, Le, Lt};
use minicaml_typed::{Lambdas, Local, Loops};
use nanopass::pass;

use crate::UNIT;

pass! {
    /// `while` and `for` become `loop`.
    pub ExpandLoops: Lambdas -> Loops {
        Expr {
            (while [test] [body]) => {
                let again = self.fresh("while");
                #(loop again () () (if test (do body (exit again)) UNIT))
            }
            (for i [first] [last] upward [body]) => {
                let [a, b, again] = ["first", "last", "for"].map(|stem| Local::from(self.fresh(stem)));
                let (enters, goes_on, step) = if upward { (Le, Lt, Arith::Add) } else { (Ge, Gt, Arith::Sub) };
                let next = #(if (test (Int goes_on) i b) (exit again (prim (Int step) i (const (Int 1)))) UNIT);
                #(let a first (let b last (if (test (Int enters) a b) (loop again (i) (a) (do body next)) UNIT)))
            }
        }
    }
}
