//! Turns instructions of three addresses into x86's, which have two or fixed registers.
//!
//! ```text
//! rax = rbx - rdi   =>   mov rax, rbx;  sub rax, rdi
//! rax = rbx + 2     =>   lea rax, [rbx+2]
//! ```

use minicaml_assembly::Width::{W8, W32, W64};
use minicaml_assembly::x86_64::Opcode as Asm;
use minicaml_base::Real;
use minicaml_machine::target::x86_64::{DESCRIPTION, FLOAT_SCRATCH, RAX, RDX, SCRATCH, native};
use minicaml_machine::{Meaning, Opcode, Register};

use super::operands::{Out, binary, copy, narrowed, part, unary, whole};
use crate::emit::{Arg, Mode};

const SIGN: u64 = 1 << 63;

pub fn set(out: &mut Out, to: Register, opcode: Opcode, args: &[Arg]) {
    let Some(asm) = native(opcode) else { return out.op(Asm::Ud2, &[whole(to)]) };
    match (opcode, args) {
        (_, &[from]) if matches!(opcode.meaning(), Meaning::Move(_)) => copy(out, to.into(), from),
        (Opcode::GETHP, []) => copy(out, to.into(), DESCRIPTION.heap_pointer.into()),
        (Opcode::MOVSLQ, &[a]) => {
            let low = narrowed(out, a, W32);
            out.op(asm, &[whole(to), low]);
        }
        (Opcode::NEGQ, &[a]) => {
            copy(out, to.into(), a);
            unary(out, asm, to.into());
        }
        // A count of zero changes nothing, and so would not clear the high bits.
        (Opcode::ROLL, &[Arg::Register(a), count]) if let Some(count @ 0..32) = count.number() => {
            if a != to || count == 0 {
                out.op(Asm::Mov, &[part(to, W32), part(a, W32)]);
            }
            out.op(asm, &[part(to, W32), count.into()]);
        }
        (Opcode::NEGSD | Opcode::ABSSD, &[a]) => {
            copy(out, FLOAT_SCRATCH.into(), Arg::Real(Real(if opcode == Opcode::NEGSD { SIGN } else { !SIGN })));
            copy(out, to.into(), a);
            binary(out, asm, to, FLOAT_SCRATCH);
        }
        // These two write half a register, and must not wait for what was last in the other half.
        (Opcode::SQRTSD, &[a]) => {
            copy(out, to.into(), a);
            binary(out, asm, to, to);
        }
        (Opcode::CVTSI2SD, &[a]) => {
            binary(out, Asm::Xorps, to, to);
            binary(out, asm, to, a);
        }
        (Opcode::CVTTSD2SI | Opcode::MOVQ_IN | Opcode::MOVQ_OUT, &[a]) => binary(out, asm, to, a),
        (Opcode::MULHQ | Opcode::DIVQ | Opcode::REMQ, &[a, b]) => double_width(out, to, opcode, asm, a, b),
        (_, &[a, b]) if let Some(mode) = as_address(to, opcode, a, b) => copy(out, to.into(), Arg::Mode(mode)),
        (Opcode::SHLQ | Opcode::SHRQ | Opcode::SARQ, &[a, count]) => {
            let count = count.number().map_or_else(
                || {
                    copy(out, SCRATCH.into(), count);
                    part(SCRATCH, W8)
                },
                |number| (number & 63).into(),
            );
            copy(out, to.into(), a);
            out.op(asm, &[whole(to), count]);
        }
        (Opcode::IMULQ, &[a, Arg::Constant(factor)]) => {
            let a = narrowed(out, a, W64);
            out.op(asm, &[whole(to), a, factor.into()]);
        }
        (Opcode::ANDQ, &[a, b]) if let Some(mask @ (0xff | 0xffff_ffff)) = b.number() => {
            let (asm, width) = if mask == 0xff { (Asm::Movzx, W8) } else { (Asm::Mov, W32) };
            let low = narrowed(out, a, width);
            out.op(asm, &[part(to, W32), low]);
        }
        (_, &[a, b]) => two_address(out, to, opcode, asm, a, b),
        _ => out.op(asm, &[]),
    }
}

fn two_address(out: &mut Out, to: Register, opcode: Opcode, asm: Asm, a: Arg, b: Arg) {
    let overwrites_b = b.reads(to) && a != to.into();
    let (a, b, target) = match overwrites_b {
        false => (a, b, to),
        true if opcode.meaning().commutes() => (b, a, to),
        true => (a, b, DESCRIPTION.bank(to.class()).spare),
    };
    copy(out, target.into(), a);
    binary(out, asm, target, b);
    copy(out, to.into(), target.into());
}

/// The addressing mode with which `lea` does the same in one instruction, if that is better.
fn as_address(to: Register, opcode: Opcode, a: Arg, b: Arg) -> Option<Mode> {
    let Arg::Register(a) = a else { return None };
    let indexed = |base, index, scale| Some(Mode { displacement: 0.into(), base, index: Some((index, scale)) });
    match (opcode, b, b.number()) {
        (Opcode::IMULQ, _, Some(factor @ (3 | 5 | 9))) => indexed(Some(a), a, factor as u8 - 1),
        _ if a == to || b == to.into() => None,
        (Opcode::ADDQ, Arg::Register(b), _) => indexed(Some(a), b, 1),
        (Opcode::ADDQ, Arg::Constant(displacement), _) => Some(Mode { displacement, base: Some(a), index: None }),
        (Opcode::SUBQ, _, Some(number @ -0x7fff_ffff..)) => Some(Mode::based(a, -number)),
        (Opcode::SHLQ, _, Some(1)) => indexed(Some(a), a, 1),
        (Opcode::SHLQ, _, Some(count @ (2 | 3))) => indexed(None, a, 1 << count),
        _ => None,
    }
}

/// Long multiplication and division, which work on `rdx` and `rax`.
fn double_width(out: &mut Out, to: Register, opcode: Opcode, asm: Asm, mut a: Arg, mut b: Arg) {
    let divides = opcode != Opcode::MULHQ;
    if b == RAX.into() && !divides {
        (a, b) = (b, a);
    }
    if b == RAX.into() || b == RDX.into() && divides || matches!(b, Arg::Constant(_)) {
        copy(out, SCRATCH.into(), b);
        b = SCRATCH.into();
    }
    copy(out, RAX.into(), a);
    if divides {
        out.op(Asm::Cqo, &[]);
    }
    unary(out, asm, b);
    copy(out, to.into(), if opcode == Opcode::DIVQ { RAX } else { RDX }.into());
}
