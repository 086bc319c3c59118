//! Run cases: a program does what its files say, however it is compiled and at every boundary.

use minicaml::{Compilation, Input, Runner, Settings, Source, Verification};
use minicaml_base::Target;
use minicaml_eval::{Behaviour, Outcome, Verdict};
use nanopass::Detail;

use crate::expect::{abridged, is_set, same};
use crate::{Case, Checked, Fault, peers};

/// Instructions after which an executable is taken to be in an endless loop.
const ENDLESS: u64 = 10_000_000_000;
/// Steps within which a case must end at its first boundary, to be interpreted at all the others.
const SMALL_ENOUGH: u64 = 200_000;
/// How many more steps the same work may take at a later boundary.
const EXPANSION: u64 = 20;

/// The name by which `NAME.without` leaves a mode out, its flags, and whether both targets always try it.
const MODES: [(&str, &str, bool); 4] = [
    ("optimised", "", true),
    ("-O0", "-O0", true),
    ("heap", "--continuations=heap", false),
    ("naive", "--cps=naive", false),
];

/// Compiles a case for one target in every mode, and runs it. Optimised, it also runs with a tiny nursery.
pub fn on(case: &Case, target: Target) -> Checked {
    let runners = peers::runners(target)?;
    for (mode, flags, always) in MODES {
        if omits(case, mode) || !targets(case, (!always).then_some(mode)).contains(&target) {
            continue;
        }
        let attempt = || {
            let mut compilation = case.compilation(&format!("--target={target} {flags}"))?;
            // Checking takes longer than compiling.
            compilation.check_each = thorough() || always && targets(case, Some(mode)).contains(&target);
            let assembly = compilation.run(None, |_| Ok(()))?.program;
            if peers::are_required() {
                peers::assemble_alike(&compilation, &*assembly)?;
            }
            let elf = compilation.link(&*assembly)?.elf();
            for runner in &runners {
                behaves(case, target, runner, &elf, &[]).map_err(|fault| fault.during(format!("{runner:?}")))?;
            }
            match runners.last() {
                Some(runner) if flags.is_empty() && !omits(case, "tiny-nursery") => {
                    behaves(case, target, runner, &elf, &["MINICAML_NURSERY=4K"])
                        .map_err(|it| it.during("MINICAML_NURSERY=4K"))
                }
                _ => Ok(()),
            }
        };
        attempt().map_err(|fault| fault.during(format!("--target={target} {flags}").trim_end()))?;
    }
    Ok(())
}

/// Verifies a case that is small enough, and compiles it by way of the text of every boundary.
pub fn at_every_boundary(case: &Case) -> Checked {
    for target in targets(case, Some("boundaries")).into_iter().filter(|_| !omits(case, "boundaries")) {
        let Some(runner) = peers::runners(target)?.into_iter().next() else { continue };
        let mut compilation = case.compilation(&format!("--target={target}"))?;
        // Reading and interpreting both check.
        compilation.check_each = false;
        let attempt = || {
            if verify(case, &compilation, &runner)? && (thorough() || lot(case, "dumps", 3) == 0) {
                let elf = by_way_of_dumps(&compilation)?;
                behaves(case, target, &runner, &elf, &[]).map_err(|fault| fault.during("compiled from its dumps"))?;
            }
            Ok(())
        };
        attempt().map_err(|fault: Fault| fault.during(format!("--target={target}")))?;
    }
    Ok(())
}

/// Gives false if the case is too long to interpret.
fn verify(case: &Case, compilation: &Compilation, runner: &Runner) -> Checked<bool> {
    let verification = |stop_after, steps| -> Checked<Verification> {
        let folder = tempfile::tempdir()?;
        let input = input(case, compilation.options.target, folder.path(), steps, &[]);
        Ok(Verification::of(compilation, stop_after, runner, (&input, &mut std::io::empty()), |_, _| Ok(()))?)
    };
    if let [(_, Some(Verdict::Unfinished))] = verification(Some("uniquify"), SMALL_ENOUGH)?.boundaries[..] {
        return Ok(false);
    }
    let whole = verification(None, SMALL_ENOUGH * EXPANSION)?;
    if let Some(change) = whole.change() {
        return Err(Fault(abridged(&change.explain(compilation, Detail::Brief, false)?)));
    }
    match whole.boundaries.iter().find(|(_, verdict)| verdict.is_none()) {
        Some((pass, _)) => Err(Fault(format!("no interpreter knows what `{pass}` writes"))),
        None => Ok(true),
    }
}

/// An executable for which each pass was given only the printed dump of the one before. Whatever any dump lost would
/// be lost for good, so this tries every boundary for the price of one compilation.
fn by_way_of_dumps(compilation: &Compilation) -> Checked<Vec<u8>> {
    let mut current = compilation.clone();
    for step in compilation.pipeline.steps.iter().filter(|step| compilation.options.enables(step)) {
        let compiled = current.run(Some(step.name), |_| Ok(()))?;
        let text = current.dump(&*compiled.program, step.name, Detail::Complete);
        let dump = Source::new(&format!("{}.ir", step.name), text.as_bytes());
        current = Compilation::resume(dump, step.name, &Settings::default())?;
    }
    Ok(current.executable()?)
}

fn omits(case: &Case, what: &str) -> bool {
    case.text("without").lines().any(|line| line.split_whitespace().next() == Some(what))
}

/// The targets of a case. A `lesser` check gets just one of them, chosen by name, unless the tests are thorough.
fn targets(case: &Case, lesser: Option<&str>) -> Vec<Target> {
    let all: Vec<Target> = Target::ALL.into_iter().filter(|target| !omits(case, &target.to_string())).collect();
    match lesser {
        Some(check) if all.len() > 1 && !thorough() => vec![all[lot(case, check, all.len())]],
        _ => all,
    }
}

fn thorough() -> bool {
    is_set("MINICAML_THOROUGH")
}

/// A number below `count` that is always the same for one case and one check.
fn lot(case: &Case, check: &str, count: usize) -> usize {
    let name = case.stem.file_name().unwrap_or_default().as_encoded_bytes();
    name.iter().chain(check.as_bytes()).map(|&byte| usize::from(byte)).sum::<usize>() % count
}

fn input(case: &Case, target: Target, folder: &std::path::Path, steps: u64, more_variables: &[&str]) -> Input {
    let (arguments, variables) = (case.text("args"), case.text("env"));
    let variables = variables.lines().chain(more_variables.iter().copied()).filter_map(|line| line.split_once('='));
    Input {
        arguments: std::iter::once("program").chain(arguments.lines()).map(Into::into).collect(),
        stdin: case.bytes(target, "stdin").unwrap_or_default(),
        variables: variables.map(|(name, value)| (name.into(), value.into())).collect(),
        directory: Some(folder.to_owned()),
        step_limit: Some(steps),
    }
}

/// Runs an executable in an empty folder, and compares what it does with the case's files.
fn behaves(case: &Case, target: Target, runner: &Runner, elf: &[u8], variables: &[&str]) -> Checked {
    let folder = tempfile::tempdir()?;
    let Behaviour { stdout, stderr, outcome } =
        runner.capture(elf, &input(case, target, folder.path(), ENDLESS, variables))?;
    let status = String::from_utf8_lossy(&case.bytes(target, "exit").unwrap_or(b"0".into())).trim().parse();
    let expected = Outcome::Exited(status.map_err(|_| Fault("the .exit file holds no status".to_owned()))?);
    if outcome != expected {
        let errors = abridged(&String::from_utf8_lossy(&stderr));
        return Err(Fault(format!("the program {outcome}, where the case says that it {expected}\n{errors}")));
    }
    same("standard output", &case.bytes(target, "stdout").unwrap_or_default(), &stdout)?;
    case.bytes(target, "stderr").map_or(Ok(()), |expected| same("standard error", &expected, &stderr))
}
