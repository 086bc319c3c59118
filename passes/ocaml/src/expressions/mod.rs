//! Each kind of expression that `Core` lacks is spelt out.

mod expand_assertions;
mod expand_functions;
mod expand_handlers;
mod expand_lets;
mod expand_loops;
mod expand_partials;
mod merge_applications;
mod order_scrutinees;
mod represent_data;
mod saturate_primitives;
mod specialise_instances;

pub use expand_assertions::ExpandAssertions;
pub use expand_functions::ExpandFunctions;
pub use expand_handlers::ExpandHandlers;
pub use expand_lets::ExpandLets;
pub use expand_loops::ExpandLoops;
pub use expand_partials::ExpandPartials;
pub use merge_applications::MergeApplications;
pub use order_scrutinees::OrderScrutinees;
pub use represent_data::RepresentData;
pub use saturate_primitives::SaturatePrimitives;
pub use specialise_instances::SpecialiseInstances;
