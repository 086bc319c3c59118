//! What the kernel expects the back end to define: stubs, tables and the nursery. `docs/runtime.md` describes them.

use minicaml_assembly::{ENTRY, Item, Section, Unit, Value, Width, read_units};
use minicaml_machine::{Class, Description, Register};
use nanopass::Symbol;
use rustc_hash::FxHashSet;

use super::statics::object;
use super::{Arg, Emitter, Mode, Output, Statics};

pub const NURSERY: &str = "Heap.nursery";
/// The room reserved for the nursery, as a power of two.
pub const NURSERY_BITS: u32 = 26;
/// The stack on which the collector runs, so that it never overflows the program's.
const COLLECTOR_STACK_BYTES: u32 = 64 * 1024;
/// Each class has room for so many registers in `Stub.registers`, words first.
const SAVED_PER_CLASS: i64 = 32;

/// The stubs at which a debugger's backtrace ends.
const OUTERMOST: [&str; 5] = [ENTRY, "Stub.run", "Stub.bottom", "Stub.barrier", "Stub.aside"];

/// The program's functions and the runtime's units, in the order in which they lie in memory.
pub fn surround<E: Emitter>(functions: Vec<Unit<E>>, statics: &mut Statics<E>) -> Vec<Unit<E>> {
    let mut stubs = read_units::<E>(E::STUBS).expect("the stubs are well formed");
    for stub in &mut stubs {
        (stub.library, stub.alignment) = (true, E::FUNCTION_ALIGNMENT);
        if !OUTERMOST.contains(&stub.name.as_str()) {
            stub.items.insert(0, Item::Depth(Output::<E>::least_depth() as u32));
        }
    }
    stubs.push(each_register(statics, "Stub.save", |out, register, memory| E::copy(out, memory, register)));
    stubs.push(each_register(statics, "Stub.restore", |out, register, memory| E::copy(out, register, memory)));
    keep_used(&mut stubs, functions.iter().chain(&statics.data));

    let table = |name, section, words: &[Value]| {
        let mut unit = object(name, section);
        unit.alignment = 2;
        unit.items.extend(words.iter().map(|&word| Item::Datum(Width::W32, word)));
        unit
    };
    let zeros = |name, alignment, bytes| {
        let mut unit = object(name, Section::Bss);
        unit.alignment = alignment;
        unit.push(Item::Zeros(bytes));
        unit
    };
    let slots = (2 * statics.descriptors).next_power_of_two().max(2);
    let mut mask = object("Frames.mask", Section::ReadOnly);
    mask.push(Item::Datum(E::PLATFORM.address, (slots as i64 - 1).into()));

    // The stubs come first and share one entry in the table of depths.
    let first_depth = [Symbol::new(ENTRY).into(), Output::<E>::least_depth().into()];
    let mut units =
        vec![table("Frames.table", Section::Frames, &[]), table("Frames.depths", Section::Depths, &first_depth)];
    units.extend(stubs.into_iter().chain(functions));
    units.extend([
        table("Frames.end", Section::Frames, &[]),
        table("Frames.depths_end", Section::Depths, &[]),
        mask,
        zeros("Frames.index", 3, 4 * slots as u32),
        zeros("Stub.stack", 4, COLLECTOR_STACK_BYTES),
        object("Stub.stack_end", Section::Bss),
        zeros("Stub.saved", 3, 8),
        zeros("Stub.registers", 3, 2 * 8 * SAVED_PER_CLASS as u32),
        zeros(NURSERY, 6, 1 << NURSERY_BITS),
    ]);
    units
}

/// A function that does something with every register that may hold a variable, and its place in `Stub.registers`.
/// It leaves the address of that area in the spare register.
fn each_register<E: Emitter>(statics: &mut Statics<E>, name: &str, action: fn(&mut Output<E>, Arg, Arg)) -> Unit<E> {
    let Description { words, floats, .. } = Description::of(E::TARGET);
    let (area, mut out) = (Value::from(Symbol::new("Stub.registers")), Output::function(name.into(), true, statics));
    out.item(Item::Depth(Output::<E>::least_depth() as u32));
    E::copy(&mut out, words.spare.into(), area.into());
    for &register in words.allocatable.iter().chain(floats.allocatable) {
        let (width, offset) = place::<E>(register);
        action(&mut out, register.into(), Arg::Load(width, Mode::based(words.spare, offset)));
    }
    E::ret(&mut out);
    out.finish()
}

fn place<E: Emitter>(register: Register) -> (minicaml_base::Width, i64) {
    let number = i64::from(register.number());
    match register.class() {
        Class::Word => (minicaml_base::Width::Word, number * E::TARGET.word_bytes()),
        Class::Float => (minicaml_base::Width::Float, 8 * (SAVED_PER_CLASS + number)),
    }
}

/// Drops the stubs that nothing mentions. A stub mentions only those after it.
fn keep_used<'u, E: Emitter>(stubs: &mut Vec<Unit<E>>, program: impl Iterator<Item = &'u Unit<E>>) {
    let mut used = FxHashSet::from_iter([Symbol::new(ENTRY)]);
    used.extend(program.flat_map(Unit::mentions));
    stubs.retain(|stub| {
        let keep = used.contains(&stub.name);
        used.extend(stub.mentions().filter(|_| keep));
        keep
    });
}
