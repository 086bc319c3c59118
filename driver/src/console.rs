//! The standard streams, which a test may replace.

use std::io::{ErrorKind, Read, Write};

use clap::ColorChoice;

use crate::Failure;
use crate::report::{ErrorFormat, Report};

pub struct Console<'s> {
    pub input: &'s mut dyn Read,
    pub output: &'s mut dyn Write,
    pub errors: &'s mut dyn Write,
    pub output_is_terminal: bool,
    pub errors_are_terminal: bool,
    pub(crate) colour: ColorChoice,
    pub(crate) error_format: ErrorFormat,
}

impl<'s> Console<'s> {
    pub fn new(input: &'s mut dyn Read, output: &'s mut dyn Write, errors: &'s mut dyn Write) -> Self {
        let (colour, error_format) = (ColorChoice::Auto, ErrorFormat::Human);
        Console { input, output, errors, output_is_terminal: false, errors_are_terminal: false, colour, error_format }
    }

    /// Writes to standard output.
    pub(crate) fn print(&mut self, bytes: impl AsRef<[u8]>) -> Result<(), Failure> {
        print(self.output, bytes.as_ref())
    }

    /// Standard input, and a way to print while it is in use.
    pub(crate) fn without_input(&mut self) -> (&mut dyn Read, impl FnMut(&str) -> Result<(), Failure>) {
        let output = &mut *self.output;
        (&mut *self.input, move |text: &str| print(output, text.as_bytes()))
    }

    /// Writes to standard error. If that fails, there is nobody left to tell.
    pub(crate) fn remark(&mut self, text: &str) {
        let _ = self.errors.write_all(text.as_bytes());
    }

    pub(crate) fn complain(&mut self, report: &Report) {
        self.remark(&report.render(self.error_format, self.colours_errors()));
    }

    pub(crate) fn colours_output(&self) -> bool {
        self.colours(self.output_is_terminal)
    }

    pub(crate) fn colours_errors(&self) -> bool {
        self.colours(self.errors_are_terminal)
    }

    fn colours(&self, terminal: bool) -> bool {
        let variable = |name| std::env::var_os(name).unwrap_or_default();
        match self.colour {
            ColorChoice::Auto => terminal && variable("NO_COLOR").is_empty() && variable("TERM") != "dumb",
            choice => choice == ColorChoice::Always,
        }
    }
}

fn print(output: &mut dyn Write, bytes: &[u8]) -> Result<(), Failure> {
    output.write_all(bytes).and_then(|()| output.flush()).map_err(|error| match error.kind() {
        ErrorKind::BrokenPipe => Failure::ClosedPipe,
        _ => Failure::io("write to", "standard output", error),
    })
}
