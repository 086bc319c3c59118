//! The IRs from instruction selection to the last before assembly, and the descriptions of the targets.

mod allocated;
mod blocks;
mod check;
mod machine;
pub mod target;

pub use allocated::*;
pub use blocks::*;
pub use machine::*;
pub use target::{Class, Description, Instruction, Meaning, Opcode, Register};
