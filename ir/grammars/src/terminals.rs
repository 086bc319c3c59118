//! The leaves of the generators' IRs.

use std::fmt::{self, Display};

use minicaml_syntax::Literal;
use nanopass::Terminal;

/// Which match of a scanner's rule wins: `parse` or `shortest`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Terminal)]
pub enum Length {
    Longest,
    Shortest,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Terminal)]
pub enum Associativity {
    Left,
    Right,
    Nonassoc,
}

/// The type of a variable that `as` binds. It is an option if some matches leave it out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Terminal)]
pub enum Capture {
    Char,
    String,
    CharOption,
    StringOption,
}

/// Letters that a scanner reads. They print as `'a'`, `'a'-'z'` or `eof`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Letters {
    Bytes(u8, u8),
    Eof,
}

impl Display for Letters {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Letters::Bytes(first, last) if first == last => Literal::Char(first).fmt(out),
            Letters::Bytes(first, last) => write!(out, "{}-{}", Literal::Char(first), Literal::Char(last)),
            Letters::Eof => out.write_str("eof"),
        }
    }
}

impl Terminal for Letters {
    fn read(word: &str) -> Option<Letters> {
        let byte = |word| if let Literal::Char(byte) = Literal::read(word)? { Some(byte) } else { None };
        let range = |at: usize| Some(Letters::Bytes(byte(word.get(..at)?)?, byte(word.get(at..)?.strip_prefix('-')?)?));
        match word {
            "eof" => Some(Letters::Eof),
            // A character is `'a'` or `'\097'`.
            _ => range(3).or_else(|| range(6)).or_else(|| byte(word).map(|byte| Letters::Bytes(byte, byte))),
        }
    }
}
