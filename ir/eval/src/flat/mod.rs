//! The interpreters from `tag` on, where a value is a word and the heap is flat memory.
//!
//! They start at `Runtime.main`, with a nursery that is never collected, and do the kernel's services natively. The
//! collector needs real stack frames, so only the executable runs it.

mod image;
pub mod instructions;
pub mod words;

pub use image::{Callee, Image};
