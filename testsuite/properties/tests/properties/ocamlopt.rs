//! Random OCaml programs print what they print when `ocamlopt` compiles them.

use std::fs;
use std::process::Command;

use minicaml::{Compilation, Input, Runner, Source};
use minicaml_properties::{loops, seeds, settings, typed};

/// A prelude, and what follows it for each seed.
type Family = (&'static str, fn(u64) -> String);

const END: &str = "end of program\n";

/// What each program prints, unless it crashes `ocamlopt`, as a few do. They are compiled as the modules of one, which
/// saves most of the time.
fn expected(family @ (prelude, program): Family, seeds: &[u64]) -> std::io::Result<Vec<Option<String>>> {
    let folder = tempfile::tempdir()?;
    let module = |&seed| format!("module P{seed} = struct\n{}end\nlet () = print_string {END:?}\n", program(seed));
    fs::write(folder.path().join("all.ml"), prelude.to_owned() + &seeds.iter().map(module).collect::<String>())?;
    let build = Command::new("ocamlopt").args(["-w", "-a", "all.ml", "-o", "all"]).current_dir(&folder).output()?;
    let complaint = String::from_utf8_lossy(&build.stderr);
    if complaint.contains("Fatal error") {
        let (some, others) = seeds.split_at(seeds.len() / 2);
        return Ok(if some.is_empty() {
            vec![None]
        } else {
            [expected(family, some)?, expected(family, others)?].concat()
        });
    }
    assert!(build.status.success(), "ocamlopt refuses one of {seeds:?}: {complaint}");
    let output = Command::new(folder.path().join("all")).output()?.stdout;
    Ok(String::from_utf8_lossy(&output).split_terminator(END).map(|output| Some(output.to_owned())).collect())
}

fn compare((prelude, program): Family, seed: u64, expected: &str) {
    let (text, settings) = (prelude.to_owned() + &program(seed), settings(seed));
    let Some(runner) = settings.target.and_then(Runner::best) else { return };
    let input = Input { variables: vec![("MINICAML_NURSERY".into(), "4k".into())], ..Input::default() };
    let compilation = Compilation::new(vec![Source::new("case.ml", text.as_bytes())], &settings);
    let found = compilation.and_then(|compilation| runner.capture(&compilation.executable()?, &input));
    if !found.as_ref().is_ok_and(|found| found.stdout == expected.as_bytes() && found.stderr.is_empty()) {
        let case = super::folder().join(format!("seed_{seed}.ml"));
        fs::write(&case, text).and_then(|()| fs::write(case.with_extension("stdout"), expected)).unwrap();
        panic!("{} differs from ocamlopt, with {settings:?}: {:?}", case.display(), found.map(|found| found.outcome));
    }
}

#[test]
fn typed_programs_agree_with_ocamlopt() {
    agree((typed::PRELUDE, typed::program), 48);
}

#[test]
fn loops_agree_with_ocamlopt() {
    agree((loops::PRELUDE, loops::program), 24);
}

fn agree(family: Family, count: u64) {
    if Command::new("ocamlopt").arg("-version").output().is_err() {
        assert!(std::env::var_os("MINICAML_REQUIRE_PEERS").is_none(), "ocamlopt is missing");
        return println!("skipped: there is no ocamlopt");
    }
    let seeds: Vec<u64> = seeds(count).collect();
    let mut agreed = 0;
    nanopass::with_large_stack(|| {
        for batch in seeds.chunks(24) {
            let outputs = expected(family, batch).unwrap();
            assert_eq!(outputs.len(), batch.len());
            for (&seed, output) in batch.iter().zip(outputs).filter_map(|(seed, output)| Some((seed, output?))) {
                compare(family, seed, &output);
                agreed += 1;
            }
        }
    });
    println!("{agreed} programs of {} agree, and ocamlopt crashes on the rest", seeds.len());
    assert!(10 * agreed >= 8 * seeds.len());
}
