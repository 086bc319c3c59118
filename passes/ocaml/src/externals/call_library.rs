//! Calls the library for the externals that it implements.
//!
//! ```text
//! (a : int list) = b   =>   Rt_compare.equal a b          Int64.add a b, on 32 bits   =>   Rt_int64.add a b
//! ```

use minicaml_base::Context;
use minicaml_typed::Switches;
use nanopass::pass;

use super::stand_in;

pass! {
    /// Structural comparison, forcing, and `int64` on 32 bits become calls.
    pub CallLibrary: Switches -> Switches with Context {
        Expr {
            (external name kinds [operands]...) if let Some(function) = stand_in(name, kinds, &self.cx.layout) => {
                #(apply (global function) operands...)
            }
        }
    }
}
