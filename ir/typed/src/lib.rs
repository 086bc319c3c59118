//! OCaml's intermediate representations, from inference to just before Core.

mod data;
mod expressions;
mod local;
mod matches;
mod path;
mod typed;

pub use data::{Constructor, Field, Kind, Mutability, Storage, variant_hash};
pub use expressions::*;
pub use local::Local;
pub use matches::*;
pub use path::{Ident, Path};
pub use typed::Typed;
