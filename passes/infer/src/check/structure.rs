//! The items of a structure, and those that can stand in a signature or before an `in` too.

use minicaml_syntax::Recursion;
use minicaml_syntax::Untyped::{self, DeclarationForm, ExprForm, ItemForm, ModuleForm, TypeForm};
use minicaml_typed::Ident;
use nanopass::{Span, Symbol};
use rustc_hash::FxHashSet;

use super::Checker;
use super::scope::Found;
use crate::draft::Draft::{self, BindingForm, ItemForm as OutItem, ModuleForm as Out, PatternForm};
use crate::modules::{Item, Meaning, ModuleType, Primitive, Role, Space, Value};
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

impl Body<'_> {
    pub fn signature(&mut self) -> ModuleType {
        if self.incomplete { ModuleType::Error } else { ModuleType::of_items(std::mem::take(&mut self.items)) }
    }
}

impl<'a> Checker<'a, '_> {
    pub(super) fn add_item(&mut self, body: &mut Body<'a>, item: Item) {
        let (space, name) = item.key();
        if space != Space::Value && !item.hidden && !body.defined.insert((space, name)) {
            let noun = if space == Space::Constructor { "extension constructor" } else { space.noun() };
            self.error(item.span, format!("the {noun} `{name}` is defined twice in this structure or signature"));
        }
        body.items.push(item);
    }

    pub(super) fn item(&mut self, item: Untyped::Item, body: &mut Body<'a>) {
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
        let primitive = self.primitive(value.primitive?, value.scheme);
        Some(self.node(span, self.define(span, PatternForm::Bind(name), self.node(span, primitive))))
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
