//! Reads a regular expression in the notation of the scanner's table.
//!
//! ```text
//! "text"   [a-z_]   [^\n]   name   (r)   r*   r+   r?   r r   r | r
//! ```
//!
//! In quotes and brackets, `\n`, `\r`, `\t` and `\xFF` are bytes, and `\` before any other character means that one.

use crate::{Class, Regex, Regexes};

impl Regexes {
    /// The expression that `text` spells, if it is well formed and `named` knows its names.
    pub fn read(&mut self, text: &str, named: &dyn Fn(&str) -> Option<Regex>) -> Option<Regex> {
        let mut reader = Reader { regexes: self, rest: text.as_bytes(), named };
        reader.choice().filter(|_| reader.rest.is_empty())
    }
}

struct Reader<'a> {
    regexes: &'a mut Regexes,
    rest: &'a [u8],
    named: &'a dyn Fn(&str) -> Option<Regex>,
}

impl Reader<'_> {
    fn eat(&mut self, byte: u8) -> bool {
        self.rest.strip_prefix(&[byte]).map(|rest| self.rest = rest).is_some()
    }

    fn choice(&mut self) -> Option<Regex> {
        let mut choices = vec![self.sequence()?];
        while self.eat(b'|') {
            choices.push(self.sequence()?);
        }
        Some(self.regexes.choice(choices))
    }

    fn sequence(&mut self) -> Option<Regex> {
        self.rest = self.rest.trim_ascii_start();
        if let [] | [b'|' | b')', ..] = self.rest {
            return Some(Regex::EMPTY);
        }
        let first = match self.atom()? {
            atom if self.eat(b'*') => self.regexes.repeat(atom),
            atom if self.eat(b'+') => self.regexes.at_least_once(atom),
            atom if self.eat(b'?') => self.regexes.optional(atom),
            atom => atom,
        };
        let rest = self.sequence()?;
        Some(self.regexes.sequence(first, rest))
    }

    fn atom(&mut self) -> Option<Regex> {
        if self.eat(b'(') {
            self.choice().filter(|_| self.eat(b')'))
        } else if self.eat(b'"') {
            let mut bytes = Vec::new();
            while !self.eat(b'"') {
                bytes.push(self.byte()?);
            }
            Some(self.regexes.string(&bytes))
        } else if self.eat(b'[') {
            let (negated, mut class) = (self.eat(b'^'), Class::default());
            while !self.eat(b']') {
                let first = self.byte()?;
                let last = if self.eat(b'-') { self.byte()? } else { first };
                class = class.union(Class::range(first..=last));
            }
            Some(self.regexes.class(if negated { Class::any_byte().without(class) } else { class }))
        } else {
            let length = self.rest.iter().take_while(|&&byte| byte.is_ascii_alphanumeric() || byte == b'_').count();
            (self.named)(str::from_utf8(self.rest.split_off(..length)?).ok()?)
        }
    }

    fn byte(&mut self) -> Option<u8> {
        let (byte, length) = match *self.rest {
            [b'\\', b'n', ..] => (b'\n', 2),
            [b'\\', b'r', ..] => (b'\r', 2),
            [b'\\', b't', ..] => (b'\t', 2),
            [b'\\', b'x', high, low, ..] => (u8::from_str_radix(str::from_utf8(&[high, low]).ok()?, 16).ok()?, 4),
            [b'\\', byte, ..] => (byte, 2),
            _ => (*self.rest.first()?, 1),
        };
        self.rest = &self.rest[length..];
        Some(byte)
    }
}
