//! The parser generator's passes, in the order in which they run.

mod ascend;
mod build_lalr;
mod read_grammars;
mod resolve_symbols;
mod write_parsers;

use minicaml_base::Context;
use nanopass::Step;

pub fn steps() -> Vec<Step<Context>> {
    vec![
        Step::new::<read_grammars::ReadGrammars>("read-grammars"),
        Step::new::<resolve_symbols::ResolveSymbols>("resolve-symbols"),
        Step::new::<build_lalr::BuildLalr>("build-lalr"),
        Step::new::<ascend::Ascend>("ascend"),
        Step::new::<write_parsers::WriteParsers>("write-parsers"),
    ]
}
