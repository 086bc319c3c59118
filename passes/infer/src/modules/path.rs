//! Paths, and the table of their meanings. A member's meaning is worked out when it is first asked for.

use std::rc::Rc;

use nanopass::Symbol;
use rustc_hash::FxHashMap;

use super::{Meaning, ModuleType, Signature, Space, Substitution, Value};
use crate::types::{Arguments, Declaration, Level, Representation, Type, Types};

/// Signatures can double in size with each definition, and this ends that.
const MOST_PATHS: usize = 1 << 21;

/// Equal paths have equal numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct PathId(u32);

/// The last step of a path.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Step {
    /// A name. Each is a path of its own, however it is spelt.
    Root(Symbol, Role),
    Member(PathId, Space, Symbol),
    /// `F(X)`.
    Application(PathId, PathId),
    /// The type of the inline record of a type's constructor with this number, or of an extension constructor.
    Inline(PathId, usize),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Role {
    Plain,
    /// A functor's parameter. There can be no alias of it, since the argument may have more members.
    Parameter,
    /// A name that is replaced by its definition wherever it is written.
    Macro,
    /// A library module, or one that the program did not name. Printing leaves out `Stdlib` and the latter.
    Library,
    Anonymous,
}

#[derive(Default)]
pub struct Paths {
    entries: Vec<Entry>,
    compound: FxHashMap<Step, PathId>,
}

struct Entry {
    step: Step,
    scope: Level,
    meaning: Option<Meaning>,
    canonical: Option<PathId>,
    /// Whether it is an abbreviation, which unification asks all the time.
    expands: Option<bool>,
    shortcut: Option<Type>,
    signature: Option<Rc<Signature>>,
    /// Replaces the binders of the signature by the module's members.
    prefix: Option<Box<Substitution>>,
}

impl Paths {
    fn entry(&mut self, path: PathId) -> &mut Entry {
        &mut self.entries[path.0 as usize]
    }

    pub fn step(&self, path: PathId) -> Step {
        self.entries[path.0 as usize].step
    }

    /// The level at which all the names in it are defined.
    pub fn scope(&self, path: PathId) -> Level {
        self.entries[path.0 as usize].scope
    }

    /// Where an abbreviation remembers how far it can be expanded at once.
    pub fn shortcut(&mut self, path: PathId) -> &mut Option<Type> {
        &mut self.entry(path).shortcut
    }

    pub fn root(&mut self, name: Symbol, role: Role, scope: Level) -> PathId {
        self.add(Step::Root(name, role), scope)
    }

    fn add(&mut self, step: Step, scope: Level) -> PathId {
        self.entries.push(Entry {
            step,
            scope,
            meaning: None,
            canonical: None,
            expands: None,
            shortcut: None,
            signature: None,
            prefix: None,
        });
        PathId(self.entries.len() as u32 - 1)
    }

    /// The path that ends in a step other than a root.
    pub fn extend(&mut self, step: Step) -> PathId {
        if let Some(&path) = self.compound.get(&step) {
            return path;
        }
        let scope = match step {
            Step::Root(..) => unreachable!("roots are not shared"),
            Step::Member(parent, ..) | Step::Inline(parent, _) => self.scope(parent),
            Step::Application(functor, argument) => self.scope(functor).max(self.scope(argument)),
        };
        let path = self.add(step, scope);
        self.compound.insert(step, path);
        path
    }

    pub fn member(&mut self, module: PathId, (space, name): (Space, Symbol)) -> PathId {
        self.extend(Step::Member(module, space, name))
    }

    /// The last name in it.
    pub fn name(&self, path: PathId) -> Symbol {
        match self.step(path) {
            Step::Root(name, _) | Step::Member(_, _, name) => name,
            Step::Application(parent, _) | Step::Inline(parent, _) => self.name(parent),
        }
    }

    pub fn role(&self, path: PathId) -> Option<Role> {
        if let Step::Root(_, role) = self.step(path) { Some(role) } else { None }
    }

    pub fn mentions(&self, path: PathId, root: PathId) -> bool {
        match self.step(path) {
            Step::Root(..) => path == root,
            Step::Member(parent, ..) | Step::Inline(parent, _) => self.mentions(parent, root),
            Step::Application(functor, argument) => self.mentions(functor, root) || self.mentions(argument, root),
        }
    }

    /// The same as `scope`, for the functors' parameters in it alone.
    pub fn parameter_scope(&self, path: PathId) -> Level {
        match self.step(path) {
            Step::Root(_, Role::Parameter) => self.scope(path),
            Step::Root(..) => 0,
            Step::Member(parent, ..) | Step::Inline(parent, _) => self.parameter_scope(parent),
            Step::Application(functor, argument) => self.parameter_scope(functor).max(self.parameter_scope(argument)),
        }
    }

    pub fn is_aliasable(&self, path: PathId) -> bool {
        match self.step(path) {
            Step::Root(_, role) => !matches!(role, Role::Parameter | Role::Anonymous),
            Step::Member(parent, ..) => self.is_aliasable(parent),
            Step::Application(..) | Step::Inline(..) => false,
        }
    }
}

impl Types {
    /// A new name, whose scope starts at the current level.
    pub fn binder(&mut self, name: Symbol) -> PathId {
        self.paths.root(name, Role::Plain, self.level)
    }

    pub fn define(&mut self, name: Symbol, meaning: Meaning) -> PathId {
        self.define_as(name, Role::Plain, meaning)
    }

    pub fn define_as(&mut self, name: Symbol, role: Role, meaning: Meaning) -> PathId {
        let path = self.paths.root(name, role, self.level);
        self.set_meaning(path, meaning);
        path
    }

    pub fn set_meaning(&mut self, path: PathId, meaning: Meaning) {
        let entry = self.paths.entry(path);
        (entry.meaning, entry.expands, entry.shortcut, entry.signature) = (Some(meaning), None, None, None);
    }

    /// A path to a module of this type.
    pub fn path_for(&mut self, module: &ModuleType) -> PathId {
        match module {
            ModuleType::Alias(path) => *path,
            _ => self.define_as("_".into(), Role::Anonymous, Meaning::Module(module.clone())),
        }
    }

    /// It is `None` only after an error, such as a functor's argument that lacks a member.
    pub fn meaning(&mut self, path: PathId) -> Option<Meaning> {
        if let Some(meaning) = &self.paths.entry(path).meaning {
            return Some(meaning.clone());
        }
        let meaning = match self.paths.step(path) {
            Step::Root(..) => return None,
            Step::Member(module, space, name) => self.member_meaning(module, space, name)?,
            Step::Application(functor, argument) => {
                let ModuleType::Functor(functor) = self.expand_module(&ModuleType::Alias(functor)) else { return None };
                let mut substitution = Substitution::of(functor.parameter.as_ref()?.0, argument);
                Meaning::Module(substitution.module_type(self, &functor.result))
            }
            Step::Inline(owner, number) => Meaning::Type(Rc::new(self.inline_record(owner, number)?)),
        };
        self.set_meaning(path, meaning.clone());
        Some(meaning)
    }

    fn member_meaning(&mut self, module: PathId, space: Space, name: Symbol) -> Option<Meaning> {
        let signature = self.signature(module)?;
        let item = signature.item(space, name)?;
        let prefix = self.paths.entry(module).prefix.take();
        let mut prefix = prefix.unwrap_or_else(|| Box::new(Substitution::prefix(self, &signature, module)));
        let meaning = prefix.meaning(self, &item.meaning);
        self.paths.entry(module).prefix = Some(prefix);
        Some(meaning)
    }

    fn inline_record(&mut self, owner: PathId, number: usize) -> Option<Declaration> {
        let (outer, arguments) = match self.meaning(owner)? {
            Meaning::Extension(it) => {
                (Declaration { private: it.private, ..Declaration::opaque(it.parameters) }, it.arguments.clone())
            }
            Meaning::Type(it) => match &it.representation {
                Representation::Variant(variant) => ((*it).clone(), variant.constructors[number].arguments.clone()),
                _ => return None,
            },
            _ => return None,
        };
        let Arguments::Record(record) = arguments else { return None };
        Some(Declaration { manifest: None, representation: Representation::Record(record), ..outer })
    }

    pub fn declaration(&mut self, path: PathId) -> Rc<Declaration> {
        match self.meaning(path) {
            Some(Meaning::Type(declaration)) => declaration,
            _ => Rc::new(Declaration { manifest: Some(Type::ERROR), ..Declaration::default() }),
        }
    }

    /// Whether `expand_once` does anything to a type of this name.
    #[inline]
    pub fn is_abbreviation(&mut self, path: PathId) -> bool {
        if let Some(expands) = self.paths.entry(path).expands {
            return expands;
        }
        let expands = self.declaration(path).public_manifest().is_some() || self.canonical(path) != path;
        *self.paths.entry(path).expands.insert(expands)
    }

    pub fn value(&mut self, path: PathId) -> Value {
        match self.meaning(path) {
            Some(Meaning::Value(value)) => value,
            _ => Value { scheme: Type::ERROR, primitive: None },
        }
    }

    pub fn module(&mut self, path: PathId) -> ModuleType {
        if let Some(Meaning::Module(module)) = self.meaning(path) { module } else { ModuleType::Error }
    }

    pub(super) fn has_too_many_paths(&mut self) -> bool {
        self.exhausted |= self.paths.entries.len() > MOST_PATHS;
        self.exhausted
    }

    /// Looks through names and aliases. The result is `Named` only if the module type is abstract.
    pub fn expand_module(&mut self, module: &ModuleType) -> ModuleType {
        let next = match module {
            _ if self.has_too_many_paths() => return ModuleType::Error,
            ModuleType::Alias(path) => self.module(*path),
            ModuleType::Named(path) => match self.meaning(*path) {
                Some(Meaning::ModuleType(Some(definition))) => definition,
                Some(_) => return ModuleType::Named(self.canonical(*path)),
                None => ModuleType::Error,
            },
            _ => return module.clone(),
        };
        self.expand_module(&next)
    }

    /// The signature of a module, if it is a structure.
    pub fn signature(&mut self, module: PathId) -> Option<Rc<Signature>> {
        if self.paths.entry(module).signature.is_none()
            && let ModuleType::Signature(signature) = self.expand_module(&ModuleType::Alias(module))
        {
            self.paths.entry(module).signature = Some(signature);
        }
        self.paths.entry(module).signature.clone()
    }

    /// The same thing, named without module aliases.
    pub fn canonical(&mut self, path: PathId) -> PathId {
        if let Some(canonical) = self.paths.entry(path).canonical {
            return canonical;
        }
        let step = match self.paths.step(path) {
            root @ Step::Root(..) => root,
            Step::Member(module, space, name) => Step::Member(self.canonical(module), space, name),
            Step::Application(functor, argument) => {
                Step::Application(self.canonical(functor), self.canonical(argument))
            }
            Step::Inline(owner, number) => Step::Inline(self.canonical(owner), number),
        };
        let mut canonical = if let Step::Root(..) = step { path } else { self.paths.extend(step) };
        if let Some(Meaning::Module(ModuleType::Alias(target))) = self.meaning(canonical) {
            canonical = self.canonical(target);
        }
        self.paths.entry(path).canonical = Some(canonical);
        canonical
    }
}
