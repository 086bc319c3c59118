//! From CPS with nested functions to first-order code with stack frames.

mod closure_convert;
mod continuation_convert;
mod expand_apply;
mod fill_large_blocks;
mod heap_continuations;
mod lift_functions;
mod limit_arguments;
mod liveness;
mod park_values;
mod return_points;
mod sequence_definitions;

pub use closure_convert::ClosureConvert;
pub use continuation_convert::ContinuationConvert;
pub use expand_apply::ExpandApply;
pub use fill_large_blocks::FillLargeBlocks;
pub use heap_continuations::HeapContinuations;
pub use lift_functions::LiftFunctions;
pub use limit_arguments::LimitArguments;
pub use park_values::ParkValues;
pub use return_points::ReturnPoints;
pub use sequence_definitions::SequenceDefinitions;
