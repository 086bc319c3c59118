//! The names of modules and extension constructors.

use std::fmt::{self, Display};

use nanopass::{Symbol, Terminal, debug_as_display};

/// A binder of a module or an extension constructor. None hides another: the second `M` in scope is `M/2`, and is
/// exported as `M`. The anonymous modules of `open`, `include` and `module _` have names in lower case.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Ident(Symbol);

/// An [`Ident`] and the members to select from it in turn, such as `Map.Make` or `M/2.Error`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Path(Symbol);

impl Ident {
    /// The binder of `name` where `hidden` others of that name are in scope.
    pub fn new(name: Symbol, hidden: usize) -> Ident {
        Ident(if hidden == 0 { name } else { Symbol::new(&format!("{name}/{}", hidden + 1)) })
    }

    /// The name in the source, under which a structure exports it.
    pub fn name(self) -> Symbol {
        self.0.as_str().split_once('/').map_or(self.0, |(name, _)| Symbol::new(name))
    }
}

impl Path {
    pub fn member(self, name: Symbol) -> Path {
        Path(Symbol::new(&[self.0.as_str(), name.as_str()].join(".")))
    }

    pub fn root(self) -> Ident {
        Ident(self.0.as_str().split_once('.').map_or(self.0, |(root, _)| Symbol::new(root)))
    }

    /// The names after the root. In a path to an extension constructor, all but the last are modules.
    pub fn members(self) -> impl Iterator<Item = Symbol> {
        self.0.as_str().split('.').skip(1).map(Symbol::new)
    }
}

impl From<Ident> for Path {
    fn from(ident: Ident) -> Path {
        Path(ident.0)
    }
}

impl Display for Ident {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl Display for Path {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl Terminal for Ident {
    fn read(word: &str) -> Option<Ident> {
        Symbol::read(word).filter(|name| !name.as_str().contains('.')).map(Ident)
    }
}

impl Terminal for Path {
    fn read(word: &str) -> Option<Path> {
        Symbol::read(word).map(Path)
    }
}

debug_as_display!(Ident, Path);
