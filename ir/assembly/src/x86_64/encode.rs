//! Encodes an x86-64 instruction by the first of its forms that fits.
//!
//! ```text
//! [0x66] [prefix] [REX] opcode [ModRM [SIB] [displacement]] [immediate]
//! ```

use super::{Form, Opcode, RAX, RBP, RBX, RCX, RSP, Size, Slot};
use crate::link::{Code, Jump, Site};
use crate::{Memory, Operand, Part, Register, Table, Value, Width};

const REX: u8 = 0x40;
const REX_W: u8 = 0x48;
/// In the `r/m` field: a SIB byte follows. As an index: there is none.
const SIB: u8 = RSP;

pub fn instruction(opcode: Opcode, operands: &[Operand], code: &mut Code) -> Option<()> {
    let condition = opcode.condition().map_or(0, |condition| condition as u8);
    let mut forms = opcode.row().iter().filter(|form| form.slots.len() == operands.len());
    let (form, parts) = forms.find_map(|form| Some((form, Parts::of(form, operands)?)))?;
    parts.write(form, condition, code)
}

/// Operands, sorted into the parts of an instruction.
#[derive(Default)]
struct Parts<'o> {
    /// The width of the operation, if a prefix has to say it.
    variable: Option<Width>,
    /// The width of the first integer operand, to which an immediate is extended.
    width: Option<Width>,
    /// `spl`, `bpl`, `sil` and `dil` exist only after a REX prefix.
    rex: u8,
    reg: u8,
    rm: Option<Rm<'o>>,
    plus: u8,
    last: Option<Last>,
}

#[derive(Clone, Copy)]
enum Rm<'o> {
    Register(u8),
    Memory(&'o Memory),
}

#[derive(Clone, Copy)]
enum Last {
    Immediate(Value, Width),
    Relative(Value),
    RelativeOrShort(Value, u8),
}

impl<'o> Parts<'o> {
    fn of(form: &Form, operands: &'o [Operand]) -> Option<Parts<'o>> {
        let mut parts = Parts { reg: form.digit, ..Parts::default() };
        for (&slot, operand) in form.slots.iter().zip(operands) {
            match operand {
                Operand::Register(register) => parts.register(slot, *register)?,
                Operand::Memory(memory) => parts.memory(slot, memory)?,
                Operand::Immediate(value, Part::Whole) => parts.immediate(slot, *value)?,
                Operand::Immediate(..) => return None,
            }
        }
        Some(parts)
    }

    fn check_size(&mut self, size: Size, width: Width) -> Option<()> {
        self.width.get_or_insert(width);
        let fits = match (size, width) {
            (Size::Any, Width::W16) | (Size::Any | Size::Wide, Width::W32 | Width::W64) => {
                *self.variable.get_or_insert(width) == width
            }
            (Size::Byte, Width::W8) | (Size::Word, Width::W16) => true,
            (Size::Dword, Width::W32) | (Size::Qword, Width::W64) => true,
            _ => false,
        };
        fits.then_some(())
    }

    fn register(&mut self, slot: Slot, register: Register) -> Option<()> {
        match (slot, register) {
            (Slot::Xmm, Register::Float(number @ 0..16)) => self.reg = number,
            (Slot::XmmRm(_) | Slot::RmXmm, Register::Float(number @ 0..16)) => self.rm = Some(Rm::Register(number)),
            (Slot::Cl, Register::General(RCX, Width::W8)) => {}
            (Slot::Acc(size), Register::General(RAX, width)) => self.check_size(size, width)?,
            (
                Slot::Reg(size) | Slot::Rm(size) | Slot::RmReg(size) | Slot::Plus(size),
                Register::General(number @ 0..16, width),
            ) => {
                self.check_size(size, width)?;
                self.rex |= if width == Width::W8 && number >= RSP { REX } else { 0 };
                match slot {
                    Slot::Reg(_) => self.reg = number,
                    Slot::Plus(_) => self.plus = number,
                    _ => self.rm = Some(Rm::Register(number)),
                }
            }
            _ => return None,
        }
        Some(())
    }

    fn memory(&mut self, slot: Slot, memory: &'o Memory) -> Option<()> {
        match (slot, memory.width) {
            (Slot::Rm(size) | Slot::XmmRm(size), Some(width)) => self.check_size(size, width)?,
            (Slot::Address, None) => {}
            _ => return None,
        }
        self.rm = Some(Rm::Memory(memory));
        let valid = matches!(memory.base, None | Some(0..16))
            && matches!(memory.index, None | Some((0..=RBX | RBP..16, 1 | 2 | 4 | 8)))
            && memory.part == Part::Whole
            && i32::try_from(memory.displacement.offset).is_ok();
        valid.then_some(())
    }

    fn immediate(&mut self, slot: Slot, value: Value) -> Option<()> {
        let width = self.width.unwrap_or(Width::W64);
        // As the processor sees it: in 32 bits, 0xffffffff is -1.
        let unused = 64 - 8 * width.bytes();
        let number = value.number().filter(|&number| width.holds(number)).map(|number| number << unused >> unused);
        self.last = Some(match (slot, value.place) {
            (Slot::One, None) if value.offset == 1 => return Some(()),
            (Slot::Imm8, None) if i8::try_from(number?).is_ok() => Last::Immediate(value, Width::W8),
            (Slot::ImmByte, None) if Width::W8.holds(value.offset) => Last::Immediate(value, Width::W8),
            (Slot::Imm, None) if width == Width::W16 => Last::Immediate(number?.into(), Width::W16),
            (Slot::Imm, None) if i32::try_from(number?).is_ok() => Last::Immediate(value, Width::W32),
            (Slot::Imm, Some(_)) if width != Width::W16 => Last::Immediate(value, Width::W32),
            (Slot::Imm64, None) => Last::Immediate(value, Width::W64),
            (Slot::Relative, Some(_)) => Last::Relative(value),
            (Slot::RelativeOrShort(short), Some(_)) => Last::RelativeOrShort(value, short),
            _ => return None,
        });
        Some(())
    }

    fn write(&self, form: &Form, condition: u8, code: &mut Code) -> Option<()> {
        let opcode = form.opcode + u16::from(condition + (self.plus & 7));
        if let Some(Last::RelativeOrShort(target, short)) = self.last {
            return code.jump(Jump { short: short + condition, long: opcode }, target);
        }
        self.write_prefixes(form, code);
        if opcode > 0xff {
            code.byte(0x0f);
        }
        code.byte(opcode as u8);
        match self.rm {
            Some(Rm::Register(number)) => code.byte(pack(3, self.reg, number)),
            Some(Rm::Memory(memory)) => write_memory(self.reg, memory, code),
            None => {}
        }
        match self.last {
            Some(Last::Immediate(value, width)) => write_value(value, width, code),
            Some(Last::Relative(target)) => {
                code.refer(target, |field, Site { target, here, .. }| store(field, target - (here + 4)));
                code.bytes(&[0; 4]);
            }
            _ => {}
        }
        Some(())
    }

    fn write_prefixes(&self, form: &Form, code: &mut Code) {
        if self.variable == Some(Width::W16) {
            code.byte(0x66);
        }
        code.bytes(form.prefix.as_slice());
        let (base, index) = match self.rm {
            Some(Rm::Register(number)) => (number, 0),
            Some(Rm::Memory(memory)) => (memory.base.unwrap_or(0), memory.index.map_or(0, |(index, _)| index)),
            None => (self.plus, 0),
        };
        let high_bits = (self.reg >> 3) << 2 | (index >> 3) << 1 | base >> 3;
        let rex = self.rex | high_bits | if form.rex_w || self.variable == Some(Width::W64) { REX_W } else { 0 };
        if rex != 0 {
            code.byte(REX | rex);
        }
    }
}

/// A ModRM or SIB byte: fields of two, three and three bits.
fn pack(high: u8, middle: u8, low: u8) -> u8 {
    high << 6 | (middle & 7) << 3 | low & 7
}

fn write_memory(reg: u8, memory: &Memory, code: &mut Code) {
    // Mode 0 with the base `rbp` means no base and a 32-bit displacement, so `[rbp]` itself needs a zero byte.
    let (mode, base, displacement) = match (memory.base, memory.displacement.number()) {
        (None, _) => (0, RBP, Some(Width::W32)),
        (Some(base), Some(0)) if base & 7 != RBP => (0, base, None),
        (Some(base), Some(-128..128)) => (1, base, Some(Width::W8)),
        (Some(base), _) => (2, base, Some(Width::W32)),
    };
    if memory.index.is_some() || memory.base.is_none() || base & 7 == SIB {
        let (index, scale) = memory.index.unwrap_or((SIB, 1));
        code.bytes(&[pack(mode, reg, SIB), pack(scale.ilog2() as u8, index, base)]);
    } else {
        code.byte(pack(mode, reg, base));
    }
    if let Some(width) = displacement {
        write_value(memory.displacement, width, code);
    }
}

/// An address always has 32 bits.
fn write_value(value: Value, width: Width, code: &mut Code) {
    code.refer(value, |field, site| store(field, site.target));
    code.bytes(&value.offset.to_le_bytes()[..width.bytes()]);
}

fn store(field: &mut [u8], number: i64) -> Option<()> {
    *field.first_chunk_mut()? = i32::try_from(number).ok()?.to_le_bytes();
    Some(())
}
