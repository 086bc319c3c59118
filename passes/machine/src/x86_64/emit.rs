//! Spells each form of blocks in x86-64 instructions.

use minicaml_assembly::Width::{W8, W32, W64};
use minicaml_assembly::x86_64::{Condition, Opcode as Asm};
use minicaml_assembly::{Assembly, Label, Value};
use minicaml_base::{Compare, Target, Width};
use minicaml_machine::target::x86_64::{DESCRIPTION, FLOAT_SCRATCH, SCRATCH, native};
use minicaml_machine::{Class, Meaning, Opcode, Register, Relation};
use nanopass::{Grammar, Symbol};

use super::arithmetic;
use super::operands::{Out, binary, copy, load_constant, narrowed, part, unary, whole};
use crate::emit::{Arg, Emitter, Mode, NURSERY, NURSERY_BITS, Test};

impl Emitter for Asm {
    const TARGET: Target = Target::X86_64;
    const STUBS: &str = include_str!("stubs.s");
    const FUNCTION_ALIGNMENT: u8 = 4;
    const LOOP_ALIGNMENT: u8 = 4;
    const MOST_COMPARED_BRANCHES: usize = 4;

    fn grammar() -> &'static Grammar {
        Assembly::x86_64_grammar()
    }

    fn copy(out: &mut Out, to: Arg, from: Arg) {
        copy(out, to, from);
    }

    fn set(out: &mut Out, to: Register, opcode: Opcode, args: &[Arg]) {
        arithmetic::set(out, to, opcode, args);
    }

    fn perform(out: &mut Out, opcode: Opcode, args: &[Arg]) {
        match (opcode.meaning(), args, args.first().and_then(|address| address.mode())) {
            (Meaning::Store(width), &[_, word], Some(mode)) => copy(out, Arg::Load(width, mode), word),
            (Meaning::Update(_), &[_, word], Some(mode)) if let Some(asm) = native(opcode) => {
                binary(out, asm, Arg::Load(Width::Word, mode), word);
            }
            (Meaning::SetHeapPointer, &[word], _) => copy(out, DESCRIPTION.heap_pointer.into(), word),
            _ => out.op(Asm::Mov, &[]),
        }
    }

    fn add(out: &mut Out, to: Register, from: Register, number: i64) {
        let (opcode, number) = if number < 0 { (Opcode::SUBQ, -number) } else { (Opcode::ADDQ, number) };
        if number != 0 || to != from {
            arithmetic::set(out, to, opcode, &[from.into(), Value::from(number).into()]);
        }
    }

    fn set_if(out: &mut Out, to: Register, test: Test, mut yes: Arg, no: Arg) -> bool {
        if to.class() == Class::Float || is_float_equality(test) {
            return false;
        }
        let condition = compare(out, test);
        // Not `copy`, which makes zero by an instruction that changes the flags.
        if let Arg::Constant(value) = yes {
            load_constant(out, SCRATCH, value);
            yes = SCRATCH.into();
        }
        match no {
            Arg::Constant(value) => load_constant(out, to, value),
            _ => copy(out, to.into(), no),
        }
        binary(out, Asm::Cmov(condition), to, yes);
        true
    }

    fn branch(out: &mut Out, test: Test, to: Label) {
        let condition = compare(out, test);
        // Unordered floats set the flag for "equal", and the one for parity.
        let skip = is_float_equality(test).then(|| out.new_label());
        if let Some(skip) = skip {
            out.op(Asm::J(Condition::P), &[if condition == Condition::E { skip } else { to }.into()]);
        }
        out.op(Asm::J(condition), &[to.into()]);
        skip.into_iter().for_each(|skip| out.place(skip));
    }

    fn branch_on_order(out: &mut Out, word: Register, number: i64, less: Option<Label>, equal: Label) {
        out.op(Asm::Cmp, &[part(word, W32), number.into()]);
        less.into_iter().for_each(|less| out.op(Asm::J(Condition::B), &[less.into()]));
        out.op(Asm::J(Condition::E), &[equal.into()]);
    }

    fn jump_through(out: &mut Out, table: Label, index: Register) {
        Self::jump(
            out,
            Arg::Load(Width::Word, Mode { displacement: table.into(), base: None, index: Some((index, 8)) }),
        );
    }

    fn jump(out: &mut Out, to: Arg) {
        transfer(out, Asm::Jmp, to);
    }

    fn call(out: &mut Out, callee: Arg) {
        transfer(out, Asm::Call, callee);
    }

    fn ret(out: &mut Out) {
        out.op(Asm::Ret, &[]);
    }

    fn trap(out: &mut Out) {
        out.op(Asm::Ud2, &[]);
    }

    fn enter(out: &mut Out, bytes: i64) {
        Self::add(out, DESCRIPTION.stack_pointer, DESCRIPTION.stack_pointer, 8 - bytes);
    }

    fn leave(out: &mut Out, bytes: i64) {
        Self::add(out, DESCRIPTION.stack_pointer, DESCRIPTION.stack_pointer, bytes - 8);
    }

    fn probe(out: &mut Out, address: Mode) {
        binary(out, Asm::Test, Arg::Load(Width::Word, address), SCRATCH);
    }

    fn branch_if_nursery_full(out: &mut Out, to: Label) {
        out.op(Asm::Cmp, &[whole(DESCRIPTION.heap_pointer), Symbol::new(NURSERY).into()]);
        out.op(Asm::J(Condition::B), &[to.into()]);
    }

    fn branch_if_young(out: &mut Out, value: Register, to: Label) {
        copy(out, SCRATCH.into(), value.into());
        out.op(Asm::Sub, &[whole(SCRATCH), Symbol::new(NURSERY).into()]);
        out.op(Asm::Cmp, &[whole(SCRATCH), (1i64 << NURSERY_BITS).into()]);
        out.op(Asm::J(Condition::B), &[to.into()]);
    }

    fn remember(out: &mut Out, address: Mode, stub: Value, _framed: bool) {
        copy(out, SCRATCH.into(), Arg::Mode(address));
        out.op(Asm::Call, &[stub.into()]);
    }
}

fn transfer(out: &mut Out, opcode: Asm, mut to: Arg) {
    if to.number().is_some() {
        copy(out, SCRATCH.into(), to);
        to = SCRATCH.into();
    }
    unary(out, opcode, to);
}

fn is_float_equality(test: Test) -> bool {
    test.opcode == Opcode::UCOMISD && matches!(test.relation.compare, Compare::Eq | Compare::Ne)
}

/// Sets the flags, and gives the condition on them.
fn compare(out: &mut Out, Test { opcode, relation, left, right }: Test) -> Condition {
    let floats = opcode == Opcode::UCOMISD;
    if floats && matches!(relation.compare, Compare::Lt | Compare::Le) {
        let relation = Relation { compare: relation.compare.swapped(), ..relation };
        return compare(out, Test { opcode, relation, left: right, right: left });
    }
    match (opcode, left, right) {
        (Opcode::UCOMISD, Arg::Load(..) | Arg::Real(_), _) => {
            copy(out, FLOAT_SCRATCH.into(), left);
            binary(out, Asm::Ucomisd, FLOAT_SCRATCH, right);
        }
        (Opcode::CMPQ, Arg::Register(_), _) if right.number() == Some(0) => binary(out, Asm::Test, left, left),
        (Opcode::TESTQ, _, Arg::Load(..)) => binary(out, Asm::Test, right, left),
        (Opcode::TESTQ, ..) => {
            let width = if matches!(right.number(), Some(0..256)) { W8 } else { W64 };
            let operands = [narrowed(out, left, width), narrowed(out, right, width)];
            out.op(Asm::Test, &operands);
        }
        _ => binary(out, native(opcode).unwrap_or(Asm::Ud2), left, right),
    }
    let condition = match relation.compare {
        Compare::Eq => Condition::E,
        Compare::Ne => Condition::Ne,
        Compare::Gt if floats => Condition::A,
        Compare::Ge if floats => Condition::Ae,
        Compare::Lt => Condition::L,
        Compare::Le => Condition::Le,
        Compare::Gt => Condition::G,
        Compare::Ge => Condition::Ge,
        Compare::Below => Condition::B,
        Compare::NotAbove => Condition::Be,
        Compare::Above => Condition::A,
        Compare::NotBelow => Condition::Ae,
    };
    if relation.holds { condition } else { condition.negated() }
}
