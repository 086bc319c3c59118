//! The `minicaml` command: options, files, diagnostics, dumps and diffs.
//!
//! [`execute`] is the whole command line. Below it, a [`Compilation`] takes sources through the passes, and a
//! [`Runner`] runs the result. Passes recurse, so call all of these inside [`nanopass::with_large_stack`].
//!
//! The command is the product. This library is internal: it is there for the tests, and may change in any release.

mod arguments;
mod commands;
mod compilation;
mod console;
mod diff;
mod dump;
mod explore;
mod failure;
mod output;
mod report;
mod runner;
mod settings;
mod sources;
mod verify;

use std::ffi::OsString;
use std::panic::{AssertUnwindSafe, catch_unwind};

pub use compilation::{Compilation, Compiled};
pub use console::Console;
pub use diff::{Diff, Version};
pub use failure::Failure;
pub use report::Report;
pub use runner::{Input, Runner};
pub use settings::Settings;
pub use sources::Source;
pub use verify::{Change, Verification};

/// Passes make and drop many small tables, which costs a tenth of a compilation with the system's allocator.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Carries out a command line, whose first word is the program's name, and gives its exit status.
pub fn execute(words: impl IntoIterator<Item = impl Into<OsString>>, console: &mut Console) -> u8 {
    let words: Vec<OsString> = words.into_iter().map(Into::into).collect();
    let result = catch_unwind(AssertUnwindSafe(|| match arguments::parse(&words) {
        Ok(arguments) => {
            (console.colour, console.error_format) = (arguments.color, arguments.error_format);
            commands::carry_out(arguments.command, console)
        }
        Err(answer) => {
            console.colour = arguments::colour_among(&words);
            arguments::explain(&answer, console)
        }
    }));
    let outside_passes = || Failure::Internal { pass: None, fault: "a panic outside the passes".to_owned() };
    result.unwrap_or_else(|_| Err(outside_passes())).unwrap_or_else(|failure| {
        console.complain(&failure.report(&words));
        failure.status()
    })
}
