//! Operands as x86-64 instructions take them, and the shortest way to copy each kind to each other.

use minicaml_assembly::Width::{W8, W32, W64};
use minicaml_assembly::x86_64::Opcode as Asm;
use minicaml_assembly::{self as assembly, Memory, Operand, Value};
use minicaml_base::{Real, Width};
use minicaml_machine::{Class, Register};

use crate::emit::{Arg, Mode, Output};

pub type Out<'s> = Output<'s, Asm>;

/// The low part of an integer register, or a whole floating-point one.
pub fn part(register: Register, width: assembly::Width) -> Operand {
    match register.class() {
        Class::Word => assembly::Register::General(register.number(), width).into(),
        Class::Float => assembly::Register::Float(register.number()).into(),
    }
}

pub fn whole(register: Register) -> Operand {
    part(register, W64)
}

pub fn memory(Mode { displacement, base, index }: Mode) -> Memory {
    let index = index.map(|(index, scale)| (index.number(), scale));
    Memory { displacement, base: base.map(Register::number), index, ..Memory::default() }
}

pub fn size(width: Width) -> assembly::Width {
    match width {
        Width::Byte => W8,
        Width::Int32 => W32,
        Width::Word | Width::Float => W64,
    }
}

/// The operand, cut to `width` if it is wider.
pub fn narrowed(out: &mut Out, arg: Arg, width: assembly::Width) -> Operand {
    match arg {
        Arg::Register(register) => part(register, width),
        Arg::Constant(value) => value.into(),
        Arg::Real(number) => Memory::absolute(out.statics.real(number)).sized(W64).into(),
        Arg::Mode(mode) => memory(mode).into(),
        Arg::Load(own, mode) => memory(mode).sized(if width == W64 { size(own) } else { width }).into(),
    }
}

pub fn unary(out: &mut Out, opcode: Asm, arg: Arg) {
    let operand = narrowed(out, arg, W64);
    out.op(opcode, &[operand]);
}

pub fn binary(out: &mut Out, opcode: Asm, a: impl Into<Arg>, b: impl Into<Arg>) {
    let operands = [narrowed(out, a.into(), W64), narrowed(out, b.into(), W64)];
    out.op(opcode, &operands);
}

/// Sets a register to a constant, and leaves the flags alone.
pub fn load_constant(out: &mut Out, to: Register, value: Value) {
    let upper_half_is_zero = u32::try_from(value.offset).is_ok();
    out.op(Asm::Mov, &[part(to, if upper_half_is_zero { W32 } else { W64 }), value.into()]);
}

pub fn copy(out: &mut Out, to: Arg, from: Arg) {
    match (to, from) {
        _ if to == from => {}
        (Arg::Register(to), _) => copy_to_register(out, to, from),
        (Arg::Load(Width::Float, _), Arg::Register(_)) => binary(out, Asm::Movsd, to, from),
        (Arg::Load(width, mode), Arg::Register(from)) => {
            out.op(Asm::Mov, &[memory(mode).sized(size(width)).into(), part(from, size(width))]);
        }
        (Arg::Load(width, mode), Arg::Real(Real(bits))) => store_number(out, width, mode, bits as i64),
        (Arg::Load(width, mode), _) if let Some(number) = from.number() => store_number(out, width, mode, number),
        // Through the stack, since the spare registers may be in use.
        (Arg::Load(..), Arg::Load(..)) => {
            unary(out, Asm::Push, from);
            unary(out, Asm::Pop, to);
        }
        _ => binary(out, Asm::Mov, to, from),
    }
}

fn copy_to_register(out: &mut Out, to: Register, from: Arg) {
    match (to.class(), from) {
        (Class::Float, Arg::Register(_)) => binary(out, Asm::Movaps, to, from),
        (Class::Float, Arg::Real(Real(0))) => binary(out, Asm::Xorps, to, to),
        (Class::Float, _) => binary(out, Asm::Movsd, to, from),
        (_, _) if from.number() == Some(0) => out.op(Asm::Xor, &[part(to, W32), part(to, W32)]),
        (_, Arg::Constant(value)) => load_constant(out, to, value),
        (_, Arg::Mode(_)) => binary(out, Asm::Lea, to, from),
        (_, Arg::Load(Width::Byte, mode)) => out.op(Asm::Movzx, &[part(to, W32), memory(mode).sized(W8).into()]),
        (_, Arg::Load(Width::Int32, _)) => binary(out, Asm::Movsxd, to, from),
        _ => binary(out, Asm::Mov, to, from),
    }
}

fn store_number(out: &mut Out, width: Width, mode: Mode, number: i64) {
    let number = match width {
        Width::Byte => number & 0xff,
        Width::Int32 => (number as i32).into(),
        _ if i32::try_from(number).is_ok() => number,
        _ => {
            store_number(out, Width::Int32, mode, number);
            let upper = Mode { displacement: mode.displacement.plus(4), ..mode };
            return store_number(out, Width::Int32, upper, number >> 32);
        }
    };
    out.op(Asm::Mov, &[memory(mode).sized(size(width)).into(), number.into()]);
}
