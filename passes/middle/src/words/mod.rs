//! From values to machine words, and the passes that tidy the result.

mod link;
mod merge_allocations;
mod nest;
mod simplify;
mod tag;

pub use link::{externs, link};
pub use merge_allocations::MergeAllocations;
pub use nest::Nest;
pub use simplify::Simplify;
pub use tag::Tag;
