//! The output, before the types in it are final.
//!
//! ```text
//! (primitive "%equal" (?1 ?2) ?3)   =>   (primitive "%equal" (int int) int)
//! ```
//!
//! In `fun x y -> x = y && y > 0`, the comparison is known to be of integers only after it has been checked.

use std::fmt::{self, Display};

use minicaml_typed::{Kind, Typed};
use nanopass::{Symbol, Terminal, language, pass};

/// The number of a type whose [`Answer`] is wanted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pending(pub u32);

#[derive(Clone, Copy)]
pub struct Answer {
    pub kind: Kind,
    /// The tags, if it is a closed polymorphic variant.
    pub family: Option<Symbol>,
}

#[derive(Default)]
pub struct Answers(pub Vec<Answer>);

language! {
    /// What inference builds as it goes.
    pub Draft extends Typed {
        Kind => Pending;
        Pattern += (tagged Symbol Pending Pattern?);
    }
}

pass! {
    /// What was pending is filled in.
    pub Settle: Draft -> Typed with Answers {
        Pending -> Kind {
            pending => self.cx.get(pending).kind,
        }
        Expr {
            (instance module name ty) if self.cx.get(ty).kind == Kind::Unknown => (member module name),
        }
        Pattern {
            (tagged tag row [argument]) => (tagged tag {self.cx.get(row).family} argument),
        }
    }
}

impl Answers {
    fn get(&self, pending: Pending) -> Answer {
        self.0[pending.0 as usize]
    }
}

impl Display for Pending {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "?{}", self.0)
    }
}

impl Terminal for Pending {
    fn read(word: &str) -> Option<Pending> {
        word.strip_prefix('?')?.parse().ok().map(Pending)
    }
}
