//! What lies between delimiters: characters, strings and comments. `None` means that an error has been reported.

use minicaml_base::Diagnostic;
use minicaml_syntax::Literal;
use nanopass::{Span, Text};

use super::Scanner;
use super::automaton::{InComment, InString};
use crate::NESTING_LIMIT;

/// An OCaml header on a 32-bit target has 24 bits for the size.
const LONGEST_STRING: usize = 16_000_000;

const RUNS_ON: &str = "this string runs over several lines: is its closing quote missing?";
const CURLY_QUOTE: &str = "a curly quote does not close this string; write a straight one, \"";

impl<'s> Scanner<'s> {
    pub(super) fn character(&mut self, text: &[u8], span: Span) -> Option<Literal> {
        match &text[1..text.len() - 1] {
            escape @ [b'\\', ..] => self.escape(escape, span).map(Literal::Char),
            plain => plain.last().copied().map(Literal::Char),
        }
    }

    fn escape(&mut self, text: &[u8], span: Span) -> Option<u8> {
        let code = match &text[1..] {
            b"n" => 10,
            b"t" => 9,
            b"b" => 8,
            b"r" => 13,
            &[itself] => itself.into(),
            [b'o', digits @ ..] => number(digits, 8),
            [b'x', digits @ ..] => number(digits, 16),
            digits => number(digits, 10),
        };
        if code > 255 {
            self.cx.error(span, format!("this escape stands for {code}, but a character is at most 255"));
        }
        code.try_into().ok()
    }

    /// The rest of a string whose opening quote is at `open`.
    pub(super) fn string(&mut self, open: Span) -> Option<Literal> {
        let mut bytes = Vec::new();
        while let Some((rule, text, span)) = self.cursor.next() {
            match rule {
                InString::Close => {
                    if span.end.line > open.start.line && !self.cursor.rest().first().is_none_or(may_follow_string) {
                        let note = if has_curly_quote(&bytes) { CURLY_QUOTE } else { RUNS_ON };
                        self.suspect.get_or_insert((open, note));
                    }
                    return self.string_literal(&bytes, open);
                }
                // OCaml keeps a backslash that begins no escape.
                InString::Plain | InString::Backslash => bytes.extend(text),
                InString::Continuation => {}
                InString::Escape => bytes.extend(self.escape(text, span)),
                InString::Unicode => match char::from_u32(number(&text[3..text.len() - 1], 16)) {
                    Some(c) => bytes.extend(c.encode_utf8(&mut [0; 4]).as_bytes()),
                    None => self.cx.error(span, "this escape is not a Unicode scalar value"),
                },
            }
        }
        self.mismatch(open, if has_curly_quote(&bytes) { CURLY_QUOTE } else { "this string is never closed" }.into());
        None
    }

    /// The rest of `{id|...|id}`.
    pub(super) fn quoted_string(&mut self, opening: &[u8], open: Span) -> Option<Literal> {
        let Some(text) = self.until_closed(opening) else {
            self.cx.error(open, "this quoted string is never closed");
            return None;
        };
        self.string_literal(text, open)
    }

    fn string_literal(&self, bytes: &[u8], open: Span) -> Option<Literal> {
        if bytes.len() > LONGEST_STRING {
            self.cx.error(open, format!("this string has more than {LONGEST_STRING} bytes"));
            return None;
        }
        Some(Literal::String(Text::new(bytes)))
    }

    fn until_closed(&mut self, opening: &[u8]) -> Option<&'s [u8]> {
        let closing = [b"|", &opening[1..opening.len() - 1], b"}"].concat();
        let rest = self.cursor.rest();
        let length = rest.windows(closing.len()).position(|window| window[0] == b'|' && window == closing);
        self.cursor.take(length.map_or(rest.len(), |length| length + closing.len()));
        Some(&rest[..length?])
    }

    /// The rest of a comment that opens at `open`.
    pub(super) fn comment(&mut self, mut open: Span) -> Option<()> {
        let mut outer = Vec::new();
        while let Some((rule, text, span)) = self.cursor.next() {
            let closed = match rule {
                InComment::Other => continue,
                InComment::Open if outer.len() + 1 == NESTING_LIMIT as usize => {
                    self.cx.error(span, format!("comments nest more than {NESTING_LIMIT} levels deep"));
                    self.cursor.take(self.cursor.rest().len());
                    return None;
                }
                InComment::Open => {
                    outer.push(std::mem::replace(&mut open, span));
                    continue;
                }
                InComment::Close => {
                    let Some(enclosing) = outer.pop() else { return Some(()) };
                    open = enclosing;
                    continue;
                }
                InComment::OpenQuoted => self.until_closed(text).is_some(),
                InComment::OpenString => std::iter::from_fn(|| self.cursor.next()).any(|m| InString::Close == m.0),
            };
            if !closed {
                let error = Diagnostic::error(open, "this comment holds a string that is never closed");
                self.cx.report(error.related(span, "the string starts here"));
                return None;
            }
        }
        self.cx.error(open, "this comment is never closed");
        None
    }
}

/// Stops growing where it is already too large for any escape.
fn number(digits: &[u8], radix: u32) -> u32 {
    let digits = digits.iter().filter_map(|&digit| char::from(digit).to_digit(radix));
    digits.fold(0, |number, digit| number.saturating_mul(radix).saturating_add(digit))
}

/// Whether a string's first line has a curly double quote.
fn has_curly_quote(string: &[u8]) -> bool {
    String::from_utf8_lossy(string).lines().next().is_some_and(|line| line.contains(['“', '”']))
}

fn may_follow_string(byte: &u8) -> bool {
    b" \t\r\n;,)]}|^".contains(byte)
}
