//! What the back end does for x86-64 alone.

mod arithmetic;
mod emit;
mod operands;
mod select;

pub use select::Select;
