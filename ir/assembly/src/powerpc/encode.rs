//! Packs a PowerPC instruction's operands into the fields that its row names.

use super::{Field, Opcode};
use crate::link::{Code, Patch, Site};
use crate::{Memory, Operand, Part, Register, Table, Value, Width};

pub fn instruction(opcode: Opcode, operands: &[Operand], code: &mut Code) -> Option<()> {
    let row = opcode.row();
    let fields = match row.fields {
        fields if fields.len() == operands.len() => fields,
        [Field::OptionalCr(_), rest @ ..] if rest.len() == operands.len() => rest,
        _ => return None,
    };
    let mut word = row.bits;
    if let Some(condition) = opcode.condition() {
        word |= if condition.when_set() { 12 } else { 4 } << 21 | u32::from(condition.bit()) << 16;
    }
    for (&field, &operand) in fields.iter().zip(operands) {
        word |= bits(field, operand, code)?;
    }
    code.bytes(&word.to_be_bytes());
    Some(())
}

fn bits(field: Field, operand: Operand, code: &mut Code) -> Option<u32> {
    let at = |number: u8, shift: u8| u32::from(number) << shift;
    Some(match (field, operand) {
        (_, Operand::Register(register)) => match (field, register) {
            (Field::Gpr(shift), Register::General(number @ 0..32, Width::W32)) => at(number, shift),
            (Field::Base, Register::General(number @ 1..32, Width::W32)) => at(number, 16),
            (Field::Twice, Register::General(number @ 0..32, Width::W32)) => at(number, 21) | at(number, 11),
            (Field::Fpr(shift), Register::Float(number @ 0..32)) => at(number, shift),
            (Field::Cr(shift) | Field::OptionalCr(shift), Register::Condition(number @ 0..8)) => at(number, shift),
            _ => return None,
        },
        (
            Field::Displaced,
            Operand::Memory(Memory { displacement, part, base: Some(base @ 1..32), index: None, .. }),
        ) => at(base, 16) | signed(displacement, part, code)?,
        (Field::Signed, Operand::Immediate(value, part)) => signed(value, part, code)?,
        (Field::Unsigned, Operand::Immediate(value, Part::Whole)) => u16::try_from(value.number()?).ok()?.into(),
        (Field::Far | Field::Near, Operand::Immediate(target @ Value { place: Some(_), .. }, Part::Whole)) => {
            code.refer(target, if field == Field::Far { branch::<26> } else { branch::<16> });
            0
        }
        (_, Operand::Immediate(Value { place: None, offset: count @ 0..32 }, Part::Whole)) => {
            let count = count as u8;
            match field {
                Field::Five(shift) => at(count, shift),
                Field::ShiftLeft => at(count, 11) | at(31 - count, 1),
                Field::ShiftRight => at((32 - count) % 32, 11) | at(count, 6) | at(31, 1),
                Field::ClearRight => at(31 - count, 1),
                _ => return None,
            }
        }
        _ => return None,
    })
}

/// The low half of the word: a number, or part of an address.
fn signed(value: Value, part: Part, code: &mut Code) -> Option<u32> {
    let patch: Patch = match (value.place, part) {
        (None, Part::Whole) => return Some(u32::from(i16::try_from(value.offset).ok()? as u16)),
        (Some(_), Part::Low) => |word, site| merge(word, site.target & 0xffff),
        (Some(_), Part::High) => |word, site| merge(word, (site.target + 0x8000) >> 16 & 0xffff),
        (Some(_), Part::FromToc) => |word, site| merge(word, fit::<16>(site.target - site.toc)?),
        _ => return None,
    };
    code.refer(value, patch);
    Some(0)
}

fn branch<const BITS: u32>(word: &mut [u8], site: Site) -> Option<()> {
    merge(word, fit::<BITS>(site.target - site.here).filter(|distance| distance % 4 == 0)?)
}

/// The low bits of a signed number, if they say all of it.
fn fit<const BITS: u32>(number: i64) -> Option<i64> {
    matches!(number >> (BITS - 1), 0 | -1).then_some(number & ((1 << BITS) - 1))
}

fn merge(word: &mut [u8], bits: i64) -> Option<()> {
    let word = word.first_chunk_mut()?;
    *word = (u32::from_be_bytes(*word) | bits as u32).to_be_bytes();
    Some(())
}
