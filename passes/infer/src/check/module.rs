//! Structures and the other module expressions.

use std::rc::Rc;

use minicaml_syntax::Recursion;
use minicaml_syntax::Untyped::{self, DeclarationForm, ExprForm, FunctorParameterForm, ItemForm, ModuleForm, TypeForm};
use minicaml_typed::Ident;
use nanopass::{Span, Symbol};
use rustc_hash::FxHashSet;

use super::Checker;
use super::scope::Found;
use crate::draft::Draft::{self, BindingForm, ItemForm as OutItem, ModuleForm as Out, PatternForm};
use crate::modules::{Functor, Item, Meaning, ModuleType, PathId, Primitive, Role, Space, Step, Substitution, Value};
use crate::types::Type;

/// A structure or a signature, as far as it has been checked.
#[derive(Default)]
pub struct Body<'a> {
    pub items: Vec<Item>,
    pub output: Vec<Draft::Item<'a>>,
    /// The names that may not be defined again. Those that were included may.
    defined: FxHashSet<(Space, Symbol)>,
    /// Whether it includes a module that failed to check.
    incomplete: bool,
}

/// A module and its type.
type Checked<'a> = (Draft::Module<'a>, ModuleType);

impl Body<'_> {
    pub fn signature(&mut self) -> ModuleType {
        if self.incomplete { ModuleType::Error } else { ModuleType::of_items(std::mem::take(&mut self.items)) }
    }
}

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

    pub(super) fn add_item(&mut self, body: &mut Body<'a>, item: Item) {
        let (space, name) = item.key();
        if space != Space::Value && !item.hidden && !body.defined.insert((space, name)) {
            let noun = if space == Space::Constructor { "extension constructor" } else { space.noun() };
            self.error(item.span, format!("the {noun} `{name}` is defined twice in this structure or signature"));
        }
        body.items.push(item);
    }

    fn item(&mut self, item: Untyped::Item, body: &mut Body<'a>) {
        let span = item.span;
        let form = match item.form {
            ItemForm::Values(recursion, bindings) => {
                let (drafts, variables) = self.with_type_variables(|it| it.bindings(recursion, bindings));
                for bound in variables {
                    let within = bindings.partition_point(|binding| binding.span.end < bound.span.end);
                    let span = bindings.get(within).map_or(span, |binding| bound.span.to(binding.span));
                    let meaning = Meaning::Value(Value { scheme: bound.ty, primitive: None });
                    body.items.push(Item::new(bound.name, None, meaning, span));
                }
                if recursion == Recursion::Rec { OutItem::DefineRec(drafts) } else { OutItem::Define(drafts) }
            }
            ItemForm::Eval(expr) => {
                let (value, _) = self.with_type_variables(|it| it.subject(expr));
                self.define(span, PatternForm::Any, value)
            }
            ItemForm::Module(name, module) => {
                let (item, ident, draft) = self.named_module(name, module);
                self.add_item(body, Item { hidden: name == "_", span, ..item });
                OutItem::DefineModule(ident, draft)
            }
            ItemForm::Include(module) => return self.include(span, module, body),
            ItemForm::Declare(declaration) => return self.declaration(declaration, body),
        };
        body.output.push(self.node(span, form));
    }

    pub(super) fn define(&self, span: Span, pattern: PatternForm<'a>, value: Draft::Expr<'a>) -> OutItem<'a> {
        OutItem::Define(self.arena.list([self.node(span, BindingForm { pattern: self.node(span, pattern), value })]))
    }

    /// Checks a module, and brings it into scope.
    fn named_module(&mut self, name: Symbol, module: Untyped::Module) -> (Item, Ident, Draft::Module<'a>) {
        self.types.enter();
        let scope = self.types.level;
        let (draft, ty) = self.module(module);
        let ty = self.types.nameable(ty);
        let (path, ident) = self.bind_module(name, Role::Plain, ty.clone(), scope);
        (Item::new(name, Some(path), Meaning::Module(ty), module.span), ident, draft)
    }

    /// What reads the same in a structure and in a signature.
    pub(super) fn declaration(&mut self, declaration: Untyped::Declaration, body: &mut Body<'a>) {
        let span = declaration.span;
        match declaration.form {
            DeclarationForm::External(name, annotation, names) => {
                let primitive = Some(Primitive { name: names[0], arity: arity(annotation) });
                if arity(annotation) == 0 && !names[0].bytes().starts_with(b"%") {
                    self.error(annotation.span, "an `external` must be a function");
                }
                let value = Value { scheme: self.scheme(annotation), primitive };
                self.declare_value(span, name, value, body);
                body.output.extend(self.define_primitive(span, name, value));
            }
            DeclarationForm::Types(recursion, group) => self.type_group(recursion, group, body),
            DeclarationForm::Extend(name, parameters, privacy, constructors) => {
                match self.extended(name, parameters, privacy) {
                    Some(extended) => self.extension_items(extended, constructors, body),
                    None => self.open_failed(),
                }
            }
            DeclarationForm::Exception(constructor) => self.extension_items(self.exceptions(), &[constructor], body),
            DeclarationForm::ModuleType(name, definition) => {
                self.types.enter();
                let meaning = Meaning::ModuleType(definition.map(|definition| self.module_type(definition)));
                let path = self.types.define(name, meaning.clone());
                self.bind_item(name, &meaning, Found::at(path));
                self.add_item(body, Item::new(name, Some(path), meaning, span));
            }
            DeclarationForm::Open(module) => {
                if let Some((item, ident, draft)) = self.open(module) {
                    body.items.push(Item { hidden: true, ..item });
                    body.output.push(self.node(span, OutItem::DefineModule(ident, draft)));
                }
            }
        }
    }

    pub(super) fn declare_value(&mut self, span: Span, name: Symbol, value: Value, body: &mut Body<'a>) {
        let meaning = Meaning::Value(value);
        let path = self.types.define(name, meaning.clone());
        self.bind_item(name, &meaning, Found::at(path));
        body.items.push(Item::new(name, None, meaning, span));
    }

    /// An `external` is also a value of its module, for those who see it as one.
    pub(super) fn define_primitive(&mut self, span: Span, name: Symbol, value: Value) -> Option<Draft::Item<'a>> {
        let (primitive, kind) = (self.primitive(value.primitive?, value.scheme), self.pending(value.scheme));
        Some(self.node(span, self.define(span, PatternForm::Bind(name, kind), self.node(span, primitive))))
    }

    /// A module that is no path gets a name of its own first, and then this gives its definition.
    fn open(&mut self, module: Untyped::Module) -> Option<(Item, Ident, Draft::Module<'a>)> {
        if let ModuleForm::ModulePath(path) = module.form {
            self.open_path(path);
            return None;
        }
        let (item, ident, draft) = self.named_module("open".into(), module);
        let path = item.binder?;
        self.require_structure(module.span, path);
        self.open_module(Found { home: Some(ident.into()), ..Found::at(path) });
        Some((item, ident, draft))
    }

    pub(super) fn open_path(&mut self, path: Untyped::Path) {
        match self.qualifier(Some(path)).flatten() {
            Some(module) => self.open_module(module),
            None => self.open_failed(),
        }
    }

    /// From here on, an unbound name is no news.
    fn open_failed(&mut self) {
        let path = self.types.path_for(&ModuleType::Error);
        self.open_module(Found::at(path));
    }

    fn include(&mut self, span: Span, module: Untyped::Module, body: &mut Body<'a>) {
        let (draft, ty) = self.module(module);
        let home = match draft.form {
            Out::Named(path) => path,
            _ => {
                let (_, ident) = self.bind_module("include".into(), Role::Plain, ModuleType::Error, self.types.level);
                body.output.push(self.node(span, OutItem::DefineModule(ident, draft)));
                ident.into()
            }
        };
        let ty = if let ModuleType::Alias(path) = ty { self.types.strengthened(path, true) } else { ty };
        let first = body.items.len();
        self.include_items(module.span, &ty, Some(home), body);
        let names = |space| {
            let included = body.items[first..].iter().filter(|item| !item.hidden && item.meaning.space() == space);
            self.arena.list(included.map(|item| item.name))
        };
        let form = OutItem::Include(home, names(Space::Value), names(Space::Constructor), names(Space::Module));
        body.output.push(self.node(span, form));
    }

    /// Adds the items of a module type to a body, and brings them into scope.
    pub(super) fn include_items(
        &mut self,
        span: Span,
        ty: &ModuleType,
        home: Option<minicaml_typed::Path>,
        body: &mut Body<'a>,
    ) {
        let signature = match self.types.expand_module(ty) {
            ModuleType::Signature(signature) => signature,
            other => {
                if !matches!(other, ModuleType::Error) {
                    self.error(span, "only a structure or a signature can be included");
                }
                body.incomplete = true;
                return self.open_failed();
            }
        };
        self.types.enter();
        let signature = self.types.open_signature(&signature);
        for item in signature.items.iter().filter(|item| !item.hidden) {
            let path = item.binder.unwrap_or_else(|| self.types.define(item.name, item.meaning.clone()));
            let home = self.home_of(item, home);
            self.bind_item(item.name, &item.meaning, Found { home, ..Found::at(path) });
            if body.defined.contains(&item.key()) {
                self.error(span, format!("this includes a second {} `{}`", item.meaning.space().noun(), item.name));
            }
        }
        body.items.extend(signature.items);
    }

    /// `let module`, `let exception` or `let open`. The types that it defines cannot outlive it.
    pub(super) fn local_definition(&mut self, expr: Untyped::Expr, expected: Type) -> Draft::Expr<'a> {
        let (level, mark) = (self.types.level, self.scope.mark());
        let draft = match expr.form {
            ExprForm::LetModule(name, module, body) => {
                let (_, ident, module) = self.named_module(name, module);
                let body = self.check(body, expected);
                self.node(expr.span, Draft::ExprForm::LetModule(ident, module, body))
            }
            ExprForm::LetException(constructor, body) => {
                let (_, ident, extension) = self.declare_extension(self.exceptions(), constructor);
                self.effects += 1;
                let body = self.check(body, expected);
                self.node(expr.span, Draft::ExprForm::LetExtension(ident, extension, body))
            }
            ExprForm::LetOpen(module, body) => match (self.open(module), self.check(body, expected)) {
                (Some((_, ident, module)), body) => {
                    self.node(expr.span, Draft::ExprForm::LetModule(ident, module, body))
                }
                (None, body) => body,
            },
            _ => unreachable!("only local definitions come here"),
        };
        self.scope.restore(mark);
        self.types.level = level;
        draft
    }
}

/// How many arguments an `external` takes: as many as its type has arrows, as written.
fn arity(ty: Untyped::Type) -> usize {
    match ty.form {
        TypeForm::Arrow(_, _, result) => 1 + arity(result),
        TypeForm::Poly(_, body) => arity(body),
        _ => 0,
    }
}
