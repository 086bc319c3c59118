//! Every row of both tables, with operands at the edges of their ranges.

use minicaml_assembly::powerpc::{self, Field, fpr, gpr};
use minicaml_assembly::x86_64::{self, Size, Slot};
use minicaml_assembly::{Item, Label, Memory, Operand, Part, Register, Section, Table, Unit, Value, Width};
use nanopass::Symbol;

use crate::{Random, check, entry};

fn datum() -> Value {
    Value::from(Symbol::new("datum")).plus(2)
}

fn data<O>() -> Unit<O> {
    let mut unit = Unit::new("datum".into(), Section::Data, 3);
    unit.push(Item::Datum(Width::W64, (-2).into()));
    unit
}

fn powerpc_operand(field: Field, label: Label, random: &mut Random) -> Operand {
    let number = random.below(32) as u8;
    let signed = |number: i64| (number.into(), Part::Whole);
    let halves = [signed(-32768), signed(32767), signed(-1), (datum(), Part::Low), (datum(), Part::FromToc)];
    let (value, part) = random.pick(&halves);
    match field {
        Field::Gpr(_) | Field::Twice => gpr(number),
        Field::Base => gpr(number.max(1)),
        Field::Fpr(_) => fpr(number),
        Field::Cr(_) | Field::OptionalCr(_) => Register::Condition(number % 8).into(),
        Field::Five(_) | Field::ShiftLeft | Field::ShiftRight | Field::ClearRight => i64::from(number).into(),
        Field::Signed if number < 4 => Operand::Immediate(datum().plus(0x8000), Part::High),
        Field::Signed => Operand::Immediate(value, part),
        Field::Unsigned => random.pick(&[0i64, 1, 0x8000, 0xffff]).into(),
        Field::Displaced => Memory { part, ..Memory::based(number.max(1), value) }.into(),
        Field::Far | Field::Near => Label(label.0 + u32::from(number % 2)).into(),
    }
}

#[test]
fn powerpc() {
    let (mut unit, mut random) = (entry(), Random(1));
    let mut label = Label(0);
    for opcode in powerpc::Opcode::all() {
        unit.push(Item::Label(label));
        for round in 0..100 {
            let fields = match opcode.row().fields {
                [Field::OptionalCr(_), rest @ ..] if round % 2 == 0 => rest,
                fields => fields,
            };
            let operands: Vec<_> = fields.iter().map(|&field| powerpc_operand(field, label, &mut random)).collect();
            // A load that updates its base cannot also load into it.
            let overlaps = matches!(&operands[..], [to, Operand::Memory(from)] if *to == gpr(from.base.unwrap()));
            if opcode != powerpc::Opcode::Lwzu || !overlaps {
                unit.instruction(opcode, &operands);
            }
        }
        label.0 += 1;
    }
    unit.push(Item::Label(label));
    check(vec![unit, data()]);
}

fn addresses() -> Vec<Memory> {
    let mut addresses = Vec::new();
    let numbers = [0, 127, 128, -128, -129, i32::MAX.into(), i32::MIN.into()].map(|number: i64| number.into());
    for displacement in numbers.into_iter().chain([datum(), Label(0).into()]) {
        for base in (0..16).map(Some).chain([None]) {
            let plain = Memory { displacement, base, ..Memory::default() };
            addresses.push(plain);
            for index in (0..16).filter(|&index| index != x86_64::RSP) {
                addresses.extend([1, 2, 4, 8].map(|scale| plain.indexed(index, scale)));
            }
        }
    }
    addresses
}

/// `any` and `wide` are the widths for the slots of those sizes.
fn x86_operand(slot: Slot, [any, wide]: [Width; 2], addresses: &[Memory], random: &mut Random) -> Operand {
    let width = |size| match size {
        Size::Any => any,
        Size::Wide => wide,
        fixed => Width::ALL[fixed as usize],
    };
    let (number, memory) = (random.below(16) as u8, random.pick(addresses));
    match slot {
        Slot::Rm(size) | Slot::XmmRm(size) if random.below(2) == 0 => memory.sized(width(size)).into(),
        Slot::Reg(size) | Slot::Rm(size) | Slot::RmReg(size) | Slot::Plus(size) => {
            Register::General(number, width(size)).into()
        }
        Slot::Xmm | Slot::XmmRm(_) | Slot::RmXmm => Register::Float(number).into(),
        Slot::Address => memory.into(),
        Slot::Acc(size) => Register::General(x86_64::RAX, width(size)).into(),
        Slot::Cl => Register::General(x86_64::RCX, Width::W8).into(),
        Slot::One => 1.into(),
        Slot::Imm8 => random.pick(&[-128i64, -1, 0, 127]).into(),
        Slot::ImmByte => random.pick(&[0i64, 1, 63, 255]).into(),
        Slot::Imm if any == Width::W16 => random.pick(&[-32768i64, -129, 128, 65535]).into(),
        Slot::Imm if number < 4 => datum().into(),
        Slot::Imm => random.pick(&[-129i64, 128, i32::MIN.into(), i32::MAX.into()]).into(),
        Slot::Imm64 => random.pick(&[1 << 31, 0xffff_ffff, -1 << 32, i64::MIN, i64::MAX]).into(),
        Slot::Relative | Slot::RelativeOrShort(_) => Label(0).into(),
    }
}

#[test]
fn x86_64() {
    let (mut units, mut random, addresses) = (vec![entry(), data()], Random(1), addresses());
    for opcode in x86_64::Opcode::all() {
        let mut unit = Unit::new(opcode.to_string().as_str().into(), Section::Text, 0);
        unit.push(Item::Label(Label(0)));
        for form in opcode.row() {
            for _ in 0..100 {
                let any = if form.slots[..].starts_with(&[Slot::Plus(Size::Word)]) { 1 } else { 1 + random.below(3) };
                let widths = [Width::ALL[any], random.pick(&[Width::W32, Width::W64])];
                let operands = form.slots.iter().map(|&slot| x86_operand(slot, widths, &addresses, &mut random));
                unit.instruction(opcode, &operands.collect::<Vec<_>>());
            }
        }
        units.push(unit);
    }
    check(units);
}

#[test]
fn x86_64_addressing_modes() {
    let mut unit = entry();
    unit.push(Item::Label(Label(0)));
    for address in addresses() {
        unit.instruction(x86_64::Opcode::Lea, &[Register::General(9, Width::W64).into(), address.into()]);
    }
    for number in [0xffff_ffff, 0xffff_ff80, 0x8000_0000i64] {
        unit.instruction(x86_64::Opcode::And, &[Register::General(1, Width::W32).into(), number.into()]);
    }
    check(vec![unit, data()]);
}
