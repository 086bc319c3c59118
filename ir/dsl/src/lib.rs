//! A nanopass DSL: IRs as grammars, passes as rules.

#[allow(dead_code)]
mod span;
mod symbol;
mod terminal;

pub use span::{Position, Span};
pub use symbol::{Symbol, Text};
pub use terminal::{Mention, Name, Role, Terminal};

/// A map that iterates in insertion order, so that output never depends on hashing.
pub type Map<K, V> = indexmap::IndexMap<K, V, rustc_hash::FxBuildHasher>;
/// A set that iterates in insertion order.
pub type Set<T> = indexmap::IndexSet<T, rustc_hash::FxBuildHasher>;

/// Implements `Debug` for terminals as they print in a dump.
#[macro_export]
macro_rules! debug_as_display {
    ($($type:ty),*) => {$(
        impl ::std::fmt::Debug for $type {
            fn fmt(&self, out: &mut ::std::fmt::Formatter) -> ::std::fmt::Result {
                ::std::fmt::Display::fmt(self, out)
            }
        }
    )*};
}
