//! Turns binding operators into calls.
//!
//! ```text
//! let* x = a and* y = b in e   =>   ( let* ) (let left = a in ( and* ) left b) (fun (x, y) -> e)
//! ```
//!
//! Arguments are evaluated from the right but bindings from the left, hence the inner `let`.

use minicaml_syntax::{Curried, PlainLets};
use nanopass::{Symbol, pass};

pass! {
    /// `let*` and `and*` become applications.
    pub ExpandLetOperators: Curried -> PlainLets {
        Expr {
            (let-operator (operator-binding [bind] [first]) others... [body]) => {
                let (mut pattern, mut value) = (first.pattern, first.value);
                // No program can spell this name.
                let left = Symbol::new("*left");
                for other in others {
                    let (join, next) = (self.path(other.operator), self.binding(other.binding));
                    pattern = #(tuple-pattern pattern next.pattern);
                    value = #(let Nonrec (binding (variable left) value)
                        (apply (var join) (arg Positional (var (symbol left))) (arg Positional next.value)));
                }
                #(apply (var bind) (arg Positional value) (arg Positional (lambda Positional pattern None body)))
            }
            (let-operator [body]) => body,
        }
    }
}
