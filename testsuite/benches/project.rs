//! The time and memory that it takes to compile a project of 50,000 lines in 100 files, beside `ocamlopt`'s.
//!
//! ```text
//! cargo bench --bench project -- [--keep=FOLDER]
//! ```
//!
//! Each file is several copies of `project/part.ml.in`. Each part calls the one before it and one from further back,
//! and the input comes from the command line, so all of the code is live. Both executables must print the same.

use std::path::Path;
use std::process::Command;

use minicaml::{Compilation, Settings, Source};
use minicaml_testsuite::{Checked, Fault};

const FILES: usize = 100;
const LINES: usize = 50_000;
const PART: &str = include_str!("project/part.ml.in");

/// The files' names and texts, each after those that it uses.
fn project() -> Vec<(String, String)> {
    let parts = LINES.div_ceil(FILES * PART.lines().count());
    let part = |n: usize| {
        let entry = |other: usize| match other / parts {
            _ if other == n => "Fun.id".to_owned(),
            file if file == n / parts => format!("run_{other}"),
            file => format!("File{file}.run_{other}"),
        };
        PART.replace("$N", &n.to_string())
            .replace("$PREVIOUS", &entry(n.saturating_sub(1)))
            .replace("$FAR", &entry(n / 8))
    };
    let file = |file: usize| (format!("file{file}.ml"), (file * parts..(file + 1) * parts).map(part).collect());
    let mut files: Vec<(String, String)> = (0..FILES).map(file).collect();
    files[FILES - 1].1 += &format!("let () = print_int (run_{} (Array.length Sys.argv))\n", FILES * parts - 1);
    files
}

/// What this program does when it runs itself, so that the compilation has a process of its own to be measured.
fn compile() -> Checked {
    let sources = project().iter().map(|(name, text)| Source::new(name, text.as_bytes())).collect();
    let elf = nanopass::with_large_stack(|| Compilation::new(sources, &Settings::default())?.executable())?;
    Ok(std::fs::write("minicaml.out", elf)?)
}

fn output(command: &mut Command, folder: &Path) -> Checked<String> {
    let program = command.get_program().display().to_string();
    let output = command.current_dir(folder).output().map_err(|error| Fault(format!("{program}: {error}")))?;
    if !output.status.success() {
        return Err(Fault(format!("{program}: {}", String::from_utf8_lossy(&output.stderr))));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

/// Runs a compiler under GNU `time`, which counts its children too, and then the executable `NAME.out` that it made.
fn measure(name: &str, compiler: &Path, arguments: &[&str], folder: &Path) -> Checked<String> {
    let format = "%e s elapsed, %U s user, %S s system, %M KB at most";
    output(Command::new("time").args(["-o", "time.txt", "-f", format]).arg(compiler).args(arguments), folder)?;
    print!("{name}: {}", std::fs::read_to_string(folder.join("time.txt"))?);
    let executable = folder.join(format!("{name}.out"));
    output(Command::new("chmod").arg("+x").arg(&executable), folder)?;
    output(&mut Command::new(executable), folder)
}

fn main() -> Checked {
    if std::env::args().any(|word| word == "--compile") {
        return compile();
    }
    let (files, temporary) = (project(), tempfile::tempdir()?);
    let kept = std::env::args().find_map(|word| word.strip_prefix("--keep=").map(std::path::absolute)).transpose()?;
    let folder = kept.as_deref().unwrap_or(temporary.path());
    std::fs::create_dir_all(folder)?;
    files.iter().try_for_each(|(name, text)| std::fs::write(folder.join(name), text))?;
    println!("{} lines in {FILES} files", files.iter().map(|(_, text)| text.lines().count()).sum::<usize>());

    let ours = measure("minicaml", &std::env::current_exe()?, &["--compile"], folder)?;
    let arguments: Vec<_> = files.iter().map(|(name, _)| name.as_str()).chain(["-o", "ocamlopt.out"]).collect();
    let theirs = measure("ocamlopt", Path::new("ocamlopt"), &arguments, folder)?;
    if ours == theirs { Ok(()) } else { Err(Fault(format!("our executable prints {ours}, and ocamlopt's {theirs}"))) }
}
