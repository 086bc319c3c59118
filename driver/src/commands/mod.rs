//! The commands, a file each. `job` is what those that compile have in common.

mod build;
mod check;
mod diff;
mod eval;
mod explore;
mod grammar;
mod job;
mod passes;
mod run;
mod verify;

use clap::CommandFactory;

use crate::arguments::Arguments;
use crate::{Console, Failure};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Compile to a static ELF executable (the default command)
    Build(build::Build),
    /// Compile and run; the status is the program's
    Run(run::Run),
    /// Report errors and warnings only
    Check(check::Check),
    /// List the passes that would run, or show the grammar of an IR
    Passes(passes::Passes),
    /// Interpret the program as one pass left it
    Eval(eval::Eval),
    /// Run the program at every boundary, and name the first pass that changes what it does
    Verify(verify::Verify),
    /// Show a diff of IR: across a pass, between two sources, or between two sets of options
    Diff(diff::Diff),
    /// Write a web page that shows the program at every boundary
    Explore(explore::Explore),
    /// Explain a .mll or .mly file: its automaton, tables and conflicts
    Grammar(grammar::Grammar),
    /// Print a script that makes a shell complete minicaml's arguments
    Completions { shell: clap_complete::Shell },
}

/// Gives the exit status.
pub(crate) fn carry_out(command: Command, console: &mut Console) -> Result<u8, Failure> {
    match command {
        Command::Build(build) => build.carry_out(console).map(|()| 0),
        Command::Run(run) => run.carry_out(console),
        Command::Check(check) => check.carry_out(console).map(|()| 0),
        Command::Passes(passes) => passes.carry_out(console).map(|()| 0),
        Command::Eval(eval) => eval.carry_out(console),
        Command::Verify(verify) => verify.carry_out(console),
        Command::Diff(diff) => diff.carry_out(console).map(|()| 0),
        Command::Explore(explore) => explore.carry_out(console).map(|()| 0),
        Command::Grammar(grammar) => grammar.carry_out(console).map(|()| 0),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            // `build` is understood, so its options may come first.
            let build = <build::Build as clap::Args>::augment_args(clap::Command::new("build"));
            let options = build.get_arguments().filter(|argument| !argument.is_positional());
            clap_complete::generate(shell, &mut Arguments::command().args(options), "minicaml", &mut script);
            console.print(script).map(|()| 0)
        }
    }
}
