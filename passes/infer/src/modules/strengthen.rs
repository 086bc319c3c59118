//! Strengthening: the type of a module that has a path says that its abstract types are that module's.

use std::rc::Rc;

use super::{Functor, Item, Meaning, ModuleType, PathId, Signature, Step, Substitution};
use crate::types::{Declaration, Shape, Types};

impl Types {
    /// The type under which a module is bound to a name. It is an alias only if there may be one.
    pub fn nameable(&mut self, module: ModuleType) -> ModuleType {
        match module {
            ModuleType::Alias(path) if !self.paths.is_aliasable(path) => self.strengthened(path, false),
            _ => module,
        }
    }

    /// The type of the module at `path`, spelt out. Its submodules are aliases if `aliases` is true and they may be.
    pub fn strengthened(&mut self, path: PathId, aliases: bool) -> ModuleType {
        let aliases = aliases && self.paths.is_aliasable(path);
        match self.expand_module(&ModuleType::Alias(path)) {
            ModuleType::Signature(signature) => {
                let strengthen = |item: &Item| {
                    let meaning = item.binder.and_then(|_| self.strengthened_member(item, path, aliases));
                    Item { meaning: meaning.unwrap_or_else(|| item.meaning.clone()), ..*item }
                };
                let items = signature.items.iter().map(strengthen).collect();
                ModuleType::Signature(Rc::new(signature.with_items(items)))
            }
            ModuleType::Functor(functor) if functor.parameter.is_some() => {
                let (parameter, wanted) = functor.parameter.clone().expect("an applicative functor");
                let name = self.paths.name(parameter);
                let parameter = self.define_as(name, super::Role::Parameter, Meaning::Module(wanted.clone()));
                let application = self.paths.extend(Step::Application(path, parameter));
                let result = self.strengthened(application, false);
                ModuleType::Functor(Rc::new(Functor { parameter: Some((parameter, wanted)), result }))
            }
            other => other,
        }
    }

    /// It is `None` if the item says enough already.
    fn strengthened_member(&mut self, item: &Item, module: PathId, aliases: bool) -> Option<Meaning> {
        let path = self.paths.member(module, item.key());
        Some(match &item.meaning {
            Meaning::Type(old) if old.public_manifest().is_none() => {
                let manifest = Some(self.make(Shape::Named(path, old.parameters)));
                let private = old.private && !old.is_abstract();
                Meaning::Type(Rc::new(Declaration { manifest, private, ..(**old).clone() }))
            }
            Meaning::Module(ModuleType::Alias(_)) => return None,
            Meaning::Module(_) if aliases => Meaning::Module(ModuleType::Alias(path)),
            Meaning::Module(_) => Meaning::Module(self.strengthened(path, false)),
            Meaning::ModuleType(None) => Meaning::ModuleType(Some(ModuleType::Named(path))),
            _ => return None,
        })
    }

    /// A copy of a signature whose binders are new, and mean what their items say.
    pub fn open_signature(&mut self, signature: &Signature) -> Signature {
        let copy = Substitution::default().signature(self, signature);
        for item in &copy.items {
            if let Some(binder) = item.binder {
                self.set_meaning(binder, item.meaning.clone());
            }
        }
        copy
    }
}
