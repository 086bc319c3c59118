//! Names, operators used as names, and paths.

use minicaml_syntax::FileKind;
use minicaml_syntax::Keyword::*;
use minicaml_syntax::Syntax::{Path, PathForm};
use minicaml_syntax::Tokens::TokenForm as T;
use nanopass::{Span, Symbol};

use super::parser::{Parsed, Parser};
use super::precedence;

impl<'a> Parser<'_, 'a> {
    pub fn lower(&mut self, what: &str) -> Parsed<Symbol> {
        match self.peek() {
            T::Lower(name) => Ok(self.take(name)),
            _ => Err(self.expected_name(what)),
        }
    }

    pub fn upper(&mut self, what: &str) -> Parsed<Symbol> {
        match self.peek() {
            T::Upper(name) => Ok(self.take(name)),
            _ => Err(self.expected(what)),
        }
    }

    /// A name in either case, as after `'` or `` ` ``.
    pub fn identifier(&mut self, what: &str) -> Parsed<Symbol> {
        if let T::Upper(name) = self.peek() { Ok(self.take(name)) } else { self.lower(what) }
    }

    pub fn module_binder(&mut self) -> Parsed<Symbol> {
        if self.eat(Underscore) { Ok(Symbol::new("_")) } else { self.upper("a module's name") }
    }

    pub fn value_name(&mut self) -> Parsed<Symbol> {
        self.operator_name().map_or_else(|| self.lower("a name"), Ok)
    }

    /// Takes an operator in parentheses, if one is next: `( + )`, `( let* )`, `( .%{}<- )`.
    pub fn operator_name(&mut self) -> Option<Symbol> {
        if !self.at(LeftParen) {
            return None;
        }
        let (name, length) = match self.peek_at(1) {
            T::DotOperator(operator) => self.index_operator_name(operator)?,
            _ if !self.is(2, RightParen) => return None,
            T::Infix(name) | T::Prefix(name) | T::LetOperator(name) | T::AndOperator(name) => (name, 1),
            T::Keyword(Bang) => (Symbol::new("!"), 1),
            T::Keyword(Comma) => return None,
            // In OCaml `::` is a constructor.
            T::Keyword(ColonColon) if self.kind != FileKind::Mini => return None,
            token => (Symbol::new(precedence::infix(token)?.name), 1),
        };
        self.is(1 + length, RightParen).then(|| self.next += length + 2).map(|()| name)
    }

    /// The name of the index operator after the next token, and its length in tokens.
    fn index_operator_name(&self, operator: Symbol) -> Option<(Symbol, usize)> {
        let brackets = [(LeftParen, RightParen), (LeftBracket, RightBracket), (LeftBrace, RightBrace)];
        let (open, close) = brackets.into_iter().find(|&(open, _)| self.is(2, open))?;
        let several = self.is(3, Semicolon) && self.is(4, DotDot);
        let last = if several { 5 } else { 3 };
        let assigns = self.is(last + 1, LeftArrow);
        let name = index_name(operator.as_str(), open.spelling(), several, close.spelling(), assigns);
        self.is(last, close).then_some((name, last + usize::from(assigns)))
    }

    /// Takes a constructor that is spelled with keywords, if one is next.
    pub fn special_constructor(&mut self) -> Option<Symbol> {
        let (name, length) = match (self.peek(), self.peek_at(1)) {
            (T::Keyword(word @ (True | False)), _) => (word.spelling(), 1),
            (T::Keyword(LeftParen), T::Keyword(RightParen)) => ("()", 2),
            (T::Keyword(LeftParen), T::Keyword(ColonColon)) if self.is(2, RightParen) => ("::", 3),
            _ => return None,
        };
        self.next += length;
        Some(Symbol::new(name))
    }

    /// The path that ends in `name`, which has just been passed.
    pub fn qualified(&self, start: Span, module: Option<Path<'a>>, name: Symbol) -> Path<'a> {
        self.node(start, module.map_or(PathForm::Symbol(name), |module| PathForm::Dot(module, name)))
    }

    /// `A.B.C`, which may also be a constructor.
    pub fn module_path(&mut self) -> Parsed<Path<'a>> {
        let start = self.here();
        let name = self.upper("a module's name")?;
        let mut path = self.qualified(start, None, name);
        while let (T::Keyword(Dot), T::Upper(name)) = (self.peek(), self.peek_at(1)) {
            self.next += 2;
            path = self.qualified(start, Some(path), name);
            self.deepen()?;
        }
        Ok(path)
    }

    /// `A.F(X).C`
    pub fn applied_path(&mut self) -> Parsed<Path<'a>> {
        let mut path = self.module_path()?;
        loop {
            path = match (self.peek(), self.peek_at(1)) {
                (T::Keyword(Dot), T::Upper(name)) => {
                    self.next += 2;
                    self.qualified(path.span, Some(path), name)
                }
                (T::Keyword(LeftParen), T::Upper(_)) => {
                    let open = self.advance();
                    let argument = self.nested(Self::applied_path)?;
                    self.close(RightParen, open)?;
                    self.node(path.span, PathForm::Applied(path, argument))
                }
                _ => return Ok(path),
            };
            self.deepen()?;
        }
    }

    /// `x` or `M.x`, for a field or a type.
    pub fn lower_path(&mut self, what: &str) -> Parsed<Path<'a>> {
        let start = self.here();
        let module = matches!(self.peek(), T::Upper(_)).then(|| self.applied_path()).transpose()?;
        if module.is_some() && !self.eat(Dot) {
            return Err(self.expected(&format!("`.` and {what}")));
        }
        let name = self.lower(what)?;
        Ok(self.qualified(start, module, name))
    }

    /// A module type's name may be in either case.
    pub fn module_type_path(&mut self) -> Parsed<Path<'a>> {
        let start = self.here();
        let module = matches!(self.peek(), T::Upper(_)).then(|| self.applied_path()).transpose()?;
        match module {
            Some(path) if !self.eat(Dot) => Ok(path),
            _ => self.lower("a module type").map(|name| self.qualified(start, module, name)),
        }
    }
}

/// The name under which an indexing operation is defined, such as `.%(;..)<-`.
pub fn index_name(operator: &str, open: &str, several: bool, close: &str, assigns: bool) -> Symbol {
    Symbol::new(&[operator, open, if several { ";.." } else { "" }, close, if assigns { "<-" } else { "" }].concat())
}
