//! The kernel language, in which the collector is written.

use minicaml_base::{Const, Global, Label, Op, Test, Var};
use nanopass::language;

language! {
    /// Functions stand at the top level and are only ever called. No form allocates.
    pub FirstOrder {
        Def = (function ^Global (xs:Var...) Expr[xs]) | (constant ^Global Expr) | (storage ^Global Expr);
        Expr = Var
            | Global
            | Const
            | (let x:Var Expr) Expr[x]
            | (do Expr) Expr
            | (call Expr Expr...)
            | (prim Op Expr...)
            | (test Test Expr...)
            | (if Expr Expr Expr)
            | (loop k:Label (xs:Var...) (Expr...) Expr[k xs])
            | (exit Label Expr...);
    }
}
