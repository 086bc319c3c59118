//! Constants.

use std::fmt::{self, Display};

use nanopass::{Span, Symbol, Terminal, Text};

use crate::Rep;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Const {
    /// A tagged integer. OCaml's characters, booleans and constant constructors are these too.
    Int(i64),
    String(Text),
    /// The string `FILE:LINE:COLUMN`, which a brief dump shows as `#here`.
    Site(Text),
    /// An untagged word: `8w`.
    Word(i64),
    /// An unboxed double: `1.5f`.
    Float(Real),
    /// In the kernel, the address of something that lies outside it: `#&name`.
    Address(Symbol),
    // Mini-Caml tells these from integers.
    Unit,
    Nil,
    Bool(bool),
    Char(u8),
}

/// A double that compares by its bits, so that it tells the zeros apart and a NaN equals itself.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Real(pub u64);

impl Real {
    pub fn new(number: f64) -> Real {
        Real(number.to_bits())
    }

    pub fn get(self) -> f64 {
        f64::from_bits(self.0)
    }
}

impl Const {
    pub fn string(text: &str) -> Const {
        Const::String(text.into())
    }

    pub fn site(span: Span) -> Const {
        Const::Site(span.to_string().as_str().into())
    }

    pub fn rep(self) -> Rep {
        match self {
            Const::Word(_) | Const::Address(_) => Rep::Word,
            Const::Float(_) => Rep::Float,
            _ => Rep::Value,
        }
    }

    /// Whether it is a descriptor that points nowhere.
    pub fn is_immediate(self) -> bool {
        matches!(self, Const::Int(_) | Const::Unit | Const::Nil | Const::Bool(_) | Const::Char(_))
    }
}

impl Display for Real {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if self.get().is_finite() { write!(out, "{:?}f", self.get()) } else { write!(out, "#float:{:x}", self.0) }
    }
}

impl Terminal for Real {
    fn read(word: &str) -> Option<Real> {
        match word.strip_prefix("#float:") {
            Some(bits) => u64::from_str_radix(bits, 16).ok().map(Real),
            None => word.strip_suffix('f')?.parse().ok().filter(|number: &f64| number.is_finite()).map(Real::new),
        }
    }
}

impl Display for Const {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Const::Int(number) => write!(out, "{number}"),
            Const::String(text) => write!(out, "{text}"),
            Const::Site(text) if out.alternate() => write!(out, "#here:{text}"),
            Const::Site(_) => out.write_str("#here"),
            Const::Word(number) => write!(out, "{number}w"),
            Const::Float(number) => write!(out, "{number}"),
            Const::Address(symbol) => write!(out, "#&{symbol}"),
            Const::Unit => out.write_str("#unit"),
            Const::Nil => out.write_str("#nil"),
            Const::Bool(truth) => write!(out, "#{truth}"),
            Const::Char(byte) if byte.is_ascii_graphic() && !b"(){}\"\\".contains(&byte) => {
                write!(out, "'{}'", byte as char)
            }
            Const::Char(byte) => write!(out, "'\\{byte:03}'"),
        }
    }
}

impl Terminal for Const {
    fn read(word: &str) -> Option<Const> {
        match word.as_bytes() {
            b"#unit" => Some(Const::Unit),
            b"#nil" => Some(Const::Nil),
            b"#true" | b"#false" => Some(Const::Bool(word == "#true")),
            b"#here" => Some(Const::site(Span::default())),
            [b'#', b'&', ..] => Symbol::read(&word[2..]).map(Const::Address),
            [b'#', b'h', ..] => Text::read(word.strip_prefix("#here:")?).map(Const::Site),
            [b'"', ..] => Text::read(word).map(Const::String),
            &[b'\'', byte, b'\''] => Some(Const::Char(byte)),
            [b'\'', b'\\', .., b'\''] => word[2..word.len() - 1].parse().ok().map(Const::Char),
            [.., b'w'] => word[..word.len() - 1].parse().ok().map(Const::Word),
            _ => word.parse().ok().map(Const::Int).or_else(|| Real::read(word).map(Const::Float)),
        }
    }
}

nanopass::debug_as_display!(Const, Real);
