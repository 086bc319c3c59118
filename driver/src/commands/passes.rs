//! `minicaml passes`

use std::path::PathBuf;

use minicaml_base::Context;
use nanopass::Step;

use super::job::Job;
use crate::{Compilation, Console, Failure};

#[derive(clap::Args)]
pub(crate) struct Passes {
    /// Decides the language [default: Mini-Caml]
    #[arg(value_name = "SOURCE")]
    sources: Vec<PathBuf>,
    /// Show the grammar of the IR that this pass writes
    #[arg(long, value_name = "PASS")]
    grammar: Option<String>,
    #[command(flatten)]
    job: Job,
}

impl Passes {
    pub fn carry_out(self, console: &mut Console) -> Result<(), Failure> {
        let (compilation, start) = if self.sources.is_empty() {
            let compilation = Compilation::new(Vec::new(), &self.job.settings()?)?;
            let start = compilation.range(self.job.start_after.as_deref())?.end;
            (compilation, self.job.start_after.as_ref().map(|_| start))
        } else {
            (self.job.open(&self.sources, console)?, None)
        };
        let Compilation { pipeline, options, .. } = &compilation;
        if let Some(pass) = &self.grammar {
            return console.print(pipeline.steps[pipeline.position(pass)?].output.to_string());
        }
        let range = compilation.range(self.job.stop_after.as_deref())?;
        let steps = pipeline.steps[..range.end].iter().skip(start.unwrap_or(range.start));
        console.print(table(&steps.filter(|step| options.enables(step)).collect::<Vec<_>>()))
    }
}

/// A line for each step: its name, the IR that it writes or that it is optional, and its purpose.
fn table(steps: &[&Step<Context>]) -> String {
    let result = |step: &Step<Context>| if step.optional { "(optional)" } else { step.output.name };
    let names = steps.iter().map(|step| step.name.len()).max().unwrap_or(0);
    let results = steps.iter().map(|step| result(step).len()).max().unwrap_or(0);
    let line = |step: &&Step<Context>| {
        format!("{:names$}  {:results$}  {}\n", step.name, result(step), step.purpose.replace('\n', " "))
    };
    steps.iter().map(line).collect()
}
