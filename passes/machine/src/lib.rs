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

/// The passes from `Words` on.
pub fn steps(target: Target) -> Vec<Step<Context>> {
    let (select, emit) = match target {
        Target::PowerPc => (Step::new::<powerpc::Select>("select"), emit::step::<assembly::powerpc::Opcode>()),
        Target::X86_64 => (Step::new::<x86_64::Select>("select"), emit::step::<assembly::x86_64::Opcode>()),
    };
    vec![
        select,
        Step::new::<name_results::NameResults>("name-results"),
        Step::new::<regalloc::Regalloc>("regalloc"),
        Step::new::<layout::PlaceFrames>("place-frames"),
        Step::optional::<layout::ThreadJumps>("thread-jumps").even_unoptimised(),
        Step::optional::<layout::OrderBlocks>("order-blocks").even_unoptimised(),
        Step::optional::<layout::CopyTails>("copy-tails"),
        emit,
    ]
}
