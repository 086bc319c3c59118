//! The graph of which file names which module. No module's type may depend on itself.

use minicaml_base::{Context, Diagnostic};
use minicaml_syntax::Untyped::{Module, ModuleType};
use nanopass::{Map, Set, Span, Symbol};

use super::dependencies::Dependencies;
use super::scope::Shape;
use super::{Key, Units, path};

/// The modules that a module's two files name.
#[derive(Default)]
pub struct References {
    pub interface: Set<Key>,
    pub implementation: Set<Key>,
}

impl References {
    pub fn all(&self) -> impl Iterator<Item = Key> {
        self.interface.iter().chain(&self.implementation).copied()
    }
}

pub fn find(cx: &Context, units: &Units, keys: &[Key]) -> Map<Key, References> {
    let references = keys.iter().map(|&key| (key, References::default())).collect();
    let mut search = Search { cx, units, references, shapes: Map::default(), path: Map::default() };
    for &key in keys {
        search.shape(key);
        // Behind an interface, an implementation is part of no cycle.
        if let (Some(_), Some(implementation)) = (units[&key].node.interface, units[&key].node.implementation) {
            search.implementation(key, implementation, false);
        }
    }
    search.references
}

struct Search<'s, 'a> {
    cx: &'s Context,
    units: &'s Units<'a>,
    references: Map<Key, References>,
    shapes: Map<Key, Shape>,
    /// The modules whose shapes are being found, each with its reference to the next.
    path: Map<Key, Span>,
}

impl<'a> Search<'_, 'a> {
    /// It comes from the interface, if there is one.
    fn shape(&mut self, key: Key) -> Shape {
        if let Some(shape) = self.shapes.get(&key) {
            return shape.clone();
        }
        let unit = self.units[&key].node;
        let shape = match (unit.interface, unit.implementation) {
            (Some(interface), _) => self.interface(key, interface),
            (None, Some(implementation)) => self.implementation(key, implementation, true),
            (None, None) => Shape::default(),
        };
        self.shapes.insert(key, shape.clone());
        shape
    }

    fn interface(&mut self, key: Key, interface: ModuleType<'a>) -> Shape {
        let mut named = Set::default();
        let shape =
            Dependencies::new(&mut |name, at| self.follow(key, true, name, at, &mut named)).module_type(interface);
        self.references[&key].interface = named;
        shape
    }

    fn implementation(&mut self, key: Key, module: Module<'a>, exposed: bool) -> Shape {
        let mut named = Set::default();
        let shape = Dependencies::new(&mut |name, at| self.follow(key, exposed, name, at, &mut named)).module(module);
        self.references[&key].implementation = named;
        shape
    }

    /// A name that is no file's is left for inference to report.
    fn follow(&mut self, from: Key, exposed: bool, name: Symbol, at: Span, named: &mut Set<Key>) -> Shape {
        let candidates = [(name, from.1), (name, true)];
        let Some(to) = candidates.into_iter().find(|to| *to != from && self.units.contains_key(to)) else {
            return Shape::default();
        };
        let depth = self.path.len();
        self.path.extend(exposed.then_some((from, at)));
        let shape = match self.path.get_index_of(&to) {
            Some(first) if named.insert(to) => self.report_cycle(first, at),
            Some(_) => Shape::default(),
            None => self.shape(to),
        };
        named.insert(to);
        self.path.truncate(depth);
        shape
    }

    fn report_cycle(&self, first: usize, at: Span) -> Shape {
        let references = &self.path[first..];
        let files: Vec<_> = references.values().chain(references.values().take(1)).map(|&span| path(span)).collect();
        let error = Diagnostic::error(at, format!("these files depend on each other: {}", files.join(" -> ")));
        let others = references.values().filter(|&&span| span != at);
        self.cx.report(others.fold(error, |error, &span| error.related(span, "this is part of the cycle")));
        Shape::default()
    }
}
