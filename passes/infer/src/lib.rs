//! Infers the types of an OCaml program, and spells out whatever depends on them.
//!
//! ```text
//! let area ?(scale = 1) r = scale * r.width   =>   (optional (bind scale) 1 1 … (get r width:0:2:boxed) …)
//! area { height = 2; width = 3 }              =>   (apply area (construct None) (record boxed immutable 3 2))
//! ```
//!
//! [`types`] is unification and polymorphism, [`modules`] is signatures, and [`check`] walks the program with both.

mod check;
mod draft;
mod modules;
mod print;
mod types;

use minicaml_base::Context;
use minicaml_syntax::Untyped;
use minicaml_typed::Typed;
use nanopass::{Arena, Pass, Program};

use check::Checker;
use draft::{Answers, Settle};

pub struct Infer;

impl Pass<Context> for Infer {
    type In = Untyped::Language;
    type Out = Typed::Language;
    const PURPOSE: &'static str = "Types are checked, and whatever depends on them is spelt out.";

    fn run(program: Program<Self::In>, cx: &Context) -> Program<Self::Out> {
        let mut answers = Answers::default();
        let draft = Program::build(|arena| {
            let checker = Checker::run(&program, cx, arena, false);
            answers = checker.answers;
            checker.definitions
        });
        Settle::run(draft, &answers)
    }
}

/// The inferred interfaces of the user's files, in OCaml's notation. Errors are reported as by [`Infer`], except that
/// a weak type variable is shown instead.
pub fn signature(program: &Program<Untyped::Language>, cx: &Context) -> String {
    match &Checker::run(program, cx, &Arena::default(), true).interfaces.unwrap_or_default()[..] {
        [(_, only)] => only.clone(),
        all => all.iter().map(|(name, text)| format!("(* {name} *)\n{text}")).collect::<Vec<_>>().join("\n"),
    }
}
