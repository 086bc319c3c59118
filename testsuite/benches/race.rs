//! Races the programs in `bench/` against their peers, and prints Markdown tables. `docs/performance.md` has the
//! method.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use clap::{Parser, ValueEnum};
use minicaml::Settings;
use minicaml_base::Lang;
use minicaml_testsuite::{Checked, Fault};

/// Peak memory below this many kilobytes counts as this many.
const LEAST_MEMORY: f64 = 32.0 * 1024.0;
/// qemu does floating point in software, so these run there at their small size.
const SMALL_UNDER_QEMU: [&str; 1] = ["nbody"];

#[derive(Parser)]
#[command(bin_name = "cargo bench --bench race --")]
struct Arguments {
    /// Only the benchmarks whose names contain one of these
    filter: Vec<String>,
    /// The tables to print
    #[arg(long, value_delimiter = ',', default_value = "ocamlopt,gcc")]
    table: Vec<Table>,
    /// Pairs of runs for each figure
    #[arg(long, default_value_t = 7, value_parser = clap::value_parser!(u16).range(1..))]
    runs: u16,
    /// For the table of passes: only these
    #[arg(long, value_delimiter = ',')]
    pass: Vec<String>,
    /// The compiler to measure [default: a release build of this tree]
    #[arg(long)]
    compiler: Option<PathBuf>,
    /// Cargo passes this.
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Table {
    /// x86-64, against ocamlopt
    Ocamlopt,
    /// PowerPC, against gcc -O2 on the C twins, both under qemu-ppc
    Gcc,
    /// x86-64, without each optional pass against with it
    Passes,
}

/// A command, and the file that holds what it must print.
struct Job {
    command: Command,
    expected: Option<PathBuf>,
}

impl Job {
    fn new(program: impl AsRef<OsStr>, arguments: &[&str]) -> Job {
        let mut command = Command::new(program);
        command.args(arguments);
        Job { command, expected: None }
    }

    /// Runs an executable of this benchmark at its `small` or `full` size.
    fn benchmark(words: &[&str], name: &str, scale: &str) -> Checked<Job> {
        let source = fs::read_to_string(path(&format!("{name}.ml")))?;
        let sizes = source.lines().nth(1).and_then(|line| line.strip_prefix("(* sizes: "));
        let size = sizes.and_then(|sizes| sizes.split(' ').nth(usize::from(scale == "full")));
        let size = size.ok_or_else(|| Fault(format!("line 2 of {name}.ml is not `(* sizes: SMALL FULL *)`")))?;
        let job = Job::new(words[0], &[&words[1..], &[size]].concat());
        Ok(Job { expected: Some(path(&format!("{name}.{scale}.stdout")).into()), ..job })
    }

    /// The seconds and the peak kilobytes of one run.
    fn measure(&mut self) -> Checked<[f64; 2]> {
        self.command.stdout(File::create("stdout")?);
        let start = Instant::now();
        let child = self.command.spawn().map_err(|error| Fault(format!("{:?}: {error}", self.command)))?;
        // SAFETY: `rusage` is plain numbers, and `wait4` writes only to the two places that it is given.
        let (mut status, mut usage) = (-1, unsafe { std::mem::zeroed::<libc::rusage>() });
        unsafe { libc::wait4(child.id() as libc::pid_t, &mut status, 0, &mut usage) };
        let seconds = start.elapsed().as_secs_f64();
        match &self.expected {
            _ if status != 0 => Err(Fault(format!("{:?} failed", self.command))),
            Some(file) if fs::read(file)? != fs::read("stdout")? => {
                Err(Fault(format!("{:?} did not print {}", self.command, file.display())))
            }
            _ => Ok([seconds, (usage.ru_maxrss as f64).max(LEAST_MEMORY)]),
        }
    }
}

/// Medians over pairs of runs: each side's seconds, and the first side's time and memory as ratios to the second's.
struct Outcome {
    seconds: [f64; 2],
    time: f64,
    memory: f64,
}

struct Race {
    compiler: PathBuf,
    names: Vec<String>,
    runs: u16,
}

impl Race {
    /// Runs two jobs in turns, so that both meet the same load.
    fn pair(&self, mut first: Job, mut second: Job) -> Checked<Outcome> {
        let pairs = (0..self.runs).map(|_| Ok([first.measure()?, second.measure()?])).collect::<Checked<Vec<_>>>()?;
        let seconds = [0, 1].map(|side| median(pairs.iter().map(|pair| pair[side][0])));
        let [time, memory] = [0, 1].map(|cost| median(pairs.iter().map(|[a, b]| a[cost] / b[cost])));
        Ok(Outcome { seconds, time, memory })
    }

    fn build(&self, file: &str, target: &str, executable: &str) -> Job {
        Job::new(&self.compiler, &["build", &path(file), "--target", target, "-o", executable])
    }

    fn against_ocamlopt(&self) -> Checked {
        heading(&["program", "minicaml, s", "ocamlopt, s", "run time", "peak memory", "compile, ms", "compile time"]);
        let mut rows = Vec::new();
        for name in &self.names {
            // ocamlopt writes its objects beside the source.
            let file = format!("{name}.ml");
            fs::write(&file, fs::read(path(&file))?)?;
            let build = self.pair(self.build(&file, "x86-64", "ours"), Job::new("ocamlopt", &[&file, "-o", "peer"]))?;
            let job = |executable| Job::benchmark(&[executable], name, "full");
            let Outcome { seconds: [ours, peer], time, memory } = self.pair(job("./ours")?, job("./peer")?)?;
            let (milliseconds, compile) = (1000.0 * build.seconds[0], build.time);
            println!("| {name} | {ours:.3} | {peer:.3} | {time:.2} | {memory:.2} | {milliseconds:.0} | {compile:.2} |");
            rows.push([time, memory, compile]);
        }
        let column = |index: usize| Vec::from_iter(rows.iter().map(|row| row[index]));
        let [time, memory, compile] = [0, 1, 2].map(|index| geometric_mean(&column(index)));
        println!("| **geometric mean** | | | {time:.2} | {memory:.2} | | {compile:.2} |");
        let [time, memory, compile] = [0, 1, 2].map(|index| column(index).into_iter().fold(0.0, f64::max));
        println!("| **worst** | | | {time:.2} | {memory:.2} | | {compile:.2} |");
        Ok(())
    }

    fn against_gcc(&self) -> Checked {
        heading(&["program", "minicaml, s", "gcc -O2, s", "run time"]);
        let mut ratios = Vec::new();
        for name in self.names.iter().filter(|name| exists(&format!("c/{name}.c"))) {
            let twin = path(&format!("c/{name}.c"));
            let flags = ["-O2", "-static", "-ffp-contract=off", &twin, "-o", "peer", "-lm"];
            Job::new("powerpc-linux-gnu-gcc", &flags).measure()?;
            let scale = if SMALL_UNDER_QEMU.contains(&name.as_str()) { "small" } else { "full" };
            for file in [format!("{name}.ml"), format!("{name}.mcml")].into_iter().filter(|file| exists(file)) {
                self.build(&file, "powerpc", "ours").measure()?;
                let job = |executable| Job::benchmark(&["qemu-ppc", executable], name, scale);
                let Outcome { seconds: [ours, peer], time, .. } = self.pair(job("./ours")?, job("./peer")?)?;
                println!("| {file} | {ours:.3} | {peer:.3} | {time:.2} |");
                ratios.extend(file.ends_with(".ml").then_some(time));
            }
        }
        if !ratios.is_empty() {
            println!("| **geometric mean, OCaml** | | | {:.2} |", geometric_mean(&ratios));
        }
        Ok(())
    }

    fn without_each_pass(&self, wanted: &[String]) -> Checked {
        let mut passes = optional_passes()?;
        if let Some(unknown) = wanted.iter().find(|name| passes.iter().all(|(pass, _)| pass != name)) {
            return Err(Fault(format!("there is no optional pass `{unknown}`")));
        }
        passes.retain(|(pass, _)| wanted.is_empty() || wanted.iter().any(|name| name == pass));
        heading(&["without", "programs changed", "run time", "most slowed", "its run time"]);
        for (pass, rows) in passes {
            let (mut ratios, mut changed) = (Vec::new(), 0);
            for name in &self.names {
                let file = format!("{name}.ml");
                self.build(&file, "x86-64", "with").measure()?;
                let mut build = self.build(&file, "x86-64", "without");
                build.command.args(rows.iter().map(|row| format!("--disable-pass={row}")));
                build.measure()?;
                let differs = fs::read("with")? != fs::read("without")?;
                let job = |executable| Job::benchmark(&[executable], name, "full");
                ratios.push(if differs { self.pair(job("./without")?, job("./with")?)?.time } else { 1.0 });
                changed += usize::from(differs);
            }
            let slowest = ratios.iter().zip(&self.names).max_by(|a, b| a.0.total_cmp(b.0));
            let (worst, name) = slowest.expect("there is a benchmark");
            println!("| `{pass}` | {changed} | {:.2} | {name} | {worst:.2} |", geometric_mean(&ratios));
        }
        Ok(())
    }
}

/// Each optional pass with its rows of the table, such as `shrink` with `shrink` and `shrink-2`.
fn optional_passes() -> Checked<Vec<(&'static str, Vec<&'static str>)>> {
    let (_, pipeline) = Settings::from_flags("--target=x86-64")?.resolve(Lang::Ocaml)?;
    let mut passes: Vec<(_, Vec<_>)> = Vec::new();
    for row in pipeline.steps.iter().filter(|step| step.optional).map(|step| step.name) {
        let pass = row.trim_end_matches(|c: char| c.is_ascii_digit()).trim_end_matches('-');
        match passes.iter_mut().find(|(known, _)| *known == pass) {
            Some((_, rows)) => rows.push(row),
            None => passes.push((pass, vec![row])),
        }
    }
    Ok(passes)
}

fn path(file: &str) -> String {
    format!("{}/bench/{file}", env!("CARGO_MANIFEST_DIR"))
}

fn exists(file: &str) -> bool {
    Path::new(&path(file)).exists()
}

fn heading(columns: &[&str]) {
    println!("\n| {} |\n|---|{}", columns.join(" | "), "--:|".repeat(columns.len() - 1));
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values = Vec::from_iter(values);
    values.sort_by(f64::total_cmp);
    values[(values.len() - 1) / 2].midpoint(values[values.len() / 2])
}

fn geometric_mean(values: &[f64]) -> f64 {
    (values.iter().map(|value| value.ln()).sum::<f64>() / values.len() as f64).exp()
}

/// Cargo builds only the driver's library for a benchmark of another package.
fn release_build() -> Checked<PathBuf> {
    if !Command::new(env!("CARGO")).args(["build", "--release", "--package", "minicaml"]).status()?.success() {
        return Err(Fault("the compiler did not build".to_owned()));
    }
    Ok(Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("release").join("minicaml"))
}

fn main() -> Checked {
    let Arguments { filter, table, runs, pass, compiler, .. } = Arguments::parse();
    let files = fs::read_dir(path(""))?.collect::<Result<Vec<_>, _>>()?;
    let names = files.iter().filter_map(|file| Some(file.file_name().to_str()?.strip_suffix(".ml")?.to_owned()));
    let mut names = Vec::from_iter(names.filter(|name| filter.is_empty() || filter.iter().any(|it| name.contains(it))));
    names.sort();
    if names.is_empty() {
        return Err(Fault(format!("no benchmark's name contains {}", filter.join(" or "))));
    }
    let race = Race { compiler: std::path::absolute(compiler.map_or_else(release_build, Ok)?)?, names, runs };
    let scratch = tempfile::tempdir()?;
    std::env::set_current_dir(&scratch)?;
    table.into_iter().try_for_each(|table| match table {
        Table::Ocamlopt => race.against_ocamlopt(),
        Table::Gcc => race.against_gcc(),
        Table::Passes => race.without_each_pass(&pass),
    })
}
