//! Whole programs: jumps of every length, padding, and executables that run.

use std::process::Command;

use minicaml_assembly::{Assembly, Image, InstructionSet, Item, Label, Section, Unit, powerpc, x86_64};
use object::{Object, ObjectSegment, ObjectSymbol};

use crate::{Random, check, entry, peer};

#[test]
fn x86_64_jumps_and_padding() {
    use x86_64::{Condition, Opcode};
    let mut random = Random(7);
    for (labels, padding_odds) in [(3000, 3), (3000, 10), (3000, 100)] {
        let mut unit = entry();
        for label in 0..labels {
            if random.below(padding_odds) == 0 {
                unit.push(Item::Align(random.pick(&[3, 4, 4, 5, 6])));
            }
            unit.push(Item::Label(Label(label as u32)));
            (0..random.below(12)).for_each(|_| unit.instruction(Opcode::Ret, &[]));
            let target = (label + random.below(40)).saturating_sub(20).min(labels - 1);
            unit.instruction(random.pick(&[Opcode::Jmp, Opcode::J(Condition::L)]), &[Label(target as u32).into()]);
        }
        check(vec![unit]);
    }
}

/// Each jump is pushed out of reach by the growth of the next one.
#[test]
fn x86_64_chain_of_growing_jumps() {
    let (mut unit, count) = (entry(), 20_000);
    for label in 0..count {
        unit.instruction(x86_64::Opcode::Jmp, &[Label(label + 1).into()]);
        unit.push(Item::Label(Label(label)));
        unit.push(Item::Zeros(125));
    }
    unit.push(Item::Zeros(3));
    unit.push(Item::Label(Label(count)));
    let image = Assembly::X86_64(vec![unit]).link().unwrap();
    assert_eq!(image.definitions[0].size, count * (5 + 125) + 3);
}

#[test]
fn powerpc_far_branches_and_padding() {
    use powerpc::{Condition, Opcode};
    let mut unit = entry();
    unit.push(Item::Label(Label(1)));
    for target in [Label(1).into(), Label(2).into(), unit.name.into()] {
        unit.instruction(Opcode::Bc(Condition::Lt), &[target]);
    }
    for count in 0..140 {
        (0..count).for_each(|_| unit.instruction(Opcode::Sc, &[]));
        unit.push(Item::Align(count % 7));
    }
    unit.push(Item::Label(Label(2)));
    unit.instruction(Opcode::Bc(Condition::Eq), &[Label(1).into()]);
    assert_eq!(Assembly::PowerPc(vec![unit.clone()]).link().unwrap_err().message, "label 2 is out of reach");

    powerpc::extend_far_branches(&mut unit);
    let branches = unit.items.iter().filter_map(|item| match item {
        Item::Instruction(opcode @ (Opcode::B | Opcode::Bc(_)), _) => Some(opcode.to_string()),
        _ => None,
    });
    assert_eq!(branches.collect::<Vec<_>>(), ["blt", "bge", "b", "bge", "b", "bne", "b"]);
    check(vec![unit]);
}

const DATA: &str = r#"
    .data
greeting:
    .ascii "hello\n"
    .bss
    .p2align 3
counter:
    .zero 1000000
"#;

fn hello<O: InstructionSet>(code: &str, units: fn(Assembly) -> Option<Vec<Unit<O>>>, runner: &str, can_run: bool) {
    let image: Image = check(units(Assembly::read::<O>(&format!("{code}{DATA}")).unwrap()).unwrap());
    let elf = image.elf();
    assert!(elf.len() < 1500);
    let file = object::File::parse(&*elf).unwrap();
    assert!(file.segments().all(|segment| !(segment.permissions().writable() && segment.permissions().executable())));
    let symbol = file.symbol_by_name("rax").unwrap();
    let definition = image.definitions[1];
    assert_eq!((symbol.kind(), definition.section), (object::SymbolKind::Text, Section::Text));
    assert_eq!((symbol.address(), symbol.size()), (definition.address.into(), definition.size.into()));
    if !can_run {
        return eprintln!("skipped: this machine cannot run {} Linux programs", image.platform.name);
    }
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("image"), elf).unwrap();
    // Another process makes the copy that runs, since a file that some thread holds open for writing cannot be run.
    peer(Command::new("install").args(["image", "hello"]).current_dir(&folder));
    if let Some(output) = peer(Command::new(runner).arg("./hello").current_dir(&folder)) {
        assert_eq!((output.status.code(), &output.stdout[..]), (Some(7), &b"hello\n"[..]));
    }
}

#[test]
fn powerpc_hello() {
    let code = r#"
"minicaml:start":
    lis %r2, .Ltoc@ha
    addi %r2, %r2, .Ltoc@l
    lis %r3, 1f@ha
    lwz %r3, 1f@l(%r3)
    mtctr %r3
    bctr
    .section .rodata
    .p2align 2
1:  .long 2f
    .text
2:  bl rax
    lis %r4, counter+999996@ha
    lwz %r5, counter+999996@l(%r4)
    addi %r3, %r5, 7
    stw %r3, counter+999996@l(%r4)
    li %r0, 1
    sc
rax:
    li %r0, 4
    li %r3, 1
    addi %r4, %r2, greeting-.Ltoc
    li %r5, 6
    sc
    blr"#;
    let units = |assembly| if let Assembly::PowerPc(units) = assembly { Some(units) } else { None };
    hello(code, units, "qemu-ppc", cfg!(target_os = "linux"));
}

#[test]
fn x86_64_hello() {
    let code = r#"
"minicaml:start":
    xor eax, eax
    jmp qword ptr [rax*8+1f]
    .section .frames, "a"
1:  .quad 2f
    .text
2:  call "``rax"
    add dword ptr [counter+999996], 7
    mov edi, dword ptr [counter+999996]
    mov eax, 60
    syscall
"``rax":
    mov eax, 1
    mov edi, 1
    mov esi, offset greeting
    mov edx, 6
    syscall
    ret"#;
    let units = |assembly| if let Assembly::X86_64(units) = assembly { Some(units) } else { None };
    hello(code, units, "env", cfg!(all(target_os = "linux", target_arch = "x86_64")));
}

#[test]
fn a_debugger_finds_lines_and_callers() {
    let text = r#"
"minicaml:start":
    call outer
outer:
    # at "a.ml" 7:0-7:5
    # depth 8
    sub rsp, 24
    # depth 32
    # at "a.ml" 8:0-8:5
    call List.inner
    ud2
List.inner:
    # at "b.ml" 2:0-2:5
    # depth 8
    nop
    # at "b.ml" 3:0-3:5
    ud2"#;
    let elf = Assembly::read::<x86_64::Opcode>(text).unwrap().link().unwrap().elf_with_debug_tables();
    if !cfg!(all(target_os = "linux", target_arch = "x86_64")) {
        return eprintln!("skipped: this test needs x86-64 Linux");
    }
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("image"), elf).unwrap();
    peer(Command::new("install").args(["image", "a"]).current_dir(&folder));
    let arguments = ["-nx", "-batch", "-ex", "break b.ml:3", "-ex", "run", "-ex", "backtrace", "./a"];
    let Some(output) = peer(Command::new("gdb").args(arguments).current_dir(&folder)) else { return };
    let output = String::from_utf8_lossy(&output.stdout);
    let frames: Vec<_> = output.lines().filter(|line| line.starts_with('#')).collect();
    let expected = ["List.inner () at b.ml:3", "outer () at a.ml:8", "minicaml:start ()"];
    assert!(frames.len() == 3 && frames.iter().zip(expected).all(|(frame, end)| frame.ends_with(end)), "{output}");
}
