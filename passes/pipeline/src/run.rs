//! The wrapper round every pass: it times it, checks what it made, and shows that to the caller.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::{Duration, Instant};

use minicaml_base::Context;
use nanopass::{AnyProgram, Step};

/// The program as one step left it.
#[derive(Clone, Copy)]
pub struct Boundary<'p> {
    pub step: &'p Step<Context>,
    pub program: &'p dyn AnyProgram,
    /// What the step took, without checking.
    pub time: Duration,
}

/// Why a run did not reach its last step.
#[derive(Debug)]
pub enum Stop<E> {
    /// The context holds errors in the user's program.
    Refused,
    Internal(InternalError),
    /// The observer gave up.
    Observer(E),
}

/// A fault in the compiler itself.
#[derive(Debug, thiserror::Error)]
#[error("pass `{pass}` {fault}")]
pub struct InternalError {
    pub pass: &'static str,
    pub fault: String,
}

/// Takes a program through those of `steps` that the options enable. `observe` sees every boundary until a step
/// reports an error. With `check`, each is checked after it has been seen, so that a faulty one can still be dumped.
pub fn run<E>(
    steps: &[Step<Context>],
    mut program: Box<dyn AnyProgram>,
    cx: &Context,
    check: bool,
    mut observe: impl FnMut(Boundary) -> Result<(), E>,
) -> Result<Box<dyn AnyProgram>, Stop<E>> {
    for step in steps.iter().filter(|step| cx.options.enables(step)) {
        if cx.has_errors() && !step.tolerant {
            break;
        }
        let start = Instant::now();
        program = guard(step, cx, || (step.run)(program, cx))?;
        let time = start.elapsed();
        if cx.has_errors() {
            continue;
        }
        observe(Boundary { step, program: &*program, time }).map_err(Stop::Observer)?;
        if check && let Err(violation) = guard(step, cx, || program.check())? {
            let (language, span) = (step.output.name, violation.span);
            let fault = format!("made a program that is not well-formed {language}: {violation} (from {span})");
            return Err(Stop::Internal(InternalError { pass: step.name, fault }));
        }
    }
    if cx.has_errors() { Err(Stop::Refused) } else { Ok(program) }
}

/// Blames a panic on the step, unless the program is already known to be wrong: then its errors are the better answer.
fn guard<T, E>(step: &Step<Context>, cx: &Context, work: impl FnOnce() -> T) -> Result<T, Stop<E>> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|panic| {
        if cx.has_errors() {
            return Stop::Refused;
        }
        let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Stop::Internal(InternalError { pass: step.name, fault: format!("failed: {}", message.unwrap_or("a panic")) })
    })
}
