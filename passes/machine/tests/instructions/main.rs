//! Runs what selection and emission make of single operations, and compares with the operations' definitions.

mod checker;
mod placements;
mod trees;

use std::any::Any;
use std::process::Command;

use minicaml_assembly::Assembly;
use minicaml_base::{Arith, Context, Lang, Options, Real, Target};
use minicaml_simulator::Environment;
use nanopass::Step;

/// What a test expects in eight bytes of its program's output.
#[derive(Clone, Copy, Debug)]
enum Number {
    Word(i64),
    Float(f64),
}

impl std::fmt::Display for Number {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match *self {
            Number::Word(word) => word.fmt(out),
            Number::Float(float) => Real::new(float).fmt(out),
        }
    }
}

fn bits(target: Target) -> u32 {
    8 * target.word_bytes() as u32
}

/// The numbers of the system calls `write` and `exit`.
fn system_calls(target: Target) -> (i64, i64) {
    if target == Target::PowerPc { (4, 1) } else { (1, 60) }
}

/// Compiles `text` by `steps`, runs it, and compares what it writes with what each case expects.
fn check(target: Target, steps: &[Step<Context>], text: &str, cases: &[(String, Number)]) {
    let elf = nanopass::with_large_stack(|| {
        let cx = Context::new(Options::new(Lang::Ocaml, target), &[]);
        let mut program = steps[0].input.read(text).unwrap();
        for step in steps {
            program = (step.run)(program, &cx);
            program.check().unwrap_or_else(|fault| panic!("{}: {fault}", step.name));
        }
        assert_eq!(cx.take_diagnostics(), []);
        (&*program as &dyn Any).downcast_ref::<Assembly>().unwrap().link().unwrap().elf()
    });
    let Some(output) = run(target, &elf) else { return eprintln!("skipped: this test needs x86-64 Linux") };
    assert_eq!(output.len(), 8 * cases.len());
    for (&bytes, (case, expected)) in output.as_chunks::<8>().0.iter().zip(cases) {
        let found = if target.is_big_endian() { u64::from_be_bytes(bytes) } else { u64::from_le_bytes(bytes) };
        let (word, float) = (found as i64 >> (64 - bits(target)), f64::from_bits(found));
        match *expected {
            Number::Word(expected) => assert_eq!(word, Arith::wrap(expected, bits(target)), "{case}"),
            Number::Float(expected) if expected.is_nan() => assert!(float.is_nan(), "{case}"),
            Number::Float(expected) => assert_eq!(Real::new(float), Real::new(expected), "{case}"),
        }
    }
}

fn run(target: Target, elf: &[u8]) -> Option<Vec<u8>> {
    if target == Target::PowerPc {
        let mut output = Vec::new();
        let environment = Environment::piped(vec![b"test".to_vec()], std::io::empty(), &mut output, std::io::sink());
        assert_eq!(minicaml_simulator::run(elf, environment, None).unwrap().ending.status(), 0);
        return Some(output);
    }
    cfg!(all(target_os = "linux", target_arch = "x86_64")).then(|| {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("image"), elf).unwrap();
        // Another process makes the copy that runs: a file that some thread holds open for writing cannot be run.
        let output = Command::new("sh").args(["-c", "install image test && ./test"]).current_dir(&folder).output();
        output.ok().filter(|output| output.status.success()).expect("the program ends well").stdout
    })
}
