//! Assembly, the last IR: a list of functions and data objects for one instruction set.
//!
//! Each target has one table of instructions. It drives the printer, whose text GNU `as` accepts, the reader of that
//! text, and the encoder. [`Assembly::link`] gives the same bytes that GNU `as` and `ld` make of the text.

mod instruction_set;
mod link;
mod operand;
pub mod powerpc;
mod program;
mod text;
mod unit;
pub mod x86_64;

pub use instruction_set::{InstructionSet, Table};
pub use link::{Definition, Image, LinkError, LoadedSection};
use nanopass::ReadError;
pub use operand::{Label, Memory, Operand, Part, Place, Register, Value, Width};
pub use text::{Extent, read_units};
pub use unit::{Item, Operands, Section, Unit};

/// The name of the function where a program starts. No source can define it.
pub const ENTRY: &str = "minicaml:start";

/// A whole program.
#[derive(Clone, Debug, PartialEq)]
pub enum Assembly {
    PowerPc(Vec<Unit<powerpc::Opcode>>),
    X86_64(Vec<Unit<x86_64::Opcode>>),
}

impl Assembly {
    /// The program as text for GNU `as`.
    pub fn text(&self, extent: Extent) -> String {
        match self {
            Assembly::PowerPc(units) => text::print(units, extent).0,
            Assembly::X86_64(units) => text::print(units, extent).0,
        }
    }

    /// Takes back what [`Assembly::text`] gives for [`Extent::All`]. `O` is the target's opcode type.
    pub fn read<O: InstructionSet>(text: &str) -> Result<Assembly, ReadError> {
        text::read::<O>(text).map(O::assembly)
    }

    /// Encodes the program and gives everything its address.
    pub fn link(&self) -> Result<Image, LinkError> {
        match self {
            Assembly::PowerPc(units) => link::link(units),
            Assembly::X86_64(units) => link::link(units),
        }
    }
}
