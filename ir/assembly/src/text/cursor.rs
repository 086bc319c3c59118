//! The words of one line of assembly.

use std::fmt::Display;

use nanopass::{Position, ReadError, Symbol};

use super::{TOC, names};
use crate::{Label, Place, Value};

/// The unread end of a line. It never starts with white space.
#[derive(Clone, Copy)]
pub struct Cursor<'t> {
    line: u32,
    length: usize,
    rest: &'t str,
}

impl<'t> Cursor<'t> {
    pub fn new(line: u32, text: &'t str) -> Cursor<'t> {
        Cursor { line, length: text.trim_end().len(), rest: text.trim() }
    }

    pub fn rest(&self) -> &'t str {
        self.rest
    }

    pub fn error(&self, message: impl Display) -> ReadError {
        let at = Position { line: self.line, column: (self.length - self.rest.len()) as u32 };
        ReadError { at, message: message.to_string() }
    }

    /// Whether at most a comment is left.
    pub fn at_end(&self) -> bool {
        self.rest.is_empty() || self.rest.starts_with('#')
    }

    fn advance(&mut self, count: usize) -> &'t str {
        let (taken, rest) = self.rest.split_at(count);
        self.rest = rest.trim_start();
        taken
    }

    /// Passes `text` if it comes next, and is not the start of a longer word.
    pub fn eat(&mut self, text: &str) -> bool {
        let runs_on = |rest: &str| text.ends_with(names::is_bare) && rest.starts_with(names::is_bare);
        let found = self.rest.strip_prefix(text).is_some_and(|rest| !runs_on(rest));
        if found {
            self.advance(text.len());
        }
        found
    }

    pub fn expect(&mut self, text: &str) -> Result<(), ReadError> {
        if self.eat(text) { Ok(()) } else { Err(self.error(format_args!("expected `{text}`"))) }
    }

    /// Passes the next word, which may be empty, if `meaning` knows it.
    pub fn word<T>(&mut self, meaning: impl FnOnce(&'t str) -> Option<T>) -> Option<T> {
        let length = self.rest.find(|c| !names::is_bare(c)).unwrap_or(self.rest.len());
        let result = meaning(&self.rest[..length])?;
        self.advance(length);
        Some(result)
    }

    /// A decimal or hexadecimal number without a sign, which must fit in `T`.
    pub fn natural<T: TryFrom<u64>>(&mut self) -> Result<T, ReadError> {
        let start = *self;
        let number = self.word(|word| match word.strip_prefix("0x") {
            Some(digits) => u64::from_str_radix(digits, 16).ok(),
            // GNU `as` would take it for octal.
            None if word.len() > 1 && word.starts_with('0') => None,
            None => word.parse().ok(),
        });
        let number = number.ok_or_else(|| start.error("expected a decimal or hexadecimal number"))?;
        T::try_from(number).map_err(|_| start.error("this number is too large"))
    }

    pub fn name(&mut self) -> Result<Symbol, ReadError> {
        let Some(quoted) = self.rest.strip_prefix('"') else {
            let is_name = |word: &str| word.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_');
            return self.word(|word| is_name(word).then(|| word.into())).ok_or_else(|| self.error("expected a name"));
        };
        let length = quoted.find('"').ok_or_else(|| self.error("this name has no closing quote"))?;
        let name = names::unspell(&quoted[..length]).ok_or_else(|| self.error("this name has a bad escape"))?;
        self.advance(length + 2);
        Ok(Symbol::new(&name))
    }

    /// A number with its sign, or a place.
    pub fn term(&mut self) -> Result<Value, ReadError> {
        let label = |word: &str| word.strip_suffix(['b', 'f'])?.parse().ok().map(Label);
        if self.eat("-") {
            Ok((self.natural::<u64>()? as i64).wrapping_neg().into())
        } else if let Some(label) = self.word(label) {
            Ok(label.into())
        } else if self.rest.starts_with(|c: char| c.is_ascii_digit()) {
            Ok((self.natural::<u64>()? as i64).into())
        } else if self.eat(TOC) {
            Ok(Place::Toc.into())
        } else if self.rest.starts_with(|c| c == '"' || names::is_bare(c)) {
            self.name().map(Value::from)
        } else {
            Err(self.error("expected a number, a name or a label"))
        }
    }

    /// A term, and any numbers added to it.
    pub fn value(&mut self) -> Result<Value, ReadError> {
        let mut value = self.term()?;
        loop {
            let mut ahead = *self;
            let sign = if ahead.eat("+") { 1 } else { -i64::from(ahead.eat("-")) };
            if sign == 0 || !ahead.rest.starts_with(|c: char| c.is_ascii_digit()) {
                return Ok(value);
            }
            value = value.plus(sign * ahead.natural::<i64>()?);
            *self = ahead;
        }
    }

    /// A string with C's escapes.
    pub fn string(&mut self) -> Result<Vec<u8>, ReadError> {
        let mut rest = self.rest.strip_prefix('"').ok_or_else(|| self.error("expected a string"))?.as_bytes();
        let mut bytes = Vec::new();
        loop {
            let (byte, length) = match *rest {
                [] => return Err(self.error("this string has no closing quote")),
                [b'"', ..] => break,
                [b'\\', b'n', ..] => (b'\n', 2),
                [b'\\', b't', ..] => (b'\t', 2),
                [b'\\', byte @ (b'"' | b'\\'), ..] => (byte, 2),
                [b'\\', a @ b'0'..=b'3', b @ b'0'..=b'7', c @ b'0'..=b'7', ..] => {
                    ((a & 7) << 6 | (b & 7) << 3 | c & 7, 4)
                }
                [b'\\', ..] => return Err(self.error("this string has a bad escape")),
                [byte, ..] => (byte, 1),
            };
            bytes.push(byte);
            rest = &rest[length..];
        }
        self.advance(self.rest.len() - rest.len() + 1);
        Ok(bytes)
    }
}
