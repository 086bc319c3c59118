//! What the back end does for x86-64 alone.

mod select;

pub use select::Select;
