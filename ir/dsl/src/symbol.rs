//! Interned names and byte strings.

use std::fmt::{self, Display, Write};
use std::sync::{LazyLock, Mutex};

use rustc_hash::FxHashSet;

use crate::Terminal;

/// A byte string that is stored once, so that it is `Copy` and compares by address. It prints in double quotes.
#[derive(Clone, Copy)]
pub struct Text(&'static &'static [u8]);

/// An interned name. It prints bare where a reader could take it back, and as `$"a b"` otherwise.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Symbol(Text);

/// Hashes and compares by content, unlike [`Text`].
#[derive(PartialEq, Eq, Hash)]
struct Entry(&'static &'static [u8]);

impl std::borrow::Borrow<[u8]> for Entry {
    fn borrow(&self) -> &[u8] {
        self.0
    }
}

static INTERNED: LazyLock<Mutex<FxHashSet<Entry>>> = LazyLock::new(Mutex::default);

impl Text {
    pub fn new(bytes: &[u8]) -> Text {
        let mut interned = INTERNED.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
        if let Some(entry) = interned.get(bytes) {
            return Text(entry.0);
        }
        let stored: &'static &'static [u8] = Box::leak(Box::new(&*Vec::leak(bytes.to_vec())));
        interned.insert(Entry(stored));
        Text(stored)
    }

    pub fn bytes(self) -> &'static [u8] {
        self.0
    }
}

impl Symbol {
    pub fn new(name: &str) -> Symbol {
        Symbol(Text::new(name.as_bytes()))
    }

    pub fn as_str(self) -> &'static str {
        // SAFETY: a symbol is only ever made from a `str`.
        unsafe { std::str::from_utf8_unchecked(self.0.bytes()) }
    }
}

impl PartialEq for Text {
    fn eq(&self, other: &Text) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Text {}

/// By address, which differs from run to run: iterate over a [`Map`](crate::Map), never a `HashMap`.
impl std::hash::Hash for Text {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        std::ptr::hash(self.0, state);
    }
}

/// By content, so that the order is the same in every run.
impl Ord for Text {
    fn cmp(&self, other: &Text) -> std::cmp::Ordering {
        self.bytes().cmp(other.bytes())
    }
}

impl PartialOrd for Text {
    fn partial_cmp(&self, other: &Text) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl From<&str> for Text {
    fn from(text: &str) -> Text {
        Text::new(text.as_bytes())
    }
}

impl From<&str> for Symbol {
    fn from(name: &str) -> Symbol {
        Symbol::new(name)
    }
}

impl PartialEq<&str> for Symbol {
    fn eq(&self, other: &&str) -> bool {
        self.as_str() == *other
    }
}

impl Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_char('"')?;
        for &byte in self.bytes() {
            match byte {
                b'"' | b'\\' => write!(out, "\\{}", byte as char)?,
                b'\n' => out.write_str("\\n")?,
                b'\t' => out.write_str("\\t")?,
                b' '..=b'~' => out.write_char(byte as char)?,
                _ => write!(out, "\\{byte:03}")?,
            }
        }
        out.write_char('"')
    }
}

impl Terminal for Text {
    fn read(word: &str) -> Option<Text> {
        let mut rest = word.strip_prefix('"')?.strip_suffix('"')?.as_bytes();
        let mut bytes = Vec::new();
        loop {
            let (byte, length) = match rest {
                [] => return Some(Text::new(&bytes)),
                [b'\\', b'n', ..] => (b'\n', 2),
                [b'\\', b't', ..] => (b'\t', 2),
                [b'\\', byte @ (b'"' | b'\\'), ..] => (*byte, 2),
                [b'\\', ..] => (std::str::from_utf8(rest.get(1..4)?).ok()?.parse().ok()?, 4),
                [b'"', ..] => return None,
                [byte, ..] => (*byte, 1),
            };
            bytes.push(byte);
            rest = &rest[length..];
        }
    }
}

/// Whether a name can be taken for nothing else: no number, literal, position, absent field or numbered variable.
fn is_plain(name: &str) -> bool {
    let numbered = |(_, suffix): (&str, &str)| suffix.starts_with(|c: char| c.is_ascii_digit());
    let start = name.strip_prefix(['-', '+', '@']).unwrap_or(name);
    !matches!(name, "" | "_")
        && !name.starts_with(['#', '\'', ';'])
        && !start.starts_with(|c: char| c.is_ascii_digit())
        && !name.rsplit_once('.').is_some_and(numbered)
        && name.bytes().all(|byte| byte.is_ascii_graphic() && !b"(){}\"".contains(&byte))
}

impl Display for Symbol {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if is_plain(self.as_str()) { out.write_str(self.as_str()) } else { write!(out, "${}", self.0) }
    }
}

impl Terminal for Symbol {
    fn read(word: &str) -> Option<Symbol> {
        match word.strip_prefix('$').and_then(Text::read) {
            Some(text) => Some(Symbol::new(std::str::from_utf8(text.bytes()).ok()?)),
            None => is_plain(word).then(|| Symbol::new(word)),
        }
    }
}

crate::debug_as_display!(Text, Symbol);
