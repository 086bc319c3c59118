//! The IRs that both source languages and both targets share, in the order of the pipeline.

mod cps;
mod direct;
mod frames;
pub mod runtime;
mod words;

pub use cps::*;
pub use direct::*;
pub use frames::*;
pub use words::*;
