//! Expands the externals that steer evaluation.
//!
//! ```text
//! a && b   =>   if a then b else false          ignore a   =>   a; ()
//! ```

use minicaml_typed::Switches;
use nanopass::pass;

use crate::{FALSE, TRUE, UNIT};

pass! {
    /// `&&`, `||`, `not`, `raise` and their like become forms of their own.
    pub ExpandControl: Switches -> Switches {
        Expr {
            (external "%sequand" _ [a] [b]) => (if a b FALSE),
            (external "%sequor" _ [a] [b]) => (if a TRUE b),
            (external "%boolnot" _ [a]) => (if a FALSE TRUE),
            (external ("%raise" | "%raise_notrace" | "%reraise") _ [e]) => (raise e),
            (external "%apply" _ [f] [x]) | (external "%revapply" _ [x] [f]) => (apply f x),
            (external ("%identity" | "%bytes_to_string" | "%bytes_of_string") _ [a]) => a,
            (external "%ignore" _ [a]) => (do a UNIT),
            (external "%opaque" _ [a]) => (prim Opaque a),
            // The library never reads a value at a wrong type. A program may, as with a placeholder that it ignores.
            (external "%cast" _ [a]) if self.library => (prim Cast a),
            (external "%cast" _ [a]) => (prim Magic a),
        }
    }
}
