//! x86-64 operands in Intel's syntax: `eax`, `xmm1`, `qword ptr [rax+rcx*8+table+8]`, `offset x+2`.

use nanopass::ReadError;

use super::Opcode;
use crate::text::{Cursor, Printer};
use crate::{Memory, Operand, Register, Value, Width};

#[rustfmt::skip]
const GENERAL: [[&str; 16]; 4] = [
    ["al", "cl", "dl", "bl", "spl", "bpl", "sil", "dil", "r8b", "r9b", "r10b", "r11b", "r12b", "r13b", "r14b", "r15b"],
    ["ax", "cx", "dx", "bx", "sp", "bp", "si", "di", "r8w", "r9w", "r10w", "r11w", "r12w", "r13w", "r14w", "r15w"],
    ["eax", "ecx", "edx", "ebx", "esp", "ebp", "esi", "edi",
     "r8d", "r9d", "r10d", "r11d", "r12d", "r13d", "r14d", "r15d"],
    ["rax", "rcx", "rdx", "rbx", "rsp", "rbp", "rsi", "rdi", "r8", "r9", "r10", "r11", "r12", "r13", "r14", "r15"],
];
const SIZES: [&str; 4] = ["byte", "word", "dword", "qword"];

/// The other words that GNU `as` keeps for itself, and the stems of its numbered registers.
const KEYWORDS: &str = "$ ah ch dh bh axl cxl dxl bxl cs ds es fs gs ss rip eip riz eiz st flat \
    and eq ge gt le lt mod ne not offset or shl shr xor ptr short near far \
    byte word dword fword qword mmword tbyte oword xmmword ymmword zmmword";
const NUMBERED: [&str; 12] = ["r", "k", "mm", "xmm", "ymm", "zmm", "tmm", "cr", "dr", "db", "tr", "bnd"];

pub fn is_reserved(name: &str) -> bool {
    if name.starts_with('%') || name.len() > "xmmword".len() {
        return name.starts_with('%');
    }
    let name = name.to_ascii_lowercase();
    let stem = &name[..name.find(|c: char| c.is_ascii_digit() || c == '(').unwrap_or(name.len())];
    register(&name).is_some()
        || KEYWORDS.split(' ').any(|keyword| keyword == name)
        || stem != name && (stem == "st" || NUMBERED.contains(&stem))
}

/// The name of an integer register at this width.
pub fn register_name(number: u8, width: Width) -> &'static str {
    GENERAL[width as usize].get(usize::from(number)).unwrap_or(&"?")
}

fn register(word: &str) -> Option<Register> {
    if let Some(number) = word.strip_prefix("xmm") {
        return number.parse().ok().filter(|&number| number < 16).map(Register::Float);
    }
    Width::ALL.into_iter().find_map(|width| {
        let number = GENERAL[width as usize].iter().position(|&name| name == word)?;
        Some(Register::General(number as u8, width))
    })
}

/// Anywhere else, a name alone would mean the memory there.
fn takes_bare_address(opcode: Opcode) -> bool {
    matches!(opcode, Opcode::Call | Opcode::Jmp | Opcode::J(_))
}

pub fn print(opcode: Opcode, operand: &Operand, printer: &mut Printer<Opcode>) {
    match *operand {
        Operand::Register(Register::General(number, width)) => printer.put(register_name(number, width)),
        Operand::Register(Register::Float(number)) => printer.put(format_args!("xmm{number}")),
        Operand::Register(Register::Condition(number)) => printer.put(format_args!("cr{number}")),
        Operand::Immediate(value, _) => {
            if value.place.is_some() && !takes_bare_address(opcode) {
                printer.put("offset ");
            }
            printer.value(value);
        }
        Operand::Memory(memory) => print_memory(memory, printer),
    }
}

fn print_memory(Memory { displacement, base, index, width, .. }: Memory, printer: &mut Printer<Opcode>) {
    if let Some(width) = width {
        printer.put(format_args!("{} ptr ", SIZES[width as usize]));
    }
    printer.put('[');
    if let Some(base) = base {
        printer.put(register_name(base, Width::W64));
    }
    if let Some((index, scale)) = index {
        printer.put(if base.is_some() { "+" } else { "" });
        printer.put(register_name(index, Width::W64));
        if scale != 1 || base.is_none() {
            printer.put(format_args!("*{scale}"));
        }
    }
    match displacement.number() {
        _ if base.is_none() && index.is_none() => printer.value(displacement),
        Some(0) => {}
        Some(number) => printer.put(format_args!("{number:+}")),
        None => {
            printer.put('+');
            printer.value(displacement);
        }
    }
    printer.put(']');
}

pub fn read(opcode: Opcode, cursor: &mut Cursor) -> Result<Operand, ReadError> {
    if let Some(register) = cursor.word(register) {
        return Ok(register.into());
    }
    let width = Width::ALL.into_iter().find(|&width| cursor.eat(SIZES[width as usize]));
    if width.is_some() {
        cursor.expect("ptr")?;
    }
    if width.is_some() || cursor.rest().starts_with('[') {
        return Ok(Memory { width, ..read_address(cursor)? }.into());
    }
    let (start, marked) = (*cursor, cursor.eat("offset"));
    let value = cursor.value()?;
    if value.place.is_some() && !marked && !takes_bare_address(opcode) {
        return Err(start.error("expected a register, or `offset` before an address"));
    }
    Ok(value.into())
}

fn read_address(cursor: &mut Cursor) -> Result<Memory, ReadError> {
    let mut memory = Memory::default();
    cursor.expect("[")?;
    loop {
        let start = *cursor;
        match cursor.word(register) {
            Some(Register::General(number, Width::W64)) if memory.index.is_none() => match memory.base {
                _ if cursor.eat("*") => memory.index = Some((number, cursor.natural()?)),
                Some(_) => memory.index = Some((number, 1)),
                None => memory.base = Some(number),
            },
            Some(_) => return Err(start.error("an address has at most a base and then an index, of 64 bits each")),
            None => match (memory.displacement, cursor.term()?) {
                (sum, Value { place: None, offset }) | (Value { place: None, offset }, sum) => {
                    memory.displacement = sum.plus(offset);
                }
                _ => return Err(start.error("an address has at most one name or label")),
            },
        }
        if !cursor.eat("+") && !cursor.rest().starts_with('-') {
            return cursor.expect("]").map(|()| memory);
        }
    }
}
