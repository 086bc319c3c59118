//! `minicaml build`

use std::path::{Path, PathBuf};

use minicaml_base::Diagnostic;
use nanopass::Span;

use super::job::Job;
use crate::output::{self, Mode};
use crate::{Console, Failure, Report};

#[derive(clap::Args)]
pub(crate) struct Build {
    /// Files, folders of them, or - for standard input
    #[arg(value_name = "SOURCE", required = true)]
    sources: Vec<PathBuf>,
    /// The executable [default: the first source's name without its extension, or a.out]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Add DWARF line and frame tables, for gdb and perf
    #[arg(short = 'g')]
    debug_tables: bool,
    #[command(flatten)]
    job: Job,
}

impl Build {
    pub fn first_source(&self) -> &Path {
        &self.sources[0]
    }

    pub fn carry_out(self, console: &mut Console) -> Result<(), Failure> {
        let compilation = self.job.open(&self.sources, console)?;
        let destination = self.output.clone().unwrap_or_else(|| output::default_name(self.first_source()));
        output::spare_sources(&destination, compilation.sources())?;
        if self.job.stop_after.is_some() && self.output.is_some() {
            let unused = Diagnostic::warning(Span::default(), "--stop-after writes no executable, so -o is not used");
            console.complain(&Report::new(vec![unused.hint("--dump prints the IR on standard output")], &[]));
        }
        let to_output = destination == Path::new("-");
        match self.job.executable(&compilation, self.debug_tables, console)? {
            Some(_) if to_output && console.output_is_terminal => {
                Err(Failure::usage("refusing to write an executable to a terminal"))
            }
            Some(elf) if to_output => console.print(elf),
            Some(elf) => output::write(&destination, &elf, Mode::Executable),
            None => Ok(()),
        }
    }
}
