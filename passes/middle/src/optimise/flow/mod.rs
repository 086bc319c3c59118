//! Optimisations that follow values through parameters and results, over the whole program.

mod graph;
mod policies;
mod propagate;
mod reshape;

pub use policies::{DROP, FLATTEN, UNBOX, UNBOX_BY_TYPE};
pub use propagate::Propagate;
pub use reshape::Reshape;
