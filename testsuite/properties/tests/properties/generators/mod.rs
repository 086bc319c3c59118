//! Random scanners and grammars behave as they do with ocamllex and ocamlyacc. A seed fixes a project of several.

mod grammars;
mod scanners;

use std::path::Path;
use std::process::Command;

use minicaml::{Compilation, Input, Runner, Settings, Source};
use minicaml_base::{Diagnostic, Target};
use minicaml_properties::seeds;
use tempfile::TempDir;

/// Each file's name and text, in order of dependency.
type Project = Vec<(String, String)>;

fn has_peers() -> bool {
    let found =
        ["ocamllex", "ocamlyacc", "ocamlc"].iter().all(|tool| Command::new(tool).arg("-version").output().is_ok());
    assert!(found || std::env::var_os("MINICAML_REQUIRE_PEERS").is_none(), "OCaml is missing");
    if !found {
        eprintln!("skipped: OCaml is missing");
    }
    found
}

/// All that a command prints.
fn output(folder: &Path, tool: impl AsRef<std::ffi::OsStr>, arguments: &[String]) -> String {
    let output = Command::new(tool).args(arguments).current_dir(folder).output().unwrap();
    let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    assert!(output.status.success(), "in {}: {text}", folder.display());
    text
}

/// What the project prints, and what the generator said of each file.
fn theirs(folder: &Path, project: &Project) -> (String, Vec<String>) {
    let (mut arguments, mut remarks) = (["-w", "-a", "-o", "peer"].map(String::from).to_vec(), Vec::new());
    for (name, text) in project {
        std::fs::write(folder.join(name), text).unwrap();
        let (stem, extension) = name.split_once('.').unwrap();
        let generator = [("mll", "ocamllex"), ("mly", "ocamlyacc")].into_iter().find(|it| it.0 == extension);
        remarks.push(generator.map_or(String::new(), |(_, tool)| output(folder, tool, std::slice::from_ref(name))));
        arguments.extend((extension == "mly").then(|| format!("{stem}.mli")).into_iter().chain([format!("{stem}.ml")]));
    }
    output(folder, "ocamlc", &arguments);
    (output(folder, folder.join("peer"), &[]), remarks)
}

/// What the project prints, and the warnings.
fn ours(project: &Project, seed: u64) -> (String, Vec<Diagnostic>) {
    let wanted = Target::ALL[seed as usize % 2];
    let (target, runner) = Runner::best(wanted).map_or((Target::PowerPc, Runner::Simulator), |runner| (wanted, runner));
    let settings = Settings { target: Some(target), level: Some(u8::from(seed % 5 != 4)), ..Settings::default() };
    let sources = project.iter().map(|(name, text)| Source::new(name, text.as_bytes())).collect();
    let compilation = Compilation::new(sources, &settings).unwrap();
    let compiled = compilation.run(None, |_| Ok(())).unwrap_or_else(|failure| panic!("seed {seed}: {failure}"));
    let elf = compilation.link(&*compiled.program).unwrap().elf();
    let run = runner.capture(&elf, &Input { step_limit: Some(1_000_000_000), ..Input::default() }).unwrap();
    (String::from_utf8_lossy(&[run.stdout, run.stderr].concat()).into_owned(), compiled.warnings.diagnostics)
}

/// `judge` is given each file's name, what the peer said of it, and our warnings. A project that fails is kept.
fn compare(count: u64, project: fn(u64) -> Project, judge: fn(&str, &str, &[Diagnostic])) {
    for seed in seeds(count).take_while(|_| has_peers()) {
        let (project, mut folder) = (project(seed), TempDir::new_in(crate::folder()).unwrap());
        folder.disable_cleanup(true);
        println!("seed {seed} is in {}", folder.path().display());
        let (expected, remarks) = theirs(folder.path(), &project);
        let (found, warnings) = nanopass::with_large_stack(|| ours(&project, seed));
        project.iter().zip(&remarks).for_each(|((name, _), remark)| judge(name, remark, &warnings));
        found.lines().zip(expected.lines()).for_each(|(found, expected)| assert_eq!(found, expected));
        assert_eq!(found.lines().count(), expected.lines().count());
        folder.disable_cleanup(false);
    }
}

/// The sum of the numbers that stand before these words.
fn count(text: &str, words: &str) -> usize {
    text.match_indices(words).filter_map(|(at, _)| text[..at].split_whitespace().last()?.parse::<usize>().ok()).sum()
}

#[test]
fn scanners_split_input_as_ocamllex_does() {
    compare(3, scanners::project, |_, _, _| ());
}

#[test]
fn parsers_accept_reject_recover_and_count_conflicts_as_ocamlyacc_does() {
    compare(3, grammars::project, |file, theirs, warnings| {
        let ours = warnings.iter().filter(|warning| warning.span.file == Some(file.into()));
        let ours: String = ours.map(|warning| format!("{}\n", warning.message)).collect();
        for kind in ["shift/reduce", "reduce/reduce"] {
            assert_eq!(count(&ours, kind), count(theirs, kind), "{kind} conflicts in {file}");
        }
    });
}

#[test]
fn parsers_that_ocamlyacc_generated_run_on_our_library() {
    for seed in seeds(1).take_while(|_| has_peers()) {
        let (project, folder) = (grammars::project(seed), TempDir::new().unwrap());
        let (expected, _) = theirs(folder.path(), &project);
        let names = project.iter().map(|(name, _)| name.replace(".mly", ".ml"));
        let generated = names.map(|name| (name.clone(), std::fs::read_to_string(folder.path().join(name)).unwrap()));
        let generated = generated.collect();
        assert_eq!(nanopass::with_large_stack(|| ours(&generated, seed)).0, expected);
    }
}
