//! The optimiser: small passes from CPS to CPS, and the analyses that they share.

mod cells;
mod direct_calls;
mod evaluate;
mod flow;
mod fold;
mod inline;
mod known;
mod loops;
mod make_static;
mod promote_refs;
mod raise_by_return;
mod raisers;
mod recursion;
mod remove_checks;
mod share;
mod shrink;
mod sink_boxes;
mod static_arguments;
mod summary;
mod thread_tests;
mod unroll;

pub use direct_calls::DirectCalls;
pub use flow::{DROP, FLATTEN, Propagate, Reshape, UNBOX, UNBOX_BY_TYPE};
pub use fold::Fold;
pub use inline::Inline;
pub use loops::Loops;
pub use make_static::MakeStatic;
pub use promote_refs::PromoteRefs;
pub use raise_by_return::RaiseByReturn;
pub use remove_checks::RemoveChecks;
pub use share::Share;
pub use shrink::Shrink;
pub use sink_boxes::SinkBoxes;
pub use static_arguments::StaticArguments;
pub use thread_tests::ThreadTests;
pub use unroll::Unroll;
