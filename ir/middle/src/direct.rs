//! Direct style: where the source languages meet.

use minicaml_base::{Const, Global, Label, Op, Test, Var};
use nanopass::language;

language! {
    /// The core language. Operands are evaluated left to right, and every run-time check is explicit.
    pub Core {
        Def =
            /// Definitions are evaluated in order.
            (define ^Global Expr)
            | (function ^Global (xs:Var...) Expr[xs])
            /// So many zeroed bytes for the kernel. The name stands for their address.
            | (storage ^Global u32)
            /// The runtime refers to this by name.
            | (export Global);
        Expr = Var
            | Global
            | Const
            | (lambda (xs:Var...) Expr[xs])
            | (let x:Var Expr) Expr[x]
            | (letrec fs:Function[fs]...) Expr[fs]
            /// Evaluates for the effect.
            | (do Expr) Expr
            /// Curried application: the function may take more or fewer arguments.
            | (apply Expr Expr...)
            /// The function takes exactly these arguments.
            | (call Expr Expr...)
            /// Calls a function that raises or exits.
            | (fail Global Expr...)
            | (prim Op Expr...)
            /// A boolean.
            | (test Test Expr...)
            | (if Expr Expr Expr)
            /// Takes the branch with the number of an integer, which is in range.
            | (switch Expr Expr...)
            | (raise Expr)
            | (try Expr x:Var Expr[x])
            /// An `exit` from the first expression, in the same function, goes on with the second.
            | (catch k:Label (xs:Var...) Expr[k] Expr[xs])
            /// Binds the variables to the values and evaluates the body. An `exit` from it starts again.
            | (loop k:Label (xs:Var...) (Expr...) Expr[k xs])
            | (exit Label Expr...)
            | (unreachable);
        Function = (fun ^name:Var (params:Var...) body:Expr[params]);
    }
}
