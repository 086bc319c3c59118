//! What the back end does for PowerPC alone.

mod rotation;
mod select;

pub use select::Select;
