//! The IRs between a `.mll` or `.mly` file and the OCaml that is generated from it.
//!
//! Both generators go from `Tokens` back to `Tokens`. A program's other files pass through as they are, and so does the
//! OCaml in a specification, whose tokens keep their positions.

mod parsers;
mod scanners;
mod terminals;

pub use parsers::*;
pub use scanners::*;
pub use terminals::*;
