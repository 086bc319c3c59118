//! A compiler for Tally, a small imperative language. `docs/guides/a-small-compiler.md` goes through it.

mod expand_repeat;
mod fold;
mod generate;
pub mod ir;
pub mod machine;
mod parse;
mod resolve;
#[cfg(test)]
mod tests;

use std::cell::RefCell;

use nanopass::{AnyProgram, Program, Span, Step};

/// The context of every pass.
#[derive(Default)]
pub struct Errors(RefCell<Vec<String>>);

impl Errors {
    fn report(&self, span: Span, message: String) {
        self.0.borrow_mut().push(format!("{span}: error: {message}"));
    }
}

fn steps() -> [Step<Errors>; 4] {
    [
        Step::new::<resolve::Resolve>("resolve"),
        Step::new::<expand_repeat::ExpandRepeat>("expand-repeat"),
        Step::optional::<fold::Fold>("fold"),
        Step::new::<generate::Generate>("generate"),
    ]
}

/// Compiles a file, and shows `observe` the program after each pass.
pub fn compile(
    file: &str,
    text: &str,
    mut observe: impl FnMut(&str, &dyn AnyProgram),
) -> Result<Program<ir::Stack::Language>, Vec<String>> {
    let errors = Errors::default();
    let parsed = parse::parse(file, text).map_err(|(span, message)| errors.report(span, message));
    let mut program: Box<dyn AnyProgram> = Box::new(parsed.map_err(|()| errors.0.take())?);
    for step in steps() {
        program = (step.run)(program, &errors);
        if !errors.0.borrow().is_empty() {
            return Err(errors.0.take());
        }
        program.check().unwrap_or_else(|violation| panic!("`{}` is wrong: {violation}", step.name));
        observe(step.name, &*program);
    }
    Ok(program.downcast().expect("the last pass writes Stack"))
}
