//! The back end: from words to assembly. Only selection and emission have a part for each target.

mod emit;
mod flow;
mod layout;
mod name_results;
mod powerpc;
mod regalloc;
mod sum;
mod x86_64;

use minicaml_assembly as assembly;
use minicaml_base::{Context, Target};
use nanopass::Step;

/// From `Words` to `Blocks`.
pub fn steps(target: Target) -> Vec<Step<Context>> {
    vec![
        match target {
            Target::PowerPc => Step::new::<powerpc::Select>("select"),
            Target::X86_64 => Step::new::<x86_64::Select>("select"),
        },
        Step::new::<name_results::NameResults>("name-results"),
        Step::new::<regalloc::Regalloc>("regalloc"),
        Step::new::<layout::PlaceFrames>("place-frames"),
        Step::optional::<layout::ThreadJumps>("thread-jumps").even_unoptimised(),
        Step::optional::<layout::OrderBlocks>("order-blocks").even_unoptimised(),
        Step::optional::<layout::CopyTails>("copy-tails"),
    ]
}

/// From `Blocks` to assembly.
pub fn emit(target: Target) -> Step<Context> {
    match target {
        Target::PowerPc => emit::step::<assembly::powerpc::Opcode>(),
        Target::X86_64 => emit::step::<assembly::x86_64::Opcode>(),
    }
}
