//! Compares what was made with what is expected.

use std::fmt::{self, Display};
use std::path::Path;

use minicaml::{Diff, Failure, Version};

/// The most lines of a diff that a failure shows.
const LONGEST_DIFF: usize = 80;

/// Why a test failed, in words that are printed as they are.
pub struct Fault(pub String);

pub type Checked<T = ()> = Result<T, Fault>;

impl Fault {
    /// Says in which circumstances it happened.
    pub fn during(self, circumstances: impl Display) -> Fault {
        Fault(format!("{circumstances}: {self}"))
    }
}

impl Display for Fault {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl fmt::Debug for Fault {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl std::error::Error for Fault {}

impl From<Failure> for Fault {
    fn from(failure: Failure) -> Fault {
        Fault(failure.to_string())
    }
}

impl From<std::io::Error> for Fault {
    fn from(error: std::io::Error) -> Fault {
        Fault(error.to_string())
    }
}

/// Whether a variable of the environment is set to something other than 0.
pub(crate) fn is_set(variable: &str) -> bool {
    std::env::var_os(variable).is_some_and(|value| !value.is_empty() && value != "0")
}

/// Whether expected files are to be rewritten.
pub(crate) fn blessing() -> bool {
    is_set("BLESS")
}

pub(crate) fn same(what: impl Display, expected: &[u8], actual: &[u8]) -> Checked {
    if expected == actual {
        return Ok(());
    }
    let version = |name: &str, bytes: &[u8]| {
        let legible = |chunk: std::str::Utf8Chunk| format!("{}{}", chunk.valid(), chunk.invalid().escape_ascii());
        Version { name: name.to_owned(), text: bytes.utf8_chunks().map(legible).collect() }
    };
    let diff = Diff { old: version("expected", expected), new: version("actual", actual) };
    Err(Fault(format!("{what} differs\n{}", abridged(&diff.render(false)))))
}

pub(crate) fn abridged(text: &str) -> String {
    let mut lines = text.split_inclusive('\n');
    let start: String = lines.by_ref().take(LONGEST_DIFF).collect();
    match lines.count() {
        0 => start,
        more => format!("{start}... and {more} more lines\n"),
    }
}

/// Compares text that the compiler makes with a file, or under `BLESS=1` writes it there.
pub(crate) fn recorded(file: &Path, actual: &str) -> Checked {
    let advice = |fault: Fault| Fault(format!("{fault}\nIf this is right, run the test again with BLESS=1."));
    match std::fs::read(file) {
        Ok(expected) if expected == actual.as_bytes() => Ok(()),
        _ if blessing() => {
            file.parent().map_or(Ok(()), std::fs::create_dir_all)?;
            Ok(std::fs::write(file, actual)?)
        }
        Ok(expected) => same(file.display(), &expected, actual.as_bytes()).map_err(advice),
        Err(_) => Err(advice(Fault(format!("{} is missing", file.display())))),
    }
}
