//! Source files: an implementation against its interface.

use minicaml_syntax::Untyped;
use minicaml_typed::{Ident, Path};
use nanopass::{Definition, Span, Symbol};

use super::Checker;
use super::lookup::is_public;
use super::scope::{Binding, Found};
use crate::draft::Draft::{self, DefForm, ExtensionForm, ItemForm, ModuleForm};
use crate::modules::{Item, Meaning, ModuleType, PathId, Role, Space, Step};
use crate::print::Printer;
use crate::types::{GENERIC, Type};

impl<'a> Checker<'a, '_> {
    /// An interface whose implementation comes later.
    pub(super) fn declare_unit(&mut self, interface: Untyped::ModuleType) {
        let ty = self.module_type(interface);
        let ident = self.bind_unit(ty.clone());
        self.declared.insert(self.unit, (ident, ty));
    }

    pub(super) fn unit(&mut self, file: Untyped::File) {
        let before = self.problems.len();
        let (ident, declared) = self.declared.remove(&file.name).unzip();
        let interface = declared.or_else(|| file.interface.map(|interface| self.module_type(interface)));
        let implementation = file.implementation.map(|module| self.implementation(module, ident.is_some()));
        self.types.item.first = self.types.next_node();
        let (items, ty) = match (implementation, interface) {
            (Some((module, inferred)), interface) => {
                self.end_implementation(file.span, &inferred, interface.as_ref(), before);
                let items = if let ModuleForm::Structure(items) = module.form { items } else { &[] };
                (Some(items), interface.unwrap_or(inferred))
            }
            (None, interface) => {
                let ty = interface.unwrap_or(ModuleType::Error);
                (self.without_implementation(&ty), ty)
            }
        };
        self.answer_questions();

        let ident = ident.unwrap_or_else(|| self.bind_unit(ty));
        if let Some(items) = items {
            let node = self.node(file.span, DefForm::Unit(ident, items));
            self.definitions.push(Definition { node, library: self.in_library, names: 1 });
        }
    }

    /// In a file, its own name can only mean the library's module, even if its interface is `declared` already.
    fn implementation(&mut self, module: Untyped::Module, declared: bool) -> (Draft::Module<'a>, ModuleType) {
        self.scoped(|it| {
            if let Some(&found) = it.library.get(&it.unit).filter(|_| declared) {
                it.scope.bind((Space::Module, it.unit), Binding::Item(found));
            }
            it.module(module)
        })
    }

    fn bind_unit(&mut self, ty: ModuleType) -> Ident {
        if self.in_library {
            return self.bind_library(self.unit, ty);
        }
        let (path, ident) = self.bind_module(self.unit, Role::Plain, ty, 0);
        self.units.insert(path, ident);
        ident
    }

    fn bind_library(&mut self, name: Symbol, ty: ModuleType) -> Ident {
        let (path, ident) = (self.types.paths.root(name, Role::Library, 0), Ident::new(name, 0));
        self.types.set_meaning(path, Meaning::Module(ty));
        let found = Found { home: Some(ident.into()), ..Found::at(path) };
        self.library.insert(name, found);
        self.units.insert(path, ident);
        if name == "Stdlib" {
            self.open_module(found);
        }
        ident
    }

    /// Makes the library's other modules, which depend on `Stdlib`, members of it.
    pub(super) fn complete_stdlib(&mut self) {
        let Some(stdlib) = self.library.get(&Symbol::new("Stdlib")).map(|found| found.path) else { return };
        let mut items = self.types.signature(stdlib).map_or_else(Vec::new, |own| own.items.clone());
        for (&name, found) in self.library.iter().filter(|(name, it)| it.path != stdlib && is_public(**name)) {
            let alias = Meaning::Module(ModuleType::Alias(found.path));
            items.push(Item::new(name, Some(self.types.binder(name)), alias, Span::default()));
        }
        self.types.set_meaning(stdlib, Meaning::Module(ModuleType::of_items(items)));
    }

    fn end_implementation(&mut self, span: Span, inferred: &ModuleType, interface: Option<&ModuleType>, before: usize) {
        if let Some(interface) = interface {
            // `ListLabels` and its like are the plain modules under other types.
            self.types.ignore_labels = self.in_library && self.unit.as_str().ends_with("Labels");
            let path = self.types.path_for(inferred);
            if let Err(mismatch) = self.types.match_module(path, interface)
                && !self.is_follow_on(before, &mismatch)
            {
                let what = format!("the implementation of `{}` does not match its interface", self.unit);
                self.module_mismatch(mismatch.span().unwrap_or(span), &what, &mismatch);
            }
            self.types.ignore_labels = false;
        }
        match (&mut self.interfaces, inferred) {
            (Some(interfaces), ModuleType::Signature(signature)) if !self.in_library => {
                interfaces.push((self.unit, Printer::interface(&mut self.types, signature)));
            }
            _ if interface.is_none() && self.problems.len() == before => self.refuse_weak_variables(inferred),
            _ => {}
        }
    }

    /// Other files could give a weak variable different types.
    fn refuse_weak_variables(&mut self, module: &ModuleType) {
        let signature = match module {
            ModuleType::Signature(signature) => signature,
            ModuleType::Functor(functor) => return self.refuse_weak_variables(&functor.result),
            _ => return,
        };
        for item in signature.items.iter().filter(|item| !item.hidden) {
            match &item.meaning {
                Meaning::Module(inner) => self.refuse_weak_variables(inner),
                Meaning::Value(value) if self.has_weak_variable(value.scheme) => {
                    let message =
                        format!("the type of `{}` has a variable that cannot be generalised", item.name.as_str());
                    let shown = Printer::item(&mut self.types, item);
                    let problem = self.error(item.span, message);
                    problem.notes.push(shown);
                    problem.hint = Some("annotate it with a type, or give a function all its parameters".to_owned());
                }
                _ => {}
            }
        }
    }

    fn has_weak_variable(&mut self, scheme: Type) -> bool {
        self.types.free_variables([scheme]).into_iter().any(|variable| self.types.level_of(variable) != GENERIC)
    }

    /// The items for an interface that stands alone. If any needs code there are none, and only its types can be used.
    fn without_implementation(&mut self, ty: &ModuleType) -> Option<&'a [Draft::Item<'a>]> {
        let ModuleType::Signature(signature) = self.types.expand_module(ty) else { return Some(&[]) };
        let mut items = Vec::new();
        for item in self.types.open_signature(&signature).items.iter().filter(|it| !it.hidden) {
            let (span, ident) = (item.span, self.fresh_ident(item.key()));
            let form = match &item.meaning {
                Meaning::Type(_) | Meaning::ModuleType(_) => continue,
                Meaning::Value(value) => self.define_primitive(span, item.name, *value)?.form,
                Meaning::Extension(_) => ItemForm::DefineExtension(ident, self.node(span, ExtensionForm::Fresh)),
                Meaning::Module(inner) => {
                    ItemForm::DefineModule(ident, self.arena.node(span, self.hollow_module(inner)?))
                }
            };
            items.push(self.node(span, form));
        }
        Some(self.arena.list(items))
    }

    fn hollow_module(&mut self, ty: &ModuleType) -> Option<ModuleForm<'a>> {
        match ty {
            ModuleType::Alias(target) if let Some(place) = self.place(*target) => Some(ModuleForm::Named(place)),
            _ if matches!(self.types.expand_module(ty), ModuleType::Functor(_)) => None,
            _ => self.without_implementation(ty).map(ModuleForm::Structure),
        }
    }

    /// Where a module is at run time, if that is in another file.
    fn place(&self, module: PathId) -> Option<Path> {
        match self.types.paths.step(module) {
            Step::Member(parent, Space::Module, name) => Some(self.place(parent)?.member(name)),
            _ => self.units.get(&module).map(|&ident| ident.into()),
        }
    }
}
