//! The IRs of Mini-Caml, from the abstract syntax tree to just before `Core`, and those of the kernel language.

mod ast;
mod builtin;
mod kernel;
mod named;

pub use ast::*;
pub use builtin::{Builtin, not_boolean, not_function};
pub use kernel::*;
pub use named::*;
