//! Local variables and labels, before `uniquify`.

use std::fmt::{self, Display};

use nanopass::{Field, Mention, Name, Set, Symbol, Terminal, debug_as_display};

/// A name with lexical scope. One from the source is plain, `x`, unless it would hide another. Then it has a number,
/// `x.3`, as have those that passes make up. So a binder's scope can be widened without capturing anything.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Local {
    pub stem: Symbol,
    number: u32,
}

impl Local {
    pub fn plain(stem: Symbol) -> Local {
        Local { stem, number: 0 }
    }

    /// Those that a node binds or uses, in order.
    pub fn all_in<'a>(node: impl Field<'a>) -> Set<Local> {
        let mut found = Set::default();
        node.walk(&mut |_, mention| {
            if let Mention::Unscoped(name) = mention {
                found.insert(name.into());
            }
        });
        found
    }

    fn name(self) -> Name {
        Name { stem: self.stem, number: self.number }
    }
}

impl From<Name> for Local {
    fn from(Name { stem, number }: Name) -> Local {
        Local { stem, number }
    }
}

impl Display for Local {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if self.number == 0 { self.stem.fmt(out) } else { self.name().fmt(out) }
    }
}

impl Terminal for Local {
    fn read(word: &str) -> Option<Local> {
        Name::read(word).map(Local::from).or_else(|| Symbol::read(word).map(Local::plain))
    }

    fn mention(self) -> Option<Mention> {
        Some(Mention::Unscoped(self.name()))
    }
}

debug_as_display!(Local);
