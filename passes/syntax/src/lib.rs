//! From bytes to syntax: `scan` and `parse` for every language, then OCaml's passes up to inference.

pub mod ocaml;
mod parse;
mod scan;

pub use parse::{NESTING_LIMIT, Parse, module_name};
pub use scan::Scan;
