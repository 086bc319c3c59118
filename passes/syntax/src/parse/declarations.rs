//! What reads the same in a structure and in a signature: types, exceptions, externals and module types.

use minicaml_syntax::Keyword as K;
use minicaml_syntax::Syntax::{
    ConstraintForm, Constructor, ConstructorForm, Declaration, DeclarationForm, FieldDeclaration, FieldDeclarationForm,
    Path, PathForm, Representation, RepresentationForm, Type, TypeDeclaration, TypeDeclarationForm, TypeParameter,
    TypeParameterForm,
};
use minicaml_syntax::Tokens::TokenForm as T;
use minicaml_syntax::{Literal, Mutability, Privacy, Recursion, Variance};
use nanopass::{Span, Symbol, Text};

use super::parser::{Parsed, Parser};

/// `('a, 'b) M.t`, with which a type's declaration, extension or refinement begins.
#[derive(Clone, Copy)]
pub struct TypeHead<'a> {
    start: Span,
    parameters: &'a [TypeParameter<'a>],
    pub path: Path<'a>,
}

impl<'a> Parser<'_, 'a> {
    pub fn declaration(&mut self, expected: &str) -> Parsed<Declaration<'a>> {
        let start = self.here();
        let form = if self.eat(K::Type) {
            self.types()?
        } else if self.eat(K::Exception) {
            DeclarationForm::Exception(self.extension_constructor()?)
        } else if self.eat(K::External) {
            let (name, ty) = (self.value_name()?, self.after(K::Colon, Self::polymorphic_type)?);
            DeclarationForm::External(name, ty, self.after(K::Equal, Self::primitive_names)?)
        } else if self.eat(K::Module) {
            let name = self.after(K::Type, |p| p.identifier("a module type's name"))?;
            DeclarationForm::ModuleType(name, self.optional(K::Equal, Self::module_type)?)
        } else if self.at(K::Hash) && self.column_if_first(self.next).is_some() {
            return Err(self.unsupported("the toplevel's directives"));
        } else {
            return Err(self.expected(expected));
        };
        Ok(self.node(start, form))
    }

    fn primitive_names(&mut self) -> Parsed<&'a [Text]> {
        let mut names = Vec::new();
        while let T::Literal(Literal::String(name)) = self.peek() {
            names.push(self.take(name));
        }
        if names.is_empty() { Err(self.expected("a primitive's name in quotes")) } else { Ok(self.arena.list(names)) }
    }

    /// What follows `type`.
    fn types(&mut self) -> Parsed<DeclarationForm<'a>> {
        let recursion = if self.eat(K::Nonrec) { Recursion::Nonrec } else { Recursion::Rec };
        let first = self.next;
        let head = self.type_head()?;
        if !self.at(K::PlusEqual) {
            self.next = first;
            return Ok(DeclarationForm::Types(recursion, self.type_declarations(K::Equal)?));
        }
        if head.path.last() == "eff" || matches!(head.path.form, PathForm::Dot(module, _) if module.last() == "Effect")
        {
            return Err(self.unsupported("effects"));
        }
        let privacy = self.after(K::PlusEqual, |p| Ok(p.privacy()))?;
        self.eat(K::Bar);
        let constructors = self.separated(K::Bar, Self::extension_constructor)?;
        Ok(DeclarationForm::Extend(head.path, head.parameters, privacy, constructors))
    }

    /// `t = ... and u = ...`, where `equals` is `=` or `:=`.
    pub fn type_declarations(&mut self, equals: K) -> Parsed<&'a [TypeDeclaration<'a>]> {
        self.separated_by_lines(K::And, |p| {
            let head = p.type_head()?;
            if let PathForm::Dot(..) = head.path.form {
                return Err(p.missing(K::PlusEqual, None));
            }
            p.type_declaration(head, equals)
        })
    }

    pub fn type_head(&mut self) -> Parsed<TypeHead<'a>> {
        let start = self.here();
        let parameters = match self.peek() {
            T::Keyword(K::LeftParen) => {
                let parameters = self.after(K::LeftParen, |p| p.separated(K::Comma, Self::type_parameter))?;
                self.close(K::RightParen, start).map(|()| parameters)?
            }
            T::Keyword(K::Quote | K::Underscore | K::Plus | K::Minus | K::Bang) | T::Infix(_) | T::Prefix(_) => {
                self.arena.list([self.type_parameter()?])
            }
            T::Upper(_) if !self.is(1, K::Dot) && !self.is(1, K::LeftParen) => {
                return Err(self.error("a type's name starts with a small letter"));
            }
            _ => &[],
        };
        Ok(TypeHead { start, parameters, path: self.lower_path("a type's name")? })
    }

    fn type_parameter(&mut self) -> Parsed<TypeParameter<'a>> {
        let start = self.here();
        let mut variance = Variance::Unmarked;
        loop {
            let marks = match self.peek() {
                T::Keyword(keyword) => keyword.spelling(),
                T::Infix(name) | T::Prefix(name) => name.as_str(),
                _ => break,
            };
            // `!` marks injectivity, which matters only to GADTs.
            variance = match marks {
                "+" | "+!" | "!+" => self.take(Variance::Covariant),
                "-" | "-!" | "!-" => self.take(Variance::Contravariant),
                "!" => self.take(variance),
                _ => break,
            };
        }
        let name = if self.eat(K::Underscore) { None } else { Some(self.type_variable()?) };
        Ok(self.node(start, TypeParameterForm { variance, name }))
    }

    /// `= private manifest`, `= private representation` or `= manifest = private representation`, all optional.
    fn type_declaration(&mut self, head: TypeHead<'a>, equals: K) -> Parsed<TypeDeclaration<'a>> {
        if !self.eat(equals) {
            return self.constrained(head, Privacy::Public, None, None);
        }
        let (mut privacy, mut manifest) = (self.privacy(), None);
        if !self.starts_representation() {
            manifest = Some(self.ty()?);
            if privacy == Privacy::Private || !self.eat(K::Equal) {
                return self.constrained(head, privacy, manifest, None);
            }
            privacy = self.privacy();
        }
        let start = self.here();
        let representation = self.representation()?;
        self.constrained(head, privacy, manifest, Some(self.node(start, representation)))
    }

    /// `private manifest`, after `with type t =`.
    pub fn abbreviation(&mut self, head: TypeHead<'a>) -> Parsed<TypeDeclaration<'a>> {
        let (privacy, manifest) = (self.privacy(), self.ty()?);
        self.constrained(head, privacy, Some(manifest), None)
    }

    /// Ends a declaration with its `constraint` clauses.
    fn constrained(
        &mut self,
        head: TypeHead<'a>,
        privacy: Privacy,
        manifest: Option<Type<'a>>,
        representation: Option<Representation<'a>>,
    ) -> Parsed<TypeDeclaration<'a>> {
        let representation = representation.unwrap_or_else(|| self.node(head.start, RepresentationForm::Abstract));
        let constraint = |p: &mut Self| {
            let (left, right) = (p.ty()?, p.after(K::Equal, Self::ty)?);
            Ok(p.node(left.span, ConstraintForm { left, right }))
        };
        let constraints = self.repeated(|p| p.eat(K::Constraint), constraint)?;
        let (name, parameters) = (head.path.last(), head.parameters);
        let form = TypeDeclarationForm { name, parameters, privacy, manifest, representation, constraints };
        Ok(self.node(head.start, form))
    }

    fn privacy(&mut self) -> Privacy {
        if self.eat(K::Private) { Privacy::Private } else { Privacy::Public }
    }

    fn starts_representation(&self) -> bool {
        match self.peek() {
            T::Keyword(K::LeftBrace | K::DotDot | K::Bar | K::True | K::False) => true,
            T::Keyword(K::LeftBracket) => self.is(1, K::RightBracket),
            T::Keyword(K::LeftParen) => self.is(1, K::RightParen) || self.is(1, K::ColonColon),
            T::Upper(_) => !self.is(1, K::Dot) && !self.is(1, K::LeftParen),
            _ => false,
        }
    }

    fn representation(&mut self) -> Parsed<RepresentationForm<'a>> {
        Ok(if self.eat(K::DotDot) {
            RepresentationForm::Extensible
        } else if self.at(K::LeftBrace) {
            RepresentationForm::Fields(self.field_declarations()?)
        } else if self.eat(K::Bar) && !self.starts_atom() {
            RepresentationForm::Constructors(&[])
        } else {
            RepresentationForm::Constructors(self.separated(K::Bar, Self::constructor)?)
        })
    }

    fn field_declarations(&mut self) -> Parsed<&'a [FieldDeclaration<'a>]> {
        let open = self.advance();
        if self.at(K::RightBrace) {
            return Err(self.expected("a field's name"));
        }
        self.elements(open, K::RightBrace, |p| {
            let start = p.here();
            let mutability = if p.eat(K::Mutable) { Mutability::Mutable } else { Mutability::Immutable };
            let (name, ty) = (p.lower("a field's name")?, p.after(K::Colon, Self::polymorphic_type)?);
            Ok(p.node(start, FieldDeclarationForm { name, mutability, ty }))
        })
    }

    fn constructor_name(&mut self) -> Parsed<Symbol> {
        if self.at(K::LeftBracket) && self.is(1, K::RightBracket) {
            self.next += 2;
            return Ok(Symbol::new("[]"));
        }
        self.special_constructor().map_or_else(|| self.upper("a constructor, which starts with a capital"), Ok)
    }

    pub fn constructor(&mut self) -> Parsed<Constructor<'a>> {
        let start = self.here();
        let name = self.constructor_name()?;
        let form = match self.peek() {
            T::Keyword(K::Colon) => return Err(self.unsupported("GADTs")),
            _ if !self.eat(K::Of) => ConstructorForm::Of(name, &[]),
            _ if self.at(K::LeftBrace) => ConstructorForm::OfRecord(name, self.field_declarations()?),
            _ => ConstructorForm::Of(name, self.separated(K::Star, Self::applied_type)?),
        };
        Ok(self.node(start, form))
    }

    /// A constructor of an exception or an extensible type, which may be another name for an old one.
    fn extension_constructor(&mut self) -> Parsed<Constructor<'a>> {
        let constructor = self.constructor()?;
        match constructor.form {
            ConstructorForm::Of(name, []) if self.eat(K::Equal) => {
                let original = self.module_path()?;
                Ok(self.node(constructor.span, ConstructorForm::Rebind(name, original)))
            }
            _ => Ok(constructor),
        }
    }
}
