//! The generators' speed: a scanner and parser on 50 MB of JSON, against ocamllex, ocamlyacc and ocamlopt, and the
//! time to compile a grammar of 500 productions.
//!
//! ```text
//! cargo bench --bench generators
//! ```

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use minicaml::{Compilation, Settings, Source};
use minicaml_testsuite::large_grammar;
use minicaml_testsuite::{Checked, Fault};

const PROJECT: &str = "run/grammars/json";
const PEERS: &str = "ocamllex -q lexer.mll && ocamlyacc parser.mly && \
    ocamlopt json.ml parser.mli parser.ml lexer.ml main.ml -o theirs";

fn document() -> String {
    let (mut text, mut n) = ("[".to_owned(), 0u64);
    while text.len() < 50_000_000 {
        n += 1;
        text += &format!(
            r#"{{"id": {n}, "name": "user {}", "active": {}, "score": {}.{}, "tags": ["red", "green\n", null],
  "place": {{"street": "{} Long Acre", "point": [{}, -{}]}}}},
"#,
            n * 7919 % 100_003,
            n % 3 == 0,
            n % 1000,
            n % 97,
            n % 211,
            n * 31 % 9973,
            n % 180
        );
    }
    text + "0]"
}

/// The least time of five runs, and the result.
fn fastest<T>(mut work: impl FnMut() -> Checked<T>) -> Checked<(Duration, T)> {
    let mut timed = || {
        let start = Instant::now();
        work().map(|result| (start.elapsed(), result))
    };
    (1..5).try_fold(timed()?, |best, _| timed().map(|next| if next.0 < best.0 { next } else { best }))
}

fn shell(folder: &Path, line: &str) -> Checked<Vec<u8>> {
    let input = File::open(folder.join("input.json"))?;
    let output = Command::new("sh").args(["-c", line]).current_dir(folder).stdin(input).output()?;
    if output.status.success() { Ok(output.stdout) } else { Err(Fault(String::from_utf8_lossy(&output.stderr).into())) }
}

fn compile(sources: &[Source]) -> Checked<Vec<u8>> {
    nanopass::with_large_stack(|| Ok(Compilation::new(sources.to_vec(), &Settings::default())?.executable()?))
}

fn main() -> Checked {
    let (sources, _) = large_grammar::project(500);
    println!("a grammar of 500 productions compiles in {:.2?}", fastest(|| compile(&sources))?.0);

    let (folder, sources) = (tempfile::tempdir()?, Source::read_all(&[PROJECT.into()], &mut std::io::empty())?);
    let folder = folder.path();
    for entry in fs::read_dir(PROJECT)? {
        let entry = entry?;
        fs::copy(entry.path(), folder.join(entry.file_name()))?;
    }
    fs::write(folder.join("input.json"), document())?;
    fs::write(folder.join("ours"), compile(&sources)?)?;
    shell(folder, &format!("chmod +x ours && {PEERS}"))?;
    let ((ours, found), (theirs, expected)) =
        (fastest(|| shell(folder, "./ours"))?, fastest(|| shell(folder, "./theirs"))?);
    println!("50 MB of JSON take {ours:.2?}, and {theirs:.2?} with OCaml: {:.2}", ours.div_duration_f64(theirs));
    if found == expected { Ok(()) } else { Err(Fault("the two programs print different results".into())) }
}
