//! Runs an executable: on this machine, under qemu, or on the simulator.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus};
use std::time::{Duration, Instant};

use minicaml_base::Target;
use minicaml_eval::{Behaviour, Outcome};
use minicaml_simulator::{Ending, Environment, Signal};
use tempfile::TempDir;

use crate::Failure;
use crate::output::{self, Mode};

/// A real processor's steps cannot be counted, so a limit on them is a limit on time, at this modest rate.
const STEPS_PER_SECOND: u64 = 100_000_000;
/// The least time that a process is given, however few its steps.
const GRACE: Duration = Duration::from_secs(10);
/// A run with a limit is also cut short once it has written this many bytes.
const MOST_OUTPUT: u64 = 256 << 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Runner {
    Native,
    Qemu(PathBuf),
    Simulator,
}

/// All that a captured run is given.
#[derive(Clone, Debug, Default)]
pub struct Input {
    /// The program's name, then its arguments.
    pub arguments: Vec<OsString>,
    pub stdin: Vec<u8>,
    pub variables: Vec<(OsString, OsString)>,
    /// Where relative paths start, if not in the current folder.
    pub directory: Option<PathBuf>,
    pub step_limit: Option<u64>,
}

/// The target that this machine is, if any.
pub(crate) fn host() -> Option<Target> {
    match (std::env::consts::OS, std::env::consts::ARCH) {
        ("linux", "x86_64") => Some(Target::X86_64),
        ("linux", "powerpc") => Some(Target::PowerPc),
        _ => None,
    }
}

impl Input {
    /// For the simulator or an interpreter.
    pub(crate) fn environment<'a>(
        &self,
        stdin: impl Read + 'a,
        stdout: &'a mut Vec<u8>,
        stderr: &'a mut Vec<u8>,
    ) -> Environment<'a> {
        let binding =
            |(name, value): &(OsString, OsString)| [name.as_encoded_bytes(), value.as_encoded_bytes()].join(&b'=');
        Environment {
            variables: self.variables.iter().map(binding).collect(),
            directory: self.directory.clone().unwrap_or_else(|| ".".into()),
            ..Environment::piped(as_bytes(&self.arguments), stdin, stdout, stderr)
        }
    }
}

pub(crate) fn as_bytes(arguments: &[OsString]) -> Vec<Vec<u8>> {
    arguments.iter().map(|argument| argument.as_encoded_bytes().to_vec()).collect()
}

impl Runner {
    /// The fastest way to run a target's executables here, if there is any.
    pub fn best(target: Target) -> Option<Runner> {
        match target {
            _ if host() == Some(target) => Some(Runner::Native),
            Target::PowerPc => Some(Runner::qemu(target).unwrap_or(Runner::Simulator)),
            Target::X86_64 => Runner::qemu(target),
        }
    }

    /// qemu for this target, if it is on the path.
    pub fn qemu(target: Target) -> Option<Runner> {
        let name = match target {
            Target::PowerPc => "qemu-ppc",
            Target::X86_64 => "qemu-x86_64",
        };
        let folders = std::env::var_os("PATH")?;
        let mut candidates = std::env::split_paths(&folders).filter(|it| it.is_absolute()).map(|it| it.join(name));
        candidates.find(|path| path.is_file()).map(Runner::Qemu)
    }

    /// Runs with this process's streams and variables. The first argument is the program's name.
    pub fn run(&self, elf: &[u8], arguments: &[OsString], step_limit: Option<u64>) -> Result<Outcome, Failure> {
        if *self == Runner::Simulator {
            return simulate(elf, Environment::inherited(as_bytes(arguments)), step_limit);
        }
        let (folder, mut command) = self.command(elf, arguments)?;
        // Whoever kills `minicaml run` means the program.
        #[cfg(target_os = "linux")]
        // SAFETY: the closure makes one system call, which is safe between `fork` and `exec`.
        unsafe {
            std::os::unix::process::CommandExt::pre_exec(&mut command, || {
                libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL as libc::c_ulong);
                Ok(())
            });
        }
        let child = spawn(&mut command).map_err(cannot_run)?;
        // A native program has been loaded by now. With its file gone early, an interrupt leaves nothing behind.
        let _kept = (*self != Runner::Native).then_some(folder);
        wait(child, step_limit, || false).map_err(cannot_run)
    }

    /// Runs on the given input alone, and keeps what the program writes.
    pub fn capture(&self, elf: &[u8], input: &Input) -> Result<Behaviour, Failure> {
        if *self == Runner::Simulator {
            let (mut stdout, mut stderr) = (Vec::new(), Vec::new());
            let outcome =
                simulate(elf, input.environment(&input.stdin[..], &mut stdout, &mut stderr), input.step_limit)?;
            return Ok(Behaviour { stdout, stderr, outcome });
        }
        let (folder, command) = self.command(elf, &input.arguments)?;
        capture_process(command, folder.path(), input).map_err(cannot_run)
    }

    /// Puts the executable in a temporary folder.
    fn command(&self, elf: &[u8], arguments: &[OsString]) -> Result<(TempDir, Command), Failure> {
        let folder = TempDir::with_prefix("minicaml").map_err(|error| {
            Failure::io("make a folder in", std::env::temp_dir(), error).hint("TMPDIR names another place")
        })?;
        let file = folder.path().join("program");
        output::write(&file, elf, Mode::Executable)?;
        let name = arguments.first().map_or("program".as_ref(), OsString::as_os_str);
        let mut command = Command::new(&file);
        if let Runner::Qemu(qemu) = self {
            command = Command::new(qemu);
            command.arg("-0").arg(name).arg(&file);
        } else {
            #[cfg(unix)]
            std::os::unix::process::CommandExt::arg0(&mut command, name);
        }
        command.args(arguments.iter().skip(1));
        Ok((folder, command))
    }
}

fn simulate(elf: &[u8], environment: Environment, step_limit: Option<u64>) -> Result<Outcome, Failure> {
    let outcome = minicaml_simulator::run(elf, environment, step_limit);
    Ok(outcome
        .map_err(|error| Failure::system(format!("the simulator cannot load the program: {error}")))?
        .ending
        .into())
}

fn cannot_run(error: io::Error) -> Failure {
    Failure::io("run", "the program", error).hint("it is run from a temporary folder, which TMPDIR can move")
}

fn capture_process(mut command: Command, folder: &Path, input: &Input) -> io::Result<Behaviour> {
    let [stdin, stdout, stderr] = ["stdin", "stdout", "stderr"].map(|name| folder.join(name));
    fs::write(&stdin, &input.stdin)?;
    command.stdin(File::open(&stdin)?).stdout(File::create(&stdout)?).stderr(File::create(&stderr)?);
    command.env_clear().envs(input.variables.iter().cloned());
    command.current_dir(input.directory.as_deref().unwrap_or(Path::new(".")));
    let floods = || [&stdout, &stderr].iter().any(|file| file.metadata().is_ok_and(|it| it.len() > MOST_OUTPUT));
    let outcome = wait(spawn(&mut command)?, input.step_limit, floods)?;
    Ok(Behaviour { stdout: fs::read(stdout)?, stderr: fs::read(stderr)?, outcome })
}

/// A file that was just written stays busy while a child that another thread has forked still holds it open.
fn spawn(command: &mut Command) -> io::Result<Child> {
    let start = Instant::now();
    loop {
        match command.spawn() {
            Err(error) if error.kind() == ErrorKind::ExecutableFileBusy && start.elapsed() < GRACE => {
                std::thread::sleep(Duration::from_millis(1));
            }
            result => return result,
        }
    }
}

fn wait(mut child: Child, step_limit: Option<u64>, floods: impl Fn() -> bool) -> io::Result<Outcome> {
    let Some(steps) = step_limit else { return child.wait().map(outcome) };
    let (start, patience) = (Instant::now(), GRACE + Duration::from_secs(steps / STEPS_PER_SECOND));
    while start.elapsed() < patience && !floods() {
        if let Some(status) = child.try_wait()? {
            return Ok(outcome(status));
        }
        std::thread::sleep((start.elapsed() / 8).clamp(Duration::from_micros(200), Duration::from_millis(20)));
    }
    child.kill()?;
    child.wait().map(|_| Outcome::OutOfSteps)
}

fn outcome(status: ExitStatus) -> Outcome {
    #[cfg(unix)]
    if let Some(number) = std::os::unix::process::ExitStatusExt::signal(&status) {
        let known = [Signal::IllegalInstruction, Signal::Trap, Signal::SegmentationFault, Signal::BrokenPipe];
        let signal = known.into_iter().find(|&signal| signal as i32 == number);
        return signal.map_or(Outcome::Exited(128 + number as u8), Outcome::Killed);
    }
    Outcome::Exited(status.code().unwrap_or(1) as u8)
}

/// The status as a shell reports it, if the program came to its end.
pub(crate) fn status(outcome: &Outcome) -> Option<u8> {
    match *outcome {
        Outcome::Exited(status) => Some(status),
        Outcome::Killed(signal) => Some(Ending::Killed(signal).status()),
        _ => None,
    }
}
