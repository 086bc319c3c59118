//! What the back end does for PowerPC alone.

mod emit;
mod rotation;
mod select;
mod wide;

pub use select::Select;
