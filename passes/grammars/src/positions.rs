//! Finds out whether a program can see positions. Keeping them is much of the work of scanning and parsing.
//!
//! The program is whole, and the library never reads a position unasked, so it is enough to look for the names.

use minicaml_grammars_ir::{Ascending, Deterministic};
use nanopass::{Definition, Symbol, analysis};

/// Whether a name is one of `Parsing`'s functions for positions.
fn names_symbol_position(name: Symbol) -> bool {
    ["symbol_start", "symbol_end", "rhs_start", "rhs_end"].contains(&name.as_str().trim_end_matches("_pos"))
}

/// Whether a name is one of `Lexing`'s functions or fields for them.
fn names_lexeme_position(name: Symbol) -> bool {
    ["lexeme_start", "lexeme_end", "lex_start", "lex_curr"].contains(&name.as_str().trim_end_matches("_p"))
}

analysis! {
    OfLexemes: Deterministic {
        let found: bool;
        Token { (lower name) => self.found |= names_lexeme_position(name) || names_symbol_position(name) }
    }
}

analysis! {
    OfSymbols: Ascending {
        let found: bool;
        Token { (lower name) => self.found |= names_symbol_position(name) }
    }
}

pub fn reads_lexeme_positions(program: &[Definition<Deterministic::File>]) -> bool {
    let mut search = OfLexemes::new();
    program.iter().for_each(|file| search.file(file.node));
    search.found
}

pub fn reads_symbol_positions(program: &[Definition<Ascending::File>]) -> bool {
    let mut search = OfSymbols::new();
    program.iter().for_each(|file| search.file(file.node));
    search.found
}
