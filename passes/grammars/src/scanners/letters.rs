//! Sets of letters, between the IRs' lists of ranges and the automata's bit sets.

use minicaml_grammars_ir::Letters;
use minicaml_regex::{Class, END_OF_FILE};

pub fn class(letters: &[Letters]) -> Class {
    letters.iter().fold(Class::default(), |all, letters| match *letters {
        Letters::Bytes(first, last) => all.union(Class::range(first..=last)),
        Letters::Eof => all.union(Class::of(END_OF_FILE)),
    })
}

/// The fewest ranges, in order.
pub fn ranges(class: Class) -> Vec<Letters> {
    let mut ranges = Vec::new();
    for letter in class.letters() {
        match (u8::try_from(letter), ranges.last_mut()) {
            (Ok(byte), Some(Letters::Bytes(_, last))) if *last + 1 == byte => *last = byte,
            (Ok(byte), _) => ranges.push(Letters::Bytes(byte, byte)),
            (Err(_), _) => ranges.push(Letters::Eof),
        }
    }
    ranges
}
