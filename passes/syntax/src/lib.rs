//! From bytes to syntax: `scan` and `parse` for every language.

mod parse;
mod scan;

pub use parse::{NESTING_LIMIT, Parse, module_name};
pub use scan::Scan;
