//! Names, data and errors in the text.

use minicaml_assembly::{
    Assembly, Extent, InstructionSet, Item, Memory, Operand, Part, Section, Unit, Value, Width, powerpc, x86_64,
};
use nanopass::{Position, ReadError, Set, Span, Symbol, Text};

use crate::{check, entry};

fn check_names<O: InstructionSet>(mention: fn(&mut Unit<O>, Value)) {
    let words = "List.map main/loop x' +! rax RAX r8d r8l xmm31 k1 st st(1) mod not Or byte offset ptr short flat \
        eq cr0 %rax %r3 r3 1b 0x1 _start .text .Ltoc a@plt a@l Stdlib.@ /* // é ``` rip fs .%[] .%{;..}<-";
    let mut names: Set<String> = words.split(' ').map(String::from).collect();
    for c in (1..127).map(char::from) {
        names.extend([format!("{c}"), format!("a{c}"), format!("{c}a"), format!("a{c}b")]);
    }
    let mut units = vec![entry()];
    for name in &names {
        let mut unit = Unit::new(name.as_str().into(), Section::Text, 2);
        mention(&mut unit, Symbol::new(name).into());
        unit.push(Item::Section(Section::Data));
        unit.push(Item::Datum(Width::W32, Value::from(unit.name).plus(2)));
        units.push(unit);
    }
    let image = check(units);
    assert!(image.definitions[1..].iter().map(|definition| definition.name.as_str()).eq(&names));
}

#[test]
fn powerpc_names() {
    check_names(|unit, name| {
        unit.instruction(powerpc::Opcode::Bl, &[name.into()]);
        unit.instruction(powerpc::Opcode::Lis, &[powerpc::gpr(3), Operand::Immediate(name, Part::High)]);
        let low = Memory { part: Part::Low, ..Memory::based(3, name) };
        unit.instruction(powerpc::Opcode::Lwz, &[powerpc::gpr(3), low.into()]);
    });
}

#[test]
fn x86_64_names() {
    check_names(|unit, name| {
        unit.instruction(x86_64::Opcode::Call, &[name.into()]);
        unit.instruction(x86_64::Opcode::Jmp, &[name.into()]);
        unit.instruction(x86_64::Opcode::Mov, &[Memory::based(1, name).sized(Width::W64).into(), name.into()]);
    });
}

fn check_data<O: InstructionSet>(nop: O) {
    let (start, end) = (Position { line: 1, column: 2 }, Position { line: 3, column: 4 });
    let span = Span { file: Some("a \"b\".ml".into()), start, end };
    let mut units = vec![entry()];
    units[0].push(Item::Source(span));
    units[0].instruction(nop, &[]);
    for section in [Section::ReadOnly, Section::Frames, Section::Depths, Section::Data] {
        let mut unit = Unit::new(format!("in{}", section.name()).as_str().into(), section, 3);
        unit.library = true;
        unit.push(Item::Bytes(Text::new(&(0..=255).chain(*b"\x001").collect::<Vec<u8>>())));
        unit.items.extend([Item::Zeros(3), Item::Align(4), Item::Datum(Width::W64, i64::MIN.into())]);
        unit.items.extend(Width::ALL.map(|width| Item::Datum(width, (-100).into())));
        unit.push(Item::Datum(O::PLATFORM.address, Value::from(unit.name).plus(-6)));
        units.push(unit);
    }
    let user = O::assembly(units.clone()).text(Extent::User);
    assert!(user.ends_with("\n\n    .text\n    .p2align 4\n\"minicaml:start\":\n    nop\n"), "{user}");
    let image = check(units);
    assert_eq!(image.sources, [(image.entry, span)]);
}

#[test]
fn data() {
    check_data(powerpc::Opcode::Nop);
    check_data(x86_64::Opcode::Nop);
}

fn show(error: ReadError) -> String {
    format!("{}:{}: {}", error.at.line, error.at.column + 1, error.message)
}

fn check_errors<O: InstructionSet>(cases: &[(&str, &str)]) {
    for (lines, expected) in cases {
        let error = Assembly::read::<O>(&format!("\"minicaml:start\":\n{lines}\n")).unwrap_err();
        assert_eq!(show(error), *expected);
    }
}

#[test]
fn errors() {
    check_errors::<powerpc::Opcode>(&[
        ("  fsqrt %f1, %f2", "2:3: expected a label, a directive or an instruction of PowerPC"),
        (".intel_syntax noprefix", "2:1: unknown directive for PowerPC"),
        ("li %r32, 0", "2:5: expected a register"),
        ("li %r3 0", "2:8: expected `,`"),
        ("li %r3, 32768", "2:1: `li %r3, 32768` has no encoding"),
        ("addi %r3, %r0, 1", "2:1: `addi %r3, %r0, 1` has no encoding"),
        ("li %r3, 010", "2:9: expected a decimal or hexadecimal number"),
        ("1: b 2f", "2:4: label 2 is not defined"),
        ("1:\n1:", "3:1: label 1 is defined twice"),
        ("f:\nf:", "3:1: `f` is defined twice"),
        ("lwz %r3, x-.Ltoc(%r2)\n.data\n.zero 65536\nx:", "2:1: `x` is out of reach"),
        (".quad 1f\n1:", "2:1: the value does not fit"),
    ]);
    check_errors::<x86_64::Opcode>(&[
        ("call missing", "2:1: `missing` is not defined"),
        ("mov rax, ecx", "2:1: `mov rax, ecx` has no encoding"),
        ("add rax, 0x80000000", "2:1: `add rax, 2147483648` has no encoding"),
        ("lea rax, [rax+rsp*2]", "2:1: `lea rax, [rax+rsp*2]` has no encoding"),
        ("lea rax, [eax]", "2:11: an address has at most a base and then an index, of 64 bits each"),
        ("mov rax, rxx", "2:10: expected a register, or `offset` before an address"),
        ("jmp \"f", "2:5: this name has no closing quote"),
        (".ascii \"\\9\"", "2:8: this string has a bad escape"),
        (".byte 256", "2:1: the value does not fit"),
        (".byte 1 2", "2:9: expected the end of the line"),
        (".p2align 40", "2:1: the largest alignment is `.p2align 6`"),
        (".bss\n.byte 1", "3:1: `.bss` holds only zeros"),
        (".data\nret", "3:1: instructions belong in `.text`"),
        (".zero 4000000000", "1:1: the program is too large"),
    ]);
    let read = |text| show(Assembly::read::<x86_64::Opcode>(text).unwrap_err());
    assert_eq!(read(""), "1:1: there is no function `minicaml:start`");
    assert_eq!(read("\n ret"), "2:2: expected a name, as in `main:`, before this line");
}
