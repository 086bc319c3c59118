//! Interpreters for the program at every pass boundary.
//!
//! Each interpreter serves a family of IRs: all those whose programs [convert](Program::convert) to its language. So a
//! new IR that only drops or restricts forms can be run without any code here.

mod cps;
mod direct;
mod flat;
mod framed;
mod mini;
mod numbers;
mod outcome;
mod scope;
mod services;
mod values;
mod verify;

use minicaml_base::Context;
pub use minicaml_system::Environment;
use nanopass::{AnyProgram, Pass, Program, Terminal};
pub use outcome::Outcome;
pub use verify::{Behaviour, Verdict, Verifier};

use flat::instructions::Explain;
use flat::locations::FromBlocks;
use outcome::Fuel;
use services::System;
use values::Values;

/// When the arguments of functions, and the values of local `let`s, are computed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Terminal)]
pub enum Strategy {
    /// At once, as the languages are defined.
    #[default]
    Value,
    /// At every use.
    Name,
    /// At the first use.
    Need,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Settings {
    /// A step is about one form of the IR.
    pub step_limit: Option<u64>,
    /// It matters only in direct style.
    pub strategy: Strategy,
}

/// A program in the language of one of the interpreters.
enum Runnable {
    Direct(Program<direct::Direct::Language>),
    Cps(Program<cps::Continued::Language>),
    Words(Program<minicaml_ir::Words::Language>),
    Located(Program<minicaml_ir::Words::Language>),
}

/// A way to bring a program closer to an interpreter's language, if it has no other forms than the pass reads.
type Rewrite = fn(&dyn AnyProgram) -> Option<Box<dyn AnyProgram>>;

fn through<P: Pass<()>>(program: &dyn AnyProgram) -> Option<Box<dyn AnyProgram>> {
    Some(Box::new(P::run(Program::convert(program).ok()?, &())))
}

/// The IRs that are defined by what they mean in another.
const REWRITES: &[Rewrite] = &[
    through::<mini::Define>,
    through::<framed::NameReturnPoints>,
    through::<framed::NameExits>,
    through::<Explain>,
    through::<flat::allocated::FrameAlways>,
];

impl Runnable {
    fn new(program: &dyn AnyProgram) -> Option<Runnable> {
        // An IR that makes its own text has no trees to convert.
        program.trees().next()?;
        let located = |blocks| Runnable::Located(Explain::run(FromBlocks::run(blocks, &()), &()));
        (Program::convert(program).map(Runnable::Direct))
            .or_else(|_| Program::convert(program).map(Runnable::Cps))
            .or_else(|_| Program::convert(program).map(Runnable::Words))
            .or_else(|_| Program::convert(program).map(located))
            .ok()
            .or_else(|| Runnable::new(&*REWRITES.iter().find_map(|rewrite| rewrite(program))?))
    }
}

/// Whether some interpreter knows all the program's forms.
pub fn can_eval(program: &dyn AnyProgram) -> bool {
    Runnable::new(program).is_some()
}

/// Runs a program. It is stuck at once if it is ill-formed, or if no interpreter knows its forms.
pub fn eval(program: &dyn AnyProgram, cx: &Context, environment: Environment, settings: Settings) -> Outcome {
    if let Err(violation) = program.check() {
        return Outcome::Stuck { span: violation.span, message: violation.message };
    }
    let (mut system, fuel) =
        (System::new(cx.options.target, environment), Fuel(settings.step_limit.unwrap_or(u64::MAX)));
    let ran = match &Runnable::new(program) {
        Some(Runnable::Direct(program)) => direct::run(program, Values::new(cx, &mut system), settings.strategy, fuel),
        Some(Runnable::Cps(program)) => cps::run(program, Values::new(cx, &mut system), fuel),
        Some(Runnable::Words(program)) => flat::words::run(program, cx, &mut system, fuel),
        Some(Runnable::Located(program)) => flat::located::run(program, cx, &mut system, fuel),
        None => Err(outcome::stuck(format!("no interpreter knows the language `{}`", program.grammar().name))),
    };
    system.flush().and(ran).map_or_else(|outcome| *outcome, |()| Outcome::Exited(0))
}

impl Behaviour {
    /// Evaluates a program with its streams in memory. The first argument is the program's name.
    pub fn of(
        program: &dyn AnyProgram,
        cx: &Context,
        arguments: &[Vec<u8>],
        input: &[u8],
        settings: Settings,
    ) -> Behaviour {
        let (mut stdout, mut stderr) = (Vec::new(), Vec::new());
        let outcome =
            eval(program, cx, Environment::piped(arguments.to_vec(), input, &mut stdout, &mut stderr), settings);
        Behaviour { stdout, stderr, outcome }
    }
}
