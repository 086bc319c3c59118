//! The options of every command that compiles, and the dumps and timings that they ask for.

use std::mem::ManuallyDrop;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use minicaml_base::Target;
use minicaml_pipeline::Boundary;
use nanopass::Detail;

use crate::output::{self, Mode};
use crate::{Compilation, Compiled, Console, Failure, Runner, Settings, Source};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(super) enum Extent {
    User,
    All,
}

#[derive(Clone, clap::Args)]
#[command(about = None, long_about = None)]
pub(super) struct Job {
    #[command(flatten)]
    pub settings: Settings,
    /// Run PowerPC on the built-in simulator, even if there is a qemu-ppc; implies --target=powerpc
    #[arg(long)]
    pub sim: bool,
    /// SOURCE is a --dump=all from this boundary
    #[arg(long, value_name = "PASS", help_heading = "Boundaries")]
    pub start_after: Option<String>,
    /// Stop there, and write no executable
    #[arg(long, value_name = "PASS", help_heading = "Boundaries")]
    pub stop_after: Option<String>,
    /// Print the IR where compilation stopped: the user's code, or a complete program for --start-after
    #[arg(long, value_name = "EXTENT", num_args = 0..=1, require_equals = true, default_missing_value = "user")]
    #[arg(help_heading = "Boundaries")]
    pub dump: Option<Extent>,
    /// Write every boundary to DIR/PASS.ir; with --dump=all, as complete programs
    #[arg(long, value_name = "DIR", help_heading = "Boundaries")]
    pub dump_dir: Option<PathBuf>,
    /// Check that the program is well formed after every pass
    #[arg(long, help_heading = "Boundaries")]
    pub check_each: bool,
    /// Print the time that each pass took, on standard error
    #[arg(long, help_heading = "Boundaries")]
    pub time_passes: bool,
}

impl Job {
    pub fn settings(&self) -> Result<Settings, Failure> {
        match self.settings.target {
            Some(Target::X86_64) if self.sim => Err(Failure::usage("--sim runs PowerPC only, not --target=x86-64")),
            _ if self.sim => Ok(Settings { target: Some(Target::PowerPc), ..self.settings.clone() }),
            _ => Ok(self.settings.clone()),
        }
    }

    pub fn detail(&self) -> Detail {
        if self.dump == Some(Extent::All) { Detail::Complete } else { Detail::Brief }
    }

    pub fn open(&self, paths: &[PathBuf], console: &mut Console) -> Result<Compilation, Failure> {
        self.prepare(Source::read_all(paths, console.input)?)
    }

    pub fn prepare(&self, sources: Vec<Source>) -> Result<Compilation, Failure> {
        let mut compilation = match (&self.start_after, &sources[..]) {
            (None, _) => Compilation::new(sources, &self.settings()?)?,
            (Some(pass), &[dump]) => Compilation::resume(dump, pass, &self.settings()?)?,
            (Some(_), _) => return Err(Failure::usage("--start-after takes one file, a dump made by --dump=all")),
        };
        compilation.check_each = self.check_each;
        Ok(compilation)
    }

    pub fn runner(&self, target: Target) -> Result<Runner, Failure> {
        let runner = if self.sim { Some(Runner::Simulator) } else { Runner::best(target) };
        let hint = "--target=powerpc runs anywhere";
        runner.ok_or_else(|| Failure::system(format!("this machine cannot run {target} Linux programs")).hint(hint))
    }

    /// Compiles as far as `stop_after`, and prints the warnings and whatever the options ask for.
    pub fn compile(
        &self,
        compilation: &Compilation,
        stop_after: Option<&str>,
        console: &mut Console,
        mut observe: impl FnMut(Boundary) -> Result<(), Failure>,
    ) -> Result<Compiled, Failure> {
        let mut times = Vec::new();
        let compiled = compilation.run(stop_after, |boundary| {
            times.push((boundary.step.name, boundary.time));
            self.keep(compilation, boundary)?;
            observe(boundary)
        })?;
        console.complain(&compiled.warnings);
        if self.time_passes {
            console.remark(&time_table(&times));
        }
        if self.dump.is_some() {
            console.print(compilation.dump(&*compiled.program, compiled.pass, self.detail()))?;
        }
        Ok(compiled)
    }

    /// The bytes of the executable, unless the options stop short of one.
    pub fn executable(
        &self,
        compilation: &Compilation,
        debug_tables: bool,
        console: &mut Console,
    ) -> Result<Option<Vec<u8>>, Failure> {
        // The process is about to end, which frees the program faster than dropping it would.
        let compiled = ManuallyDrop::new(self.compile(compilation, self.stop_after.as_deref(), console, |_| Ok(()))?);
        if self.stop_after.is_some() {
            return Ok(None);
        }
        let start = Instant::now();
        let image = compilation.link(&*compiled.program)?;
        let elf = if debug_tables { image.elf_with_debug_tables() } else { image.elf() };
        if self.time_passes {
            console.remark(&format!("{:<28}{:>9.3} ms\n", "then linking", milliseconds(start.elapsed())));
        }
        Ok(Some(elf))
    }

    fn keep(&self, compilation: &Compilation, Boundary { step, program, .. }: Boundary) -> Result<(), Failure> {
        let Some(folder) = &self.dump_dir else { return Ok(()) };
        std::fs::create_dir_all(folder).map_err(|error| Failure::io("make the folder", folder, error))?;
        let file = folder.join(format!("{}.ir", step.name));
        output::spare_sources(&file, compilation.sources())?;
        output::write(&file, compilation.dump(program, step.name, self.detail()).as_bytes(), Mode::Text)
    }
}

fn milliseconds(time: Duration) -> f64 {
    time.as_secs_f64() * 1e3
}

fn time_table(times: &[(&str, Duration)]) -> String {
    let total: Duration = times.iter().map(|&(_, time)| time).sum();
    let row = |&(name, time): &(&str, Duration)| {
        let share = 100.0 * time.div_duration_f64(total.max(Duration::from_nanos(1)));
        format!("{name:<28}{:>9.3} ms {share:>5.1}%\n", milliseconds(time))
    };
    times.iter().chain(&[("total", total)]).map(row).collect()
}
