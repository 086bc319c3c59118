//! The invariants of the machine IRs.

mod allocation;
mod frames;

pub use allocation::allocation;
pub use frames::frames;
