//! Drops attributes such as `[@inline]`. None changes what a program does, so the grammar need not know of them.

use minicaml_base::Context;
use minicaml_syntax::FileKind;
use minicaml_syntax::Keyword::*;
use minicaml_syntax::Tokens::{Token, TokenForm};

pub fn skip<'t>(cx: &Context, kind: FileKind, tokens: &[Token<'t>]) -> Vec<Token<'t>> {
    let mut kept = Vec::with_capacity(tokens.len());
    // The brackets that are open, from an attribute's own inwards.
    let mut open = Vec::new();
    for &token in tokens {
        match token.form {
            TokenForm::Keyword(Attribute | ItemAttribute | FloatingAttribute) => {
                if kind == FileKind::Mini {
                    cx.error(token.span, "Mini-Caml has no attributes; OCaml, in a `.ml` file, has");
                }
                open.push(token.span);
            }
            _ if open.is_empty() => kept.push(token),
            TokenForm::Keyword(LeftBracket | LeftClosedRow | LeftOpenRow | Extension | ItemExtension) => {
                open.push(token.span);
            }
            TokenForm::Keyword(RightBracket) => _ = open.pop(),
            TokenForm::EndOfFile | TokenForm::Mark(_) => {
                cx.error(open[0], "this attribute is never closed");
                return vec![token];
            }
            _ => {}
        }
    }
    kept
}
