//! Source positions.

use std::fmt::{self, Display};

use crate::{Symbol, Terminal, Text};

/// A line, from 1, and a byte in it, from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

/// A stretch of source. It needs no table to be understood, so it survives being dumped and read back.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    /// `None` for code that has no source.
    pub file: Option<Symbol>,
    pub start: Position,
    /// Just past the last byte.
    pub end: Position,
}

impl Span {
    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Span) -> Span {
        Span { end: last.end, ..self }
    }

    /// The span as a dump shows it. The file is left out if it is that of `outer`.
    pub(crate) fn word(self, outer: Span) -> String {
        let Span { file, start, end } = self;
        let file = if file == outer.file && file.is_some() {
            String::new()
        } else {
            format!("{}:", Text::from(file.map_or("", Symbol::as_str)))
        };
        format!("@{file}{}:{}-{}:{}", start.line, start.column, end.line, end.column)
    }

    /// The inverse of [`Span::word`].
    pub(crate) fn from_word(word: &str, outer: Span) -> Option<Span> {
        let word = word.strip_prefix('@')?;
        let (file, range) = match word.rfind("\":") {
            Some(quote) => {
                let name = std::str::from_utf8(Text::read(&word[..=quote])?.bytes()).ok()?;
                ((!name.is_empty()).then(|| Symbol::new(name)), &word[quote + 2..])
            }
            None => (outer.file, word),
        };
        let position = |text: &str| {
            let (line, column) = text.split_once(':')?;
            Some(Position { line: line.parse().ok()?, column: column.parse().ok()? })
        };
        let (start, end) = range.split_once('-')?;
        Some(Span { file, start: position(start)?, end: position(end)? })
    }
}

/// `FILE:LINE:COLUMN`, with columns from 1.
impl Display for Span {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let file = self.file.map_or("<generated>", Symbol::as_str);
        write!(out, "{file}:{}:{}", self.start.line, u64::from(self.start.column) + 1)
    }
}
