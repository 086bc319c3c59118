//! Splits each file into tokens.
//!
//! ```text
//! let x = 1 (* one *)   =>   let (lower x) = 1 (end-of-file)
//! ```
//!
//! `tokens.lex` says what a token is. After an error an `(invalid)` token takes its place, and scanning goes on.

mod automaton;
mod cursor;
mod notation;
mod quoted;
mod stray;

use minicaml_base::Context;
use minicaml_syntax::Tokens::{Token, TokenForm};
use minicaml_syntax::{Keyword, Literal, Source, Tokens};
use nanopass::{Arena, Span, Symbol, pass};

use automaton::Code;
use cursor::Cursor;

/// How many tokens a file may have. This bounds whatever is long without being deep, such as an array or a `match`.
const TOKEN_LIMIT: usize = 3_000_000;

pass! {
    /// Bytes become tokens.
    pub Scan: Source -> Tokens with Context {
        File {
            (source path kind text) if kind.is_specification() => {
                #(tokens path kind {notation::scan(self.cx, self.arena, path, kind, text.bytes())}...)
            }
            (source path kind text) => (tokens path kind {scan(self.cx, self.arena, path, text.bytes(), 1)}...),
        }
    }
}

/// The tokens of a text that starts at `line` of its file.
pub fn scan<'a>(cx: &Context, arena: &'a Arena, path: Symbol, text: &[u8], line: u32) -> Vec<Token<'a>> {
    let mut scanner = Scanner::new(cx, Cursor::new(path, text, line));
    let mut tokens = Vec::with_capacity(TOKEN_LIMIT.min(text.len() / 4));
    while let Some((rule, text, span)) = scanner.cursor.next() {
        if let Some(token) = scanner.token(rule, text, span) {
            scanner.push(arena, &mut tokens, span, token);
        }
    }
    tokens.push(arena.node(scanner.cursor.take(0).1, TokenForm::EndOfFile));
    tokens
}

struct Scanner<'s> {
    cx: &'s Context,
    cursor: Cursor<'s>,
    /// The start of a string that looks as if it had lost its closing quote, and so ran on to the next one's opening;
    /// and the note that says so.
    suspect: Option<(Span, &'static str)>,
    last_stray_line: u32,
}

impl<'s> Scanner<'s> {
    fn new(cx: &'s Context, cursor: Cursor<'s>) -> Self {
        let mut scanner = Scanner { cx, cursor, suspect: None, last_stray_line: 0 };
        scanner.skip_preamble();
        scanner
    }

    /// A byte-order mark, then a `#!` line or a line directive.
    fn skip_preamble(&mut self) {
        if self.cursor.rest().starts_with("\u{FEFF}".as_bytes()) {
            self.cursor.take(3);
        }
        if let line @ ([b'#', b'!', ..] | [b'#', b' ', b'0'..=b'9', ..]) = self.cursor.rest() {
            self.cursor.take(line.iter().take_while(|&&byte| byte != b'\n').count());
        }
    }

    /// Adds the token that reaches from `start` to here. One too many ends the file.
    #[inline]
    fn push<'a>(&mut self, arena: &'a Arena, tokens: &mut Vec<Token<'a>>, start: Span, mut token: TokenForm) {
        let span = self.cursor.since(start);
        if tokens.len() == TOKEN_LIMIT && !matches!(token, TokenForm::EndOfFile) {
            self.cx.error(span, format!("this file has more than {TOKEN_LIMIT} tokens"));
            self.cursor.take(self.cursor.rest().len());
            token = TokenForm::Invalid;
        }
        tokens.push(arena.node(span, token));
    }

    /// The token that a match is or begins, unless it is a blank or a comment.
    fn token(&mut self, rule: Code, text: &[u8], span: Span) -> Option<TokenForm> {
        let word = || str::from_utf8(text).expect("names, numbers and operators are ASCII");
        let name = || Symbol::new(word());
        let label = || Symbol::new(&word()[1..text.len() - 1]);
        let keyword = || Keyword::from_spelling(word()).map(TokenForm::Keyword);
        let literal = |literal: Option<Literal>| literal.map_or(TokenForm::Invalid, TokenForm::Literal);
        Some(match rule {
            Code::Blank => return None,
            Code::OpenComment => return self.comment(span).is_none().then_some(TokenForm::Invalid),
            Code::OpenString => literal(self.string(span)),
            Code::OpenQuoted => literal(self.quoted_string(text, span)),
            Code::Character => literal(self.character(text, span)),
            Code::Number => literal(Literal::number(word())),
            Code::Punctuation => return keyword(),
            Code::Lower => keyword().unwrap_or_else(|| TokenForm::Lower(name())),
            Code::Infix | Code::InfixWord => keyword().unwrap_or_else(|| TokenForm::Infix(name())),
            Code::Upper => TokenForm::Upper(name()),
            Code::Label => TokenForm::Label(label()),
            Code::Optional => TokenForm::OptionalLabel(label()),
            Code::Prefix => TokenForm::Prefix(name()),
            Code::DotOperator => TokenForm::DotOperator(name()),
            Code::LetOperator => TokenForm::LetOperator(name()),
            Code::AndOperator => TokenForm::AndOperator(name()),
            _ => return self.stray(rule, text, span),
        })
    }
}
