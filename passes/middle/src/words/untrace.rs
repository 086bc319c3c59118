//! Hides the kernel's variables from the collector.
//!
//! ```text
//! (let x.1 …)   =>   (let x.1:w …)
//! ```
//!
//! The kernel runs during a collection, and works on untagged words, so none of its variables is a value.

use minicaml_base::{Rep, Var};
use minicaml_ir::Words;
use nanopass::pass;

pass! {
    /// Hides the kernel's variables from the collector.
    pub Untrace: Words -> Words {
        Var { Var { name, rep: Rep::Value } => Var::new(name, Rep::Word) }
        bind Var { x => self.var(x) }
    }
}
