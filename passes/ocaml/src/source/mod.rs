//! Passes over the program as it was written.

mod check_matches;
mod expand_locations;

pub use check_matches::CheckMatches;
pub use expand_locations::ExpandLocations;
