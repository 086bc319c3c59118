//! The expressions that can be an argument: names, literals and brackets, with their prefix operators and selections.

use minicaml_syntax::Keyword::*;
use minicaml_syntax::Syntax::{Expr, ExprForm as E, Field, FieldForm, ModuleForm, Path, PathForm};
use minicaml_syntax::Tokens::TokenForm as T;
use nanopass::{Span, Symbol};

use super::names::index_name;
use super::parser::{Parsed, Parser};

impl<'a> Parser<'_, 'a> {
    pub fn starts_atom(&self) -> bool {
        matches!(
            self.peek(),
            T::Lower(_)
                | T::Upper(_)
                | T::Literal(_)
                | T::Prefix(_)
                | T::Keyword(LeftParen | LeftBracket | LeftArray | LeftBrace | Begin | True | False | Bang | Backquote)
        )
    }

    pub fn atom(&mut self) -> Parsed<Expr<'a>> {
        let mut left = self.selections()?;
        while let T::Infix(name) = self.peek()
            && name.as_str().starts_with('#')
        {
            let operator = self.arena.node(self.advance(), PathForm::Symbol(name));
            let right = self.selections()?;
            left = self.node(left.span, E::Infix(left, operator, right));
            self.deepen()?;
        }
        Ok(left)
    }

    /// `e.field`, `e.(i)`, `e.M.%{i}`, any number of times.
    fn selections(&mut self) -> Parsed<Expr<'a>> {
        let mut expr = self.primary()?;
        while let T::Keyword(Dot) | T::DotOperator(_) = self.peek() {
            let form = self.selection(expr)?;
            expr = self.node(expr.span, form);
            self.deepen()?;
        }
        Ok(expr)
    }

    fn selection(&mut self, from: Expr<'a>) -> Parsed<E<'a>> {
        let mut module = None;
        if let (T::Keyword(Dot), T::Upper(_)) = (self.peek(), self.peek_at(1)) {
            module = Some(self.after(Dot, Self::module_path)?);
        }
        let start = module.map_or(self.here(), |module| module.span);
        let operator = match self.peek() {
            T::DotOperator(name) => self.take(name.as_str()),
            _ => self.expect(Dot).map(|()| ".")?,
        };
        let built_in = operator == ".";
        let (open, close) = match self.peek() {
            T::Keyword(LeftBrace) if built_in => return Err(self.unsupported("big arrays")),
            T::Keyword(LeftBrace) => (LeftBrace, RightBrace),
            T::Keyword(LeftParen) if !built_in || module.is_none() => (LeftParen, RightParen),
            T::Keyword(LeftBracket) if !built_in || module.is_none() => (LeftBracket, RightBracket),
            _ if !built_in => return Err(self.expected("an index in brackets")),
            _ => {
                let start = module.map_or(self.here(), |module| module.span);
                let name = self.lower("a field's name")?;
                return Ok(E::GetField(from, self.qualified(start, module, name)));
            }
        };
        let bracket = self.advance();
        let first = if built_in { self.sequence() } else { self.expression() }?;
        // A program's own operator may take several indices, as an array.
        let indices = self.continued(first, Semicolon, Self::expression)?;
        self.close(close, bracket)?;
        let several = indices.len() > 1;
        let index = if several { self.node(bracket, E::Array(indices)) } else { first };
        let name = index_name(operator, open.spelling(), several, close.spelling(), false);
        Ok(E::GetIndex(from, self.qualified(start, module, name), index))
    }

    fn primary(&mut self) -> Parsed<Expr<'a>> {
        let start = self.here();
        let form = match self.peek() {
            T::Literal(literal) => Ok(self.take(E::Literal(literal))),
            T::Upper(_) => self.capitalised(),
            T::Prefix(name) => self.prefixed(name),
            T::Keyword(Bang) => self.prefixed(Symbol::new("!")),
            T::Keyword(Backquote) => self.after(Backquote, |p| p.identifier("a tag")).map(|tag| E::Variant(tag, None)),
            _ => self.name(start, None).map_or_else(|| self.bracketed(), Ok),
        }?;
        Ok(self.node(start, form))
    }

    fn prefixed(&mut self, name: Symbol) -> Parsed<E<'a>> {
        let operator = self.arena.node(self.advance(), PathForm::Symbol(name));
        Ok(E::Prefix(operator, self.nested(Self::primary)?))
    }

    /// Takes a value's name or a special constructor, if one is next.
    fn name(&mut self, start: Span, module: Option<Path<'a>>) -> Option<E<'a>> {
        let value = if let T::Lower(name) = self.peek() { Some(self.take(name)) } else { self.operator_name() };
        match value {
            Some(name) => Some(E::Var(self.qualified(start, module, name))),
            None if module.is_some() && !self.is(1, ColonColon) => None,
            None => self.special_constructor().map(|name| E::Constructor(self.qualified(start, module, name))),
        }
    }

    /// `M.C`, `M.x` or `M.(e)`.
    fn capitalised(&mut self) -> Parsed<E<'a>> {
        let path = self.module_path()?;
        if !self.eat(Dot) {
            return Ok(E::Constructor(path));
        }
        if let Some(name) = self.name(path.span, Some(path)) {
            return Ok(name);
        }
        if !matches!(self.peek(), T::Keyword(LeftParen | LeftBracket | LeftArray | LeftBrace)) {
            return Err(self.expected_name("a member of the module"));
        }
        Ok(E::LetOpen(self.arena.node(path.span, ModuleForm::ModulePath(path)), self.primary()?))
    }

    fn bracketed(&mut self) -> Parsed<E<'a>> {
        let T::Keyword(bracket @ (LeftParen | Begin | LeftBracket | LeftArray | LeftBrace)) = self.peek() else {
            return Err(self.expected("an expression"));
        };
        let open = self.advance();
        match bracket {
            LeftBracket => self.elements(open, RightBracket, Self::expression).map(E::List),
            LeftArray => self.elements(open, RightArray, Self::expression).map(E::Array),
            LeftBrace => self.record(open),
            Begin if self.eat(End) => Ok(E::Constructor(self.qualified(open, None, Symbol::new("()")))),
            LeftParen if self.at(Module) => Err(self.unsupported("first-class modules")),
            _ => {
                let inner = self.sequence()?;
                let annotation = if bracket == LeftParen { self.annotation()? } else { None };
                self.close(if bracket == LeftParen { RightParen } else { End }, open)?;
                Ok(annotation.map_or(E::Parens(inner), |annotation| annotation.on(inner)))
            }
        }
    }

    fn record(&mut self, open: Span) -> Parsed<E<'a>> {
        // A field's name is a path that `=`, `:`, `;` or `}` follows. Anything else is the record to copy.
        let mut ahead = 0;
        while matches!(self.peek_at(ahead), T::Upper(_)) && self.is(ahead + 1, Dot) {
            ahead += 2;
        }
        let copies = self.starts_atom()
            && !(matches!(self.peek_at(ahead), T::Lower(_))
                && matches!(
                    self.peek_at(ahead + 1),
                    T::Keyword(Equal | Colon | ColonGreater | Semicolon | RightBrace)
                ));
        let original = copies.then(|| self.nested(Self::atom)).transpose()?;
        if copies && !self.eat(With) {
            return Err(self.expected("`=` or `with`"));
        }
        if self.at(RightBrace) {
            return Err(self.expected("a field's name"));
        }
        Ok(E::Record(original, self.elements(open, RightBrace, Self::field)?))
    }

    fn field(&mut self) -> Parsed<Field<'a>> {
        let name = self.lower_path("a field's name")?;
        let annotation = self.annotation()?;
        let form = match (self.optional(Equal, Self::expression)?, annotation) {
            (None, None) => FieldForm::PunnedField(name),
            (Some(value), None) => FieldForm::Field(name, value),
            (value, Some(annotation)) => {
                let value = value.unwrap_or_else(|| self.variable(name.span, name.last()));
                FieldForm::Field(name, self.node(name.span, annotation.on(value)))
            }
        };
        Ok(self.node(name.span, form))
    }

    pub fn variable(&self, span: Span, name: Symbol) -> Expr<'a> {
        self.arena.node(span, E::Var(self.arena.node(span, PathForm::Symbol(name))))
    }
}
