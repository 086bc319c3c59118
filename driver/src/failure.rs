//! The ways in which a command fails, and the status of each.

use std::ffi::OsString;
use std::io;
use std::path::Path;

use minicaml_base::{Diagnostic, Lang, Options, Target};
use minicaml_pipeline::{Pipeline, UnknownPass};
use nanopass::Span;

use crate::Report;

#[derive(thiserror::Error)]
pub enum Failure {
    /// The command line makes no sense.
    #[error("{message}")]
    Usage { message: String, hint: Option<String> },
    /// The program or dump is wrong.
    #[error("{0}")]
    Refused(Report),
    /// A file cannot be read, written or run.
    #[error("{message}")]
    System { message: String, hint: Option<String> },
    /// The compiler is wrong.
    #[error("internal error: {fault}")]
    Internal { pass: Option<&'static str>, fault: String },
    /// Whoever read standard output has seen enough.
    #[error("standard output was closed")]
    ClosedPipe,
}

impl Failure {
    pub(crate) fn usage(message: impl Into<String>) -> Failure {
        Failure::Usage { message: message.into(), hint: None }
    }

    pub(crate) fn system(message: impl Into<String>) -> Failure {
        Failure::System { message: message.into(), hint: None }
    }

    pub(crate) fn io(verb: &str, path: impl AsRef<Path>, error: io::Error) -> Failure {
        let reason = error.to_string();
        let reason = reason.split(" (os error").next().unwrap_or_default();
        Failure::system(format!("cannot {verb} {}: {reason}", path.as_ref().display()))
    }

    pub(crate) fn hint(mut self, text: impl Into<String>) -> Failure {
        if let Failure::Usage { hint, .. } | Failure::System { hint, .. } = &mut self {
            *hint = Some(text.into());
        }
        self
    }

    pub fn status(&self) -> u8 {
        match self {
            Failure::ClosedPipe => 0,
            Failure::Refused(_) | Failure::System { .. } => 1,
            Failure::Usage { .. } => 2,
            Failure::Internal { .. } => 70,
        }
    }

    /// What to tell the user who typed `words`.
    pub(crate) fn report(&self, words: &[OsString]) -> Report {
        let hints = match self {
            Failure::ClosedPipe => return Report::default(),
            Failure::Refused(report) => return report.clone(),
            Failure::Usage { hint, .. } | Failure::System { hint, .. } => hint.iter().cloned().collect(),
            Failure::Internal { pass, .. } => {
                let command = words.iter().map(|word| quote(&word.to_string_lossy())).collect::<Vec<_>>().join(" ");
                let mut hints =
                    vec![format!("this is a fault in minicaml; to reproduce it: RUST_BACKTRACE=1 {command}")];
                hints.extend(pass.map(|pass| {
                    format!("--check-each may blame a pass before `{pass}`, and --dump-dir=DIR keeps its input")
                }));
                if command.contains(" --start-after") {
                    hints.push("if the dump was edited, the edit may be at fault: reading checks no types".into());
                }
                hints
            }
        };
        Report::new(vec![Diagnostic { hints, ..Diagnostic::error(Span::default(), self.to_string()) }], &[])
    }
}

/// As the user would see it, which is also the most use in a failed test.
impl std::fmt::Debug for Failure {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{self}")
    }
}

impl From<UnknownPass> for Failure {
    fn from(unknown: UnknownPass) -> Failure {
        let of = |lang| Pipeline::new(&Options::new(lang, Target::PowerPc));
        let others = [
            (of(Lang::Mini), "only a Mini-Caml program goes through it"),
            (of(Lang::Ocaml), "only an OCaml program goes through it: name one, or give --lang=ocaml"),
            (of(Lang::Ocaml).with_generators(), "only a program with a .mll or .mly file goes through it"),
        ];
        let elsewhere = others.iter().find(|(pipeline, _)| pipeline.position(&unknown.name).is_ok());
        Failure::usage(unknown.to_string()).hint(match unknown.nearest {
            _ if let Some(&(_, hint)) = elsewhere => hint.to_owned(),
            Some(name) => format!("did you mean `{name}`?"),
            None => "`minicaml passes SOURCE` lists them".to_owned(),
        })
    }
}

/// A word as a shell would read it.
fn quote(word: &str) -> String {
    let plain = !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || "-_=./,+:@".contains(c));
    if plain { word.to_owned() } else { format!("'{}'", word.replace('\'', r"'\''")) }
}
