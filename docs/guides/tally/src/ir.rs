//! Tally's four languages.

use nanopass::{Name, Symbol, Terminal, language};

#[derive(Clone, Copy, PartialEq, Terminal)]
pub enum Op {
    Add,
    Subtract,
    Multiply,
    Less,
}

impl Op {
    pub fn apply(self, a: i64, b: i64) -> i64 {
        match self {
            Op::Add => a.wrapping_add(b),
            Op::Subtract => a.wrapping_sub(b),
            Op::Multiply => a.wrapping_mul(b),
            Op::Less => (a < b).into(),
        }
    }
}

language! {
    /// The program as it was written.
    pub Written {
        Main = (main Stmt);
        Stmt = (let x:Symbol Expr) Stmt[x]
             | (set Symbol Expr)
             | (print Expr)
             | (while Expr Stmt)
             | (repeat Expr Stmt)
             | (block Stmt...);
        Expr = Symbol | i64 | (binary Op Expr Expr);
    }
}

language! {
    /// Every variable is unique.
    pub Named extends Written {
        Symbol => Name;
    }
}

language! {
    /// `while` is the only loop.
    pub Looping extends Named {
        Stmt -= repeat;
    }
}

language! {
    /// Code for a stack machine. Variables and labels are numbers.
    pub Stack {
        Code = (code Instruction...);
        Instruction = (push i64) | (load u32) | (store u32) | (operate Op) | (write)
                    | (label u32) | (jump u32) | (jump-if-zero u32);
    }
}
