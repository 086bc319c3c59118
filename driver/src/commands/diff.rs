//! `minicaml diff`

use std::path::PathBuf;

use super::job::Job;
use crate::settings::flags;
use crate::{Compilation, Console, Failure, Settings, Source, Version};

const FORMS: &str = "\
minicaml diff --across=PASS SOURCE...                    what one pass does
       minicaml diff [--after=PASS] OLD NEW                     two programs, each a file or a folder
       minicaml diff [--after=PASS] --against=FLAGS SOURCE...   one program without and with more options";

#[derive(clap::Args)]
#[command(override_usage = FORMS)]
pub(crate) struct Diff {
    /// Files, folders of them, or - for standard input
    #[arg(value_name = "SOURCE", required = true)]
    sources: Vec<PathBuf>,
    /// Compare what this pass reads with what it writes
    #[arg(long, alias = "pass", value_name = "PASS", conflicts_with_all = ["after", "against", "stop_after"])]
    across: Option<String>,
    /// The boundary at which to compare [default: the last]
    #[arg(long, value_name = "PASS", conflicts_with = "stop_after")]
    after: Option<String>,
    /// Pipeline options for the new side, such as '-O0 --cps=naive', on top of those for both
    #[arg(long, value_name = "FLAGS", allow_hyphen_values = true)]
    against: Option<String>,
    #[command(flatten)]
    job: Job,
}

impl Diff {
    pub fn carry_out(self, console: &mut Console) -> Result<(), Failure> {
        // Here `--dump=all` only says how much to compare.
        let (job, detail) = (Job { dump: None, ..self.job.clone() }, self.job.detail());
        let side = |compilation: Compilation, name: String, console: &mut Console| {
            let pass = self.after.as_deref().or(job.stop_after.as_deref());
            let compiled = job.compile(&compilation, pass, console, |_| Ok(()))?;
            Ok::<_, Failure>(Version {
                name: format!("{name} after {}", compiled.pass),
                text: compiled.program.print(detail),
            })
        };
        let diff = match (&self.across, &self.against, &self.sources[..]) {
            (Some(pass), _, paths) => {
                let compilation = job.open(paths, console)?;
                job.compile(&compilation, Some(pass), console, |_| Ok(()))?;
                crate::Diff::across(&compilation, pass, detail)?
            }
            (_, Some(against), paths) => {
                let more = Settings::from_flags(against)?;
                let sources = Source::read_all(paths, console.input)?;
                let old = job.prepare(sources.clone())?;
                let new = Job { settings: more.over(&job.settings), ..job.clone() }.prepare(sources)?;
                let (old_name, new_name) = (own_flags(&old, &new), own_flags(&new, &old));
                crate::Diff { old: side(old, old_name, console)?, new: side(new, new_name, console)? }
            }
            (_, _, [old, new]) => {
                let mut side = |path: &PathBuf| {
                    side(job.open(std::slice::from_ref(path), console)?, path.display().to_string(), console)
                };
                crate::Diff { old: side(old)?, new: side(new)? }
            }
            _ => {
                let hint = "give --across=PASS, or two sources, or --against=FLAGS";
                return Err(Failure::usage("diff needs two things to compare").hint(hint));
            }
        };
        console.print(diff.render(console.colours_output()))
    }
}

/// The first source, and the flags that this side has and the other lacks.
fn own_flags(this: &Compilation, other: &Compilation) -> String {
    let shared = flags(&other.options);
    let own = flags(&this.options).into_iter().filter(|flag| !shared.contains(flag));
    std::iter::once(this.sources()[0].path.as_str().to_owned()).chain(own).collect::<Vec<_>>().join(" ")
}
