//! The kernel language: Mini-Caml's syntax for first-order functions on untagged words.

mod check;
mod load;
mod lower;
mod machine;

use minicaml_base::{Context, Global};
use minicaml_ir::Core;
use nanopass::{Definition, Pass, Program, Span};

use crate::expand_and_or::ExpandAndOr;
use crate::to_ast::ToAst;
use crate::uniquify::Uniquify;

/// The files of the kernel that `wanted` reach, as a program that exports just those names. `provided` lists what the
/// program that it will serve exports. Faults in the kernel's source are reported to `cx`.
pub fn kernel(cx: &Context, wanted: &[Global], provided: &[Global]) -> Program<Core::Language> {
    let program = load::load(cx, wanted, &machine::source(cx, provided));
    let program = ToAst::run(program, cx);
    let program = Uniquify::run(program, cx);
    let program = ExpandAndOr::run(program, cx);
    let program = check::CheckKernel::run(program, cx);
    lower::LowerKernel::run(program, cx).rewrite(|arena, definitions| {
        let export = |&name| Definition::new(arena.node(Span::default(), Core::DefForm::Export(name)), true);
        definitions.iter().copied().chain(wanted.iter().map(export)).collect()
    })
}
