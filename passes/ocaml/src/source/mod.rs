//! Passes over the program as it was written.

mod check_matches;
mod expand_locations;
mod order_units;

pub use check_matches::CheckMatches;
pub use expand_locations::ExpandLocations;
pub use order_units::OrderUnits;
