//! What the caller gives a process to start with.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::PathBuf;

use crate::host;

/// What a descriptor reads or writes. Only a `File` can seek or be a terminal; the others look like pipes.
pub enum Stream<'a> {
    File(File),
    Input(Box<dyn Read + 'a>),
    Output(Box<dyn Write + 'a>),
}

pub struct Environment<'a> {
    /// The program's name, then its arguments.
    pub arguments: Vec<Vec<u8>>,
    /// Each is `NAME=value`.
    pub variables: Vec<Vec<u8>>,
    /// Where relative paths start. The host's own working directory never changes.
    pub directory: PathBuf,
    /// Standard input, output and error.
    pub streams: [Stream<'a>; 3],
}

impl<'a> Environment<'a> {
    /// The host's own variables, directory and streams.
    pub fn inherited(arguments: Vec<Vec<u8>>) -> Self {
        let binding = |(name, value): (std::ffi::OsString, std::ffi::OsString)| {
            [name.as_encoded_bytes(), b"=", value.as_encoded_bytes()].concat()
        };
        let streams = [
            host::duplicate(io::stdin()).map_or_else(|| Stream::Input(Box::new(io::stdin())), Stream::File),
            host::duplicate(io::stdout()).map_or_else(|| Stream::Output(Box::new(io::stdout())), Stream::File),
            host::duplicate(io::stderr()).map_or_else(|| Stream::Output(Box::new(io::stderr())), Stream::File),
        ];
        Environment { arguments, variables: std::env::vars_os().map(binding).collect(), directory: ".".into(), streams }
    }

    /// No variables, the host's directory, and the given streams, such as a `&[u8]` and two `&mut Vec<u8>`.
    pub fn piped(
        arguments: Vec<Vec<u8>>,
        stdin: impl Read + 'a,
        stdout: impl Write + 'a,
        stderr: impl Write + 'a,
    ) -> Self {
        let streams =
            [Stream::Input(Box::new(stdin)), Stream::Output(Box::new(stdout)), Stream::Output(Box::new(stderr))];
        Environment { arguments, variables: Vec::new(), directory: ".".into(), streams }
    }
}
