//! Scans a `.mll` or `.mly` file: the generators' notation, with OCaml between its brackets.
//!
//! ```text
//! e: e PLUS e { $1+$3 }   =>   (lower e) (mark :) ... (mark {) (lower $1) (infix +) (lower $3) (mark })
//! ```
//!
//! All of the notation's punctuation is marks and none of OCaml's is, so a piece of code ends at the next mark.

use minicaml_base::Context;
use minicaml_syntax::Tokens::{Token, TokenForm};
use minicaml_syntax::{FileKind, Keyword as K, Literal};
use nanopass::{Arena, Span, Symbol};

use super::Scanner;
use super::automaton::{Automaton, Code, Notation};
use super::cursor::Cursor;

/// What Menhir allows after a `$`.
const MENHIR_KEYWORDS: [&str; 9] =
    ["startpos", "endpos", "symbolstartpos", "startofs", "endofs", "symbolstartofs", "loc", "sloc", "syntaxerror"];

pub fn scan<'a>(cx: &Context, arena: &'a Arena, path: Symbol, kind: FileKind, text: &[u8]) -> Vec<Token<'a>> {
    let mut file = File { scanner: Scanner::new(cx, Cursor::new(path, text, 1)), arena, tokens: Vec::new() };
    let mut sections = 0;
    while let Some((rule, text)) = file.scanner.cursor.peek() {
        // Unlike OCaml, ocamllex needs no backslash before a quote.
        if kind == FileKind::Scanner && file.scanner.cursor.rest().starts_with(b"'''") {
            let span = file.scanner.cursor.take(3).1;
            file.push(span, TokenForm::Literal(Literal::Char(b'\'')));
            continue;
        }
        if rule == Notation::Other || sections == 2 {
            file.code_token(false);
            continue;
        }
        let span = file.scanner.cursor.take(text.len()).1;
        let word = || Symbol::new(&String::from_utf8_lossy(text));
        match rule {
            Notation::Blank | Notation::Other => {}
            Notation::Unclosed => return file.never_closed(span, "comment"),
            Notation::Name if text[0].is_ascii_uppercase() => file.push(span, TokenForm::Upper(word())),
            Notation::Name => file.push(span, TokenForm::Lower(word())),
            Notation::Mark => file.push(span, TokenForm::Mark(word())),
        }
        sections += usize::from(text == b"%%");
        let closing = match text {
            b"{" => "}",
            b"%{" => "%}",
            b"<" => ">",
            _ => continue,
        };
        if !file.code_until(closing, kind == FileKind::Grammar && closing == "}") {
            return file.never_closed(span, &format!("`{}`", word().as_str()));
        }
    }
    let end = file.scanner.cursor.take(0).1;
    file.push(end, TokenForm::EndOfFile);
    file.tokens
}

struct File<'s, 'a> {
    scanner: Scanner<'s>,
    arena: &'a Arena,
    tokens: Vec<Token<'a>>,
}

impl<'a> File<'_, 'a> {
    fn push(&mut self, start: Span, token: TokenForm) {
        self.scanner.push(self.arena, &mut self.tokens, start, token);
    }

    fn never_closed(self, open: Span, what: &str) -> Vec<Token<'a>> {
        // An unclosed string or comment has taken the closing bracket with it, and has been reported.
        if !self.tokens.last().is_some_and(|last| matches!(last.form, TokenForm::Invalid)) {
            self.scanner.cx.error(open, format!("this {what} is never closed"));
        }
        self.tokens
    }

    /// OCaml's tokens, then `closing` as a mark. Says whether that came.
    fn code_until(&mut self, closing: &str, is_action: bool) -> bool {
        let mut depth = 0;
        while depth > 0 || !self.scanner.cursor.rest().starts_with(closing.as_bytes()) {
            if self.scanner.cursor.rest().is_empty() {
                return false;
            }
            match (closing, self.code_token(is_action)) {
                ("}", Some(K::LeftBrace | K::LeftObject)) => depth += 1,
                (">", Some(K::LeftBracket | K::LeftOpenRow | K::LeftClosedRow | K::Attribute)) => depth += 1,
                ("}", Some(K::RightBrace)) | (">", Some(K::RightBracket)) => depth -= 1,
                _ => {}
            }
        }
        let span = self.scanner.cursor.take(closing.len()).1;
        self.push(span, TokenForm::Mark(closing.into()));
        true
    }

    /// Takes one match of OCaml's, and gives the keyword that it is. In a grammar's action, `$1` is a variable.
    fn code_token(&mut self, is_action: bool) -> Option<K> {
        let rest = self.scanner.cursor.rest();
        let (mut rule, mut length) = Code::longest_match(rest)?;
        if is_action && rest[length - 1] == b'$' {
            let digits = rest[length..].iter().take_while(|byte| byte.is_ascii_digit()).count();
            let letters = rest[length..].iter().take_while(|byte| byte.is_ascii_alphanumeric()).count();
            let word = String::from_utf8_lossy(&rest[length..length + letters]);
            if MENHIR_KEYWORDS.contains(&&*word) {
                let span = self.scanner.cursor.take(length + letters).1;
                let message = format!("Menhir's `${word}` is not supported; the module `Parsing` gives positions");
                self.scanner.cx.error(span, message);
                return None;
            } else if digits > 0 && length == 1 {
                let (text, span) = self.scanner.cursor.take(1 + digits);
                self.push(span, TokenForm::Lower(Symbol::new(&String::from_utf8_lossy(text))));
                return None;
            } else if digits > 0 {
                // The operator before `$1` has swallowed its `$`.
                (rule, length) = Code::longest_match(&rest[..length - 1])?;
            }
        }
        let (text, span) = self.scanner.cursor.take(length);
        let token = self.scanner.token(rule, text, span)?;
        self.push(span, token);
        if let TokenForm::Keyword(keyword) = token { Some(keyword) } else { None }
    }
}
