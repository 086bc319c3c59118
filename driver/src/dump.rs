//! The first line of a complete dump, which says how to compile on from it.
//!
//! ```text
//! # minicaml dump 1 --stop-after=cps --target=powerpc --lang=mini -O1 --continuations=stack --cps=one-pass
//! ```

use clap::Parser;
use minicaml_base::{Diagnostic, Lang, Options, Target};
use minicaml_pipeline::Pipeline;
use nanopass::{AnyProgram, Detail, Grammar, Position, Span};

use crate::settings::flags;
use crate::{Failure, Report, Settings, Source};

const OPENING: &str = "# minicaml dump ";
/// Goes up when a dump that an earlier release wrote would be misread.
const FORMAT: &str = "1";

#[derive(Parser)]
#[command(disable_help_flag = true)]
struct Header {
    #[arg(long)]
    stop_after: String,
    #[command(flatten)]
    settings: Settings,
}

pub(crate) fn write(program: &dyn AnyProgram, pass: &str, options: &Options, detail: Detail) -> String {
    let text = program.print(detail);
    match detail {
        Detail::Brief => text,
        Detail::Complete => format!("{OPENING}{FORMAT} --stop-after={pass} {}\n{text}", flags(options).join(" ")),
    }
}

fn first_line(dump: &Source) -> &'static [u8] {
    dump.text.bytes().split(|&byte| byte == b'\n').next().unwrap_or_default()
}

fn header(dump: &Source) -> Result<Header, String> {
    let line = String::from_utf8_lossy(first_line(dump));
    let words = line.strip_prefix(OPENING).ok_or("this is no complete dump: it lacks the first line of one")?;
    match words.split_whitespace().next() {
        // The version stands where a command line has the program's name.
        Some(FORMAT) => Header::try_parse_from(words.split_whitespace())
            .map_err(|error| format!("this dump's first line is malformed: {}", crate::arguments::reason(&error))),
        other => Err(format!("this dump has format version {}, and minicaml reads {FORMAT}", other.unwrap_or("none"))),
    }
}

/// The pass that wrote this file, if it is a dump.
pub(crate) fn boundary_of(source: &Source) -> Option<String> {
    header(source).ok().map(|header| header.stop_after)
}

/// A dump's options and pipeline, and the index of the pass that wrote it. That must be `pass`, and the options must
/// agree with whatever `asked` says.
pub(crate) fn open(dump: &Source, pass: &str, asked: &Settings) -> Result<(Options, Pipeline, usize), Failure> {
    let refuse = |message: String, options: Option<&Options>| {
        let flags = options.map(|options| format!(" {}", flags(options).join(" "))).unwrap_or_default();
        let remake = format!("remake it with `minicaml SOURCE --stop-after={pass} --dump=all{flags}`");
        let line = |column| Position { line: 1, column };
        let span = Span { file: Some(dump.path), start: line(0), end: line(first_line(dump).len() as u32) };
        Failure::Refused(Report::new(vec![Diagnostic::error(span, message).hint(remake)], &[*dump]))
    };
    let malformed = |reason: String| refuse(format!("this dump's first line is malformed: {reason}"), None);
    let Header { stop_after, settings } = header(dump).map_err(|message| refuse(message, None))?;
    // A dump written by hand may leave options out. It then means the same on every machine.
    let defaults = Settings { target: asked.target.or(Some(Target::PowerPc)), disabled: Vec::new(), ..asked.clone() };
    let settings = settings.over(&defaults);
    let (options, pipeline) = settings.resolve(Lang::Mini).map_err(|failure| malformed(failure.to_string()))?;
    // A dump from before `parse` may still hold a scanner or a grammar.
    let is_early = options.lang == Lang::Ocaml && pipeline.position(&stop_after).ok() < pipeline.position("parse").ok();
    let pipeline = if is_early { pipeline.with_generators() } else { pipeline };
    let index = pipeline.position(&stop_after).map_err(|unknown| malformed(unknown.to_string()))?;
    let (wanted, _) = asked.over(&settings).resolve(options.lang)?;
    let made = flags(&options);
    if let Some((at, flag)) = flags(&wanted).iter().enumerate().find(|(_, flag)| !made.contains(flag)) {
        let message = match made.get(at).filter(|_| !flag.starts_with("--disable-pass")) {
            Some(made) => format!("this dump was made with {made}, not {flag}"),
            None => format!("this dump was made without {flag}"),
        };
        return Err(refuse(message, Some(&wanted)));
    }
    if pipeline.position(pass)? != index {
        return Err(refuse(format!("this dump is from after `{stop_after}`, not after `{pass}`"), Some(&options)));
    }
    Ok((options, pipeline, index))
}

/// The program in a dump.
pub(crate) fn read(dump: &Source, grammar: &Grammar) -> Result<Box<dyn AnyProgram>, Failure> {
    // The first line's break stays, so that lines keep their numbers.
    let body = String::from_utf8_lossy(&dump.text.bytes()[first_line(dump).len()..]);
    grammar.read(&body).map_err(|error| {
        let span = Span { file: Some(dump.path), start: error.at, end: error.at };
        let hints = body.split('\n').nth(error.at.line as usize - 1).and_then(pasted).into_iter().collect();
        Failure::Refused(Report::new(vec![Diagnostic { hints, ..Diagnostic::error(span, error.message) }], &[*dump]))
    })
}

/// A hint for a line that has been through a word processor.
fn pasted(line: &str) -> Option<String> {
    let suspects = [("\u{A0}\u{202F}", "a non-breaking space"), ("‘’“”", "a curly quote")];
    let (_, name) = suspects.iter().find(|(signs, _)| line.contains(|it| signs.contains(it)))?;
    Some(format!("this line has {name}; write an ordinary one"))
}
