//! Passes as rows of a table.

use crate::{AnyProgram, Grammar, Language, Program};

/// A translation between two IRs, with a context of type `C`.
pub trait Pass<C> {
    type In: Language;
    type Out: Language;
    /// One line on what it does.
    const PURPOSE: &'static str;

    fn run(program: Program<Self::In>, cx: &C) -> Program<Self::Out>;
}

/// A named pass whose languages are known only at run time.
#[non_exhaustive]
pub struct Step<C> {
    pub name: &'static str,
    pub purpose: &'static str,
    pub input: &'static Grammar,
    pub output: &'static Grammar,
    /// Whether it may be left out.
    pub optional: bool,
    /// Whether it is left out when the compiler does not optimise.
    pub optimises: bool,
    /// Whether it runs even though the step before it reported errors.
    pub tolerant: bool,
    /// The program must be of the input language.
    pub run: fn(Box<dyn AnyProgram>, &C) -> Box<dyn AnyProgram>,
}

impl<C> Step<C> {
    pub fn new<P: Pass<C>>(name: &'static str) -> Self {
        Step::between(name, P::PURPOSE, P::In::grammar(), P::Out::grammar(), |program, cx| {
            let (found, wanted) = (program.grammar().name, P::In::grammar().name);
            let program = program.downcast().unwrap_or_else(|| panic!("it reads {wanted}, but was given {found}"));
            Box::new(P::run(program, cx))
        })
    }

    /// A step that is no [`Pass`], such as one whose output is no tree.
    pub fn between(
        name: &'static str,
        purpose: &'static str,
        input: &'static Grammar,
        output: &'static Grammar,
        run: fn(Box<dyn AnyProgram>, &C) -> Box<dyn AnyProgram>,
    ) -> Self {
        Step { name, purpose, input, output, optional: false, optimises: false, tolerant: false, run }
    }

    /// A step that may be left out, which only a pass from an IR to itself can be.
    pub fn optional<P: Pass<C, Out = <P as Pass<C>>::In>>(name: &'static str) -> Self {
        Step { optional: true, optimises: true, ..Step::new::<P>(name) }
    }

    /// Gives a row its own line on what it does, where several rows run one pass to different ends.
    pub fn with_purpose(self, purpose: &'static str) -> Self {
        Step { purpose, ..self }
    }

    /// An optional step that is left out only when it is asked for by name.
    pub fn even_unoptimised(self) -> Self {
        Step { optimises: false, ..self }
    }

    /// A step that can go on from a faulty program and find further, independent errors.
    pub fn despite_errors(self) -> Self {
        Step { tolerant: true, ..self }
    }
}

impl<C> Clone for Step<C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> Copy for Step<C> {}

/// Runs `work` on a stack deep enough for recursion over very large programs. Untouched stack costs no memory.
pub fn with_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    let work = std::sync::Mutex::new(Some(work));
    let run = || work.lock().ok().and_then(|mut work| work.take()).expect("the work is run once")();
    std::thread::scope(|scope| {
        let mut sizes = (24..=32).rev().filter_map(|bits| 1usize.checked_shl(bits));
        match sizes.find_map(|size| std::thread::Builder::new().stack_size(size).spawn_scoped(scope, run).ok()) {
            Some(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            None => run(),
        }
    })
}
