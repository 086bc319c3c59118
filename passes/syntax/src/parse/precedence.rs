//! The table of infix operators. An operator's first characters decide how tightly it binds.

use minicaml_syntax::Keyword::*;
use minicaml_syntax::Tokens::TokenForm;

/// From the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Assignment,
    Tuple,
    Disjunction,
    Conjunction,
    Comparison,
    Concatenation,
    Cons,
    Sum,
    Product,
    Power,
    Unary,
}

pub struct Operator {
    pub name: &'static str,
    pub level: Level,
    /// The loosest level in its right operand: its own if it associates to the right, and otherwise the next.
    pub right: Level,
}

pub fn infix(token: TokenForm) -> Option<Operator> {
    let name = match token {
        TokenForm::Infix(name) => name.as_str(),
        TokenForm::Keyword(
            keyword @ (ColonEqual | Comma | Equal | Less | Greater | ColonColon | Plus | PlusDot | PlusEqual | Minus
            | MinusDot | Star),
        ) => keyword.spelling(),
        _ => return None,
    };
    let (level, right) = match name.as_bytes() {
        b":=" => (Level::Assignment, Level::Assignment),
        b"," => (Level::Tuple, Level::Disjunction),
        b"||" | b"or" => (Level::Disjunction, Level::Disjunction),
        b"&&" | b"&" => (Level::Conjunction, Level::Conjunction),
        b"!=" | [b'=' | b'<' | b'>' | b'|' | b'&' | b'$', ..] => (Level::Comparison, Level::Concatenation),
        [b'@' | b'^', ..] => (Level::Concatenation, Level::Concatenation),
        b"::" => (Level::Cons, Level::Cons),
        [b'+' | b'-', ..] => (Level::Sum, Level::Product),
        b"lsl" | b"lsr" | b"asr" | [b'*', b'*', ..] => (Level::Power, Level::Power),
        b"mod" | b"land" | b"lor" | b"lxor" | [b'*' | b'/' | b'%', ..] => (Level::Product, Level::Power),
        // Those that start with `#` bind tighter than application, so they are parsed with its arguments.
        _ => return None,
    };
    Some(Operator { name, level, right })
}
