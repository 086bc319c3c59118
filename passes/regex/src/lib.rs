//! Turns regular expressions into a minimal automaton by Brzozowski's derivatives.
//!
//! The compiler's own scanner is made this way at build time, so this crate depends on no other part of the compiler.

mod class;
mod dfa;
mod minimise;
mod notation;
mod regex;

pub use class::{Class, END_OF_FILE, Letter};
pub use dfa::{Dfa, Preference, State, TooMany};
pub use regex::{Regex, Regexes, STEP_LIMIT};

type Set<T> = indexmap::IndexSet<T, rustc_hash::FxBuildHasher>;

#[cfg(test)]
mod tests;
