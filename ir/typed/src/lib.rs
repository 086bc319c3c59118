//! OCaml's intermediate representations, from inference to just before Core.

mod data;
mod path;
mod typed;

pub use data::{Constructor, Field, Kind, Mutability, Storage};
pub use path::{Ident, Path};
pub use typed::Typed;
