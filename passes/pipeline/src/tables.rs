//! The passes, in order. Each stage's crate has the table of its own rows, where a new pass is one more.

use minicaml_base::{Context, Lang, Options};
use minicaml_infer::Infer;
use minicaml_passes_syntax::{Parse, Scan};
use nanopass::Step;

use crate::link_kernel::LinkKernel;

type Table = Vec<Step<Context>>;

/// Former names of passes, and what they are called now.
pub(crate) const ALIASES: &[(&str, &str)] = &[];

/// From source text to Core. Every error in a program is found here.
pub(crate) fn front_end(options: &Options) -> Table {
    let syntax = vec![Step::new::<Scan>("scan"), Step::new::<Parse>("parse").despite_errors()];
    let meaning = match options.lang {
        Lang::Mini => minicaml_passes_mini::steps(),
        Lang::Ocaml => {
            [minicaml_passes_syntax::ocaml::steps(), vec![Step::new::<Infer>("infer")], minicaml_passes_ocaml::steps()]
                .concat()
        }
    };
    [syntax, meaning].concat()
}

/// From Core to Words, for every language and target.
pub(crate) fn middle(options: &Options) -> Table {
    [minicaml_passes_middle::lowering(options), minicaml_passes_middle::tidying()].concat()
}

/// From Words to assembly.
pub(crate) fn back_end(options: &Options) -> Table {
    let last = vec![Step::new::<LinkKernel>("link-kernel"), minicaml_backend::emit(options.target)];
    [minicaml_backend::steps(options.target), last].concat()
}
