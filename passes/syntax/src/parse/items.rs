//! Files, structures and signatures: the lists of top-level phrases.

use minicaml_syntax::FileKind;
use minicaml_syntax::Keyword as K;
use minicaml_syntax::Syntax::{
    DeclarationForm, ExprForm, File, FileForm, Item, ItemForm, ModuleForm, ModuleTypeForm, Specification,
    SpecificationForm as S,
};
use minicaml_syntax::Tokens::TokenForm as T;
use nanopass::{Node, Symbol};

use super::parser::{Failed, Parsed, Parser};

impl<'a> Parser<'_, 'a> {
    pub fn file(&mut self, name: Symbol) -> File<'a> {
        let start = self.here();
        let form = match self.kind {
            FileKind::Interface => FileForm::Interface(name, self.signature(true).unwrap_or_default()),
            _ => FileForm::Implementation(name, self.structure(true).unwrap_or_default()),
        };
        self.node(start, form)
    }

    pub fn structure(&mut self, top_level: bool) -> Parsed<&'a [Item<'a>]> {
        self.phrases(top_level, Self::item)
    }

    pub fn signature(&mut self, top_level: bool) -> Parsed<&'a [Specification<'a>]> {
        self.phrases(top_level, |p, _| p.specification())
    }

    /// Phrases up to the end of the file or an `end`. The rule is told whether it comes first or after `;;`.
    fn phrases<F: Copy>(
        &mut self,
        top_level: bool,
        rule: fn(&mut Self, bool) -> Parsed<F>,
    ) -> Parsed<&'a [&'a Node<F>]> {
        let (mut phrases, mut separated, mut column) = (Vec::new(), true, None);
        loop {
            while self.eat(K::Semicolons) {
                separated = true;
            }
            if matches!(self.peek(), T::EndOfFile | T::Mark(_)) || !top_level && self.at(K::End) {
                return Ok(self.arena.list(phrases));
            }
            let (first, start) = (self.next, self.here());
            column = self.column_if_first(first).or(column);
            match self.nested(|p| rule(p, separated)) {
                Ok(form) => phrases.push(self.node(start, form)),
                Err(Failed) => self.skip_item(first, column, top_level)?,
            }
            separated = false;
        }
    }

    fn item(&mut self, may_be_expression: bool) -> Parsed<ItemForm<'a>> {
        let start = self.here();
        Ok(match (self.peek(), self.peek_at(1)) {
            (T::Keyword(K::Let), word) if !matches!(word, T::Keyword(K::Open | K::Module | K::Exception)) => {
                self.advance();
                let (recursion, bindings) = (self.recursion(), self.bindings()?);
                if !(may_be_expression && self.at(K::In)) {
                    return Ok(ItemForm::Values(recursion, bindings));
                }
                let body = self.body(start)?;
                ItemForm::Eval(self.node(start, ExprForm::Let(recursion, bindings, body)))
            }
            _ if may_be_expression && self.starts_expression() => ItemForm::Eval(self.sequence()?),
            (T::Keyword(K::Module), _) if !self.is(1, K::Type) => {
                let (name, module) = self.module_binding()?;
                ItemForm::Module(name, module)
            }
            (T::Keyword(K::Include), _) => ItemForm::Include(self.after(K::Include, Self::module)?),
            (T::Keyword(K::Open), _) => {
                let module = self.opened(Self::module)?;
                ItemForm::Declare(self.node(start, DeclarationForm::Open(module)))
            }
            _ => ItemForm::Declare(self.declaration("a definition")?),
        })
    }

    fn specification(&mut self) -> Parsed<S<'a>> {
        let start = self.here();
        Ok(match self.peek() {
            T::Keyword(K::Val) => {
                S::Val(self.after(K::Val, Self::value_name)?, self.after(K::Colon, Self::polymorphic_type)?)
            }
            T::Keyword(K::Include) => S::IncludeSpec(self.after(K::Include, Self::module_type)?),
            T::Keyword(K::Open) => {
                let path = |p: &mut Self| p.applied_path().map(|path| p.node(path.span, ModuleForm::ModulePath(path)));
                let module = self.opened(path)?;
                S::Specify(self.node(start, DeclarationForm::Open(module)))
            }
            T::Keyword(K::Module) if !self.is(1, K::Type) => self.module_specification()?,
            T::Keyword(K::Module) if self.is(3, K::ColonEqual) => {
                self.next += 2;
                S::LocalModuleType(
                    self.identifier("a module type's name")?,
                    self.after(K::ColonEqual, Self::module_type)?,
                )
            }
            T::Keyword(K::Type) if self.replaces_type() => {
                S::LocalTypes(self.after(K::Type, |p| p.type_declarations(K::ColonEqual))?)
            }
            _ => S::Specify(self.declaration("a specification such as `val` or `type`")?),
        })
    }

    /// Whether `type 'a t :=` is next.
    fn replaces_type(&self) -> bool {
        let mut ahead = 1;
        loop {
            ahead += match self.peek_at(ahead) {
                T::Keyword(K::Quote) => 2,
                T::Keyword(K::LeftParen | K::Comma | K::RightParen | K::Underscore | K::Plus | K::Minus) => 1,
                _ => return self.is(ahead + 1, K::ColonEqual),
            };
        }
    }

    fn module_specification(&mut self) -> Parsed<S<'a>> {
        let name = self.module_head()?;
        if let Some(original) = self.optional(K::Equal, Self::module_path)? {
            return Ok(S::ModuleAlias(name, original));
        }
        if let Some(original) = self.optional(K::ColonEqual, Self::applied_path)? {
            return Ok(S::LocalModule(name, original));
        }
        let (parameters, result) = (self.functor_parameters()?, self.after(K::Colon, Self::module_type)?);
        Ok(S::ModuleSpec(name, self.functors(parameters, result, ModuleTypeForm::FunctorType)))
    }
}
