//! Signatures and the other module types.

use std::rc::Rc;

use minicaml_syntax::Recursion;
use minicaml_syntax::Untyped::{self, ModuleTypeForm, PathForm, RefinementForm, SpecificationForm};
use nanopass::{Span, Symbol};

use super::Checker;
use super::scope::{Binding, Found};
use super::structure::Body;
use crate::modules::{Functor, Item, Meaning, ModuleType, Refinement, Role, Space, Unrefinable, Value};

impl<'a> Checker<'a, '_> {
    pub(super) fn module_type(&mut self, source: Untyped::ModuleType) -> ModuleType {
        match source.form {
            ModuleTypeForm::ModuleTypePath(path) => {
                let Some(found) = self.lookup_item(Space::ModuleType, path) else { return ModuleType::Error };
                match (self.types.paths.role(found.path), self.types.meaning(found.path)) {
                    (Some(Role::Macro), Some(Meaning::ModuleType(Some(definition)))) => definition,
                    _ => ModuleType::Named(found.path),
                }
            }
            ModuleTypeForm::Sig(specifications) => {
                let mut body = Body::default();
                self.scoped(|it| {
                    specifications
                        .iter()
                        .for_each(|each| it.within_limits(each.span, |it| it.specification(each, &mut body)))
                });
                body.signature()
            }
            ModuleTypeForm::FunctorType(parameter, result) => self.scoped(|it| {
                let (_, parameter) = it.functor_parameter(parameter);
                ModuleType::Functor(Rc::new(Functor { parameter, result: it.module_type(result) }))
            }),
            ModuleTypeForm::With(base, refinements) => {
                let base = self.module_type(base);
                refinements.iter().fold(base, |base, refinement| self.refined(source.span, &base, refinement))
            }
            ModuleTypeForm::ModuleTypeOf(module) => match self.harmless(|it| it.module(module)).1 {
                // The name of a library module is an alias in OCaml, and the type of an alias is strengthened.
                ModuleType::Alias(path) => match self.types.module(path) {
                    ModuleType::Alias(_) => self.types.strengthened(path, true),
                    _ if self.types.paths.role(path) == Some(Role::Library) => self.types.strengthened(path, true),
                    _ if !self.types.paths.is_aliasable(path) => self.types.strengthened(path, false),
                    declared => declared,
                },
                ty => ty,
            },
        }
    }

    fn specification(&mut self, specification: Untyped::Specification, body: &mut Body<'a>) {
        let span = specification.span;
        match specification.form {
            SpecificationForm::Val(name, annotation) => {
                let value = Value { scheme: self.scheme(annotation), primitive: None };
                self.declare_value(span, name, value, body);
            }
            SpecificationForm::ModuleSpec(name, ty) => {
                let ty = self.module_type(ty);
                self.specify_module(span, name, ty, body);
            }
            SpecificationForm::ModuleAlias(name, path) => {
                let ty = match self.lookup_item(Space::Module, path) {
                    Some(found) if self.types.paths.is_aliasable(found.path) => ModuleType::Alias(found.path),
                    Some(_) => self.failed_module(path.span, "a functor's parameter cannot have an alias"),
                    None => ModuleType::Error,
                };
                self.specify_module(span, name, ty, body);
            }
            SpecificationForm::IncludeSpec(ty) => {
                let ty = self.module_type(ty);
                self.include_items(span, &ty, None, body);
            }
            SpecificationForm::LocalTypes(group) => {
                if group.iter().any(|it| it.manifest.is_none()) {
                    self.error(span, "the right side of `:=` must be a type expression");
                }
                self.declare_types(Recursion::Nonrec, group, Role::Macro);
            }
            SpecificationForm::LocalModule(name, path) => {
                let found = self.lookup_item(Space::Module, path);
                let found = found.unwrap_or_else(|| Found::at(self.types.path_for(&ModuleType::Error)));
                self.scope.bind((Space::Module, name), Binding::Item(found));
            }
            SpecificationForm::LocalModuleType(name, ty) => {
                let meaning = Meaning::ModuleType(Some(self.module_type(ty)));
                let path = self.types.define_as(name, Role::Macro, meaning.clone());
                self.bind_item(name, &meaning, Found::at(path));
            }
            SpecificationForm::Specify(declaration) => self.declaration(declaration, body),
        }
    }

    fn specify_module(&mut self, span: Span, name: Symbol, ty: ModuleType, body: &mut Body<'a>) {
        let (path, _) = self.bind_module(name, Role::Plain, ty.clone(), self.types.level);
        self.add_item(body, Item { hidden: name == "_", ..Item::new(name, Some(path), Meaning::Module(ty), span) });
    }

    /// `base with …`.
    fn refined(&mut self, span: Span, base: &ModuleType, source: Untyped::Refinement) -> ModuleType {
        use RefinementForm::{ReplaceModule, ReplaceModuleType, ReplaceType, WithModule, WithModuleType, WithType};
        let (path, meaning) = match source.form {
            WithType(path, declaration) | ReplaceType(path, declaration) => {
                let mut declaration = self.type_declaration(declaration);
                if declaration.public_manifest().is_some() {
                    declaration.variance = self.types.infer_variance(&declaration);
                }
                (path, Meaning::Type(Rc::new(declaration)))
            }
            WithModule(path, target) | ReplaceModule(path, target) => {
                let Some(target) = self.lookup_item(Space::Module, target) else { return ModuleType::Error };
                (path, Meaning::Module(ModuleType::Alias(target.path)))
            }
            WithModuleType(path, ty) | ReplaceModuleType(path, ty) => {
                (path, Meaning::ModuleType(Some(self.module_type(ty))))
            }
        };
        let destructive = matches!(source.form, ReplaceType(..) | ReplaceModule(..) | ReplaceModuleType(..));
        match self.types.refine(base, &Refinement { names: names(path), meaning, destructive }) {
            Ok(refined) => refined,
            Err(Unrefinable::NotASignature) => {
                self.failed_module(span, "only a signature can have a `with` constraint")
            }
            Err(Unrefinable::Missing(space, name)) => {
                self.failed_module(span, &format!("the signature before `with` has no {} `{name}`", space.noun()))
            }
            Err(Unrefinable::Mismatch(mismatch)) => {
                self.module_mismatch(span, "this `with` constraint does not fit the signature", &mismatch);
                ModuleType::Error
            }
        }
    }
}

fn names(path: Untyped::Path) -> Vec<Symbol> {
    match path.form {
        PathForm::Symbol(name) => vec![name],
        PathForm::Dot(module, name) => [names(module), vec![name]].concat(),
        PathForm::Applied(functor, _) => names(functor),
    }
}
