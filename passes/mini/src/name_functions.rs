//! Tells top-level functions from other definitions.
//!
//! ```text
//! (define f (lambda (x) e))   =>   (function f (x) e)
//! ```
//!
//! Such a function exists before the program starts, so nothing has to run to make it or be loaded to call it.

use minicaml_mini_ir::{Declared, Primitive};
use nanopass::pass;

pass! {
    /// A definition of a function becomes a declaration.
    pub NameFunctions: Primitive -> Declared {
        Def {
            (define name (lambda (parameters...) [body])) => (function name (parameters...) body),
        }
    }
}
