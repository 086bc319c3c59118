//! A nanopass DSL: IRs as grammars, passes as rules.
//!
//! [`language!`] defines an IR, [`pass!`] rewrites one IR into another and [`analysis!`] walks one. The notation is
//! described in `docs/dsl.md`. Printing, reading and checking are written once, over a generic view of any IR that
//! its [`Grammar`] describes.

mod arena;
mod check;
mod field;
mod grammar;
mod pipeline;
mod print;
mod program;
mod read;
mod span;
mod symbol;
mod terminal;
mod tree;

pub use arena::{Arena, Node};
pub use check::Violation;
pub use field::{Field, free_names};
pub use grammar::Grammar;
pub use nanopass_macros::{Terminal, analysis, language, pass};
pub use pipeline::{Pass, Step, with_large_stack};
pub use print::Detail;
pub use program::{AnyProgram, Definition, Language, Program};
pub use read::ReadError;
pub use span::{Position, Span};
pub use symbol::{Symbol, Text};
pub use terminal::{Mention, Name, Operands, Role, Terminal};

/// A map that iterates in insertion order, so that output never depends on hashing.
pub type Map<K, V> = indexmap::IndexMap<K, V, rustc_hash::FxBuildHasher>;
/// A set that iterates in insertion order.
pub type Set<T> = indexmap::IndexSet<T, rustc_hash::FxBuildHasher>;

/// What the macros' output refers to, and what only minicaml's own crates use. No part of the public interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::field::{Form, IntoNode, Item, refresh};
    pub use crate::grammar::{FieldSpec, Nonterminal, Production, Shape, Sort};
    pub use crate::print::{Mark, MarkKind};
    pub use crate::program::{Emitted, read_program, read_trusted};
    pub use crate::tree::{Branch, Tree};
    pub use nanopass_macros::{analysis_of, language_extending, pass_between, pass_from};
}

/// Implements `Debug` for terminals as they print in a dump.
#[macro_export]
macro_rules! debug_as_display {
    ($($type:ty),*) => {$(
        impl ::std::fmt::Debug for $type {
            fn fmt(&self, out: &mut ::std::fmt::Formatter) -> ::std::fmt::Result {
                ::std::fmt::Display::fmt(self, out)
            }
        }
    )*};
}
