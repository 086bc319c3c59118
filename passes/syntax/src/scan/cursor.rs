//! A place in a file, which moves one match at a time.

use nanopass::{Position, Span, Symbol};

use super::automaton::Automaton;

pub struct Cursor<'s> {
    file: Symbol,
    rest: &'s [u8],
    position: Position,
}

impl<'s> Cursor<'s> {
    pub fn new(file: Symbol, text: &'s [u8], line: u32) -> Self {
        Cursor { file, rest: text, position: Position { line, column: 0 } }
    }

    pub fn rest(&self) -> &'s [u8] {
        self.rest
    }

    /// Takes the longest match. Every automaton has a rule for any byte, so there is none only at the end of the file.
    #[inline]
    pub fn next<Rule: Automaton>(&mut self) -> Option<(Rule, &'s [u8], Span)> {
        let (rule, length) = Rule::longest_match(self.rest)?;
        let (text, span) = self.take(length);
        Some((rule, text, span))
    }

    /// The longest match, and its text, without taking it.
    pub fn peek<Rule: Automaton>(&self) -> Option<(Rule, &'s [u8])> {
        Rule::longest_match(self.rest).map(|(rule, length)| (rule, &self.rest[..length]))
    }

    #[inline]
    pub fn take(&mut self, length: usize) -> (&'s [u8], Span) {
        let (text, rest) = self.rest.split_at(length);
        let step = |Position { line, column }, &byte| match byte {
            b'\n' => Position { line: line + 1, column: 0 },
            _ => Position { line, column: column + 1 },
        };
        let span = Span { file: Some(self.file), start: self.position, end: text.iter().fold(self.position, step) };
        (self.rest, self.position) = (rest, span.end);
        (text, span)
    }

    /// From the start of `first` to here.
    pub fn since(&self, first: Span) -> Span {
        Span { end: self.position, ..first }
    }
}
