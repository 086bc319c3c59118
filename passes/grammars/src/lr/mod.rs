//! Context-free grammars, and the automata and tables that parse them.

mod automaton;
mod grammar;
mod lalr;
mod ll1;
mod sets;
mod table;

pub use automaton::{Automaton, Method, State, TooLarge};
pub use grammar::{END, ERROR, Grammar, Sym};
pub use ll1::predictions;
pub use sets::{Sets, Terminals};
pub use table::{Action, Conflict, Table};
