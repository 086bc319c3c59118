//! Random programs, and what must hold of them. A seed fixes a program and the options for it.

mod generate;
pub mod loops;
mod syntax;
pub mod typed;

use std::fs;
use std::ops::Range;
use std::path::Path;

use minicaml::{Compilation, Failure, Input, Runner, Settings, Source, Verification};
use minicaml_base::{Continuations, CpsStyle, Lang, Layout, Target};
use minicaml_eval::{Behaviour, Verdict};
use nanopass::Detail;

/// What is blamed for a fault after the last pass.
const LINK: &str = "link";

const STEP_LIMIT: u64 = 2_000_000;

/// What a property says of one program.
#[derive(Debug, PartialEq, Eq)]
pub enum Finding {
    Holds,
    /// Some run reached the step limit.
    Unfinished,
    Refused(String),
    Fails {
        pass: &'static str,
        how: String,
    },
}

/// Judges a program as far as the given pass, or all the way.
pub type Property = fn(&Compilation, Option<&str>) -> Finding;

/// `count` seeds from 0, unless `MINICAML_SEEDS` gives a range such as `0..10000`.
pub fn seeds(count: u64) -> Range<u64> {
    let parse =
        |range: String| range.split_once("..").and_then(|(first, end)| Some(first.parse().ok()?..end.parse().ok()?));
    std::env::var("MINICAML_SEEDS").map_or(0..count, |range| parse(range).expect("MINICAML_SEEDS is FIRST..END"))
}

/// Any 24 seeds in a row cover every choice, and the default most often.
pub fn settings(seed: u64) -> Settings {
    let (target, variant) = (Target::ALL[seed as usize % 2], seed / 2 % 12);
    let has = |bit: u64| variant < 8 && variant & bit != 0;
    Settings {
        target: Some(target),
        level: Some(u8::from(!has(1))),
        cps: has(2).then_some(CpsStyle::Naive),
        continuations: has(4).then_some(Continuations::Heap),
        ..Settings::default()
    }
}

pub fn compilation(text: &str, settings: &Settings) -> Compilation {
    let compilation = Compilation::new(vec![Source::new("case.mcml", text.as_bytes())], settings);
    compilation.unwrap_or_else(|failure| panic!("{failure:?}"))
}

impl From<Failure> for Finding {
    fn from(failure: Failure) -> Finding {
        match failure {
            Failure::Internal { pass, fault } => Finding::Fails { pass: pass.unwrap_or(LINK), how: fault },
            other => Finding::Refused(format!("{other:?}")),
        }
    }
}

/// Every boundary and the executable behave alike. The executable collects often.
pub fn agrees(compilation: &Compilation, stop_after: Option<&str>) -> Finding {
    let (target, steps) = (compilation.options.target, &compilation.pipeline.steps);
    let runner = if target == Target::PowerPc { Some(Runner::Simulator) } else { Runner::best(target) };
    let stop_after = stop_after.or(runner.is_none().then(|| steps[steps.len() - 2].name));
    let variables = vec![("MINICAML_NURSERY".into(), "4k".into())];
    let input = Input { variables, step_limit: Some(STEP_LIMIT), ..Input::default() };
    let runner = runner.unwrap_or(Runner::Simulator);
    let verification =
        match Verification::of(compilation, stop_after, &runner, (&input, &mut std::io::empty()), |_, _| Ok(())) {
            Ok(verification) => verification,
            Err(failure) => return failure.into(),
        };
    match (verification.change(), verification.boundaries.iter().find(|(_, verdict)| *verdict != Some(Verdict::Same))) {
        (Some(change), _) => Finding::Fails { pass: change.pass, how: change.how },
        (None, Some(&(pass, None))) => Finding::Fails { pass, how: "no interpreter knows its output".to_owned() },
        (None, Some(_)) => Finding::Unfinished,
        (None, None) => Finding::Holds,
    }
}

/// The first boundary, every twelfth after it, and the executable behave alike; if not, [`agrees`] finds out why. A
/// fault lasts to the end of the pipeline, so this finds as much in a tenth of the time.
pub fn ends_agree(compilation: &Compilation, stop_after: Option<&str>) -> Finding {
    let (cx, mut behaviours) = (compilation.context(), Vec::new());
    let Some(runner) = Runner::best(cx.options.target).filter(|_| stop_after.is_none()) else {
        return agrees(compilation, stop_after);
    };
    let names = compilation.pipeline.steps.iter().filter(|step| cx.options.enables(step)).map(|step| step.name);
    let sampled: Vec<&str> =
        names.skip_while(|name| *name != "uniquify").step_by(12).filter(|name| *name != "emit").collect();
    let settings = minicaml_eval::Settings { step_limit: Some(STEP_LIMIT), ..Default::default() };
    let variables = vec![("MINICAML_NURSERY".into(), "4k".into())];
    let input = Input { variables, step_limit: Some(STEP_LIMIT), ..Input::default() };
    let compiled = compilation.run(None, |boundary| {
        let is_sampled = sampled.contains(&boundary.step.name);
        behaviours.extend(is_sampled.then(|| Behaviour::of(boundary.program, &cx, &[], b"", settings)));
        Ok(())
    });
    if behaviours.first().is_some_and(|first| !matches!(first.outcome, minicaml_eval::Outcome::Exited(_))) {
        return agrees(compilation, None);
    }
    match compiled.and_then(|compiled| runner.capture(&compilation.link(&*compiled.program)?.elf(), &input)) {
        Ok(last) if behaviours.iter().all(|behaviour| *behaviour == last) => Finding::Holds,
        _ => agrees(compilation, None),
    }
}

/// At every boundary, what is printed can be read, and then prints the same.
pub fn reads_back(compilation: &Compilation, stop_after: Option<&str>) -> Finding {
    let outcome = compilation.run(stop_after, |boundary| {
        let text = boundary.program.print(Detail::Complete);
        let fault = match boundary.step.output.read(&text) {
            Ok(again) if again.print(Detail::Complete) == text => return Ok(()),
            Ok(_) => "its dump prints differently once read".to_owned(),
            Err(error) => format!("line {} of its dump is refused: {}", error.at.line, error.message),
        };
        Err(Failure::Internal { pass: Some(boundary.step.name), fault })
    });
    outcome.map_or_else(Finding::from, |_| Finding::Holds)
}

/// Tries a property on each seed's program, and gives the number for which it was seen to hold. The first failure is
/// shrunk and written into `folder` as a run case, and is the error.
pub fn search(seeds: Range<u64>, folder: &Path, property: Property) -> Result<u64, String> {
    let mut held = 0;
    for seed in seeds {
        let settings = settings(seed);
        let target = settings.target.expect("a seed has a target");
        let program = generate::program(seed, Layout::of(Lang::Mini, target).int_bits());
        let judge = |text: &str, stop_after| property(&compilation(text, &settings), stop_after);
        match judge(&program.to_string(), None) {
            Finding::Holds => held += 1,
            Finding::Unfinished => {}
            Finding::Refused(why) => return Err(format!("the program for seed {seed} is refused: {why}\n{program}")),
            Finding::Fails { pass, .. } => {
                let stop_after = Some(pass).filter(|pass| *pass != LINK);
                let text = program
                    .shrink(|text| matches!(judge(text, stop_after), Finding::Fails { pass: same, .. } if same == pass))
                    .to_string();
                let (case, compilation) = (folder.join(format!("seed_{seed}.mcml")), compilation(&text, &settings));
                write_case(&case, &text, &compilation)
                    .map_err(|error| format!("cannot write {}: {error}", case.display()))?;
                return Err(format!(
                    "{:?}\nwith {:?}\nin {}:\n{text}",
                    judge(&text, None),
                    compilation.options,
                    case.display()
                ));
            }
        }
    }
    Ok(held)
}

/// The expected behaviour is the first boundary's.
fn write_case(case: &Path, text: &str, compilation: &Compilation) -> std::io::Result<()> {
    fs::write(case, text)?;
    let Ok(named) = compilation.run(Some("uniquify"), |_| Ok(())) else { return Ok(()) };
    let settings = minicaml_eval::Settings { step_limit: Some(STEP_LIMIT), ..Default::default() };
    let expected = Behaviour::of(&*named.program, &compilation.context(), &[], b"", settings);
    if let minicaml_eval::Outcome::Exited(status @ 1..) = expected.outcome {
        fs::write(case.with_extension("exit"), format!("{status}\n"))?;
    }
    fs::write(case.with_extension("stdout"), expected.stdout)
}
