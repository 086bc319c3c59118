//! The steps that the readers of both notations are made of.

use std::ops::Range;

use minicaml_base::{Context, Diagnostic};
use minicaml_passes_syntax::{Fragment, check_fragment};
use minicaml_syntax::Tokens::{Token, TokenForm};
use minicaml_syntax::{Keyword, Literal};
use nanopass::{Arena, Node, Span, Symbol};

/// Reading stops at the first error in the notation.
pub type Read<T> = Result<T, Diagnostic>;

/// `Copied` is a token of the IR that is being built.
pub struct Reader<'r, 'a, Copied> {
    pub cx: &'r Context,
    pub arena: &'a Arena,
    tokens: &'r [Token<'r>],
    copies: &'a [Copied],
    /// Marks that mean nothing.
    blanks: &'static [&'static str],
    next: usize,
    /// The span of the last token passed.
    last: Span,
    /// A header that leaves a `struct` open, and so is checked together with what follows it.
    unfinished: Vec<Token<'a>>,
}

impl<'r, 'a, Copied> Reader<'r, 'a, Copied> {
    pub fn new(cx: &'r Context, arena: &'a Arena, tokens: &'r [Token<'r>], copies: &'a [Copied]) -> Self {
        Reader { cx, arena, tokens, copies, blanks: &[], next: 0, last: Span::default(), unfinished: Vec::new() }
    }

    pub fn ignoring(self, blanks: &'static [&'static str]) -> Self {
        Reader { blanks, ..self }
    }

    /// The index of the token so far ahead, or else of the last.
    fn index(&self, ahead: usize) -> usize {
        let is_blank =
            |at: &usize| matches!(self.tokens[*at].form, TokenForm::Mark(it) if self.blanks.contains(&it.as_str()));
        let mut indices = (self.next..self.tokens.len()).filter(|at| !is_blank(at));
        indices.nth(ahead).unwrap_or(self.tokens.len().saturating_sub(1))
    }

    pub fn peek(&self, ahead: usize) -> TokenForm {
        self.tokens.get(self.index(ahead)).map_or(TokenForm::EndOfFile, |token| token.form)
    }

    /// The spelling of a mark or a name, and "" for anything else.
    pub fn text(&self, ahead: usize) -> &'static str {
        match self.peek(ahead) {
            TokenForm::Mark(text) | TokenForm::Lower(text) | TokenForm::Upper(text) => text.as_str(),
            _ => "",
        }
    }

    pub fn here(&self) -> Span {
        self.tokens.get(self.index(0)).map_or(Span::default(), |token| token.span)
    }

    pub fn advance(&mut self) -> Span {
        (self.last, self.next) = (self.here(), self.index(0) + 1);
        self.last
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.text(0) == text;
        if found {
            self.advance();
        }
        found
    }

    pub fn expect(&mut self, text: &str) -> Read<()> {
        if self.eat(text) { Ok(()) } else { self.expected(&format!("`{text}`")) }
    }

    pub fn expected<T>(&self, what: &str) -> Read<T> {
        let found = match self.peek(0) {
            TokenForm::EndOfFile => "the end of the file".into(),
            TokenForm::Literal(Literal::String(_)) => "a string".into(),
            TokenForm::Literal(literal) => format!("`{literal}`"),
            _ if self.text(0).is_empty() => "OCaml code".into(),
            _ => format!("`{}`", self.text(0)),
        };
        Err(Diagnostic::error(self.here(), format!("expected {what}, found {found}")))
    }

    pub fn expect_end(&self, what: &str) -> Read<()> {
        if !self.unfinished.is_empty() {
            check_fragment(self.cx, Fragment::Definitions, &self.unfinished);
        }
        if matches!(self.peek(0), TokenForm::EndOfFile) { Ok(()) } else { self.expected(what) }
    }

    /// A node that reaches from `start` to the last token passed.
    pub fn node<F: Copy>(&self, start: Span, form: F) -> &'a Node<F> {
        self.arena.node(start.to(self.last), form)
    }

    /// The OCaml after the mark `open`, if that is next. Its syntax errors are reported here, where its end is known.
    pub fn code<F: Copy>(
        &mut self,
        open: &str,
        fragment: Fragment,
        form: fn(&'a [Copied]) -> F,
    ) -> Option<&'a Node<F>> {
        let start = self.here();
        if !self.eat(open) {
            return None;
        }
        let closes = |token: &Token| matches!(token.form, TokenForm::Mark(_) | TokenForm::EndOfFile);
        let Range { start: first, end } =
            self.next..self.next + self.tokens.get(self.next..)?.iter().position(closes)?;
        match fragment {
            Fragment::Definitions => self.check_definitions(&self.tokens[first..=end]),
            _ => check_fragment(self.cx, fragment, &self.tokens[first..=end]),
        }
        (self.last, self.next) = (self.tokens[end].span, end + 1);
        Some(self.node(start, form(&self.copies[first..end])))
    }

    /// The generated code may be the body of a functor, which the header opens and the trailer closes.
    fn check_definitions(&mut self, tokens: &[Token<'r>]) {
        if let Some(closing) = self.unfinished.last_mut() {
            *closing = self.arena.node(closing.span, TokenForm::Keyword(Keyword::Semicolons));
        }
        self.unfinished.extend(tokens.iter().map(|token| self.arena.node(token.span, token.form)));
        let depth = self.unfinished.iter().map(|token| match token.form {
            TokenForm::Keyword(Keyword::Struct | Keyword::Sig | Keyword::Begin) => 1,
            TokenForm::Keyword(Keyword::End) => -1,
            _ => 0,
        });
        if depth.sum::<isize>() <= 0 {
            check_fragment(self.cx, Fragment::Definitions, &std::mem::take(&mut self.unfinished));
        }
    }
}

/// Whether OCaml allows a variable to have this name.
pub fn is_variable(name: Symbol) -> bool {
    let name = name.as_str();
    let is_operator = ["mod", "land", "lor", "lxor", "lsl", "lsr", "asr", "or"].contains(&name);
    !name.starts_with(char::is_uppercase)
        && is_identifier(name)
        && !is_operator
        && Keyword::from_spelling(name).is_none()
}

pub fn is_identifier(name: &str) -> bool {
    !name.starts_with('\'') && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_'".contains(&byte))
}
