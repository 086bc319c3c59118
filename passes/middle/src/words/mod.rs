//! From values to machine words, and the passes that tidy the result.

mod if_convert;
mod merge_allocations;
mod narrow;
mod nest;
mod simplify;
mod tag;
mod untrace;

pub use if_convert::IfConvert;
pub use merge_allocations::MergeAllocations;
pub use narrow::Narrow;
pub use nest::Nest;
pub use simplify::Simplify;
pub use tag::Tag;
pub use untrace::Untrace;
