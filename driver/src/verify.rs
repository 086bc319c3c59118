//! Runs a program at every boundary, and finds the first pass that changes what it does.

use std::io::{self, Read};
use std::ops::ControlFlow;

use minicaml_eval::{Behaviour, Outcome, Strategy, Verdict, Verifier, can_eval, eval};
use nanopass::Detail;

use crate::{Compilation, Diff, Failure, Input, Runner};

/// The first pass whose output has a meaning for the interpreters.
pub(crate) const FIRST_RUNNABLE: &str = "uniquify";

/// How each boundary fared, up to the first whose behaviour changed. The last of a whole pipeline is the executable.
pub struct Verification {
    /// There is no verdict where no interpreter knows the IR.
    pub boundaries: Vec<(&'static str, Option<Verdict>)>,
}

/// A change of behaviour.
pub struct Change {
    /// The pass after which it shows.
    pub pass: &'static str,
    pub how: String,
    /// The passes just before, whose runs proved nothing: any of them may be at fault instead.
    pub also_suspect: Vec<&'static str>,
}

impl Verification {
    /// Runs every boundary as far as `stop_after`. The program reads `input.stdin` and then `more`, which is not
    /// touched unless it does. `progress` hears of each verdict.
    pub fn of(
        compilation: &Compilation,
        stop_after: Option<&str>,
        runner: &Runner,
        (input, more): (&Input, &mut dyn Read),
        mut progress: impl FnMut(&str, Option<&Verdict>) -> Result<(), Failure>,
    ) -> Result<Verification, Failure> {
        let (steps, cx) = (&compilation.pipeline.steps, compilation.context());
        let unrunnable = &steps[..compilation.pipeline.position(FIRST_RUNNABLE)?];
        let mut tape = Tape { bytes: input.stdin.clone(), more: Some(more), at: 0 };
        let (mut verifier, mut boundaries) = (Verifier::default(), Vec::new());
        let mut judge = |pass: &'static str, program: &dyn nanopass::AnyProgram| {
            let behaviour = if steps.last().is_some_and(|last| last.name == pass) {
                let input = Input { stdin: tape.bytes.clone(), ..input.clone() };
                Some(runner.capture(&compilation.link(program)?.elf(), &input)?)
            } else {
                let (mut stdout, mut stderr) = (Vec::new(), Vec::new());
                let environment = input.environment(tape.rewound(), &mut stdout, &mut stderr);
                let settings = minicaml_eval::Settings { step_limit: input.step_limit, strategy: Strategy::Value };
                let outcome = eval(program, &cx, environment, settings);
                let is_known = !matches!(outcome, Outcome::Stuck { .. }) || can_eval(program);
                is_known.then_some(Behaviour { stdout, stderr, outcome })
            };
            let verdict = behaviour.map(|behaviour| verifier.judge(behaviour));
            progress(pass, verdict.as_ref())?;
            let changed = matches!(verdict, Some(Verdict::Changed(_)));
            boundaries.push((pass, verdict));
            Ok(if changed { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
        };
        compilation.visit(stop_after, |pass, program| {
            if unrunnable.iter().any(|step| step.name == pass) {
                Ok(ControlFlow::Continue(()))
            } else {
                judge(pass, program)
            }
        })?;
        Ok(Verification { boundaries })
    }

    pub fn change(&self) -> Option<Change> {
        let ((pass, Some(Verdict::Changed(how))), earlier) = self.boundaries.split_last()? else { return None };
        let proven = earlier.iter().rposition(|(_, verdict)| *verdict == Some(Verdict::Same)).map_or(0, |at| at + 1);
        Some(Change { pass, how: how.clone(), also_suspect: earlier[proven..].iter().map(|&(pass, _)| pass).collect() })
    }
}

impl Change {
    /// The verdict, and then what the pass did: to the user's code, or to the library if it left that alone.
    pub fn explain(&self, compilation: &Compilation, detail: Detail, colour: bool) -> Result<String, Failure> {
        let mut text = format!("pass `{}` changes what the program does: {}\n", self.pass, self.how);
        if let [first, ..] = self.also_suspect[..] {
            text += &format!("The fault may lie as far back as `{first}`: no run since then was finished.\n");
        }
        if compilation.range(Some(self.pass))?.is_empty() {
            return Ok(text);
        }
        let mut diff = Diff::across(compilation, self.pass, detail)?;
        if diff.is_empty() {
            diff = Diff::across(compilation, self.pass, Detail::Complete)?;
        }
        Ok(text + &diff.render(colour))
    }
}

/// Standard input, kept so that every run reads the same.
struct Tape<'r> {
    bytes: Vec<u8>,
    more: Option<&'r mut dyn Read>,
    at: usize,
}

impl Tape<'_> {
    fn rewound(&mut self) -> &mut Self {
        self.at = 0;
        self
    }
}

impl Read for Tape<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if let Some(more) = self.more.take() {
            more.read_to_end(&mut self.bytes)?;
        }
        let count = (&self.bytes[self.at..]).read(buffer)?;
        self.at += count;
        Ok(count)
    }
}
