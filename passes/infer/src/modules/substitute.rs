//! Replacing paths throughout a module type. The binders inside it are renamed on the way.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Functor, Item, Meaning, ModuleType, PathId, Role, Signature, Step, Value};
use crate::types::{
    Arguments, Declaration, Extension, List, Record, Representation, Rewrite, Rewritten, Shape, Type, Types,
};

#[derive(Default)]
pub struct Substitution {
    paths: FxHashMap<PathId, PathId>,
    /// The types and module types that give way to their definitions, for `:=`.
    definitions: FxHashMap<PathId, Meaning>,
    done: Rewritten,
    /// An anonymous module that the result must not mention: its types are expanded instead.
    eliminated: Option<PathId>,
    /// The abbreviations of that module that are being expanded.
    expanding: Vec<PathId>,
    /// Whether a mention of it could not be removed.
    pub stuck: bool,
    /// Inside a functor's parameter or the definition of a module type, where nothing may be forgotten.
    exact: bool,
}

impl Substitution {
    pub fn of(from: PathId, to: PathId) -> Substitution {
        Substitution { paths: FxHashMap::from_iter([(from, to)]), ..Substitution::default() }
    }

    /// For applying a functor to an argument that has no name of its own.
    pub fn eliminating(parameter: PathId, argument: PathId) -> Substitution {
        Substitution { eliminated: Some(argument), ..Substitution::of(parameter, argument) }
    }

    /// Replaces the binders of a signature by the members of a module.
    pub fn prefix(types: &mut Types, signature: &Signature, module: PathId) -> Substitution {
        let member = |item: &Item| Some((item.binder?, types.paths.member(module, item.key())));
        Substitution { paths: signature.items.iter().filter_map(member).collect(), ..Substitution::default() }
    }

    pub fn replace_path(&mut self, from: PathId, to: PathId) {
        self.paths.insert(from, to);
    }

    pub fn replace_by_definition(&mut self, path: PathId, definition: Meaning) {
        self.definitions.insert(path, definition);
    }

    fn path(&self, types: &mut Types, path: PathId) -> PathId {
        if let Some(&replacement) = self.paths.get(&path) {
            return replacement;
        }
        let old = types.paths.step(path);
        let step = match old {
            Step::Root(..) => return path,
            Step::Member(module, space, name) => Step::Member(self.path(types, module), space, name),
            Step::Application(f, x) => Step::Application(self.path(types, f), self.path(types, x)),
            Step::Inline(owner, number) => Step::Inline(self.path(types, owner), number),
        };
        if step == old { path } else { types.paths.extend(step) }
    }

    fn is_eliminated(&self, types: &Types, path: PathId) -> bool {
        self.eliminated.is_some_and(|root| types.paths.mentions(path, root))
    }

    fn rename(&mut self, types: &mut Types, binder: PathId) -> PathId {
        let role = types.paths.role(binder).unwrap_or(Role::Plain);
        let renamed = types.paths.root(types.paths.name(binder), role, types.level);
        self.paths.insert(binder, renamed);
        renamed
    }

    pub fn module_type(&mut self, types: &mut Types, module: &ModuleType) -> ModuleType {
        match module {
            _ if types.has_too_many_paths() => ModuleType::Error,
            ModuleType::Named(path) => {
                if let Some(Meaning::ModuleType(Some(definition))) = self.definitions.get(path) {
                    return definition.clone();
                }
                let path = self.path(types, *path);
                match self.is_eliminated(types, path).then(|| types.meaning(path)) {
                    Some(Some(Meaning::ModuleType(Some(definition)))) => return self.module_type(types, &definition),
                    Some(_) => self.stuck = true,
                    None => {}
                }
                ModuleType::Named(path)
            }
            ModuleType::Alias(path) => {
                let path = self.path(types, *path);
                if !self.is_eliminated(types, path) {
                    return ModuleType::Alias(path);
                }
                let module = types.module(path);
                self.module_type(types, &module)
            }
            ModuleType::Signature(signature) => ModuleType::Signature(Rc::new(self.signature(types, signature))),
            ModuleType::Functor(functor) => {
                let parameter = functor.parameter.as_ref().map(|(binder, wanted)| {
                    let wanted = self.exactly(types, wanted);
                    (self.rename(types, *binder), wanted)
                });
                ModuleType::Functor(Rc::new(Functor { parameter, result: self.module_type(types, &functor.result) }))
            }
            ModuleType::Error => ModuleType::Error,
        }
    }

    pub fn signature(&mut self, types: &mut Types, signature: &Signature) -> Signature {
        let binders: Vec<_> = signature.items.iter().map(|item| Some(self.rename(types, item.binder?))).collect();
        let copy = |(item, binder): (&Item, _)| Item { binder, meaning: self.meaning(types, &item.meaning), ..*item };
        signature.with_items(signature.items.iter().zip(binders).map(copy).collect())
    }

    pub fn meaning(&mut self, types: &mut Types, meaning: &Meaning) -> Meaning {
        match meaning {
            Meaning::Value(value) => Meaning::Value(Value { scheme: self.ty(types, value.scheme), ..*value }),
            Meaning::Type(declaration) => Meaning::Type(Rc::new(self.declaration(types, declaration))),
            Meaning::Extension(extension) => Meaning::Extension(Rc::new(self.extension(types, extension))),
            Meaning::Module(module) => Meaning::Module(self.module_type(types, module)),
            Meaning::ModuleType(definition) => Meaning::ModuleType(
                definition.as_ref().and_then(|module| self.or_forget(|it| it.exactly(types, module))),
            ),
        }
    }

    fn exactly(&mut self, types: &mut Types, module: &ModuleType) -> ModuleType {
        let outer = std::mem::replace(&mut self.exact, true);
        let result = self.module_type(types, module);
        self.exact = outer;
        result
    }

    /// A definition that cannot be stated without the eliminated module is forgotten, and its name left abstract.
    fn or_forget<T>(&mut self, definition: impl FnOnce(&mut Self) -> T) -> Option<T> {
        let was_stuck = std::mem::take(&mut self.stuck);
        let definition = definition(self);
        let forgotten = self.stuck && !self.exact;
        self.stuck = was_stuck || self.stuck && self.exact;
        (!forgotten).then_some(definition)
    }

    fn declaration(&mut self, types: &mut Types, old: &Declaration) -> Declaration {
        let manifest = old.manifest.and_then(|manifest| self.or_forget(|it| it.ty(types, manifest)));
        let representation = self.or_forget(|it| it.representation(types, &old.representation));
        let representation = representation.unwrap_or(Representation::Abstract);
        let parameters = if old.constrained { self.list(types, old.parameters) } else { old.parameters };
        Declaration { parameters, manifest, representation, variance: old.variance.clone(), ..*old }
    }

    fn representation(&mut self, types: &mut Types, old: &Representation) -> Representation {
        match old {
            Representation::Variant(variant) => {
                let mut variant = (**variant).clone();
                for constructor in variant.constructors.values_mut() {
                    constructor.arguments = self.arguments(types, &constructor.arguments);
                }
                Representation::Variant(Rc::new(variant))
            }
            Representation::Record(record) => Representation::Record(self.record(types, record)),
            other => other.clone(),
        }
    }

    fn extension(&mut self, types: &mut Types, old: &Extension) -> Extension {
        let mut extended = self.path(types, old.extended);
        if let Some(Meaning::Type(definition)) = self.definitions.get(&old.extended)
            && let Some(Shape::Named(path, _)) = definition.manifest.map(|manifest| types.shape(manifest))
        {
            extended = path;
        }
        Extension { extended, arguments: self.arguments(types, &old.arguments), ..*old }
    }

    fn arguments(&mut self, types: &mut Types, arguments: &Arguments) -> Arguments {
        match arguments {
            Arguments::Tuple(list) => Arguments::Tuple(self.list(types, *list)),
            Arguments::Record(record) => Arguments::Record(self.record(types, record)),
        }
    }

    fn record(&mut self, types: &mut Types, record: &Record) -> Rc<Record> {
        let mut record = record.clone();
        record.fields.values_mut().for_each(|field| field.ty = self.ty(types, field.ty));
        Rc::new(record)
    }

    fn list(&mut self, types: &mut Types, list: List) -> List {
        types.map_list(list, |types, ty| types.rewrite(ty, self))
    }

    fn ty(&mut self, types: &mut Types, ty: Type) -> Type {
        // Binders are renamed between one type and the next, so what was done may be out of date. Rows that are
        // constrained parameters must stay shared with their uses.
        self.done.retain(|&old, _| types.is_flexible(old));
        types.rewrite(ty, self)
    }
}

impl Rewrite for Substitution {
    fn done(&mut self) -> &mut Rewritten {
        &mut self.done
    }

    fn replace(&mut self, types: &mut Types, ty: Type) -> Option<Type> {
        let Shape::Named(old, arguments) = types.shape(ty) else { return None };
        let path = self.path(types, old);
        let definition = self.definitions.get(&old).cloned();
        let eliminated = self.is_eliminated(types, path);
        if path == old && arguments.is_empty() && definition.is_none() && !eliminated {
            return Some(ty);
        }
        let arguments = self.list(types, arguments);
        if let Some(Meaning::Type(definition)) = definition {
            return Some(types.apply_generic(&definition, arguments, definition.manifest?));
        }
        let ty = types.make(Shape::Named(path, arguments));
        if eliminated {
            let declaration = types.declaration(path);
            let canonical = types.canonical(path);
            let expansion = match declaration.public_manifest() {
                _ if self.expanding.contains(&path) => None,
                Some(manifest) => Some(types.apply_generic(&declaration, arguments, manifest)),
                None => (canonical != path).then(|| types.make(Shape::Named(canonical, arguments))),
            };
            let Some(expansion) = expansion else {
                self.stuck = true;
                return Some(ty);
            };
            self.expanding.push(path);
            let result = types.rewrite(expansion, self);
            self.expanding.pop();
            return Some(result);
        }
        Some(ty)
    }
}
