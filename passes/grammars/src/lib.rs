//! The generators, which turn `.mll` and `.mly` files into OCaml between `scan` and `parse`.
//!
//! `scanners` and `parsers` hold their passes, `lr` the theory of grammars, and `report` what `minicaml grammar`
//! prints.

mod lr;
mod parsers;
mod positions;
mod reader;
pub mod report;
mod scanners;
mod writer;

use minicaml_base::Context;
use nanopass::Step;

/// The most states that one automaton may have.
pub const STATE_LIMIT: usize = 20_000;

/// From `Tokens` with specifications to `Tokens` that are all OCaml.
pub fn steps() -> Vec<Step<Context>> {
    [scanners::steps(), parsers::steps()].concat()
}
