//! Baseline x86-64 with SSE2. Addresses are absolute and have 32 bits.

mod encode;
mod syntax;
mod table;

pub use syntax::register_name;
pub use table::{Condition, Form, Opcode, Size, Slot};

use nanopass::ReadError;

use crate::link::{Code, Platform};
use crate::text::{Cursor, Printer};
use crate::{Assembly, InstructionSet, Operand, Unit, Width};

pub const RAX: u8 = 0;
pub const RCX: u8 = 1;
pub const RDX: u8 = 2;
pub const RBX: u8 = 3;
pub const RSP: u8 = 4;
pub const RBP: u8 = 5;
pub const RSI: u8 = 6;
pub const RDI: u8 = 7;

/// One instruction that does nothing, of each length.
const NOPS: [&[u8]; 11] = [
    &[0x90],
    &[0x66, 0x90],
    &[0x0f, 0x1f, 0x00],
    &[0x0f, 0x1f, 0x40, 0],
    &[0x0f, 0x1f, 0x44, 0, 0],
    &[0x66, 0x0f, 0x1f, 0x44, 0, 0],
    &[0x0f, 0x1f, 0x80, 0, 0, 0, 0],
    &[0x0f, 0x1f, 0x84, 0, 0, 0, 0, 0],
    &[0x66, 0x0f, 0x1f, 0x84, 0, 0, 0, 0, 0],
    &[0x66, 0x2e, 0x0f, 0x1f, 0x84, 0, 0, 0, 0, 0],
    &[0x66, 0x66, 0x2e, 0x0f, 0x1f, 0x84, 0, 0, 0, 0, 0],
];

impl InstructionSet for Opcode {
    const PLATFORM: Platform = Platform {
        name: "x86-64",
        machine: object::elf::EM_X86_64,
        address: Width::W64,
        big_endian: false,
        base: 0x40_0000,
        page: 0x1000,
        dwarf_registers: [7, 16],
    };
    const PREAMBLE: &[&str] = &[".intel_syntax noprefix"];

    fn assembly(units: Vec<Unit<Opcode>>) -> Assembly {
        Assembly::X86_64(units)
    }

    fn is_reserved(name: &str) -> bool {
        syntax::is_reserved(name)
    }

    fn print_operand(self, operand: &Operand, printer: &mut Printer<Opcode>) {
        syntax::print(self, operand, printer);
    }

    fn read_operand(self, cursor: &mut Cursor) -> Result<Operand, ReadError> {
        syntax::read(self, cursor)
    }

    fn encode(self, operands: &[Operand], code: &mut Code) -> Option<()> {
        encode::instruction(self, operands, code)
    }

    fn pad(gap: &mut [u8]) {
        for nop in gap.chunks_mut(NOPS.len()) {
            nop.copy_from_slice(NOPS[nop.len() - 1]);
        }
    }
}
