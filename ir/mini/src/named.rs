//! Mini-Caml once names are resolved. A form that `Core` has too means what it means there.

use minicaml_base::{Const, Global, Op, Test, Var};
use nanopass::language;

use crate::Builtin;

language! {
    /// Every name stands for one thing.
    pub Named {
        Def = (define ^Global Expr) | (export Global);
        Expr = Var
            | Global
            | Const
            | (builtin Builtin)
            | (lambda (xs:Var...) Expr[xs])
            /// Applies the function to each argument before it evaluates the next.
            | (app Expr Expr...)
            | (let x:Var Expr) Expr[x]
            | (letrec fs:Function[fs]...) Expr[fs]
            | (do Expr) Expr
            | (if Expr Expr Expr)
            | (and Expr Expr)
            | (or Expr Expr)
            | (list Expr...)
            | (raise Expr)
            | (try Expr x:Var Expr[x])
            | (prim Op Expr...)
            | (test Test Expr...);
        Function = (fun ^name:Var (params:Var...) body:Expr[params]);
    }
}

language! {
    /// The only choice is `if`.
    pub Conditional extends Named {
        Expr -= and | or;
    }
}

language! {
    /// Lists are made of pairs.
    pub Paired extends Conditional {
        Expr -= list;
        Expr += (call Expr Expr...) | (fail Global Expr...);
    }
}

language! {
    /// No built-in is left, only primitives and functions.
    pub Primitive extends Paired {
        Expr -= builtin;
    }
}

language! {
    /// Top-level functions are apart from the definitions that have to run.
    pub Declared extends Primitive {
        Def += (function ^Global (xs:Var...) Expr[xs]);
        Expr += (apply Expr Expr...);
    }
}
