//! The optimiser: small passes from CPS to CPS.

mod shrink;

pub use shrink::Shrink;
