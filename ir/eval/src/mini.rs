//! What Mini-Caml's own forms mean, in terms of those of the interpreter for direct style.
//!
//! ```text
//! (and a (list b))   =>   (checked-if a (prim block:0 b #nil) #false)
//! ```

use minicaml_base::Const;
use minicaml_ir::Core;
use minicaml_mini_ir::Builtin;
use nanopass::{language, pass};

use crate::direct::Direct;

language! {
    /// Every form of Mini-Caml's IRs from `uniquify` on.
    pub Mini extends Core {
        Expr += (builtin Builtin) | (app Expr Expr...) | (and Expr Expr) | (or Expr Expr) | (list Expr...);
    }
}

pass! {
    /// Leaves conditions and applications that check their operand.
    pub Define: Mini -> Direct {
        Expr {
            (builtin builtin) => (apply (global {builtin.function()}) (const {Const::site(self.span)})),
            (app [function] [arguments]...) => (checked-apply function arguments...),
            (if [test] [yes] [no]) => (checked-if test yes no),
            (and [a] [b]) => (checked-if a b (const {Const::Bool(false)})),
            (or [a] [b]) => (checked-if a (const {Const::Bool(true)}) b),
            (list [items]...) => items.iter().rfold(#(const Nil), |rest, &item| #(prim (Block 0) item rest)),
        }
    }
}
