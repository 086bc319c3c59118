//! The 32-bit big-endian PowerPC, as on a 750.

mod encode;
mod far_branches;
mod syntax;
mod table;

pub use far_branches::extend_far_branches;
pub use table::{Condition, Field, Opcode, Row};

use nanopass::ReadError;

use crate::link::{Code, Platform};
use crate::text::{Cursor, Printer};
use crate::{Assembly, InstructionSet, Operand, Register, Table, Unit, Width};

/// r2 points this far into the data, so that a signed 16-bit displacement reaches the first 64 KB.
pub const TOC_BIAS: i64 = 32768;

/// The integer register of this number.
pub fn gpr(number: u8) -> Operand {
    Register::General(number, Width::W32).into()
}

/// The floating-point register of this number.
pub fn fpr(number: u8) -> Operand {
    Register::Float(number).into()
}

impl InstructionSet for Opcode {
    const PLATFORM: Platform = Platform {
        name: "PowerPC",
        machine: object::elf::EM_PPC,
        address: Width::W32,
        big_endian: true,
        base: 0x1000_0000,
        page: 0x1_0000,
        dwarf_registers: [1, 108],
    };
    const PREAMBLE: &[&str] = &[".machine ppc", ".data", ".set .Ltoc, . + 32768"];

    fn assembly(units: Vec<Unit<Opcode>>) -> Assembly {
        Assembly::PowerPc(units)
    }

    /// Registers are written with `%`.
    fn is_reserved(_name: &str) -> bool {
        false
    }

    fn print_operand(self, operand: &Operand, printer: &mut Printer<Opcode>) {
        syntax::print(operand, printer);
    }

    fn read_operand(self, cursor: &mut Cursor) -> Result<Operand, ReadError> {
        syntax::read(cursor)
    }

    fn encode(self, operands: &[Operand], code: &mut Code) -> Option<()> {
        encode::instruction(self, operands, code)
    }

    /// Like GNU `as`, branches over more than four no-ops.
    fn pad(gap: &mut [u8]) {
        let size = gap.len() as u32;
        if let (words, []) = gap.as_chunks_mut() {
            words.fill(Opcode::Nop.row().bits.to_be_bytes());
            if size > 16 {
                words[0] = (Opcode::B.row().bits | size).to_be_bytes();
            }
        }
    }
}
