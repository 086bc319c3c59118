//! What each kind of test case checks. `tests/cases.rs` finds the cases, and `docs/testing.md` describes their files.

mod case;
pub mod errors;
mod expect;
pub mod golden;
#[cfg(test)]
mod guide;
pub mod large;
pub mod large_grammar;
#[cfg(test)]
mod missing;
pub mod passes;
mod peers;
pub mod run;
pub mod signatures;

pub use case::Case;
pub use expect::{Checked, Fault};
