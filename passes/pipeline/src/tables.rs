//! The passes, in order. A new pass is one more row.

use minicaml_base::{Context, Lang, Options, Target};
use nanopass::Step;

type Table = Vec<Step<Context>>;

/// Former names of passes, and what they are called now.
pub(crate) const ALIASES: &[(&str, &str)] = &[];

/// From source text to Core. Every error in a program is found here.
pub(crate) fn front_end(options: &Options) -> Table {
    match options.lang {
        Lang::Mini => mini_caml(),
        Lang::Ocaml => ocaml(),
    }
}

fn mini_caml() -> Table {
    vec![]
}

fn ocaml() -> Table {
    vec![]
}

/// From Core to Words, for every language and target.
pub(crate) fn middle(_options: &Options) -> Table {
    vec![]
}

/// From Words to assembly.
pub(crate) fn back_end(options: &Options) -> Table {
    match options.target {
        Target::PowerPc => vec![],
        Target::X86_64 => vec![],
    }
}
