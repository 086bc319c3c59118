//! Type expressions.

use minicaml_syntax::Keyword as K;
use minicaml_syntax::Label;
use minicaml_syntax::Syntax::{RowField, RowFieldForm, Type, TypeForm};
use minicaml_syntax::Tokens::TokenForm as T;
use nanopass::Symbol;

use super::parser::{Parsed, Parser};

impl<'a> Parser<'_, 'a> {
    /// The type of a `let`-bound name, which may be `type a b. t`.
    pub fn binding_type(&mut self) -> Parsed<Type<'a>> {
        let start = self.here();
        let Some(names) = self.optional(K::Type, Self::type_names)? else { return self.polymorphic_type() };
        let body = self.after(K::Dot, Self::ty)?;
        Ok(self.node(start, TypeForm::LocallyAbstract(names, body)))
    }

    /// `a b c`
    pub fn type_names(&mut self) -> Parsed<&'a [Symbol]> {
        let first = self.next;
        self.repeated(|p| p.next == first || matches!(p.peek(), T::Lower(_)), |p| p.lower("a type's name"))
    }

    /// A type that may be `'a 'b. t`.
    pub fn polymorphic_type(&mut self) -> Parsed<Type<'a>> {
        if !self.at(K::Quote) || !(self.is(2, K::Dot) || self.is(2, K::Quote)) {
            return self.ty();
        }
        let start = self.here();
        let variables = self.repeated(|p| p.at(K::Quote), Self::type_variable)?;
        let body = self.after(K::Dot, Self::ty)?;
        Ok(self.node(start, TypeForm::Poly(variables, body)))
    }

    pub fn type_variable(&mut self) -> Parsed<Symbol> {
        if !self.eat(K::Quote) {
            return Err(self.expected("a type variable such as `'a`"));
        }
        self.identifier("a type variable's name")
    }

    pub fn ty(&mut self) -> Parsed<Type<'a>> {
        let mut ty = self.arrow_type()?;
        while let Some(name) = self.optional(K::As, Self::type_variable)? {
            ty = self.node(ty.span, TypeForm::AliasType(ty, name));
            self.deepen()?;
        }
        Ok(ty)
    }

    fn arrow_type(&mut self) -> Parsed<Type<'a>> {
        self.nested(|p| {
            let start = p.here();
            let (label, length) = match (p.peek(), p.peek_at(1)) {
                (T::OptionalLabel(name), _) => (Label::Optional(name), 1),
                (T::Lower(name), T::Keyword(K::Colon)) => (Label::Named(name), 2),
                (T::Keyword(K::Question), T::Lower(name)) if p.is(2, K::Colon) => (Label::Optional(name), 3),
                _ => (Label::Positional, 0),
            };
            p.next += length;
            let parameter = p.product_type()?;
            if label == Label::Positional && !p.at(K::Arrow) {
                return Ok(parameter);
            }
            let result = p.after(K::Arrow, Self::arrow_type)?;
            Ok(p.node(start, TypeForm::Arrow(label, parameter, result)))
        })
    }

    fn product_type(&mut self) -> Parsed<Type<'a>> {
        let start = self.here();
        let first = self.applied_type()?;
        if !self.at(K::Star) {
            return Ok(first);
        }
        let factors = self.continued(first, K::Star, Self::applied_type)?;
        Ok(self.node(start, TypeForm::Product(factors)))
    }

    /// `int list array`
    pub fn applied_type(&mut self) -> Parsed<Type<'a>> {
        let start = self.here();
        let mut ty = self.atomic_type()?;
        while let T::Lower(_) | T::Upper(_) = self.peek() {
            let name = self.lower_path("a type's name")?;
            ty = self.node(start, TypeForm::Named(name, self.arena.list([ty])));
            self.deepen()?;
        }
        Ok(ty)
    }

    fn atomic_type(&mut self) -> Parsed<Type<'a>> {
        let start = self.here();
        let form = match self.peek() {
            T::Keyword(K::Underscore) => self.take(TypeForm::AnyType),
            T::Keyword(K::Quote) => TypeForm::TypeVar(self.type_variable()?),
            T::Lower(_) | T::Upper(_) => TypeForm::Named(self.lower_path("a type's name")?, &[]),
            T::Keyword(K::LeftParen) if self.is(1, K::Module) => return Err(self.unsupported("first-class modules")),
            T::Keyword(K::LeftParen) => {
                let arguments = self.after(K::LeftParen, |p| p.separated(K::Comma, Self::ty))?;
                self.close(K::RightParen, start)?;
                match arguments {
                    [only] => return Ok(only),
                    _ => TypeForm::Named(self.lower_path("a type's name")?, arguments),
                }
            }
            T::Keyword(bracket @ (K::LeftBracket | K::LeftOpenRow | K::LeftClosedRow)) => self.row(bracket)?,
            T::Keyword(K::Less) => return Err(self.unsupported("objects")),
            T::Infix(name) if name.as_str().starts_with('<') => return Err(self.unsupported("objects")),
            _ => return Err(self.expected("a type")),
        };
        Ok(self.node(start, form))
    }

    /// A polymorphic variant type.
    fn row(&mut self, bracket: K) -> Parsed<TypeForm<'a>> {
        let open = self.advance();
        if bracket == K::LeftOpenRow && self.eat(K::RightBracket) {
            return Ok(TypeForm::OpenRow(&[]));
        }
        self.eat(K::Bar);
        let fields = self.separated(K::Bar, |p| p.nested(Self::row_field))?;
        let form = match bracket {
            K::LeftBracket => TypeForm::ExactRow(fields),
            K::LeftOpenRow => TypeForm::OpenRow(fields),
            _ => {
                let tags = |p: &mut Self| p.repeated(|p| p.eat(K::Backquote), |p| p.identifier("a tag"));
                TypeForm::ClosedRow(fields, self.optional(K::Greater, tags)?.unwrap_or_default())
            }
        };
        self.close(K::RightBracket, open).map(|()| form)
    }

    fn row_field(&mut self) -> Parsed<RowField<'a>> {
        let start = self.here();
        let form = if self.eat(K::Backquote) {
            let tag = self.identifier("a tag")?;
            let has_arguments = self.eat(K::Of);
            let constant = !has_arguments || self.eat_ampersand();
            let first = self.next;
            let types = self.repeated(|p| has_arguments && (p.next == first || p.eat_ampersand()), Self::ty)?;
            RowFieldForm::Tag(tag, constant, types)
        } else {
            RowFieldForm::Inherit(self.ty()?)
        };
        Ok(self.node(start, form))
    }

    fn eat_ampersand(&mut self) -> bool {
        matches!(self.peek(), T::Infix(name) if name == "&") && self.take(true)
    }
}
