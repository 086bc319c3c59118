//! Puts each function before those that mention it.
//!
//! ```text
//! (function f … g …) (function g …)   =>   (function g …) (function f … g …)
//! ```
//!
//! Then a pass that takes the definitions in order, as `inline` does, has finished a function when it meets a call of
//! it. Only within a recursive group can that fail. Definitions that are evaluated keep their order.

use minicaml_base::digraph;
use minicaml_ir::Cps;
use nanopass::{Pass, Program};

use crate::prune::mentions;

pub struct CalleesFirst;

impl<C> Pass<C> for CalleesFirst {
    type In = Cps::Language;
    type Out = Cps::Language;
    const PURPOSE: &'static str = "Puts each function before those that mention it.";

    fn run(program: Program<Cps::Language>, _: &C) -> Program<Cps::Language> {
        program.rewrite(|_, definitions| {
            let mut graph = mentions(definitions);
            let can_move = |&index: &usize| !matches!(definitions[index].node.form, Cps::DefForm::Define(..));
            graph.iter_mut().for_each(|mentioned| mentioned.retain(can_move));
            digraph::components(&graph).into_iter().flatten().map(|index| definitions[index]).collect()
        })
    }
}
