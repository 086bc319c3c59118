//! Keeps only the structure of the concrete syntax tree.
//!
//! ```text
//! (apply (constructor Some) (arg - (parens 1)))   =>   (construct Some 1)
//! ```
//!
//! What stood in parentheses takes over their span, so that an error underlines them too.

use minicaml_syntax::{Ast, Syntax};
use nanopass::pass;

pass! {
    /// Parentheses go, and a constructor takes its argument.
    pub ToAst: Syntax -> Ast {
        File {
            (implementation name [items]...) => (unit name None (Some (struct items...))),
            (interface name [specifications]...) => (unit name (Some (sig specifications...)) None),
        }
        Expr {
            (parens [inner]) => self.arena.node(self.span, inner.form),
            (constructor [name]) => (construct name None),
            (apply (constructor [name]) (arg Positional [argument])) => (construct name (Some argument)),
        }
        Pattern {
            (parens-pattern [inner]) => self.arena.node(self.span, inner.form),
        }
    }
}
