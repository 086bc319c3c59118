//! Explains text that is no token.

use minicaml_base::Diagnostic;
use minicaml_syntax::Tokens::TokenForm;
use nanopass::Span;

use super::Scanner;
use super::automaton::Code;

/// What slides and word processors make of operators: the signs, their name, and what was meant.
const TYPESET: [(&str, &str, &str); 7] = [
    ("‐‑–—−", "dash", "-"),
    ("→", "arrow", "->"),
    ("←", "arrow", "<-"),
    ("≤", "comparison", "<="),
    ("≥", "comparison", ">="),
    ("≠", "comparison", "<>"),
    ("×∗", "product", "*"),
];

impl Scanner<'_> {
    pub(super) fn stray(&mut self, rule: Code, bytes: &[u8], span: Span) -> Option<TokenForm> {
        let text = String::from_utf8_lossy(bytes);
        // A byte that is not UTF-8 is taken for Latin-1.
        let first = text.chars().next().filter(|&c| c != char::REPLACEMENT_CHARACTER).unwrap_or(bytes[0].into());
        let code = format!("U+{:04X}", u32::from(first));
        let message = match rule {
            Code::BadNumber => format!("`{text}` is not a number"),
            Code::BadCharacter if text == "''" => "a character literal cannot be empty".into(),
            Code::BadCharacter => format!("illegal escape in the character literal {text}"),
            Code::CurlyQuote => "this is a curly quote; write a straight one, \" or '".into(),
            Code::Extension => "extension nodes are not supported".into(),
            Code::WideSpace if first == '\u{200B}' => {
                self.cx.error(span, format!("this is an invisible space ({code}); delete it"));
                return None;
            }
            Code::WideSpace => {
                let name = if matches!(first, '\u{A0}' | '\u{202F}') { "non-breaking" } else { "Unicode" };
                self.cx.error(span, format!("this is a {name} space ({code}); write an ordinary one"));
                return None;
            }
            _ if first == '\0' || self.cursor.rest().iter().take(1024).any(|&byte| byte == 0) => {
                self.cursor.take(self.cursor.rest().len());
                "this file holds binary data, not source text".into()
            }
            _ if first == '\\' => "illegal character `\\`; an anonymous function is written `fun x -> ...`".into(),
            _ if let Some((_, name, plain)) = TYPESET.iter().find(|(signs, ..)| signs.contains(first)) => {
                format!("this is a typeset {name} ({code}); write `{plain}`")
            }
            _ if first.is_control() => format!("illegal character {code}"),
            _ => format!("illegal character `{first}` ({code}); only strings and comments may go beyond ASCII"),
        };
        // A second one in a line mostly follows from the first.
        if std::mem::replace(&mut self.last_stray_line, span.start.line) != span.start.line {
            self.mismatch(span, message);
        }
        Some(TokenForm::Invalid)
    }

    /// Reports an error that a lost quote would explain. Then strings and code have changed places for good.
    pub(super) fn mismatch(&mut self, span: Span, message: String) {
        let mut error = Diagnostic::error(span, message);
        if let Some((suspect, note)) = self.suspect {
            error = error.related(suspect, note);
            self.cursor.take(self.cursor.rest().len());
        }
        self.cx.report(error);
    }
}
