//! How a run ends.

use std::fmt::{self, Display};

use minicaml_system::{Ending, Signal};
use nanopass::Span;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    Exited(u8),
    Killed(Signal),
    OutOfSteps,
    /// The interpreter's own stack or heap is full. Their limits are not the executable's.
    OutOfMemory,
    /// The program did something that has no meaning, which no correct pass lets happen.
    Stuck {
        span: Span,
        message: String,
    },
}

/// An interpreter unwinds with the outcome as an error, even a successful one.
pub(crate) type Result<T> = std::result::Result<T, Box<Outcome>>;

/// The interpreter's main loop fills in the span.
#[cold]
pub(crate) fn stuck(message: impl Display) -> Box<Outcome> {
    Box::new(Outcome::Stuck { span: Span::default(), message: message.to_string() })
}

impl Outcome {
    /// Whether the run was cut short by a limit, so that it says nothing about how the program ends.
    pub fn is_cut_short(&self) -> bool {
        matches!(self, Outcome::OutOfSteps | Outcome::OutOfMemory)
    }

    pub(crate) fn at(self, span: Span) -> Outcome {
        match self {
            Outcome::Stuck { message, .. } => Outcome::Stuck { span, message },
            other => other,
        }
    }
}

impl From<Ending> for Outcome {
    fn from(ending: Ending) -> Outcome {
        match ending {
            Ending::Exited(status) => Outcome::Exited(status),
            Ending::Killed(signal) => Outcome::Killed(signal),
            Ending::OutOfSteps => Outcome::OutOfSteps,
        }
    }
}

impl Display for Outcome {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Outcome::Exited(status) => write!(out, "exits with status {status}"),
            Outcome::Killed(signal) => write!(out, "is killed by a signal: {signal}"),
            Outcome::OutOfSteps => write!(out, "reaches the step limit"),
            Outcome::OutOfMemory => write!(out, "needs more memory than the interpreter has"),
            Outcome::Stuck { span, message } => write!(out, "is stuck at {span}: {message}"),
        }
    }
}

/// The steps that a run may still take.
pub(crate) struct Fuel(pub u64);

impl Fuel {
    pub fn burn(&mut self) -> Result<()> {
        self.0 = self.0.checked_sub(1).ok_or_else(|| Box::new(Outcome::OutOfSteps))?;
        Ok(())
    }
}
