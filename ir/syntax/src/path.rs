//! Helpers for paths, in the IRs whose passes take them apart.

use nanopass::Symbol;

use crate::{Ast, Syntax, Unpunned, Untyped};

macro_rules! paths {
    ($($language:ident),*) => {$(
        impl $language::PathForm<'_> {
            /// The name without its modules.
            pub fn last(self) -> Symbol {
                match self {
                    Self::Symbol(name) | Self::Dot(_, name) => name,
                    Self::Applied(functor, _) => functor.last(),
                }
            }
        }
    )*};
}

paths!(Syntax, Ast, Unpunned, Untyped);
