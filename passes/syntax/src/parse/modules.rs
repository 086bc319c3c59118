//! Module expressions and module types.

use minicaml_syntax::Keyword as K;
use minicaml_syntax::Syntax::{
    FunctorParameter, FunctorParameterForm, Module, ModuleForm as M, ModuleType, ModuleTypeForm as S, Refinement,
    RefinementForm as R,
};
use minicaml_syntax::Tokens::TokenForm as T;
use nanopass::{Node, Symbol};

use super::parser::{Parsed, Parser};

impl<'a> Parser<'_, 'a> {
    /// `open M` or `open! M`
    pub fn opened(&mut self, rule: fn(&mut Self) -> Parsed<Module<'a>>) -> Parsed<Module<'a>> {
        self.expect(K::Open)?;
        self.eat(K::Bang);
        rule(self)
    }

    /// `module M`, as far as the name.
    pub fn module_head(&mut self) -> Parsed<Symbol> {
        self.expect(K::Module)?;
        if self.at(K::Rec) { Err(self.unsupported("recursive modules")) } else { self.module_binder() }
    }

    /// `module F (X : S) : T = M` binds `F` to `functor (X : S) -> (M : T)`.
    pub fn module_binding(&mut self) -> Parsed<(Symbol, Module<'a>)> {
        let name = self.module_head()?;
        let parameters = self.functor_parameters()?;
        let result = self.optional(K::Colon, Self::module_type)?;
        let body = self.after(K::Equal, Self::module)?;
        let body = result.map_or(body, |result| self.arena.node(body.span, M::Ascribe(body, result)));
        Ok((name, self.functors(parameters, body, M::Functor)))
    }

    /// A functor, or a functor's type, for each parameter.
    pub fn functors<F: Copy>(
        &self,
        parameters: &[FunctorParameter<'a>],
        body: &'a Node<F>,
        functor: fn(FunctorParameter<'a>, &'a Node<F>) -> F,
    ) -> &'a Node<F> {
        parameters.iter().rfold(body, |body, parameter| self.node(parameter.span, functor(parameter, body)))
    }

    pub fn functor_parameters(&mut self) -> Parsed<&'a [FunctorParameter<'a>]> {
        let parameter = |p: &mut Self| {
            let open = p.advance();
            let form = match p.at(K::RightParen) {
                true => FunctorParameterForm::Generative,
                false => FunctorParameterForm::Takes(p.module_binder()?, p.after(K::Colon, Self::module_type)?),
            };
            p.close(K::RightParen, open).map(|()| p.node(open, form))
        };
        self.repeated(|p| p.at(K::LeftParen), parameter)
    }

    /// `(X : S) (Y : T) ->`
    fn parameters_and_arrow(&mut self) -> Parsed<&'a [FunctorParameter<'a>]> {
        if !self.at(K::LeftParen) {
            return Err(self.expected("a parameter such as `(X : S)`"));
        }
        let parameters = self.functor_parameters()?;
        self.expect(K::Arrow).map(|()| parameters)
    }

    pub fn module(&mut self) -> Parsed<Module<'a>> {
        self.enclosed(|p| {
            if let Some(parameters) = p.optional(K::Functor, Self::parameters_and_arrow)? {
                return p.module().map(|body| p.functors(parameters, body, M::Functor));
            }
            let start = p.here();
            let mut module = p.atomic_module()?;
            while p.at(K::LeftParen) {
                let generative = p.is(1, K::RightParen);
                let argument = if generative { None } else { Some(p.atomic_module()?) };
                p.next += if generative { 2 } else { 0 };
                module = p.node(start, M::ApplyFunctor(module, argument));
                p.deepen()?;
            }
            Ok(module)
        })
    }

    fn atomic_module(&mut self) -> Parsed<Module<'a>> {
        let start = self.here();
        let form = if self.eat(K::Struct) {
            let items = self.structure(false)?;
            self.close(K::End, start).map(|()| M::Struct(items))?
        } else if self.eat(K::LeftParen) {
            if self.at(K::Val) {
                return Err(self.unsupported("first-class modules"));
            }
            let (inner, signature) = (self.module()?, self.optional(K::Colon, Self::module_type)?);
            self.close(K::RightParen, start)?;
            let Some(signature) = signature else { return Ok(inner) };
            M::Ascribe(inner, signature)
        } else {
            M::ModulePath(self.module_path()?)
        };
        Ok(self.node(start, form))
    }

    pub fn module_type(&mut self) -> Parsed<ModuleType<'a>> {
        self.nested(|p| {
            let parameter_next = p.at(K::LeftParen) && (p.is(1, K::RightParen) || p.is(2, K::Colon));
            if parameter_next || p.eat(K::Functor) {
                let parameters = p.parameters_and_arrow()?;
                return p.module_type().map(|result| p.functors(parameters, result, S::FunctorType));
            }
            let start = p.here();
            let mut signature = p.atomic_module_type()?;
            while let Some(refinements) = p.optional(K::With, |p| p.separated(K::And, Self::refinement))? {
                signature = p.node(start, S::With(signature, refinements));
                p.deepen()?;
            }
            let Some(result) = p.optional(K::Arrow, Self::module_type)? else { return Ok(signature) };
            let parameter = p.arena.node(signature.span, FunctorParameterForm::Takes(Symbol::new("_"), signature));
            Ok(p.node(start, S::FunctorType(parameter, result)))
        })
    }

    fn atomic_module_type(&mut self) -> Parsed<ModuleType<'a>> {
        let start = self.here();
        let form = match self.peek() {
            T::Keyword(K::Sig) => {
                let specifications = self.after(K::Sig, |p| p.signature(false))?;
                self.close(K::End, start).map(|()| S::Sig(specifications))?
            }
            T::Keyword(K::LeftParen) => {
                let inner = self.after(K::LeftParen, Self::module_type)?;
                return self.close(K::RightParen, start).map(|()| inner);
            }
            T::Keyword(K::Module) => {
                [K::Module, K::Type, K::Of].into_iter().try_for_each(|word| self.expect(word))?;
                S::ModuleTypeOf(self.module()?)
            }
            _ => S::ModuleTypePath(self.module_type_path()?),
        };
        Ok(self.node(start, form))
    }

    fn refinement(&mut self) -> Parsed<Refinement<'a>> {
        let start = self.here();
        let form = if self.eat(K::Type) {
            let head = self.type_head()?;
            let (equals, form) = self.equals(R::WithType as fn(_, _) -> _, R::ReplaceType)?;
            form(head.path, self.after(equals, |p| p.abbreviation(head))?)
        } else if !self.eat(K::Module) {
            return Err(self.expected("`type` or `module`"));
        } else if let Some(path) = self.optional(K::Type, Self::module_type_path)? {
            let (equals, form) = self.equals(R::WithModuleType as fn(_, _) -> _, R::ReplaceModuleType)?;
            form(path, self.after(equals, Self::module_type)?)
        } else {
            let path = self.module_path()?;
            let (equals, form) = self.equals(R::WithModule as fn(_, _) -> _, R::ReplaceModule)?;
            form(path, self.after(equals, Self::applied_path)?)
        };
        Ok(self.node(start, form))
    }

    /// Chooses by whether `=` or `:=` is next.
    fn equals<F>(&mut self, keeping: F, replacing: F) -> Parsed<(K, F)> {
        match self.peek() {
            T::Keyword(K::Equal) => Ok((K::Equal, keeping)),
            T::Keyword(K::ColonEqual) => Ok((K::ColonEqual, replacing)),
            _ => Err(self.expected("`=` or `:=`")),
        }
    }
}
