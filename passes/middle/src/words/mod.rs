//! From values to machine words, and the passes that tidy the result.

mod merge_allocations;
mod nest;
mod simplify;
mod tag;
mod untrace;

pub use merge_allocations::MergeAllocations;
pub use nest::Nest;
pub use simplify::Simplify;
pub use tag::Tag;
pub use untrace::Untrace;
