//! `minicaml run`

use std::ffi::OsString;
use std::path::PathBuf;

use super::job::Job;
use crate::runner::status;
use crate::sources::kind_of;
use crate::{Compilation, Console, Failure};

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

    /// Reads the sources. One that is not there, and not named like one, may have been meant for the program.
    pub(super) fn open(&self, job: &Job, console: &mut Console) -> Result<Compilation, Failure> {
        let is_stray = |path: &PathBuf| kind_of(path).is_none() && !path.exists() && path != "-";
        job.open(&self.sources, console).map_err(|failure| match self.sources[1..].iter().any(is_stray) {
            true => failure.hint("the program's own arguments go after `--`"),
            false => failure,
        })
    }

    pub fn carry_out(self, console: &mut Console) -> Result<u8, Failure> {
        let compilation = self.open(&self.job, console)?;
        match self.job.executable(&compilation, false, console)? {
            Some(elf) => {
                let outcome = self.job.runner(compilation.options.target)?.run(&elf, &self.arguments(), None)?;
                Ok(status(&outcome).expect("a run without a limit ends"))
            }
            None => Ok(0),
        }
    }
}
