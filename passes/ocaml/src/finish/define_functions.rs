//! Marks the definitions that are functions.
//!
//! ```text
//! (define f (lambda (x) e))   =>   (function f (x) e)
//! ```
//!
//! These exist before the program starts, and so may mention each other in any order.

use minicaml_ir::Core;
use nanopass::pass;

pass! {
    /// A definition of a lambda becomes a `function`.
    pub DefineFunctions: Core -> Core {
        Def {
            (define name (lambda parameters body)) => (function name parameters body),
            other => other,
        }
    }
}
