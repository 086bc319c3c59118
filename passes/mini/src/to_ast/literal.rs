//! Mini-Caml's constants.

use minicaml_base::{Const, Context, Diagnostic};
use minicaml_syntax::Literal;
use nanopass::{Span, Symbol};

use super::refusal::{Refusal, refuse};

/// What a literal stands for, or `()` after an error.
pub fn constant(cx: &Context, span: Span, literal: Literal) -> Const {
    let limit = 1i128 << (cx.layout.int_bits() - 1);
    match literal {
        Literal::Char(code) => return Const::Char(code),
        Literal::String(text) => return Const::String(text),
        Literal::Int(numeral) => match numeral.exact() {
            Some(number) if (-limit..limit).contains(&number) => return Const::Int(number as i64),
            _ => {
                let range = format!("on {}, integers run from {} to {}", cx.options.target, -limit, limit - 1);
                cx.report(Diagnostic::error(span, "this integer is out of range").hint(range));
            }
        },
        Literal::Float(_) => refuse(cx, span, Refusal::new("floats")),
        Literal::Int32(_) | Literal::Int64(_) | Literal::Nativeint(_) => {
            refuse(cx, span, Refusal::new("integers of fixed width"));
        }
    }
    Const::Unit
}

/// The constant that OCaml's grammar takes for a constructor.
pub fn named(name: Symbol) -> Option<Const> {
    match name.as_str() {
        "()" => Some(Const::Unit),
        "true" => Some(Const::Bool(true)),
        "false" => Some(Const::Bool(false)),
        _ => None,
    }
}
