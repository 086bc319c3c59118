//! `minicaml run`

use std::ffi::OsString;
use std::path::PathBuf;

use super::job::Job;
use crate::runner::status;
use crate::{Console, Failure};

/// A program, and what to run it with.
#[derive(clap::Args)]
#[command(about = None, long_about = None)]
pub(crate) struct Run {
    /// Files, folders of them, or - for standard input
    #[arg(value_name = "SOURCE", required = true)]
    pub(super) sources: Vec<PathBuf>,
    /// The program's arguments
    #[arg(value_name = "ARG", last = true)]
    arguments: Vec<OsString>,
    #[command(flatten)]
    pub(super) job: Job,
}

impl Run {
    /// The program's name, which is the first source's without its extension, and then its arguments.
    pub(super) fn arguments(&self) -> Vec<OsString> {
        [&[self.sources[0].with_extension("").into()], &self.arguments[..]].concat()
    }

    pub fn carry_out(self, console: &mut Console) -> Result<u8, Failure> {
        let compilation = self.job.open(&self.sources, console)?;
        match self.job.executable(&compilation, false, console)? {
            Some(elf) => {
                let outcome = self.job.runner(compilation.options.target)?.run(&elf, &self.arguments(), None)?;
                Ok(status(&outcome).expect("a run without a limit ends"))
            }
            None => Ok(0),
        }
    }
}
