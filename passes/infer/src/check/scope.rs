//! The names in scope, as a stack. An `open` is one entry, however many names it brings.
//!
//! A search asks each of the latest open modules. Those that lie deeper are indexed by their names instead.

use minicaml_typed::Path;
use nanopass::Symbol;
use rustc_hash::FxHashMap;

use crate::modules::{PathId, Space};
use crate::types::Type;

/// How many open modules need no index. Most `open`s are few or short-lived, and so never pay for one.
const UNINDEXED: usize = 16;

type Key = (Space, Symbol);

#[derive(Clone, Copy)]
pub enum Binding {
    /// A variable that a pattern bound, with its scheme.
    Variable(Type),
    Item(Found),
}

#[derive(Clone, Copy)]
pub struct Found {
    /// For an ordinary constructor or a field, this is the path of its type.
    pub path: PathId,
    /// Which constructor or field of that type.
    pub number: usize,
    /// Where it is at run time. For a value, this is the module that holds it. A predefined exception has none.
    pub home: Option<Path>,
}

struct Entry {
    key: Key,
    binding: Binding,
    /// The entry that it hides, and how many there are in all.
    previous: Option<usize>,
    hides: usize,
}

#[derive(Default)]
pub struct Scope {
    entries: Vec<Entry>,
    latest: FxHashMap<Key, usize>,
    /// The open modules, each with the number of entries before it.
    opens: Vec<(usize, Found)>,
    /// The names of each of the first open modules, and for each name which of them have it.
    indexed: Vec<Vec<Key>>,
    providers: FxHashMap<Key, Vec<usize>>,
}

#[derive(Clone, Copy)]
pub struct Mark(usize, usize);

/// A search for one name, from the innermost scope outwards.
pub struct Search {
    key: Key,
    entry: Option<usize>,
    opens: usize,
}

/// Where a name is, or may be.
pub enum Source {
    Bound(Binding),
    Open(Found),
}

impl Found {
    pub fn at(path: PathId) -> Found {
        Found { path, number: 0, home: None }
    }
}

impl Scope {
    pub fn bind(&mut self, key: Key, binding: Binding) {
        let previous = self.latest.insert(key, self.entries.len());
        let hides = previous.map_or(0, |previous| self.entries[previous].hides + 1);
        self.entries.push(Entry { key, binding, previous, hides });
    }

    pub fn open(&mut self, module: Found) {
        self.opens.push((self.entries.len(), module));
    }

    /// The open module whose names should now be given to `index`, if any.
    pub fn to_index(&self) -> Option<PathId> {
        (self.opens.len() > self.indexed.len() + UNINDEXED).then(|| self.opens[self.indexed.len()].1.path)
    }

    pub fn index(&mut self, keys: Vec<Key>) {
        keys.iter().for_each(|&key| self.providers.entry(key).or_default().push(self.indexed.len()));
        self.indexed.push(keys);
    }

    fn providers(&self, key: Key) -> &[usize] {
        self.providers.get(&key).map_or(&[], Vec::as_slice)
    }

    /// The open modules that are not known to lack a name.
    pub fn may_provide(&self, key: Key) -> Vec<PathId> {
        let numbers = self.providers(key).iter().copied().chain(self.indexed.len()..self.opens.len());
        numbers.map(|number| self.opens[number].1.path).collect()
    }

    /// How many bindings of a name there are, besides those of open modules.
    pub fn count(&self, key: Key) -> usize {
        self.latest.get(&key).map_or(0, |&latest| self.entries[latest].hides + 1)
    }

    pub fn mark(&self) -> Mark {
        Mark(self.entries.len(), self.opens.len())
    }

    pub fn restore(&mut self, Mark(entries, opens): Mark) {
        self.opens.truncate(opens);
        for key in self.indexed.drain(opens.min(self.indexed.len())..).flatten() {
            self.providers.entry(key).or_default().pop();
        }
        for entry in self.entries.drain(entries..).rev() {
            match entry.previous {
                Some(previous) => self.latest.insert(entry.key, previous),
                None => self.latest.remove(&entry.key),
            };
        }
    }

    pub fn search(&self, key: Key) -> Search {
        Search { key, entry: self.latest.get(&key).copied(), opens: self.opens.len() }
    }

    pub fn next(&self, search: &mut Search) -> Option<Source> {
        if search.opens <= self.indexed.len() {
            let providers = self.providers(search.key);
            let earlier = &providers[..providers.partition_point(|&number| number < search.opens)];
            search.opens = earlier.last().map_or(0, |number| number + 1);
        }
        if let Some(&(position, module)) = self.opens[..search.opens].last()
            && search.entry.is_none_or(|entry| entry < position)
        {
            search.opens -= 1;
            return Some(Source::Open(module));
        }
        let entry = &self.entries[search.entry?];
        search.entry = entry.previous;
        Some(Source::Bound(entry.binding))
    }

    pub fn open_modules(&self) -> Vec<PathId> {
        self.opens.iter().map(|(_, module)| module.path).collect()
    }

    /// The names that are bound in a space, in no order.
    pub fn names(&self, space: Space) -> impl Iterator<Item = Symbol> {
        self.latest.keys().filter(move |key| key.0 == space).map(|key| key.1)
    }
}
