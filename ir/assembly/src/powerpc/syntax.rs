//! PowerPC operands as text: `%r3`, `%f1`, `%cr0`, `-8(%r1)`, `x+2@ha`, `x+2@l(%r3)`, `x-.Ltoc(%r2)`.

use nanopass::ReadError;

use super::Opcode;
use crate::text::{Cursor, Printer, TOC};
use crate::{Memory, Operand, Part, Register, Value, Width};

pub fn print(operand: &Operand, printer: &mut Printer<Opcode>) {
    match *operand {
        Operand::Register(Register::General(number, _)) => printer.put(format_args!("%r{number}")),
        Operand::Register(Register::Float(number)) => printer.put(format_args!("%f{number}")),
        Operand::Register(Register::Condition(number)) => printer.put(format_args!("%cr{number}")),
        Operand::Immediate(value, part) => print_part(value, part, printer),
        Operand::Memory(memory) => {
            print_part(memory.displacement, memory.part, printer);
            printer.put(format_args!("(%r{})", memory.base.unwrap_or(0)));
        }
    }
}

fn print_part(value: Value, part: Part, printer: &mut Printer<Opcode>) {
    printer.value(value);
    match part {
        Part::Whole => {}
        Part::Low => printer.put("@l"),
        Part::High => printer.put("@ha"),
        Part::FromToc => printer.put(format_args!("-{TOC}")),
    }
}

pub fn read(cursor: &mut Cursor) -> Result<Operand, ReadError> {
    if cursor.eat("%") {
        return cursor.word(register).map(Operand::from).ok_or_else(|| cursor.error("expected a register"));
    }
    let value = cursor.value()?;
    let part = if cursor.eat("@l") {
        Part::Low
    } else if cursor.eat("@ha") {
        Part::High
    } else if cursor.eat("-") {
        cursor.expect(TOC)?;
        Part::FromToc
    } else {
        Part::Whole
    };
    if !cursor.eat("(") {
        return Ok(Operand::Immediate(value, part));
    }
    cursor.expect("%")?;
    let base =
        cursor.word(|word| numbered(word, "r", 32)).ok_or_else(|| cursor.error("expected an integer register"))?;
    cursor.expect(")")?;
    Ok(Memory { part, ..Memory::based(base, value) }.into())
}

fn register(word: &str) -> Option<Register> {
    (numbered(word, "r", 32).map(|number| Register::General(number, Width::W32)))
        .or_else(|| numbered(word, "f", 32).map(Register::Float))
        .or_else(|| numbered(word, "cr", 8).map(Register::Condition))
}

fn numbered(word: &str, prefix: &str, count: u8) -> Option<u8> {
    word.strip_prefix(prefix)?.parse().ok().filter(|&number| number < count)
}
