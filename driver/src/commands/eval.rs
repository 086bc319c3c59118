//! `minicaml eval`

use minicaml_base::Diagnostic;
use minicaml_eval::{Environment, Outcome, Settings, Strategy, eval};

use super::run::Run;
use crate::runner::as_bytes;
use crate::settings::one_of;
use crate::verify::FIRST_RUNNABLE;
use crate::{Compilation, Console, Failure, Report};

/// As `timeout` gives.
const CUT_SHORT: u8 = 124;

#[derive(clap::Args)]
pub(crate) struct Eval {
    /// The boundary to interpret [default: where --start-after starts, or else uniquify]
    #[arg(long, value_name = "PASS", conflicts_with = "stop_after")]
    after: Option<String>,
    /// When arguments are computed, at the uniquify boundary
    #[arg(long, default_value = "value", value_parser = one_of([Strategy::Value, Strategy::Name, Strategy::Need]))]
    strategy: Strategy,
    /// Give up after this many steps, with status 124
    #[arg(long, value_name = "STEPS")]
    step_limit: Option<u64>,
    #[command(flatten)]
    run: Run,
}

impl Eval {
    pub fn carry_out(self, console: &mut Console) -> Result<u8, Failure> {
        let job = &self.run.job;
        let compilation = self.run.open(job, console)?;
        let pass = self
            .after
            .as_deref()
            .or(job.stop_after.as_deref())
            .or(job.start_after.as_deref())
            .unwrap_or(FIRST_RUNNABLE);
        let is_last = self.boundary(&compilation, pass)? + 1 == compilation.pipeline.steps.len();
        let program = job.compile(&compilation, Some(pass), console, |_| Ok(()))?.program;
        let arguments = self.run.arguments();
        let outcome = if is_last {
            let elf = compilation.link(&*program)?.elf();
            job.runner(compilation.options.target)?.run(&elf, &arguments, self.step_limit)?
        } else {
            let settings = Settings { step_limit: self.step_limit, strategy: self.strategy };
            eval(&*program, &compilation.context(), Environment::inherited(as_bytes(&arguments)), settings)
        };
        match outcome {
            // The fault is in an edited dump, or in reading the program lazily.
            Outcome::Stuck { span, message } if job.start_after.is_some() || self.strategy != Strategy::Value => {
                let diagnostic = Diagnostic::error(span, format!("the program is stuck: {message}"));
                Err(Failure::Refused(Report::new(vec![diagnostic], compilation.sources())))
            }
            Outcome::Stuck { .. } => {
                Err(Failure::Internal { pass: None, fault: format!("after `{pass}`, the program {outcome}") })
            }
            _ => Ok(crate::runner::status(&outcome).unwrap_or_else(|| {
                console.remark(&format!("minicaml: the program {outcome}\n"));
                CUT_SHORT
            })),
        }
    }

    /// The index of the pass, if its boundary can be interpreted as asked.
    fn boundary(&self, compilation: &Compilation, pass: &str) -> Result<usize, Failure> {
        let (index, first) = (compilation.pipeline.position(pass)?, compilation.pipeline.position(FIRST_RUNNABLE)?);
        if index < first {
            let hint = format!("every boundary from `{FIRST_RUNNABLE}` on can be");
            Err(Failure::usage(format!("the program after `{pass}` cannot be interpreted")).hint(hint))
        } else if index > first && self.strategy != Strategy::Value {
            let hint = "later passes build call by value into the program";
            Err(Failure::usage(format!("--strategy={} needs --after={FIRST_RUNNABLE}", self.strategy)).hint(hint))
        } else {
            Ok(index)
        }
    }
}
