//! Puts together the tokens of a generated file, from text of our own and code of the user's.

use minicaml_base::Context;
use minicaml_passes_syntax::scan;
use minicaml_syntax::Tokens::{File, FileForm, Token, TokenForm};
use minicaml_syntax::{FileKind, Keyword};
use nanopass::{Arena, Span, Symbol};

/// The user's OCaml, and the span of the brackets round it.
pub type Code<'a> = (Span, &'a [Token<'a>]);

pub struct Writer<'w, 'a> {
    cx: &'w Context,
    arena: &'a Arena,
    path: Symbol,
    /// The part of the specification that is being translated, which generated tokens take for their position.
    span: Span,
    tokens: Vec<Token<'a>>,
}

impl<'w, 'a> Writer<'w, 'a> {
    pub fn new(cx: &'w Context, arena: &'a Arena, path: Symbol, span: Span) -> Self {
        Writer { cx, arena, path, span: Span { end: span.start, ..span }, tokens: Vec::new() }
    }

    pub fn at(&mut self, span: Span) -> &mut Self {
        self.span = span;
        self
    }

    pub fn text(&mut self, text: &str) -> &mut Self {
        let scratch = Arena::default();
        let tokens = scan(self.cx, &scratch, self.path, text.as_bytes(), self.span.start.line);
        self.tokens.extend(tokens[..tokens.len() - 1].iter().map(|token| self.arena.node(self.span, token.form)));
        self
    }

    /// A variable that text cannot spell.
    pub fn variable(&mut self, name: &str) -> &mut Self {
        self.tokens.push(self.arena.node(self.span, TokenForm::Lower(name.into())));
        self
    }

    /// An expression or a type, with parentheses where its brackets were.
    pub fn parenthesised(&mut self, (span, code): Code<'a>) -> &mut Self {
        let mark = |at, keyword| self.arena.node(Span { start: at, end: at, ..span }, TokenForm::Keyword(keyword));
        let (open, close) = (mark(span.start, Keyword::LeftParen), mark(span.end, Keyword::RightParen));
        self.tokens.extend([&[open], code, &[close]].concat());
        self
    }

    pub fn definitions(&mut self, pieces: impl IntoIterator<Item = Code<'a>>) -> &mut Self {
        for (_, code) in pieces {
            self.text(";;").tokens.extend(code);
        }
        self
    }

    pub fn file(&mut self, kind: FileKind) -> File<'a> {
        self.tokens.push(self.arena.node(self.span, TokenForm::EndOfFile));
        let span = self.tokens[0].span;
        self.arena.node(span, FileForm { path: self.path, kind, tokens: self.arena.list(self.tokens.drain(..)) })
    }
}

pub fn join(parts: impl IntoIterator<Item = impl std::fmt::Display>, separator: &str) -> String {
    parts.into_iter().map(|part| part.to_string()).collect::<Vec<_>>().join(separator)
}
