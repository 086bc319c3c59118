//! Gives each `external` exactly its operands.
//!
//! ```text
//! (+) a b   =>   %addint(a, b)          (+) a   =>   (fun x y -> %addint(x, y)) a
//! ```

use minicaml_typed::{Externals, Failing, Local};
use nanopass::pass;

pass! {
    /// A primitive that lacks operands becomes a function.
    pub SaturatePrimitives: Failing -> Externals {
        Expr {
            (apply (primitive name kinds...) [arguments]...) if arguments.len() >= kinds.len() => {
                let (operands, more) = arguments.split_at(kinds.len());
                let result = #(external name kinds operands...);
                if more.is_empty() { result } else { #(apply result more...) }
            }
            (primitive name) => (external name ()),
            (primitive name kinds...) => {
                let parameters = Vec::from_iter(kinds.iter().map(|_| Local::from(self.fresh("x"))));
                #(lambda {&parameters} (external name kinds {&parameters}...))
            }
        }
    }
}
