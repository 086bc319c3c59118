//! Applies operators as the functions and constructors that they are.
//!
//! ```text
//! -a.(i) :: l   =>   (::) (( ~- ) (Array.get a i), l)
//! ```
//!
//! An operator is looked up like any name, so a program may redefine it, or have its own `Array`.

use minicaml_syntax::{Applicative, PlainLets};
use nanopass::{Symbol, pass};

pass! {
    /// Prefix, infix and index operators become applications.
    pub ExpandOperators: PlainLets -> Applicative {
        Expr {
            (infix [head] cons @ (symbol name) [tail]) if name == "::" => {
                #(construct {self.path(cons)} (Some (tuple head tail)))
            }
            (infix [left] operator [right]) => self.call(operator, [left, right]),
            (prefix operator [operand]) => self.call(operator, [operand]),
            (get-index [indexed] operator [index]) => self.call(operator, [indexed, index]),
            (set-index [indexed] operator [index] [value]) => self.call(operator, [indexed, index, value]),
        }
        Pattern {
            (cons-pattern [head] [tail]) => (construct-pattern (symbol "::") (Some (tuple-pattern head tail))),
        }
        Path as function -> Expr {
            (symbol name) if let Some((module, member)) = built_in_index(name) => (var (dot (symbol module) member)),
            name => (var {self.path(name)}),
        }

        fn call<const N: usize>(
            &mut self,
            operator: PlainLets::Path<'i>,
            operands: [Applicative::Expr<'a>; N],
        ) -> Applicative::Expr<'a> {
            let arguments = operands.map(|operand| #(arg Positional operand));
            #(apply {self.function(operator)} arguments...)
        }
    }
}

/// The module and function that `a.(i)`, `s.[i]` and their assignments stand for.
pub(super) fn built_in_index(operator: Symbol) -> Option<(&'static str, &'static str)> {
    match operator.as_str() {
        ".()" => Some(("Array", "get")),
        ".()<-" => Some(("Array", "set")),
        ".[]" => Some(("String", "get")),
        ".[]<-" => Some(("String", "set")),
        _ => None,
    }
}
