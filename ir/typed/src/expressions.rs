//! From modules to primitives: each IR lacks one kind of expression that the one before it has.
//!
//! Operands are evaluated right to left in all of them.

use minicaml_base::{Global, Op, Test};
use nanopass::language;

use crate::{Local, Typed};

/// The name of an `external`, such as `%addint`.
pub type Builtin = &'static str;

language! {
    /// There are no modules. The slot of an exception or extension constructor is a value like any other.
    pub Flat extends Typed {
        Def -= unit;
        Def += (define ^Global Expr) | (define-rec ^Equation...);
        Equation = (equation ^name:Global value:Expr);
        Expr -= variable | member | let-module | let-extension | sequence;
        Expr += Local
            | (global Global)
            | (instance Global Kind)
            | (primitive Builtin Kind...)
            | (prim Op Expr...)
            | (test Test Expr...)
            | (do Expr) Expr
            | (letrec Recursive...) Expr
            | (for Local first:Expr last:Expr upward:bool body:Expr)
            | (extend slot:Expr Mutability Expr...);
        Recursive = (rec name:Local value:Expr);
        Pattern += (bind Local) | (alias Pattern Local) | (extended slot:Expr Mutability Pattern...);
    }
}

language! {
    /// Only primitives have kinds.
    pub Specialised extends Flat {
        Expr -= instance;
    }
}

language! {
    /// No application skips a parameter.
    pub Positional extends Specialised {
        Expr -= partial;
    }
}

language! {
    /// A `let` binds one variable.
    pub SingleLets extends Positional {
        Expr += (let Local Expr) Expr;
    }
}

language! {
    /// A handler takes every exception, and no pattern catches one.
    pub Handlers extends SingleLets {
        Expr += (try Expr Local Expr) | (raise Expr) | (catch Local (Local...) Expr Expr) | (exit Local Expr...);
        Pattern -= exception;
    }
}

language! {
    /// Parameters are variables.
    pub Lambdas extends Handlers {
        Expr -= function | optional;
        Expr += (lambda (Local...) Expr)
            /// Takes an optional argument apart. That waits until the function has so many more arguments.
            | (default Pattern Expr following:u32) Expr;
    }
}

language! {
    /// There is one kind of loop.
    pub Loops extends Lambdas {
        Expr -= while | for;
        Expr += (loop Local (Local...) (Expr...) Expr);
    }
}

language! {
    /// An assertion is a branch to a failure.
    pub Failing extends Loops {
        Expr -= assert;
        Expr += (fail Global Expr...);
    }
}

language! {
    /// Every `external` has exactly its operands.
    pub Externals extends Failing {
        Expr -= primitive;
        Expr += (external Builtin (Kind...) Expr...);
    }
}

language! {
    /// Data are blocks and integers. A constant is as in `Core`, so a float is not boxed.
    pub Represented extends Externals {
        Expr -= boxed | format | lazy | tuple | construct | extend | variant | record | get | set | array;
    }
}
