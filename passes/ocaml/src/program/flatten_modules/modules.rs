//! The evaluator of structures, functors and paths.

use std::mem::replace;
use std::rc::Rc;

use minicaml_typed::Typed::{ExtensionForm, Item, ItemForm, Module, ModuleForm, Slot, SlotForm};
use minicaml_typed::{Ident, Path};
use nanopass::Symbol;

use super::FlattenModulesRules;
use super::names::Site;
use super::scope::{Functor, Key, Meaning, Members, Scope};
use crate::library;

/// How many nodes may be copied from functors. A few lines of higher-order functors can ask for any number.
const COPY_LIMIT: usize = 5_000_000;
/// What an application counts for, besides its body.
const APPLICATION_SIZE: usize = 200;

impl<'i> FlattenModulesRules<'i, '_> {
    fn module(&mut self, module: Module<'i>, site: Site) -> Meaning<'i> {
        self.span = module.span;
        match module.form {
            ModuleForm::Named(path) => self.follow(path, Key::Module),
            ModuleForm::Structure(items) => self.structure(items, site),
            ModuleForm::Functor(parameter, body) => {
                let ((captured, size), title) = (self.scope.capture(body), site.functor_title(parameter));
                Meaning::Functor(Rc::new(Functor { parameter, body, captured, title, library: self.library, size }))
            }
            ModuleForm::Instantiate(functor, argument) => {
                let argument = self.module(argument, site.of_argument());
                let Meaning::Functor(functor) = self.module(functor, site) else { return Meaning::Broken };
                self.span = module.span;
                self.instantiate(&functor, argument, site)
            }
        }
    }

    fn instantiate(&mut self, functor: &Functor<'i>, argument: Meaning<'i>, site: Site) -> Meaning<'i> {
        let before = self.copied;
        self.copied += functor.size + APPLICATION_SIZE;
        if self.copied > COPY_LIMIT {
            if before <= COPY_LIMIT {
                self.cx.error(self.span, format!("expanding functors takes more than {COPY_LIMIT} nodes of code"));
            }
            return Meaning::Broken;
        }
        let outer = (replace(&mut self.scope, Scope::of(functor.captured.clone())), self.library);
        self.library = functor.library;
        self.scope.bind(Key::Module(functor.parameter), argument);
        let instance = self.module(functor.body, Site { title: functor.title, ..site });
        (self.scope, self.library) = outer;
        instance
    }

    pub(super) fn structure(&mut self, items: &[Item<'i>], site: Site) -> Meaning<'i> {
        let (mark, mut members) = (self.scope.mark(), Members::default());
        for item in items {
            self.span = item.span;
            members.extend(self.item(item, site).into_iter().map(|(key, meaning)| (key.member(key.name()), meaning)));
        }
        self.scope.leave(mark);
        Meaning::Structure(Rc::new(members))
    }

    /// Makes the library's other modules members of `Stdlib`, on which they depend.
    pub(super) fn complete_stdlib(&mut self) {
        let stdlib = Key::Module(Ident::new("Stdlib".into(), 0));
        if !self.libraries.is_empty()
            && let Some(Meaning::Structure(own)) = self.scope.get(stdlib)
        {
            let (mut members, others) = ((**own).clone(), std::mem::take(&mut self.libraries));
            members.extend(others.into_iter().map(Key::Module).map(|key| (key, self.look_up(key))));
            self.scope.bind(stdlib, Meaning::Structure(Rc::new(members)));
        }
    }

    /// Evaluates an item, and gives what it exports.
    pub(super) fn item(&mut self, item: &ItemForm<'i>, site: Site) -> Vec<(Key, Meaning<'i>)> {
        let span = self.span;
        let defined = match *item {
            ItemForm::Define(bindings) => bindings.iter().flat_map(|binding| self.define(binding, site)).collect(),
            ItemForm::DefineRec(bindings) => self.define_recursive(bindings, site),
            ItemForm::DefineModule(name, module) => vec![(Key::Module(name), self.module(module, site.inside(name)))],
            ItemForm::DefineExtension(name, extension) => match extension.form {
                ExtensionForm::Fresh => vec![(Key::Extension(name), self.define_slot(name.name(), site))],
                ExtensionForm::Rebind(slot) => vec![(Key::Extension(name), self.slot_meaning(slot))],
            },
            ItemForm::Include(path, values, extensions, modules) => {
                let (module, plain) = (self.follow(path, Key::Module), |&name| Ident::new(name, 0));
                let keys = (values.iter().copied().map(Key::Value))
                    .chain(extensions.iter().map(plain).map(Key::Extension))
                    .chain(modules.iter().map(plain).map(Key::Module));
                // A signature also lists the `external`s, which need no definition.
                return keys.filter_map(|key| Some((key, select(&module, key)?))).collect();
            }
        };
        self.span = span;
        defined.iter().for_each(|(key, meaning)| self.scope.bind(*key, meaning.clone()));
        defined
    }

    pub(super) fn slot_meaning(&self, slot: Slot<'i>) -> Meaning<'i> {
        match slot.form {
            SlotForm::Declared(path) => self.follow(path, Key::Extension),
            SlotForm::Predefined(name) => Meaning::Global(library::predefined(name.as_str())),
        }
    }

    pub(super) fn member(&self, module: Path, name: Symbol) -> Meaning<'i> {
        self.found(select(&self.follow(module, Key::Module), Key::Value(name)), Key::Value(name))
    }

    pub(super) fn look_up(&self, key: Key) -> Meaning<'i> {
        self.found(self.scope.get(key).cloned(), key)
    }

    /// Follows a path whose last name is in the name space `last`.
    fn follow(&self, path: Path, last: fn(Ident) -> Key) -> Meaning<'i> {
        let mut names = path.members().peekable();
        let key = |ident, more: bool| if more { Key::Module(ident) } else { last(ident) };
        let mut meaning = self.look_up(key(path.root(), names.peek().is_some()));
        while let Some(name) = names.next() {
            let key = key(Ident::new(name, 0), names.peek().is_some());
            meaning = self.found(select(&meaning, key), key);
        }
        meaning
    }

    /// Only a program that inference has not seen can have unbound names.
    fn found(&self, meaning: Option<Meaning<'i>>, key: Key) -> Meaning<'i> {
        meaning.unwrap_or_else(|| {
            self.cx.error(self.span, format!("`{}` is not defined", key.name()));
            Meaning::Broken
        })
    }
}

fn select<'i>(module: &Meaning<'i>, key: Key) -> Option<Meaning<'i>> {
    match module {
        Meaning::Structure(members) => members.get(&key).cloned(),
        Meaning::Broken => Some(Meaning::Broken),
        _ => None,
    }
}
