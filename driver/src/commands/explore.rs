//! `minicaml explore`

use std::path::{Path, PathBuf};
use std::time::Duration;

use super::job::Job;
use crate::explore::{Recording, page};
use crate::output::{self, Mode};
use crate::{Console, Failure};

#[derive(clap::Args)]
pub(crate) struct Explore {
    /// Files, folders of them, or - for standard input
    #[arg(value_name = "SOURCE", required = true)]
    sources: Vec<PathBuf>,
    /// The page [default: the first source's name with the extension .html, or explore.html]
    #[arg(short, long, value_name = "PAGE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    job: Job,
}

impl Explore {
    pub fn carry_out(self, console: &mut Console) -> Result<(), Failure> {
        let compilation = self.job.open(&self.sources, console)?;
        let destination = self.output.unwrap_or_else(|| default_name(&self.sources[0]));
        output::spare_sources(&destination, compilation.sources())?;
        let mut recording = Recording::new(&compilation);
        // A dump is a boundary too, though no pass runs to reach it.
        if let Some(step) = compilation.pipeline.steps[..compilation.range(None)?.start].last() {
            recording.add(step, &*compilation.input()?, Duration::ZERO);
        }
        self.job.compile(&compilation, self.job.stop_after.as_deref(), console, |boundary| {
            recording.add(boundary.step, boundary.program, boundary.time);
            Ok(())
        })?;
        let page = page(&recording.finish());
        if destination == Path::new("-") {
            console.print(page)
        } else {
            output::write(&destination, page.as_bytes(), Mode::Text)
        }
    }
}

fn default_name(first: &Path) -> PathBuf {
    let name = first.file_name().filter(|_| first.is_file()).unwrap_or("explore".as_ref());
    Path::new(name).with_extension("html")
}
