//! Spells each form of blocks in PowerPC instructions.

use minicaml_assembly::powerpc::{Condition, Opcode as Asm, extend_far_branches};
use minicaml_assembly::{Assembly, Label, Operand, Unit, Value};
use minicaml_base::{Compare, Real, Target, Width};
use minicaml_machine::target::powerpc::{DESCRIPTION, FLOAT_SCRATCH, NURSERY, SCRATCH, SCRATCH_BASE, native};
use minicaml_machine::{Class, Meaning, Opcode, Register};
use nanopass::Grammar;

use super::rotation::mask_bounds;
use super::wide::{Out, access, add, logical, operand, register};
use crate::emit::{Arg, Emitter, Mode, NURSERY_BITS, Test};

const CR0: Operand = Operand::Register(minicaml_assembly::Register::Condition(0));
/// The double 2^52. A word stored in its low half is added to it.
const TWO_TO_52: u64 = 0x4330_0000_0000_0000;

impl Emitter for Asm {
    const TARGET: Target = Target::PowerPc;
    const STUBS: &str = include_str!("stubs.s");
    const FUNCTION_ALIGNMENT: u8 = 2;
    const LOOP_ALIGNMENT: u8 = 0;
    const MOST_COMPARED_BRANCHES: usize = 7;

    fn grammar() -> &'static Grammar {
        Assembly::powerpc_grammar()
    }

    fn copy(out: &mut Out, to: Arg, from: Arg) {
        match (to, from) {
            _ if to == from => {}
            (Arg::Register(to), Arg::Register(from)) => {
                out.op(if to.class() == Class::Float { Asm::Fmr } else { Asm::Mr }, &[register(to), register(from)]);
            }
            (Arg::Register(to), Arg::Constant(value)) => add(out, to, None, value),
            (Arg::Register(_), Arg::Real(number)) => {
                let address = out.statics.real(number);
                Self::copy(out, to, Arg::Load(Width::Float, Mode::absolute(address)));
            }
            (Arg::Register(to), Arg::Load(width, mode)) => access(out, LOADS, width, to, mode),
            (Arg::Load(width, mode), Arg::Register(from)) => access(out, STORES, width, from, mode),
            (Arg::Load(width, _), _) => {
                let scratch = if width == Width::Float { FLOAT_SCRATCH } else { SCRATCH };
                Self::copy(out, scratch.into(), from);
                Self::copy(out, to, scratch.into());
            }
            _ => out.op(Asm::Mr, &[operand(to), operand(from)]),
        }
    }

    fn set(out: &mut Out, to: Register, opcode: Opcode, args: &[Arg]) {
        match (opcode, args) {
            (Opcode::MR | Opcode::LI | Opcode::LBZ | Opcode::LWZ | Opcode::FMR | Opcode::LFD, &[from]) => {
                Self::copy(out, to.into(), from);
            }
            (Opcode::MFHP, []) => Self::copy(out, to.into(), DESCRIPTION.heap_pointer.into()),
            (Opcode::ADDI, &[Arg::Register(a), Arg::Constant(value)]) => add(out, to, Some(a), value),
            (Opcode::ORI, &[a, b]) if let Some(bits) = b.number() => logical(out, [Asm::Oris, Asm::Ori], to, a, bits),
            (Opcode::XORI, &[a, b]) if b.number() == Some(-1) => out.op(Asm::Not, &[register(to), operand(a)]),
            (Opcode::XORI, &[a, b]) if let Some(bits) = b.number() => {
                logical(out, [Asm::Xoris, Asm::Xori], to, a, bits)
            }
            (Opcode::SUBFIC, &[a, b]) => out.op(Asm::Subfic, &[register(to), operand(b), operand(a)]),
            (Opcode::REMW, &[a, b]) => {
                out.op(Asm::Divw, &[register(SCRATCH), operand(a), operand(b)]);
                out.op(Asm::Mullw, &[register(SCRATCH), register(SCRATCH), operand(b)]);
                out.op(Asm::Sub, &[register(to), operand(a), register(SCRATCH)]);
            }
            (Opcode::RLWINM, &[a, count, mask])
                if let Some(run) = mask.number().and_then(|m| mask_bounds(m as u32)) =>
            {
                let [first, last] = [run.0, run.1].map(|bit| i64::from(bit).into());
                out.op(Asm::Rlwinm, &[register(to), operand(a), operand(count), first, last]);
            }
            (Opcode::FCTIWZ, &[a]) => to_word(out, to, a),
            (Opcode::FCFIW, &[a]) => to_float(out, to, a),
            _ => plain(out, opcode, [to.into()].iter().chain(args)),
        }
    }

    fn perform(out: &mut Out, opcode: Opcode, args: &[Arg]) {
        match (opcode.meaning(), args) {
            (Meaning::Store(width), &[address, word]) if let Some(mode) = address.mode() => {
                Self::copy(out, Arg::Load(width, mode), word);
            }
            (Meaning::SetHeapPointer, &[word]) => Self::copy(out, DESCRIPTION.heap_pointer.into(), word),
            _ => plain(out, opcode, args),
        }
    }

    fn add(out: &mut Out, to: Register, from: Register, number: i64) {
        add(out, to, Some(from), number.into());
    }

    fn branch(out: &mut Out, Test { opcode, relation, left, right }: Test, to: Label) {
        match opcode.meaning() {
            Meaning::TestBits => plain(out, opcode, &[SCRATCH.into(), left, right]),
            Meaning::CompareFloats => out.op(Asm::Fcmpu, &[CR0, operand(left), operand(right)]),
            _ => plain(out, opcode, &[left, right]),
        }
        let mut condition = match relation.compare {
            Compare::Eq => Condition::Eq,
            Compare::Ne => Condition::Ne,
            Compare::Lt | Compare::Below => Condition::Lt,
            Compare::Le | Compare::NotAbove => Condition::Le,
            Compare::Gt | Compare::Above => Condition::Gt,
            Compare::Ge | Compare::NotBelow => Condition::Ge,
        };
        // "Not greater" would hold for a NaN, so "less" is merged into "equal".
        if opcode == Opcode::FCMPU && matches!(condition, Condition::Le | Condition::Ge) {
            let strict = if condition == Condition::Le { Condition::Lt } else { Condition::Gt };
            out.op(Asm::Cror, &[Condition::Eq, strict, Condition::Eq].map(|each| i64::from(each.bit()).into()));
            condition = Condition::Eq;
        }
        out.op(Asm::Bc(if relation.holds { condition } else { condition.negated() }), &[to.into()]);
    }

    fn branch_on_order(out: &mut Out, word: Register, number: i64, less: Option<Label>, equal: Label) {
        out.op(Asm::Cmpwi, &[register(word), number.into()]);
        less.into_iter().for_each(|less| out.op(Asm::Bc(Condition::Lt), &[less.into()]));
        out.op(Asm::Bc(Condition::Eq), &[equal.into()]);
    }

    fn jump_through(out: &mut Out, table: Label, index: Register) {
        out.op(Asm::Slwi, &[register(SCRATCH_BASE), register(index), 2.into()]);
        let entry = Mode { displacement: table.into(), base: Some(SCRATCH_BASE), index: None };
        access(out, LOADS, Width::Word, SCRATCH, entry);
        Self::jump(out, SCRATCH.into());
    }

    fn jump(out: &mut Out, to: Arg) {
        transfer(out, [Asm::B, Asm::Bctr], to);
    }

    fn call(out: &mut Out, callee: Arg) {
        transfer(out, [Asm::Bl, Asm::Bctrl], callee);
    }

    fn ret(out: &mut Out) {
        out.op(Asm::Blr, &[]);
    }

    fn trap(out: &mut Out) {
        out.op(Asm::Trap, &[]);
    }

    fn enter(out: &mut Out, bytes: i64) {
        let stack = DESCRIPTION.stack_pointer;
        out.may_overflow();
        out.op(Asm::Mflr, &[register(SCRATCH)]);
        access(out, STORES, Width::Word, SCRATCH, Mode::based(stack, -4));
        Self::add(out, stack, stack, -bytes);
    }

    fn leave(out: &mut Out, bytes: i64) {
        let stack = DESCRIPTION.stack_pointer;
        access(out, LOADS, Width::Word, SCRATCH, Mode::based(stack, bytes - 4));
        out.op(Asm::Mtlr, &[register(SCRATCH)]);
        Self::add(out, stack, stack, bytes);
    }

    fn probe(out: &mut Out, address: Mode) {
        access(out, LOADS, Width::Word, SCRATCH, address);
    }

    fn branch_if_nursery_full(out: &mut Out, to: Label) {
        out.op(Asm::Cmplw, &[register(DESCRIPTION.heap_pointer), register(NURSERY)]);
        out.op(Asm::Bc(Condition::Lt), &[to.into()]);
    }

    fn branch_if_young(out: &mut Out, value: Register, to: Label) {
        let (scratch, last_high_bit) = (register(SCRATCH), i64::from(31 - NURSERY_BITS));
        out.op(Asm::Sub, &[scratch, register(value), register(NURSERY)]);
        out.op(Asm::RlwinmDot, &[scratch, scratch, 0.into(), 0.into(), last_high_bit.into()]);
        out.op(Asm::Bc(Condition::Eq), &[to.into()]);
    }

    fn remember(out: &mut Out, address: Mode, stub: Value, framed: bool) {
        let mut base = address.base;
        if let Some((index, _)) = address.index {
            out.op(Asm::Add, &[register(SCRATCH_BASE), register(base.unwrap_or(SCRATCH)), register(index)]);
            base = Some(SCRATCH_BASE);
        }
        add(out, SCRATCH_BASE, base, address.displacement);
        let keeper = [register(DESCRIPTION.words.spare)];
        if !framed {
            out.op(Asm::Mflr, &keeper);
        }
        out.op(Asm::Bl, &[stub.into()]);
        if !framed {
            out.op(Asm::Mtlr, &keeper);
        }
    }

    fn finish(unit: &mut Unit<Asm>) {
        extend_far_branches(unit);
    }
}

/// For a byte, a word and a float: the form with a displacement, and the one with an index.
const LOADS: [[Asm; 2]; 3] = [[Asm::Lbz, Asm::Lbzx], [Asm::Lwz, Asm::Lwzx], [Asm::Lfd, Asm::Lfdx]];
const STORES: [[Asm; 2]; 3] = [[Asm::Stb, Asm::Stbx], [Asm::Stw, Asm::Stwx], [Asm::Stfd, Asm::Stfdx]];

/// The instruction as it stands.
fn plain<'a>(out: &mut Out, opcode: Opcode, args: impl IntoIterator<Item = &'a Arg>) {
    let operands: Vec<Operand> = args.into_iter().copied().map(operand).collect();
    out.op(native(opcode).unwrap_or(Asm::Trap), &operands);
}

fn transfer(out: &mut Out, [direct, indirect]: [Asm; 2], to: Arg) {
    match to {
        Arg::Constant(address) if address.place.is_some() => return out.op(direct, &[address.into()]),
        Arg::Register(address) => out.op(Asm::Mtctr, &[register(address)]),
        _ => {
            Asm::copy(out, SCRATCH.into(), to);
            out.op(Asm::Mtctr, &[register(SCRATCH)]);
        }
    }
    out.op(indirect, &[]);
}

/// Only memory connects the two classes of registers.
fn to_word(out: &mut Out, to: Register, float: Arg) {
    let buffer = out.statics.pooled("Stub.to_word".into(), 0);
    out.op(Asm::Fctiwz, &[register(FLOAT_SCRATCH), operand(float)]);
    access(out, STORES, Width::Float, FLOAT_SCRATCH, Mode::absolute(buffer));
    access(out, LOADS, Width::Word, to, Mode::absolute(buffer.plus(4)));
}

/// Builds the double 2^52 + 2^31 + `word` from its bits, and subtracts the first two terms.
fn to_float(out: &mut Out, to: Register, word: Arg) {
    let buffer = out.statics.pooled("Stub.to_float".into(), TWO_TO_52);
    out.op(Asm::Xoris, &[register(SCRATCH), operand(word), 0x8000.into()]);
    access(out, STORES, Width::Word, SCRATCH, Mode::absolute(buffer.plus(4)));
    access(out, LOADS, Width::Float, FLOAT_SCRATCH, Mode::absolute(buffer));
    Asm::copy(out, to.into(), Arg::Real(Real(TWO_TO_52 + (1 << 31))));
    out.op(Asm::Fsub, &[register(to), register(FLOAT_SCRATCH), register(to)]);
}
