//! The parser's state, and the steps that every rule is made of.

use std::cell::OnceCell;

use minicaml_base::Context;
use minicaml_syntax::Tokens::{Token, TokenForm};
use minicaml_syntax::{FileKind, Keyword};
use nanopass::{Arena, Map, Node, Span};

/// How deep a tree may be. Every pass recurses, and this much fits on the compiler's stack. An element of a list or an
/// operand of a chain counts as a level, because that is what it becomes.
pub const NESTING_LIMIT: u32 = 250_000;

/// How deep modules and loops may nest. Each adds to the names, or the live variables, of all that are inside it.
pub const ENCLOSING_LIMIT: u32 = 1000;

/// A rule failed, and the error has been reported.
pub struct Failed;

pub type Parsed<T> = Result<T, Failed>;

pub struct Parser<'t, 'a> {
    pub cx: &'t Context,
    pub arena: &'a Arena,
    pub kind: FileKind,
    pub tokens: &'t [Token<'t>],
    /// The index of the next token.
    pub next: usize,
    /// An error at a token before this index would only follow from an earlier one.
    pub quiet_before: usize,
    /// The index of each `let`'s `in`, found when first needed.
    pub ins: OnceCell<Map<usize, usize>>,
    /// The level of the phrase being parsed, and the deepest level within it so far.
    depth: u32,
    deepest: u32,
    /// How many modules and loops are open.
    enclosing: u32,
}

impl<'t, 'a> Parser<'t, 'a> {
    pub fn new(cx: &'t Context, arena: &'a Arena, kind: FileKind, tokens: &'t [Token<'t>]) -> Self {
        let ins = OnceCell::new();
        Parser { cx, arena, kind, tokens, next: 0, quiet_before: 0, ins, depth: 0, deepest: 0, enclosing: 0 }
    }

    pub fn peek(&self) -> TokenForm {
        self.peek_at(0)
    }

    pub fn peek_at(&self, ahead: usize) -> TokenForm {
        self.tokens.get(self.next + ahead).map_or(TokenForm::EndOfFile, |token| token.form)
    }

    /// The span of the next token, or else of the last.
    pub fn here(&self) -> Span {
        self.tokens.get(self.next).or(self.tokens.last()).map_or(Span::default(), |token| token.span)
    }

    /// Passes the next token, and gives its span.
    pub fn advance(&mut self) -> Span {
        let span = self.here();
        self.next += 1;
        span
    }

    /// Passes the next token, which has turned out to mean `value`.
    pub fn take<T>(&mut self, value: T) -> T {
        self.next += 1;
        value
    }

    pub fn at(&self, keyword: Keyword) -> bool {
        self.is(0, keyword)
    }

    pub fn is(&self, ahead: usize, keyword: Keyword) -> bool {
        matches!(self.peek_at(ahead), TokenForm::Keyword(found) if found == keyword)
    }

    pub fn eat(&mut self, keyword: Keyword) -> bool {
        let found = self.at(keyword);
        self.next += usize::from(found);
        found
    }

    pub fn expect(&mut self, keyword: Keyword) -> Parsed<()> {
        if self.eat(keyword) { Ok(()) } else { Err(self.missing(keyword, None)) }
    }

    /// Expects the partner of the token at `open`.
    pub fn close(&mut self, keyword: Keyword, open: Span) -> Parsed<()> {
        if self.eat(keyword) { Ok(()) } else { Err(self.missing(keyword, Some(open))) }
    }

    /// A node that reaches from `start` to the last token passed.
    pub fn node<F: Copy>(&self, start: Span, form: F) -> &'a Node<F> {
        self.arena.node(self.tokens[..self.next].last().map_or(start, |last| start.to(last.span)), form)
    }

    /// `keyword rule`
    pub fn after<T>(&mut self, keyword: Keyword, rule: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.expect(keyword)?;
        rule(self)
    }

    /// `[keyword rule]`
    pub fn optional<T>(&mut self, keyword: Keyword, rule: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<Option<T>> {
        self.eat(keyword).then(|| rule(self)).transpose()
    }

    /// `{rule}`, for as long as `more` holds.
    pub fn repeated<T: Copy>(
        &mut self,
        more: impl Fn(&mut Self) -> bool,
        mut rule: impl FnMut(&mut Self) -> Parsed<T>,
    ) -> Parsed<&'a [T]> {
        let mut items = Vec::new();
        while more(self) {
            items.push(rule(self)?);
            self.deepen()?;
        }
        Ok(self.arena.list(items))
    }

    /// `rule {separator rule}`
    pub fn separated<T: Copy>(
        &mut self,
        separator: Keyword,
        mut rule: impl FnMut(&mut Self) -> Parsed<T>,
    ) -> Parsed<&'a [T]> {
        let first = rule(self)?;
        self.continued(first, separator, rule)
    }

    /// `{separator rule}`, after the first of the list.
    pub fn continued<T: Copy>(
        &mut self,
        first: T,
        separator: Keyword,
        mut rule: impl FnMut(&mut Self) -> Parsed<T>,
    ) -> Parsed<&'a [T]> {
        let mut items = vec![first];
        while self.eat(separator) {
            items.push(rule(self)?);
            self.deepen()?;
        }
        Ok(self.arena.list(items))
    }

    /// `[rule {";" rule} [";"]] closing`, after the bracket at `open`.
    pub fn elements<T: Copy>(
        &mut self,
        open: Span,
        closing: Keyword,
        mut rule: impl FnMut(&mut Self) -> Parsed<T>,
    ) -> Parsed<&'a [T]> {
        let mut items = Vec::new();
        while !self.at(closing) {
            items.push(rule(self)?);
            // An array stays flat, however long it is.
            if closing != Keyword::RightArray {
                self.deepen()?;
            }
            if !self.eat(Keyword::Semicolon) {
                break;
            }
        }
        self.close(closing, open)?;
        Ok(self.arena.list(items))
    }

    /// Parses a phrase one level down. Every cycle of the grammar passes through here.
    #[inline]
    pub fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let outer = std::mem::replace(&mut self.deepest, self.depth);
        self.depth += 1;
        let parsed = self.deepen().and_then(|()| rule(self));
        self.depth -= 1;
        self.deepest = self.deepest.max(outer);
        parsed
    }

    /// Parses a module or a loop.
    pub fn enclosed<T>(&mut self, rule: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.enclosing == ENCLOSING_LIMIT {
            return Err(self.give_up(&format!("modules and loops nest more than {ENCLOSING_LIMIT} levels deep")));
        }
        self.enclosing += 1;
        let parsed = self.nested(rule);
        self.enclosing -= 1;
        parsed
    }

    /// Notes that what has been parsed of this phrase moves a level down, as `a + b` does on seeing `+ c`.
    pub fn deepen(&mut self) -> Parsed<()> {
        self.deepest += 1;
        if self.deepest > NESTING_LIMIT { Err(self.too_deep()) } else { Ok(()) }
    }
}
