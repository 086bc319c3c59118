//! The interpreters from `tag` on, where a value is a word and the heap is flat memory.
//!
//! The nursery is never collected: the collector needs real stack frames, so only the executable runs it. The rest of
//! the kernel is interpreted once it is linked in. Until then, its services are done natively.

pub mod allocated;
mod image;
pub mod instructions;
pub mod located;
pub mod locations;
pub mod words;

pub use image::{Callee, Image, Served};
