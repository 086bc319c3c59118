//! What names mean while modules are being evaluated.

use std::rc::Rc;

use minicaml_base::Global;
use minicaml_typed::{Ident, Local, Typed};
use nanopass::{Map, Set, Symbol, analysis};

/// A name in its name space.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Key {
    Value(Symbol),
    Extension(Ident),
    Module(Ident),
}

#[derive(Clone)]
pub enum Meaning<'i> {
    Local(Local),
    Global(Global),
    Structure(Rc<Members<'i>>),
    Functor(Rc<Functor<'i>>),
    /// An error has been reported.
    Broken,
}

pub type Members<'i> = Map<Key, Meaning<'i>>;

pub struct Functor<'i> {
    pub parameter: Ident,
    pub body: Typed::Module<'i>,
    /// What the names in its body meant where it was defined.
    pub captured: Members<'i>,
    pub title: Option<Symbol>,
    pub library: bool,
    pub size: usize,
}

/// The visible names, and how to bring back those that they hide.
#[derive(Default)]
pub struct Scope<'i> {
    visible: Members<'i>,
    trail: Vec<(Key, Option<Meaning<'i>>)>,
}

impl Key {
    pub fn name(self) -> Symbol {
        match self {
            Key::Value(name) => name,
            Key::Extension(ident) | Key::Module(ident) => ident.name(),
        }
    }

    /// The key of a member of this name, in the same name space.
    pub fn member(self, name: Symbol) -> Key {
        match self {
            Key::Value(_) => Key::Value(name),
            Key::Extension(_) => Key::Extension(Ident::new(name, 0)),
            Key::Module(_) => Key::Module(Ident::new(name, 0)),
        }
    }
}

impl<'i> Scope<'i> {
    pub fn of(visible: Members<'i>) -> Self {
        Scope { visible, trail: Vec::new() }
    }

    pub fn get(&self, key: Key) -> Option<&Meaning<'i>> {
        self.visible.get(&key)
    }

    pub fn bind(&mut self, key: Key, meaning: Meaning<'i>) {
        self.trail.push((key, self.visible.insert(key, meaning)));
    }

    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    /// Undoes the bindings since a mark.
    pub fn leave(&mut self, mark: usize) {
        for (key, hidden) in self.trail.drain(mark..).rev() {
            match hidden {
                Some(meaning) => self.visible.insert(key, meaning),
                None => self.visible.swap_remove(&key),
            };
        }
    }

    /// The visible names that a module may refer to, and its size.
    pub fn capture(&self, module: Typed::Module<'i>) -> (Members<'i>, usize) {
        let mut mentions = Mentions::new();
        mentions.module(module);
        (mentions.keys.into_iter().filter_map(|key| Some((key, self.get(key)?.clone()))).collect(), mentions.size)
    }
}

analysis! {
    Mentions: Typed {
        let keys: Set<Key>;
        let size: usize;

        Item { _ => { self.size += 1; descend!() } }
        Pattern { _ => { self.size += 1; descend!() } }
        Expr {
            (variable name) => { self.size += 1; self.keys.insert(Key::Value(name)); }
            _ => { self.size += 1; descend!() }
        }
        Path { path => self.keys.extend([Key::Module(path.root()), Key::Extension(path.root())]) }
    }
}
