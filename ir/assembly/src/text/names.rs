//! Spells any name so that GNU `as` takes it for a symbol.
//!
//! ```text
//! List.map    "main/loop"    "x'"    "+!"    "``rax"    "a`22b"
//! ```
//!
//! Quotes do for most. A name with a meaning of its own gets two backquotes before it, and a character that quotes do
//! not protect becomes a backquote and two hexadecimal digits.

use std::fmt::Write;

use crate::InstructionSet;

const ESCAPE: char = '`';
const RESERVED: &str = "``";

pub fn is_bare(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || c == '.'
}

pub fn spell<O: InstructionSet>(name: &str, out: &mut String) {
    let reserved = name.is_empty() || name.starts_with('.') || name == "_start" || O::is_reserved(name);
    if !reserved && name.chars().all(is_bare) && !name.starts_with(|c: char| c.is_ascii_digit()) {
        return out.push_str(name);
    }
    out.push('"');
    out.push_str(if reserved { RESERVED } else { "" });
    for (index, c) in name.char_indices() {
        let relocation = c == '@' && name[index + 1..].starts_with(|c: char| c.is_ascii_alphabetic());
        if relocation || c.is_ascii_control() || matches!(c, '"' | '\\' | ESCAPE) {
            let _ = write!(out, "{ESCAPE}{:02x}", c as u8);
        } else {
            out.push(c);
        }
    }
    out.push('"');
}

/// The name that is spelled so between quotes.
pub fn unspell(spelling: &str) -> Option<String> {
    let mut parts = spelling.strip_prefix(RESERVED).unwrap_or(spelling).split(ESCAPE);
    let mut name = parts.next()?.to_string();
    for part in parts {
        let (code, rest) = part.split_at_checked(2)?;
        name.push(u8::from_str_radix(code, 16).ok()?.into());
        name.push_str(rest);
    }
    Some(name)
}
