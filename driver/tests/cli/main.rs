//! The binary, as a user drives it.

mod boundaries;
mod explore;
mod files;
mod generators;
mod limits;
mod manual;
mod messages;
mod usage;

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use tempfile::TempDir;

const HELLO: &str = "let main () = print_string \"hello\\n\"\n";
const SUM: &str = "let rec sum n = if n = 0 then 0 else n + sum (n - 1)\nlet main () = sum 10\n";

/// A folder of files in which commands run.
struct Desk(TempDir);

#[derive(Debug, PartialEq)]
struct Answer {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Desk {
    fn with(files: &[(&str, &str)]) -> Desk {
        let desk = Desk(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| desk.write(name, text));
        desk
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), bytes).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    fn names_in(&self, folder: &str) -> Vec<String> {
        let entries = self.path(folder).read_dir().unwrap();
        let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// With no variables, so with an empty PATH.
    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_minicaml"));
        command.args(arguments.split_whitespace()).current_dir(&self.0).env_clear();
        command
    }

    fn run(&self, arguments: &str) -> Answer {
        answer(&mut self.command(arguments), "")
    }

    /// The output of a command that must succeed without a word.
    fn output(&self, arguments: &str) -> String {
        let Answer { status, stdout, stderr } = self.run(arguments);
        assert_eq!((status, &*stderr), (0, ""), "minicaml {arguments}");
        stdout
    }

    #[track_caller]
    fn refuses(&self, arguments: &str, expected_status: i32, phrases: &[&str]) {
        let Answer { status, stdout, stderr } = self.run(arguments);
        assert_eq!((status, &*stdout), (expected_status, ""), "minicaml {arguments}: {stderr}");
        phrases.iter().for_each(|phrase| assert!(stderr.contains(phrase), "no {phrase:?} in: {stderr}"));
    }

    fn passes(&self, arguments: &str) -> Vec<String> {
        let listing = self.output(&format!("passes {arguments}"));
        listing.lines().map(|line| line.split(' ').next().unwrap().to_owned()).collect()
    }
}

fn answer(command: &mut Command, input: &str) -> Answer {
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    Answer { status: output.status.code().unwrap(), stdout: text(&output.stdout), stderr: text(&output.stderr) }
}
