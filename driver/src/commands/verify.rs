//! `minicaml verify`

use minicaml_eval::Verdict;

use super::run::Run;
use crate::{Console, Failure, Input, Verification};

#[derive(clap::Args)]
pub(crate) struct Verify {
    /// Cut each run short after this many steps; what it printed until then must still agree
    #[arg(long, value_name = "STEPS", default_value_t = 50_000_000)]
    step_limit: u64,
    #[command(flatten)]
    run: Run,
}

impl Verify {
    /// The status is 1 if a pass changes the program's behaviour.
    pub fn carry_out(self, console: &mut Console) -> Result<u8, Failure> {
        let job = &self.run.job;
        let compilation = self.run.open(job, console)?;
        let (runner, stop_after) = (job.runner(compilation.options.target)?, job.stop_after.as_deref());
        match job.compile(&compilation, stop_after, console, |_| Ok(())) {
            // A pass may have failed on what a wrong one before it made, and the runs will name that one.
            Ok(_) | Err(Failure::Internal { .. }) => {}
            Err(failure) => return Err(failure),
        }
        let variables = std::env::vars_os().collect();
        let input =
            Input { arguments: self.run.arguments(), variables, step_limit: Some(self.step_limit), ..Input::default() };
        let (stdin, mut screen) = console.without_input();
        let verification = Verification::of(&compilation, stop_after, &runner, (&input, stdin), |pass, verdict| {
            let word = match verdict {
                Some(Verdict::Same) => "ok",
                Some(Verdict::Unfinished) => "unfinished",
                Some(Verdict::Changed(_)) => "CHANGED",
                None => "no interpreter",
            };
            screen(&format!("{pass:<28}{word}\n"))
        })?;
        drop(screen);
        if let Some(change) = verification.change() {
            console.print(change.explain(&compilation, job.detail(), console.colours_output())?)?;
            return Ok(1);
        }
        let count =
            |wanted| verification.boundaries.iter().filter(|(_, verdict)| verdict.as_ref() == Some(&wanted)).count();
        console.print(match (count(Verdict::Same), count(Verdict::Unfinished)) {
            (same, 0) => format!("{same} boundaries agree\n"),
            (same, cut) => {
                format!("{} boundaries agree, {cut} of them only as far as --step-limit let them run\n", same + cut)
            }
        })?;
        Ok(0)
    }
}
