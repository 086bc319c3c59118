//! From patterns to tests, and on to the forms of `Core`.

use minicaml_base::Op;
use nanopass::{Terminal, Text, language};

use crate::{Kind, Represented};

/// The values that a type has: which integers, and how many tags of blocks.
#[derive(Clone, Copy, PartialEq, Eq, Terminal)]
pub enum Domain {
    /// So many integers, from 0 up.
    Dense(u32, u32),
    /// So many integers, anywhere.
    Sparse(u32, u32),
    /// Any integer.
    Open(u32),
}

/// How to get at a part of a value.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Terminal)]
pub enum Access {
    /// One of the operations that read a field.
    Read(Op),
    /// Of an array of this kind.
    Element(Kind, u32),
    /// The result of a lazy value.
    Force,
}

impl Domain {
    /// How many integers there are, if they are limited.
    pub fn integers(self) -> Option<u32> {
        match self {
            Domain::Dense(count, _) | Domain::Sparse(count, _) => Some(count),
            Domain::Open(_) => None,
        }
    }

    pub fn tags(self) -> u32 {
        let (Domain::Dense(_, count) | Domain::Sparse(_, count) | Domain::Open(count)) = self;
        count
    }
}

impl Access {
    /// Whether it gives the same at any time, and does nothing else.
    pub fn is_pure(self) -> bool {
        matches!(self, Access::Read(Op::Field(_) | Op::FloatField(_)))
    }
}

language! {
    /// A pattern asks one question of a value, and then matches its parts.
    pub Shaped extends Represented {
        Def -= family;
        Pattern = (any) | (alias Pattern Local) | (either Pattern Pattern) | (shape Head Part...)
            /// A tag that the type turned out not to have. Its argument still binds variables.
            | (never Pattern?);
        Head =
            /// Every value of the type has this shape.
            (whole)
            | (between first:i64 last:i64 Domain)
            | (tag u8 Domain)
            /// An array.
            | (length Kind u32)
            | (string Text)
            /// A float or a boxed integer.
            | (number Boxed Const)
            /// An exception: this slot, or if it has arguments a block that starts with it.
            | (slot Expr arguments:bool);
        Part = (part access:Access pattern:Pattern);
    }
}

language! {
    /// A function takes as many arguments at once as it can.
    pub Uncurried extends Shaped {
        Expr -= default;
    }
}

language! {
    /// There are no patterns.
    pub Questions extends Uncurried {
        Expr -= match;
        /// The value is a variable or a constant. The last branch is for any other head, if there can be one.
        Expr += (ask Expr (Answer...) Expr?);
        Answer = (answer head:Head body:Expr);
    }
}

language! {
    /// Integers and strings are what is selected on.
    pub Selects extends Questions {
        Expr -= ask;
        Expr +=
            /// Exits by the arm that holds an integer. If it has a size, the integer is from 0 and below that. The arms
            /// are disjoint, and hold every possible value unless there is a label for the others.
            (select Expr size:u32? otherwise:Local? Arm...)
            | (select-string Expr otherwise:Local StringArm...)
            | (unreachable);
        Arm = (arm first:i64 last:i64 target:Local);
        StringArm = (string-arm text:Text target:Local);
    }
}

language! {
    /// Only integers are selected on.
    pub IntegerSelects extends Selects {
        Expr -= select-string;
    }
}

language! {
    /// Control is comparisons and jump tables.
    pub Switches extends IntegerSelects {
        Expr -= select;
        Expr += (switch Expr Expr...);
    }
}

language! {
    /// The only operations are those of `Core`.
    pub Operations extends Switches {
        Expr -= external;
    }
}

language! {
    /// Only functions are recursive.
    pub Direct extends Operations {
        Def -= define-rec;
        Def += (export Global);
        Expr += (letrec Function...) Expr;
        Function = (fun name:Local (params:Local...) body:Expr);
    }
}
