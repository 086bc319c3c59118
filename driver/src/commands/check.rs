//! `minicaml check`

use std::path::PathBuf;

use super::job::Job;
use crate::{Console, Failure};

#[derive(clap::Args)]
pub(crate) struct Check {
    /// Files, folders of them, or - for standard input
    #[arg(value_name = "SOURCE", required = true)]
    sources: Vec<PathBuf>,
    /// Print the inferred types, as an interface
    #[arg(long)]
    signature: bool,
    #[command(flatten)]
    job: Job,
}

impl Check {
    pub fn carry_out(self, console: &mut Console) -> Result<(), Failure> {
        let compilation = self.job.open(&self.sources, console)?;
        if self.signature {
            return console.print(compilation.signature()?);
        }
        let last = self.job.stop_after.as_deref().unwrap_or(compilation.last_check()?);
        self.job.compile(&compilation, Some(last), console, |_| Ok(())).map(drop)
    }
}
