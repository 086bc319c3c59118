//! Patterns.

use minicaml_syntax::Keyword::*;
use minicaml_syntax::Syntax::{FieldPattern, FieldPatternForm, Pattern, PatternForm as P};
use minicaml_syntax::Tokens::TokenForm as T;
use minicaml_syntax::{Literal, Openness};
use nanopass::Span;

use super::parser::{Parsed, Parser};

/// From the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Alias,
    Or,
    Tuple,
    Cons,
    Application,
}

impl<'a> Parser<'_, 'a> {
    pub fn pattern(&mut self) -> Parsed<Pattern<'a>> {
        self.pattern_at(Level::Alias)
    }

    fn pattern_at(&mut self, loosest: Level) -> Parsed<Pattern<'a>> {
        self.nested(|p| {
            let mut left = p.applied_pattern()?;
            loop {
                let form = if loosest <= Level::Alias && p.eat(As) {
                    P::Alias(left, p.value_name()?)
                } else if loosest <= Level::Or && p.eat(Bar) {
                    P::Or(left, p.pattern_at(Level::Tuple)?)
                } else if loosest <= Level::Tuple && p.at(Comma) {
                    P::TuplePattern(p.continued(left, Comma, |p| p.pattern_at(Level::Cons))?)
                } else if loosest <= Level::Cons && p.eat(ColonColon) {
                    P::ConsPattern(left, p.pattern_at(Level::Cons)?)
                } else {
                    return Ok(left);
                };
                left = p.node(left.span, form);
                p.deepen()?;
            }
        })
    }

    fn applied_pattern(&mut self) -> Parsed<Pattern<'a>> {
        let start = self.here();
        let form = if self.eat(Lazy) {
            P::LazyPattern(self.atomic_pattern()?)
        } else if self.eat(Exception) {
            P::ExceptionPattern(self.pattern_at(Level::Application)?)
        } else {
            let head = self.atomic_pattern()?;
            match head.form {
                _ if !self.starts_pattern() => return Ok(head),
                P::ConstructPattern(..) if self.at(LeftParen) && self.is(1, Type) => {
                    return Err(self.unsupported("GADTs"));
                }
                P::ConstructPattern(name, None) => {
                    P::ConstructPattern(name, Some(self.pattern_at(Level::Application)?))
                }
                P::VariantPattern(tag, None) => P::VariantPattern(tag, Some(self.pattern_at(Level::Application)?)),
                _ => return Ok(head),
            }
        };
        Ok(self.node(start, form))
    }

    pub fn starts_pattern(&self) -> bool {
        self.starts_atomic_pattern() || self.at(Lazy) || self.at(Exception)
    }

    pub fn starts_atomic_pattern(&self) -> bool {
        matches!(
            self.peek(),
            T::Lower(_)
                | T::Upper(_)
                | T::Literal(_)
                | T::Keyword(Underscore | True | False | Backquote | Hash | Minus | Plus)
                | T::Keyword(LeftParen | LeftBracket | LeftArray | LeftBrace)
        )
    }

    pub fn atomic_pattern(&mut self) -> Parsed<Pattern<'a>> {
        let start = self.here();
        let form = match self.peek() {
            T::Lower(name) => self.take(P::Variable(name)),
            T::Keyword(Underscore) => self.take(P::Any),
            T::Literal(_) | T::Keyword(Minus | Plus) => {
                let first = self.constant()?;
                self.optional(DotDot, Self::constant)?.map_or(P::Constant(first), |last| P::Range(first, last))
            }
            T::Upper(_) => self.capitalised_pattern()?,
            T::Keyword(Backquote) => P::VariantPattern(self.after(Backquote, |p| p.identifier("a tag"))?, None),
            T::Keyword(Hash) => P::VariantsOf(self.after(Hash, |p| p.lower_path("a type's name"))?),
            _ if let Some(name) = self.operator_name() => P::Variable(name),
            _ if let Some(name) = self.special_constructor() => {
                P::ConstructPattern(self.qualified(start, None, name), None)
            }
            _ => self.bracketed_pattern()?,
        };
        Ok(self.node(start, form))
    }

    fn constant(&mut self) -> Parsed<Literal> {
        let negative = self.eat(Minus);
        let signed = negative || self.eat(Plus);
        match self.peek() {
            T::Literal(literal) if !signed => Ok(self.take(literal)),
            T::Literal(number) if let Some(negated) = number.negated() => {
                Ok(self.take(if negative { negated } else { number }))
            }
            _ => Err(self.expected(if signed { "a number" } else { "a character" })),
        }
    }

    /// `M.C` or `M.(p)`.
    fn capitalised_pattern(&mut self) -> Parsed<P<'a>> {
        let path = self.module_path()?;
        if !self.eat(Dot) {
            return Ok(P::ConstructPattern(path, None));
        }
        match self.peek() {
            _ if self.is(1, ColonColon)
                && let Some(name) = self.special_constructor() =>
            {
                Ok(P::ConstructPattern(self.qualified(path.span, Some(path), name), None))
            }
            T::Keyword(LeftParen | LeftBracket | LeftArray | LeftBrace) => {
                Ok(P::OpenPattern(path, self.atomic_pattern()?))
            }
            _ => Err(self.expected("a constructor")),
        }
    }

    fn bracketed_pattern(&mut self) -> Parsed<P<'a>> {
        let T::Keyword(bracket @ (LeftParen | LeftBracket | LeftArray | LeftBrace)) = self.peek() else {
            return Err(self.expected_name("a pattern"));
        };
        let open = self.advance();
        match bracket {
            LeftBracket => self.elements(open, RightBracket, Self::pattern).map(P::ListPattern),
            LeftArray => self.elements(open, RightArray, Self::pattern).map(P::ArrayPattern),
            LeftBrace => self.record_pattern(open),
            _ if self.at(Module) => Err(self.unsupported("first-class modules")),
            _ => {
                let inner = self.pattern()?;
                let ty = self.optional(Colon, Self::ty)?;
                self.close(RightParen, open)?;
                Ok(ty.map_or(P::ParensPattern(inner), |ty| P::TypedPattern(inner, ty)))
            }
        }
    }

    /// `[: t]` after a pattern.
    pub fn perhaps_typed(&mut self, pattern: Pattern<'a>) -> Parsed<Pattern<'a>> {
        let ty = self.optional(Colon, Self::ty)?;
        Ok(ty.map_or(pattern, |ty| self.node(pattern.span, P::TypedPattern(pattern, ty))))
    }

    fn record_pattern(&mut self, open: Span) -> Parsed<P<'a>> {
        let mut fields = vec![self.field_pattern()?];
        while self.eat(Semicolon) && !self.at(RightBrace) && !self.at(Underscore) {
            fields.push(self.field_pattern()?);
        }
        let openness = if self.eat(Underscore) { Openness::Open } else { Openness::Closed };
        self.eat(Semicolon);
        self.close(RightBrace, open)?;
        Ok(P::RecordPattern(openness, self.arena.list(fields)))
    }

    fn field_pattern(&mut self) -> Parsed<FieldPattern<'a>> {
        let name = self.lower_path("a field's name")?;
        let ty = self.optional(Colon, Self::ty)?;
        let form = match (self.optional(Equal, Self::pattern)?, ty) {
            (None, None) => FieldPatternForm::PunnedFieldPattern(name),
            (Some(pattern), None) => FieldPatternForm::FieldPattern(name, pattern),
            (pattern, Some(ty)) => {
                let pattern = pattern.unwrap_or_else(|| self.arena.node(name.span, P::Variable(name.last())));
                FieldPatternForm::FieldPattern(name, self.node(name.span, P::TypedPattern(pattern, ty)))
            }
        };
        Ok(self.node(name.span, form))
    }
}
