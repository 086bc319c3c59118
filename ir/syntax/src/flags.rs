//! The small choices that the syntax records.

use std::fmt::{self, Display};

use nanopass::{Symbol, Terminal};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Terminal)]
pub enum FileKind {
    /// Mini-Caml, or the kernel language, which has its syntax.
    Mini,
    /// OCaml's `.ml`.
    Implementation,
    /// OCaml's `.mli`.
    Interface,
    /// A `.mll`, in ocamllex's notation.
    Scanner,
    /// A `.mly`, in ocamlyacc's notation.
    Grammar,
}

impl FileKind {
    /// Whether a generator makes OCaml of the file.
    pub fn is_specification(self) -> bool {
        matches!(self, FileKind::Scanner | FileKind::Grammar)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Terminal)]
pub enum Recursion {
    Nonrec,
    Rec,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Terminal)]
pub enum Direction {
    To,
    Downto,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Terminal)]
pub enum Mutability {
    Immutable,
    Mutable,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Terminal)]
pub enum Privacy {
    Public,
    Private,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Terminal)]
pub enum Openness {
    Closed,
    Open,
}

/// The sign before a type parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Terminal)]
pub enum Variance {
    Unmarked,
    Covariant,
    Contravariant,
}

/// How an argument meets its parameter. It prints as `-`, `~x` or `?x`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Label {
    Positional,
    Named(Symbol),
    Optional(Symbol),
}

impl Label {
    pub fn name(self) -> Option<Symbol> {
        match self {
            Label::Positional => None,
            Label::Named(name) | Label::Optional(name) => Some(name),
        }
    }

    /// The variable that the label stands for when it is written alone.
    pub fn variable(self) -> Symbol {
        self.name().unwrap_or_else(|| Symbol::new("_"))
    }
}

impl Display for Label {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Label::Positional => out.write_str("-"),
            Label::Named(name) => write!(out, "~{name}"),
            Label::Optional(name) => write!(out, "?{name}"),
        }
    }
}

impl Terminal for Label {
    fn read(word: &str) -> Option<Label> {
        match word.split_at_checked(1)? {
            ("-", "") => Some(Label::Positional),
            ("~", name) => Symbol::read(name).map(Label::Named),
            ("?", name) => Symbol::read(name).map(Label::Optional),
            _ => None,
        }
    }
}
