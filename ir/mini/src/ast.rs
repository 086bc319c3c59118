//! Mini-Caml as it was written.

use minicaml_base::Const;
use minicaml_syntax::Recursion;
use nanopass::{Symbol, Text, language};

language! {
    /// The abstract syntax of Mini-Caml. Operators are names like any other.
    pub Ast {
        Def = (definition Recursion Binding...)
            /// Calls `main`, once the definitions have run.
            | (start)
            /// Only in the library: the start of a file, and a primitive with its number of operands.
            | (module Symbol)
            | (external Symbol usize Text);
        Binding = (binding name:Symbol value:Expr);
        Expr = Symbol
            | Const
            | (fun (Symbol...) Expr)
            | (app Expr Expr...)
            | (let Recursion Binding...) Expr
            | (do Expr) Expr
            | (if Expr Expr Expr)
            | (and Expr Expr)
            | (or Expr Expr)
            | (list Expr...)
            | (raise Expr)
            | (try Expr Symbol Expr);
    }
}
