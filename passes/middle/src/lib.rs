//! The passes from the core language to machine words, which both source languages and both targets share.

mod boxing;
mod captures;
mod census;
mod convert;
mod cps;
mod lift;
mod optimise;
mod prune;
mod table;
mod usage;
mod words;

pub use prune::reached;
pub use table::{lowering, tidying};
pub use words::Untrace;
