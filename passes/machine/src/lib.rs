//! The back end: from words to assembly. Only selection and emission have a part for each target.

mod emit;
mod name_results;
mod powerpc;
mod sum;
mod x86_64;

use minicaml_assembly as assembly;
use minicaml_base::{Context, Target};
use nanopass::Step;

/// The passes from `Words` on.
pub fn steps(target: Target) -> Vec<Step<Context>> {
    let (select, emit) = match target {
        Target::PowerPc => (Step::new::<powerpc::Select>("select"), emit::step::<assembly::powerpc::Opcode>()),
        Target::X86_64 => (Step::new::<x86_64::Select>("select"), emit::step::<assembly::x86_64::Opcode>()),
    };
    vec![select, Step::new::<name_results::NameResults>("name-results"), emit]
}
