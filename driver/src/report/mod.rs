//! Diagnostics as text, for people and for editors.

mod excerpt;

use std::fmt::{self, Display, Write};

use anstyle::{AnsiColor, Style};
use minicaml_base::{Diagnostic, Severity};
use nanopass::Span;
use serde_json::{Value, json};

use crate::Source;
use excerpt::Excerpts;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum ErrorFormat {
    Human,
    Short,
    Json,
}

/// Diagnostics, and the sources that they speak of.
#[derive(Clone, Debug, Default)]
pub struct Report {
    pub diagnostics: Vec<Diagnostic>,
    sources: Vec<Source>,
}

impl Report {
    pub(crate) fn new(mut diagnostics: Vec<Diagnostic>, sources: &[Source]) -> Report {
        // A literal may hold any byte, so a file counts as binary only once it has been refused.
        for source in sources {
            let in_it = |diagnostic: &Diagnostic| diagnostic.span.file == Some(source.path);
            if diagnostics.iter().any(|it| it.severity == Severity::Error && in_it(it)) && is_binary(source) {
                diagnostics.retain(|diagnostic| !in_it(diagnostic));
                diagnostics.insert(0, Diagnostic::error(source.start(), "this is a binary file, not source text"));
            }
        }
        Report { diagnostics, sources: sources.to_vec() }
    }

    pub(crate) fn render(&self, format: ErrorFormat, colour: bool) -> String {
        let mut excerpts = Excerpts::new(&self.sources, colour);
        let render = |diagnostic| match format {
            ErrorFormat::Human => human(diagnostic, &mut excerpts, colour),
            ErrorFormat::Short => short(diagnostic, colour),
            ErrorFormat::Json => format!("{}\n", as_json(diagnostic)),
        };
        self.diagnostics.iter().map(render).collect()
    }
}

/// As a person reads it, without colour.
impl Display for Report {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.render(ErrorFormat::Human, false))
    }
}

/// Whether there is a zero byte, or more than a few other control characters, near the start.
fn is_binary(source: &Source) -> bool {
    let start = &source.text.bytes()[..source.text.bytes().len().min(4096)];
    let controls = start.iter().filter(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace()).count();
    start.contains(&0) || controls > 4 + start.len() / 20
}

fn word(severity: Severity) -> (&'static str, AnsiColor) {
    match severity {
        Severity::Error => ("error", AnsiColor::BrightRed),
        Severity::Warning => ("warning", AnsiColor::Yellow),
    }
}

/// `FILE:LINE:COLUMN: error: message`, and a line break.
fn headline(span: Span, (word, hue): (&str, AnsiColor), message: &str, colour: bool) -> String {
    let (bold, loud) = if colour { (Style::new().bold(), hue.on_default().bold()) } else { Default::default() };
    let place = if span.file.is_some() { span.to_string() } else { "minicaml".to_owned() };
    format!("{bold}{}:{bold:#} {loud}{word}:{loud:#} {bold}{}{bold:#}\n", harmless(&place), harmless(message))
}

/// Text that cannot steer a terminal.
fn harmless(text: &str) -> String {
    text.replace(char::is_control, "\u{FFFD}")
}

fn short(diagnostic: &Diagnostic, colour: bool) -> String {
    let message = diagnostic.message.lines().map(str::trim).collect::<Vec<_>>().join(" ");
    headline(diagnostic.span, word(diagnostic.severity), &message, colour)
}

fn human(diagnostic: &Diagnostic, excerpts: &mut Excerpts, colour: bool) -> String {
    let mut lines = diagnostic.message.lines();
    let mut text = headline(diagnostic.span, word(diagnostic.severity), lines.next().unwrap_or_default(), colour);
    text += &excerpts.show(diagnostic.span, Some(diagnostic.severity));
    for line in lines {
        let _ = writeln!(text, "{}", format!("  {}", harmless(line)).trim_end());
    }
    let style = if colour { AnsiColor::BrightCyan.on_default().bold() } else { Style::new() };
    for hint in &diagnostic.hints {
        let _ =
            writeln!(text, "  {style}hint:{style:#} {}", hint.lines().map(harmless).collect::<Vec<_>>().join("\n    "));
    }
    for (span, message) in diagnostic.related.iter().filter(|(span, _)| span.file.is_some()) {
        text += &headline(*span, ("note", AnsiColor::BrightGreen), message, colour);
        text += &excerpts.show(*span, None);
    }
    text
}

fn as_json(diagnostic: &Diagnostic) -> Value {
    let placed = |span: Span, message: &str| match span.file {
        None => json!({ "message": message }),
        Some(file) => json!({
            "file": file.as_str(),
            "line": span.start.line,
            "column": u64::from(span.start.column) + 1,
            "end_line": span.end.line,
            "end_column": u64::from(span.end.column) + 1,
            "message": message,
        }),
    };
    let mut object = placed(diagnostic.span, &diagnostic.message);
    object["severity"] = word(diagnostic.severity).0.into();
    object["hints"] = diagnostic.hints.clone().into();
    object["related"] = diagnostic.related.iter().map(|(span, message)| placed(*span, message)).collect();
    object
}
