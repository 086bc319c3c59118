//! Turns blocks into assembly, and adds what the runtime expects of the machine: stubs and tables.
//!
//! ```text
//! (set rax addq rbx 2) (branch (test cmpq < rax rdi) ^loop ^next)   =>   lea rax, [rbx+2];  cmp rax, rdi;  jl 1b
//! ```
//!
//! All that is common to the targets is here. Each implements [`Emitter`].

mod descriptors;
mod emitter;
mod function;
mod operands;
mod output;
mod runtime;
mod statics;

pub use emitter::{Arg, Emitter, Mode, Test};
use minicaml_assembly::Assembly;
use minicaml_base::Context;
use minicaml_machine::Blocks::{self, DefForm};
use nanopass::{Language, Program, Step};
pub use output::Output;
pub use runtime::{NURSERY, NURSERY_BITS};
pub use statics::Statics;

pub fn step<E: Emitter>() -> Step<Context> {
    let purpose = "Writes assembly, with the stubs and tables that the runtime needs.";
    Step::between("emit", purpose, Blocks::Language::grammar(), E::grammar(), |program, cx| {
        Box::new(emit::<E>(program.downcast_ref().expect("`emit` reads blocks"), cx))
    })
}

fn emit<E: Emitter>(program: &Program<Blocks::Language>, cx: &Context) -> Assembly {
    let mut statics = Statics::<E>::new(program);
    let mut functions = Vec::new();
    for definition in program.definitions() {
        if let DefForm::Function(name, words, blocks) = definition.node.form {
            let mut out = Output::function(name.0, definition.library, &mut statics);
            out.source(definition.node.span);
            function::emit(&mut out, cx, words, blocks);
            functions.push(out.finish());
        }
    }
    let mut units = runtime::surround(functions, &mut statics);
    units.extend(statics.into_units());
    E::assembly(units)
}
