//! Module expressions, and the application of functors.

use std::rc::Rc;

use minicaml_syntax::Untyped::{self, FunctorParameterForm, ModuleForm};
use minicaml_typed::Ident;
use nanopass::{Span, Symbol};

use super::Checker;
use super::scope::Found;
use super::structure::Body;
use crate::draft::Draft::{self, ModuleForm as Out};
use crate::modules::{Functor, Meaning, ModuleType, PathId, Role, Space, Step, Substitution};

/// A module and its type.
type Checked<'a> = (Draft::Module<'a>, ModuleType);

impl<'a> Checker<'a, '_> {
    pub(super) fn module(&mut self, module: Untyped::Module) -> Checked<'a> {
        let span = module.span;
        let (form, ty) = match module.form {
            ModuleForm::ModulePath(path) => {
                let found = self.lookup_item(Space::Module, path);
                let form = found.and_then(|found| found.home).map_or(Out::Structure(&[]), Out::Named);
                (form, found.map_or(ModuleType::Error, |found| ModuleType::Alias(found.path)))
            }
            ModuleForm::Struct(items) => {
                let mut body = Body::default();
                self.scoped(|it| {
                    items.iter().for_each(|item| it.within_limits(item.span, |it| it.item(item, &mut body)))
                });
                (Out::Structure(self.arena.list(body.output.iter().copied())), body.signature())
            }
            ModuleForm::Functor(parameter, body) => self.scoped(|it| {
                let (ident, parameter) = it.functor_parameter(parameter);
                let (body, result) = it.harmless(|it| it.module(body));
                let result = it.types.nameable(result);
                (Out::Functor(ident, body), ModuleType::Functor(Rc::new(Functor { parameter, result })))
            }),
            ModuleForm::ApplyFunctor(functor, argument) => {
                let (functor, functor_type) = self.module(functor);
                let (argument, argument_type) = argument.map(|argument| self.module(argument)).unzip();
                let argument = argument.unwrap_or_else(|| self.node(span, Out::Structure(&[])));
                self.effects += 1;
                (Out::Instantiate(functor, argument), self.apply_functor(span, &functor_type, argument_type.as_ref()))
            }
            ModuleForm::Ascribe(inner, wanted) => {
                let before = self.problems.len();
                let ((draft, actual), wanted) = (self.module(inner), self.module_type(wanted));
                let path = self.types.path_for(&actual);
                if let Err(mismatch) = self.types.match_module(path, &wanted)
                    && !self.is_follow_on(before, &mismatch)
                {
                    self.module_mismatch(inner.span, "this module does not match its signature", &mismatch);
                }
                return (draft, wanted);
            }
        };
        (self.node(span, form), ty)
    }

    /// Whether a mismatch is about an item in which an error was reported, after the first `before` errors.
    pub(super) fn is_follow_on(&self, before: usize, mismatch: &crate::modules::Mismatch) -> bool {
        let inside =
            |outer: Span, inner: Span| outer.file == inner.file && (outer.start..=outer.end).contains(&inner.start);
        mismatch.span().is_some_and(|item| self.problems[before..].iter().any(|problem| inside(item, problem.span)))
    }

    /// Brings the parameter into scope.
    pub(super) fn functor_parameter(
        &mut self,
        parameter: Untyped::FunctorParameter,
    ) -> (Ident, Option<(PathId, ModuleType)>) {
        let FunctorParameterForm::Takes(name, wanted) = parameter.form else {
            return (self.fresh_ident((Space::Module, "unit".into())), None);
        };
        let wanted = self.module_type(wanted);
        self.types.enter();
        let (path, ident) = self.bind_module(name, Role::Parameter, wanted.clone(), self.types.level);
        (ident, Some((path, wanted)))
    }

    pub(super) fn bind_module(&mut self, name: Symbol, role: Role, ty: ModuleType, scope: u32) -> (PathId, Ident) {
        let meaning = Meaning::Module(ty);
        let path = self.types.paths.root(name, role, scope);
        self.types.set_meaning(path, meaning.clone());
        let name = if name == "_" { Symbol::new("module") } else { name };
        let ident = self.fresh_ident((Space::Module, name));
        self.bind_item(name, &meaning, Found { home: Some(ident.into()), ..Found::at(path) });
        (path, ident)
    }

    /// The type of an application. It is an alias if the functor and its argument both have paths.
    pub(super) fn apply_functor(
        &mut self,
        span: Span,
        functor: &ModuleType,
        argument: Option<&ModuleType>,
    ) -> ModuleType {
        let expanded = match self.types.expand_module(functor) {
            ModuleType::Functor(expanded) => expanded,
            ModuleType::Error => return ModuleType::Error,
            _ => return self.failed_module(span, "this module is not a functor, so it cannot be applied"),
        };
        let empty = ModuleType::of_items(Vec::new());
        let Some((parameter, wanted)) = &expanded.parameter else {
            return match argument {
                Some(ModuleType::Signature(it)) if it.items.is_empty() => expanded.result.clone(),
                Some(_) => self.failed_module(span, "this functor is generative, so its argument must be `()`"),
                None => expanded.result.clone(),
            };
        };
        let argument = argument.unwrap_or(&empty);
        let path = self.types.path_for(argument);
        if let Err(mismatch) = self.types.match_module(path, wanted) {
            self.module_mismatch(span, "the argument does not match the functor's parameter", &mismatch);
            return ModuleType::Error;
        }
        match (functor, argument) {
            (_, ModuleType::Error) => ModuleType::Error,
            (ModuleType::Alias(functor), ModuleType::Alias(_)) => {
                ModuleType::Alias(self.types.paths.extend(Step::Application(*functor, path)))
            }
            (_, ModuleType::Alias(_)) => {
                Substitution::of(*parameter, path).module_type(&mut self.types, &expanded.result)
            }
            _ => {
                let mut substitution = Substitution::eliminating(*parameter, path);
                let result = substitution.module_type(&mut self.types, &expanded.result);
                if substitution.stuck {
                    return self
                        .failed_module(span, "the result's types mention this functor's argument, so it needs a name");
                }
                result
            }
        }
    }

    pub(super) fn failed_module(&mut self, span: Span, message: &str) -> ModuleType {
        self.error(span, message);
        ModuleType::Error
    }
}
