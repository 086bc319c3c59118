//! The command line's grammar. Each command's own arguments are beside its code.

use std::ffi::OsString;
use std::path::Path;

use clap::error::ErrorKind;
use clap::{ColorChoice, CommandFactory, Parser, ValueEnum};

use crate::commands::Command;
use crate::report::ErrorFormat;
use crate::{Console, Failure};

const EXAMPLES: &str = "\
Examples:
  minicaml run hello.ml                         compile a program and run it
  minicaml src -o game --target powerpc         build a folder of OCaml files
  minicaml fib.mcml --stop-after=cps --dump     print the program as one pass left it
  minicaml diff --across=inline fib.mcml        see what one pass changed
  minicaml explore fib.mcml -o fib.html         see what every pass did, in a browser

`minicaml build --help` lists the options that all compiling commands take.
Status: 0 for success, 1 for a refused program, 2 for wrong usage; `run` and `eval` give the program's.";

/// Compiles Mini-Caml and OCaml to static PowerPC and x86-64 Linux executables, in many small passes
#[derive(Parser)]
#[command(name = "minicaml", version, propagate_version = true, args_override_self = true, after_help = EXAMPLES)]
#[command(override_usage = "minicaml [build] SOURCE... [-o OUT] [OPTIONS]\n       minicaml COMMAND [ARGUMENTS]")]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// How to print errors and warnings: with the source line, on one line, or as a JSON object on one line
    #[arg(long, global = true, value_name = "FORMAT", default_value = "human", help_heading = "Messages")]
    pub error_format: ErrorFormat,
    /// When to use colour; `auto` is on a terminal, unless NO_COLOR is set
    #[arg(
        long,
        alias = "colour",
        global = true,
        value_name = "WHEN",
        default_value = "auto",
        help_heading = "Messages"
    )]
    pub color: ColorChoice,
}

/// `build` is understood when the first word is no command.
pub(crate) fn parse(words: &[OsString]) -> Result<Arguments, clap::Error> {
    let Some(first) = words.get(1).map(|word| word.to_string_lossy()) else { return Arguments::try_parse_from(words) };
    let is_command = <Command as clap::Subcommand>::has_subcommand;
    if is_command(&first) || matches!(&*first, "help" | "-h" | "--help" | "-V" | "--version") {
        return Arguments::try_parse_from(words);
    }
    let is_no_file = |word: &str| !word.contains(['.', '/']) && !Path::new(word).exists();
    if !first.starts_with('-') && is_no_file(&first) {
        let grammar = Arguments::command();
        let commands = grammar.get_subcommands().map(|it| it.get_name()).chain(["--version"]);
        if let Some(command) = minicaml_base::nearest(&first, commands) {
            let message = format!("`{first}` is neither a command nor a file; did you mean `{command}`?");
            return Err(Arguments::command().error(ErrorKind::InvalidSubcommand, message));
        }
    }
    let inserted = |command: &str, rest: &[&[OsString]]| {
        Arguments::try_parse_from([&words[..1], &[command.into()], &rest.concat()].concat())
    };
    let as_build = inserted("build", &[&words[1..]]);
    // Options may also come before the command, as in `minicaml -O0 run a.ml`: then it looks like the first source.
    if let Ok(Arguments { command: Command::Build(build), .. }) = &as_build
        && let Some(command) = build.first_source().to_str().filter(|word| is_command(word) && is_no_file(word))
        && let Some(at) = words.iter().position(|word| word == command)
    {
        return inserted(command, &[&words[1..at], &words[at + 1..]]);
    }
    as_build
}

/// What `--color` says on a command line that could not be parsed as a whole.
pub(crate) fn colour_among(words: &[OsString]) -> ColorChoice {
    let words = words.iter().filter_map(|word| word.to_str()).take_while(|&word| word != "--");
    let pieces: Vec<&str> = words.flat_map(|word| word.split('=')).collect();
    let option = pieces.windows(2).rfind(|pair| matches!(pair[0], "--color" | "--colour"));
    option.and_then(|pair| ColorChoice::from_str(pair[1], false).ok()).unwrap_or_default()
}

/// Prints the help, the version or the complaint that parsing ended in, and gives the status.
pub(crate) fn explain(answer: &clap::Error, console: &mut Console) -> Result<u8, Failure> {
    let text = |colour| if colour { answer.render().ansi().to_string() } else { answer.render().to_string() };
    if answer.use_stderr() {
        console.remark(&text(console.colours_errors()));
        return Ok(2);
    }
    console.print(text(console.colours_output())).map(|()| 0)
}

/// The complaint alone, on one line.
pub(crate) fn reason(error: &clap::Error) -> String {
    let text = error.to_string();
    let complaint = text.split("\n\n").next().unwrap_or_default().trim_start_matches("error: ");
    complaint.split_whitespace().collect::<Vec<_>>().join(" ")
}
