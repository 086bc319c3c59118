//! The assembler against GNU `as` and `ld`, and against its own reader.

mod programs;
mod rows;
mod text;

use std::process::{Command, Output};

use minicaml_assembly::{Assembly, ENTRY, Extent, Image, InstructionSet, Section, Unit};

/// Runs a command, or gives `None` if it is missing and may be.
fn peer(command: &mut Command) -> Option<Output> {
    let output = command.output();
    if output.is_err() {
        let name = command.get_program().display();
        assert!(std::env::var_os("MINICAML_REQUIRE_PEERS").is_none(), "{name} is missing");
        eprintln!("skipped: {name} is missing");
    }
    output.ok()
}

/// Checks that the text reads back, and that the GNU tools make our bytes of it.
fn check<O: InstructionSet>(units: Vec<Unit<O>>) -> Image {
    let assembly = O::assembly(units);
    let (text, image) = (assembly.text(Extent::All), assembly.link().unwrap());
    let again = Assembly::read::<O>(&text).unwrap();
    assert!(again.text(Extent::All) == text, "the text does not read back");
    assert!(again.link().unwrap().elf() == image.elf(), "the text reads back as another program");

    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.s"), text).unwrap();
    std::fs::write(folder.path().join("a.ld"), image.linker_script()).unwrap();
    let machine = if matches!(assembly, Assembly::PowerPc(_)) { "powerpc" } else { "x86_64" };
    for (tool, arguments) in [("as", &["a.s", "-o", "a.o"][..]), ("ld", &["-T", "a.ld", "a.o", "-o", "a"])] {
        let mut command = Command::new(format!("{machine}-linux-gnu-{tool}"));
        let Some(output) = peer(command.args(arguments).current_dir(&folder)) else { return image };
        let errors = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success() && errors.is_empty(), "{tool}: {errors:.2000}");
    }
    image.compare(&std::fs::read(folder.path().join("a")).unwrap()).unwrap();
    image
}

fn entry<O>() -> Unit<O> {
    Unit::new(ENTRY.into(), Section::Text, 4)
}

/// A fixed sequence of numbers that look random.
struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % limit
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }
}
