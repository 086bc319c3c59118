//! The leaves of an IR, and the names among them.

use std::fmt::{self, Display};

use crate::Symbol;

/// A leaf of an IR. `Display` gives one word, which `read` takes back; `{:#}` may add source positions to it.
pub trait Terminal: Copy + PartialEq + Display + 'static {
    fn read(word: &str) -> Option<Self>;

    /// The variable that this leaf is or holds.
    fn mention(self) -> Option<Mention> {
        None
    }

    /// This leaf with its local variable, if it has one, renamed.
    fn rename(self, _rename: &mut impl FnMut(Name) -> Name) -> Self {
        self
    }

    /// How long a list may be that is the next field after this leaf.
    fn operands(self) -> Operands {
        Operands::AtLeast(0)
    }
}

/// What an operator or a label asks of the list that follows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operands {
    Exactly(usize),
    AtLeast(usize),
    /// As many as wherever else a list follows this local name, such as at its binder.
    Alike,
}

/// A variable, as scope checking and free variables see it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mention {
    /// Bound inside one definition.
    Local(Name),
    /// A local whose scope the grammar does not mark. It is not checked, but fresh names avoid its number.
    Unscoped(Name),
    /// Bound by a top-level definition.
    Global(Symbol),
}

/// Whether a mention binds its variable or uses it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Binder,
    Use,
}

/// A local variable, such as `x.3`: its name in the source, and a number that is unique in its definition.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Name {
    pub stem: Symbol,
    pub number: u32,
}

impl std::hash::Hash for Name {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.number.hash(state);
    }
}

impl Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        // Alone, `_` is an absent field and would be quoted. With a number it is plain.
        if self.stem == "_" { write!(out, "_.{}", self.number) } else { write!(out, "{}.{}", self.stem, self.number) }
    }
}

impl Terminal for Name {
    fn read(word: &str) -> Option<Name> {
        let (stem, number) = word.rsplit_once('.')?;
        // Half the range is left for the names that later passes make.
        let number = number.parse().ok().filter(|&number| number < u32::MAX / 2)?;
        Some(Name { stem: if stem == "_" { stem.into() } else { Symbol::read(stem)? }, number })
    }

    fn mention(self) -> Option<Mention> {
        Some(Mention::Local(self))
    }

    fn rename(self, rename: &mut impl FnMut(Name) -> Name) -> Name {
        rename(self)
    }
}

crate::debug_as_display!(Name);

/// A plain name that rules can match with a string literal.
impl Terminal for &'static str {
    fn read(word: &str) -> Option<Self> {
        Symbol::read(word).map(Symbol::as_str).filter(|&name| name == word)
    }
}

macro_rules! parsed_terminals {
    ($($type:ty),*) => {$(
        impl Terminal for $type {
            fn read(word: &str) -> Option<Self> {
                word.parse().ok()
            }
        }
    )*};
}

parsed_terminals!(bool, u8, u16, u32, u64, usize, i32, i64);
