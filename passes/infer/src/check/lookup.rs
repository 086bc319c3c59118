//! Finds what a name in the source means.

use minicaml_syntax::Untyped::{self, PathForm};
use minicaml_typed::{Ident, Path};
use nanopass::{Span, Symbol};

use super::Checker;
use super::scope::{Binding, Found, Source};
use crate::modules::{Item, Meaning, ModuleType, PathId, Role, Space};
use crate::types::Types;

/// The last name of a path, and the module that it is qualified by.
pub fn split<'i>(path: Untyped::Path<'i>) -> (Option<Untyped::Path<'i>>, Symbol) {
    match path.form {
        PathForm::Symbol(name) => (None, name),
        PathForm::Dot(module, name) => (Some(module), name),
        PathForm::Applied(functor, _) => split(functor),
    }
}

pub fn written(path: Untyped::Path) -> String {
    match path.form {
        PathForm::Symbol(name) => name.as_str().to_owned(),
        PathForm::Dot(module, name) => format!("{}.{}", written(module), name.as_str()),
        PathForm::Applied(functor, argument) => format!("{}({})", written(functor), written(argument)),
    }
}

/// Whether a program may name this module of the library.
pub fn is_public(name: Symbol) -> bool {
    !name.as_str().starts_with("Rt_")
}

type Accept<'f> = &'f mut dyn FnMut(&mut Types, Found) -> bool;

impl Checker<'_, '_> {
    /// The innermost meaning of a path. If there is none, that has been reported.
    pub(super) fn lookup(&mut self, space: Space, path: Untyped::Path) -> Option<Binding> {
        if let PathForm::Applied(functor, argument) = path.form {
            return self.applied_path(path.span, functor, argument).map(Binding::Item);
        }
        let (qualifier, name) = split(path);
        let module = self.qualifier(qualifier)?;
        let found = self.find(module, (space, name), &mut |_, _| true);
        if found.is_none() {
            self.unbound(path.span, module, (space, name));
        }
        found
    }

    pub(super) fn lookup_item(&mut self, space: Space, path: Untyped::Path) -> Option<Found> {
        match self.lookup(space, path)? {
            Binding::Item(found) => Some(found),
            Binding::Variable(_) => None,
        }
    }

    /// The structure to look in, if any is named. The result is `None` after an error.
    pub(super) fn qualifier(&mut self, path: Option<Untyped::Path>) -> Option<Option<Found>> {
        let Some(path) = path else { return Some(None) };
        let module = self.lookup_item(Space::Module, path)?;
        self.require_structure(path.span, module.path).then_some(Some(module))
    }

    pub(super) fn require_structure(&mut self, span: Span, module: PathId) -> bool {
        if self.types.signature(module).is_some() {
            return true;
        }
        let what = match self.types.expand_module(&ModuleType::Alias(module)) {
            ModuleType::Error => return false,
            ModuleType::Functor(_) => "is a functor",
            _ => "has an abstract module type",
        };
        self.error(span, format!("this module {what}, so it has no members"));
        false
    }

    /// The innermost binding that `accept` takes, in a structure or else in scope.
    pub(super) fn find(&mut self, module: Option<Found>, key: (Space, Symbol), accept: Accept) -> Option<Binding> {
        if let Some(module) = module {
            return self.find_member(module, key, accept).map(Binding::Item);
        }
        let mut search = self.scope.search(key);
        while let Some(source) = self.scope.next(&mut search) {
            let found = match source {
                Source::Bound(Binding::Item(found)) => accept(&mut self.types, found).then_some(found),
                Source::Bound(variable) => return Some(variable),
                Source::Open(module) => self.find_member(module, key, accept),
            };
            if let Some(found) = found {
                return Some(Binding::Item(found));
            }
        }
        self.library_module(key).map(Binding::Item)
    }

    /// How many constructors or fields of one name there are, in a structure or else in scope.
    pub(super) fn count_parts(&mut self, module: Option<Found>, key: (Space, Symbol)) -> usize {
        let bound = if module.is_some() { 0 } else { self.scope.count(key) };
        let modules = module.map_or_else(|| self.scope.may_provide(key), |module| vec![module.path]);
        let signatures = modules.into_iter().filter_map(|module| self.types.signature(module));
        bound + signatures.map(|signature| signature.parts(key.0, key.1).len()).sum::<usize>()
    }

    fn find_member(&mut self, module: Found, key @ (space, name): (Space, Symbol), accept: Accept) -> Option<Found> {
        let signature = self.types.signature(module.path)?;
        // `Stdlib.List` is spelt `List`, in messages and in the output.
        if let Some(found) = self.library_module(key).filter(|_| self.is_stdlib(module.path)) {
            return Some(found);
        }
        let found = if let Space::Constructor | Space::Field = space {
            let mut parts = signature.parts(space, name).iter().rev();
            parts.find_map(|&(position, number)| {
                let found = Found { number, ..self.member(module, &signature.items[position]) };
                accept(&mut self.types, found).then_some(found)
            })
        } else {
            signature.item(space, name).map(|item| self.member(module, item))
        };
        if found.is_some() || space != Space::Constructor || !self.is_stdlib(module.path) {
            return found;
        }
        // The predefined exceptions count as members of `Stdlib`.
        let exception = self.types.predefined.exceptions.get(&name).copied();
        exception.map(Found::at).filter(|&found| accept(&mut self.types, found))
    }

    pub(super) fn open_module(&mut self, module: Found) {
        self.scope.open(module);
        if let Some(deep) = self.scope.to_index() {
            let mut keys = self.types.signature(deep).map_or_else(Vec::new, |signature| signature.keys().collect());
            if self.is_stdlib(deep) {
                keys.extend(self.library.keys().map(|&name| (Space::Module, name)));
                keys.extend(self.types.predefined.exceptions.keys().map(|&name| (Space::Constructor, name)));
            }
            self.scope.index(keys);
        }
    }

    pub(super) fn is_stdlib(&mut self, module: PathId) -> bool {
        self.library_name(module).is_some_and(|name| name == "Stdlib")
    }

    pub(super) fn library_name(&mut self, module: PathId) -> Option<Symbol> {
        let module = self.types.canonical(module);
        (self.types.paths.role(module) == Some(Role::Library)).then(|| self.types.paths.name(module))
    }

    fn library_module(&self, (space, name): (Space, Symbol)) -> Option<Found> {
        let visible = space == Space::Module && (self.in_library || is_public(name));
        if visible { self.library.get(&name).copied() } else { None }
    }

    fn member(&mut self, module: Found, item: &Item) -> Found {
        let path = self.types.paths.member(module.path, item.key());
        Found { path, number: 0, home: self.home_of(item, module.home) }
    }

    /// The `home` of an item of the module that is at `module`.
    pub(super) fn home_of(&mut self, item: &Item, module: Option<Path>) -> Option<Path> {
        let module = module?;
        match item.meaning {
            Meaning::Module(_) | Meaning::Extension(_) => {
                Some(*self.members.entry((module, item.name)).or_insert_with(|| module.member(item.name)))
            }
            _ => Some(module),
        }
    }

    fn applied_path(&mut self, span: Span, functor: Untyped::Path, argument: Untyped::Path) -> Option<Found> {
        let (functor, argument) = (self.lookup_item(Space::Module, functor), self.lookup_item(Space::Module, argument));
        let (functor, argument) = (ModuleType::Alias(functor?.path), ModuleType::Alias(argument?.path));
        match self.apply_functor(span, &functor, Some(&argument)) {
            ModuleType::Alias(path) => Some(Found::at(path)),
            _ => None,
        }
    }

    /// A binder for the output that hides no other.
    pub(super) fn fresh_ident(&self, key @ (space, name): (Space, Symbol)) -> Ident {
        let in_library = space == Space::Module && self.library.contains_key(&name);
        Ident::new(name, self.scope.count(key) + usize::from(in_library))
    }

    /// Brings a path into scope, and with a type its constructors or fields.
    pub(super) fn bind_item(&mut self, name: Symbol, meaning: &Meaning, found: Found) {
        self.scope.bind((meaning.space(), name), Binding::Item(found));
        for (number, key) in meaning.parts().into_iter().enumerate() {
            self.scope.bind(key, Binding::Item(Found { number, ..found }));
        }
    }

    pub(super) fn bind_predefined(&mut self) {
        let predefined = &self.types.predefined;
        for path in Vec::from_iter(predefined.types.iter().chain(predefined.exceptions.values()).copied()) {
            let meaning = self.types.meaning(path).expect("it was just declared");
            self.bind_item(self.types.paths.name(path), &meaning, Found::at(path));
        }
    }
}
