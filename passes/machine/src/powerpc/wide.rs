//! Gets 32-bit constants and addresses into PowerPC's 16-bit fields.
//!
//! ```text
//! lwz r3, 70000(r1)   =>   addis r29, r1, 1;  lwz r3, 4464(r29)
//! ```

use minicaml_assembly::powerpc::{Opcode as Asm, fpr, gpr};
use minicaml_assembly::{Memory, Operand, Part, Value};
use minicaml_base::Width;
use minicaml_machine::target::powerpc::{SCRATCH, SCRATCH_BASE, TOC};
use minicaml_machine::{Class, Register};

use crate::emit::{Arg, Mode, Output};

pub type Out<'s> = Output<'s, Asm>;

pub fn register(register: Register) -> Operand {
    if register.class() == Class::Float { fpr(register.number()) } else { gpr(register.number()) }
}

/// A register or a constant as it stands. Anything else has no encoding.
pub fn operand(arg: Arg) -> Operand {
    match arg {
        Arg::Register(own) => register(own),
        Arg::Constant(value) => value.into(),
        _ => Memory::default().into(),
    }
}

/// Puts `base` plus the upper half of `value` into `temporary`, if there is an upper half. Gives the base for the rest,
/// and the rest.
fn split(out: &mut Out, temporary: Register, base: Option<Register>, value: Value) -> (Option<Register>, Value, Part) {
    let (high, low, part) = match value.number() {
        None if base.is_none() && out.statics.is_near(value) => return (Some(TOC), value, Part::FromToc),
        None => (Operand::Immediate(value, Part::High), value, Part::Low),
        Some(number) => {
            let low = i64::from(number as i16);
            match (number.wrapping_sub(low) >> 16) as i16 {
                0 => return (base, low.into(), Part::Whole),
                high => (i64::from(high).into(), low.into(), Part::Whole),
            }
        }
    };
    match base {
        Some(base) => out.op(Asm::Addis, &[register(temporary), register(base), high]),
        None => out.op(Asm::Lis, &[register(temporary), high]),
    }
    (Some(temporary), low, part)
}

/// `to = base + value`.
pub fn add(out: &mut Out, to: Register, base: Option<Register>, value: Value) {
    let (base, low, part) = split(out, to, base, value);
    let rest = Operand::Immediate(low, part);
    match base {
        None => out.op(Asm::Li, &[register(to), rest]),
        Some(base) if base == to && low.number() == Some(0) => {}
        // `addi` would take r0 for zero.
        Some(base) => {
            out.op(if base == SCRATCH { Asm::Addic } else { Asm::Addi }, &[register(to), register(base), rest])
        }
    }
}

/// An operation on bits that has an instruction for each half.
pub fn logical(out: &mut Out, [on_high, on_low]: [Asm; 2], to: Register, mut from: Arg, bits: i64) {
    let (high, low) = (bits >> 16 & 0xffff, bits & 0xffff);
    if high != 0 {
        out.op(on_high, &[register(to), operand(from), high.into()]);
        from = to.into();
    }
    if low != 0 || high == 0 {
        out.op(on_low, &[register(to), operand(from), low.into()]);
    }
}

/// Loads or stores `data`, by the opcodes for its width.
pub fn access(out: &mut Out, opcodes: [[Asm; 2]; 3], width: Width, data: Register, mode: Mode) {
    let [displaced, indexed] = match width {
        Width::Byte => opcodes[0],
        Width::Int32 | Width::Word => opcodes[1],
        Width::Float => opcodes[2],
    };
    if let Some((index, _)) = mode.index {
        let base = mode.base.filter(|_| mode.displacement.number() == Some(0)).unwrap_or_else(|| {
            add(out, SCRATCH_BASE, mode.base, mode.displacement);
            SCRATCH_BASE
        });
        return out.op(indexed, &[register(data), register(base), register(index)]);
    }
    let (base, displacement, part) = split(out, SCRATCH_BASE, mode.base, mode.displacement);
    let base = base.unwrap_or_else(|| {
        out.op(Asm::Li, &[register(SCRATCH_BASE), 0.into()]);
        SCRATCH_BASE
    });
    out.op(displaced, &[register(data), Memory { part, ..Memory::based(base.number(), displacement) }.into()]);
}
