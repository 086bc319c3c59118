//! Finds out whether a program can see positions. Keeping them is much of the work of scanning and parsing.
//!
//! The program is whole, and the library never reads a position unasked, so it is enough to look for the names.

use minicaml_grammars_ir::{Ascending, Deterministic};
use nanopass::{Definition, Symbol, analysis};

/// Whether a name is one of `Parsing`'s functions for positions.
fn is_of_symbols(name: Symbol) -> bool {
    ["symbol_start", "symbol_end", "rhs_start", "rhs_end"].contains(&name.as_str().trim_end_matches("_pos"))
}

/// Whether a name is one of `Lexing`'s functions or fields for them.
fn is_of_lexemes(name: Symbol) -> bool {
    ["lexeme_start", "lexeme_end", "lex_start", "lex_curr"].contains(&name.as_str().trim_end_matches("_p"))
}

analysis! {
    OfLexemes: Deterministic {
        let found: bool;
        Token { (lower name) => self.found |= is_of_lexemes(name) || is_of_symbols(name) }
    }
}

analysis! {
    OfSymbols: Ascending {
        let found: bool;
        Token { (lower name) => self.found |= is_of_symbols(name) }
    }
}

pub fn of_lexemes(program: &[Definition<Deterministic::File>]) -> bool {
    let mut search = OfLexemes::new();
    program.iter().for_each(|file| search.file(file.node));
    search.found
}

pub fn of_symbols(program: &[Definition<Ascending::File>]) -> bool {
    let mut search = OfSymbols::new();
    program.iter().for_each(|file| search.file(file.node));
    search.found
}
