//! The IRs before meaning: source text, tokens, the concrete syntax tree, and OCaml as its sugar is removed.

mod flags;
pub mod format;
mod keyword;
mod literal;
mod ocaml;
mod path;
mod syntax;
mod tokens;

pub use flags::*;
pub use keyword::Keyword;
pub use literal::{Literal, Numeral};
pub use ocaml::*;
pub use syntax::*;
pub use tokens::*;
