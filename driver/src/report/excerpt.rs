//! A source line with a stretch of it underlined.

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use minicaml_base::Severity;
use nanopass::{Map, Span, Symbol};

use crate::Source;

/// The most bytes that are shown before the start of a span, and from there on. A line may be megabytes long.
const MARGINS: (usize, usize) = (120, 160);

pub(super) struct Excerpts<'s> {
    sources: &'s [Source],
    lines: Map<Symbol, Vec<&'static [u8]>>,
    renderer: Renderer,
}

impl<'s> Excerpts<'s> {
    pub fn new(sources: &'s [Source], colour: bool) -> Self {
        let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
        Excerpts { sources, lines: Map::default(), renderer: renderer.term_width(usize::from(u16::MAX)) }
    }

    fn line(&mut self, span: Span) -> Option<&'static [u8]> {
        let source = self.sources.iter().find(|source| Some(source.path) == span.file)?;
        let split = || {
            if super::is_binary(source) { Vec::new() } else { source.text.bytes().split(|&it| it == b'\n').collect() }
        };
        self.lines.entry(source.path).or_insert_with(split).get(span.start.line.checked_sub(1)? as usize).copied()
    }

    /// The first line of the span, or nothing if its file is not at hand. Without a severity it is only a note.
    pub fn show(&mut self, span: Span, severity: Option<Severity>) -> String {
        let Some(line) = self.line(span) else { return String::new() };
        let start = line.len().min(span.start.column as usize);
        let (from, to) = (start.saturating_sub(MARGINS.0), line.len().min(start + MARGINS.1));
        let (from, to) = (character_start(line, from), character_start(line, to).max(start));
        let end = if span.end.line == span.start.line { (span.end.column as usize).clamp(start, to) } else { to };

        let mut text = if from > 0 { "...".to_owned() } else { String::new() };
        text += &legible(&line[from.min(start)..start]);
        let mark_start = text.len();
        text += &legible(&line[start..end]);
        let marked = mark_start..text.len();
        text += &legible(&line[end..to]);
        text += if to < line.len() { "..." } else { "" };

        let level = match severity {
            Some(Severity::Error) => Level::ERROR,
            Some(Severity::Warning) => Level::WARNING,
            None => Level::NOTE,
        };
        let snippet = Snippet::source(text).line_start(span.start.line as usize).fold(false);
        let group = Group::with_level(level).element(snippet.annotation(AnnotationKind::Primary.span(marked)));
        // The renderer opens with an empty rule, and the source line belongs right under the message.
        self.renderer.render(&[group]).lines().skip(1).take(2).map(|line| format!("{line}\n")).collect()
    }
}

/// The nearest offset, going back, that is not inside a UTF-8 sequence.
fn character_start(line: &[u8], at: usize) -> usize {
    (at.saturating_sub(3)..=at).rev().find(|&at| line.get(at).is_none_or(|byte| byte & 0xC0 != 0x80)).unwrap_or(at)
}

/// UTF-8 as it is, and any other byte as Latin-1.
fn legible(bytes: &[u8]) -> String {
    let characters =
        bytes.utf8_chunks().flat_map(|it| it.valid().chars().chain(it.invalid().iter().map(|&b| b.into())));
    characters.map(|it: char| if it.is_control() && it != '\t' { '\u{FFFD}' } else { it }).collect()
}
