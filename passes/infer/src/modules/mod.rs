//! Module types, after Leroy's manifest types and applicative functors. Nothing here knows the syntax of programs.
//!
//! A type or a module is named by a path, and one table gives every path its meaning, whatever is in scope. For this
//! to work a name never has two meanings: the items of a signature refer to one another through binders, and these are
//! replaced whenever the signature is used, by the members of a module or by fresh names.

mod matching;
mod path;
mod refine;
mod strengthen;
mod substitute;

use std::cell::OnceCell;
use std::rc::Rc;

use nanopass::{Span, Symbol, Text};
use rustc_hash::FxHashMap;

pub use matching::{Mismatch, Reason};
pub use path::{PathId, Paths, Role, Step};
pub use refine::{Refinement, Unrefinable};
pub use substitute::Substitution;

use crate::types::{Declaration, Extension, Representation, Type};

/// The name spaces. Exceptions and extension constructors are in that of constructors.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Space {
    Value,
    Type,
    Constructor,
    Field,
    Module,
    ModuleType,
}

#[derive(Clone)]
pub enum Meaning {
    Value(Value),
    Type(Rc<Declaration>),
    Extension(Rc<Extension>),
    Module(ModuleType),
    /// `None` if it is abstract.
    ModuleType(Option<ModuleType>),
}

#[derive(Clone, Copy)]
pub struct Value {
    pub scheme: Type,
    pub primitive: Option<Primitive>,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Primitive {
    pub name: Text,
    pub arity: usize,
}

#[derive(Clone)]
pub enum ModuleType {
    Named(PathId),
    Signature(Rc<Signature>),
    Functor(Rc<Functor>),
    /// The type of just this module.
    Alias(PathId),
    /// The type of what failed to check. It has every member, and matches everything.
    Error,
}

pub struct Functor {
    /// `None` if the functor is generative.
    pub parameter: Option<(PathId, ModuleType)>,
    pub result: ModuleType,
}

#[derive(Clone)]
pub struct Item {
    pub name: Symbol,
    /// How the other items refer to it, if it is a type, a module or a module type.
    pub binder: Option<PathId>,
    pub meaning: Meaning,
    /// Whether a program cannot name it. It is kept because other items may mention it.
    pub hidden: bool,
    pub opening: Opening,
    pub span: Span,
}

/// How an item's declaration began.
#[derive(Clone, Copy, PartialEq)]
pub enum Opening {
    Plain,
    Nonrec,
    /// It was declared together with the item before it.
    Joined,
}

#[derive(Default)]
pub struct Signature {
    pub items: Vec<Item>,
    index: FxHashMap<(Space, Symbol), usize>,
    parts: OnceCell<FxHashMap<(Space, Symbol), Vec<Part>>>,
}

/// A constructor or a field: the number of its item, and its own number there.
pub type Part = (usize, usize);

impl Space {
    pub fn noun(self) -> &'static str {
        match self {
            Space::Value => "value",
            Space::Type => "type",
            Space::Constructor => "constructor",
            Space::Field => "record field",
            Space::Module => "module",
            Space::ModuleType => "module type",
        }
    }
}

impl Meaning {
    pub fn space(&self) -> Space {
        match self {
            Meaning::Value(_) => Space::Value,
            Meaning::Type(_) => Space::Type,
            Meaning::Extension(_) => Space::Constructor,
            Meaning::Module(_) => Space::Module,
            Meaning::ModuleType(_) => Space::ModuleType,
        }
    }

    /// The constructors or fields that a type brings into scope, in order.
    pub fn parts(&self) -> Vec<(Space, Symbol)> {
        let Meaning::Type(declaration) = self else { return Vec::new() };
        match &declaration.representation {
            Representation::Variant(it) => it.constructors.keys().map(|&name| (Space::Constructor, name)).collect(),
            Representation::Record(it) => it.fields.keys().map(|&name| (Space::Field, name)).collect(),
            Representation::Abstract | Representation::Extensible => Vec::new(),
        }
    }
}

impl Item {
    pub fn new(name: Symbol, binder: Option<PathId>, meaning: Meaning, span: Span) -> Item {
        Item { name, binder, meaning, hidden: false, opening: Opening::Plain, span }
    }

    pub fn key(&self) -> (Space, Symbol) {
        (self.meaning.space(), self.name)
    }
}

impl ModuleType {
    /// A signature. Of the items with one name the last counts; an earlier one is dropped, or hidden under a new name
    /// if others may refer to it.
    pub fn of_items(all: Vec<Item>) -> ModuleType {
        let mut index = FxHashMap::with_capacity_and_hasher(all.len(), Default::default());
        let mut items = Vec::with_capacity(all.len());
        for mut item in all.into_iter().rev() {
            if item.hidden || index.contains_key(&item.key()) {
                if item.binder.is_none() {
                    continue;
                }
                let stem = item.name.as_str().split('/').next().unwrap_or_default();
                (item.name, item.hidden) = (Symbol::new(&format!("{stem}/{}", items.len())), true);
            }
            index.insert(item.key(), items.len());
            items.push(item);
        }
        items.reverse();
        index.values_mut().for_each(|position| *position = items.len() - 1 - *position);
        ModuleType::Signature(Rc::new(Signature { items, index, parts: OnceCell::new() }))
    }
}

impl Signature {
    pub fn position(&self, space: Space, name: Symbol) -> Option<usize> {
        self.index.get(&(space, name)).copied()
    }

    pub fn item(&self, space: Space, name: Symbol) -> Option<&Item> {
        self.position(space, name).map(|position| &self.items[position])
    }

    /// The same signature with other meanings and binders for its items.
    fn with_items(&self, items: Vec<Item>) -> Signature {
        Signature { items, index: self.index.clone(), parts: OnceCell::new() }
    }

    fn all_parts(&self) -> &FxHashMap<(Space, Symbol), Vec<Part>> {
        self.parts.get_or_init(|| {
            let mut parts = FxHashMap::<_, Vec<Part>>::default();
            for (position, item) in self.items.iter().enumerate().filter(|(_, item)| !item.hidden) {
                let keys =
                    if let Meaning::Extension(_) = item.meaning { vec![item.key()] } else { item.meaning.parts() };
                for (number, key) in keys.into_iter().enumerate() {
                    parts.entry(key).or_default().push((position, number));
                }
            }
            parts
        })
    }

    /// The constructors or fields of this name. A later one hides an earlier one.
    pub fn parts(&self, space: Space, name: Symbol) -> &[Part] {
        self.all_parts().get(&(space, name)).map_or(&[], Vec::as_slice)
    }

    /// Every name that it has, in no order. An extension constructor comes twice.
    pub fn keys(&self) -> impl Iterator<Item = (Space, Symbol)> {
        self.index.keys().chain(self.all_parts().keys()).copied()
    }

    /// Those of one space.
    pub fn names(&self, space: Space) -> impl Iterator<Item = Symbol> {
        self.keys().filter(move |key| key.0 == space).map(|key| key.1)
    }
}
