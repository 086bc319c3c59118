//! The free variables of nested regions, such as functions, all found in one walk.

use std::hash::Hash;

use nanopass::{Map, Set};

/// A walk calls `enter` and `leave` round each region, and reports every binder and use. A region is known by a key.
pub struct Captures<K, V> {
    /// What each open region uses and binds, the innermost last.
    open: Vec<(Set<V>, Vec<V>)>,
    /// In order of first use.
    pub free: Map<K, Set<V>>,
}

impl<K, V> Default for Captures<K, V> {
    fn default() -> Self {
        Captures { open: Vec::new(), free: Map::default() }
    }
}

impl<K: Hash + Eq, V: Hash + Eq + Copy> Captures<K, V> {
    pub fn enter(&mut self) {
        self.open.push(Default::default());
    }

    pub fn bind(&mut self, variable: V) {
        if let Some((_, bound)) = self.open.last_mut() {
            bound.push(variable);
        }
    }

    pub fn mention(&mut self, variable: V) {
        if let Some((used, _)) = self.open.last_mut() {
            used.insert(variable);
        }
    }

    /// Binders are unique, so a variable is free if it is used and bound nowhere inside.
    pub fn leave(&mut self, key: K) {
        let (mut used, bound) = self.open.pop().expect("a region is open");
        let mut is_bound = vec![false; used.len()];
        bound.iter().filter_map(|variable| used.get_index_of(variable)).for_each(|index| is_bound[index] = true);
        let mut is_bound = is_bound.into_iter();
        used.retain(|_| is_bound.next() == Some(false));
        used.iter().for_each(|&variable| self.mention(variable));
        self.free.insert(key, used);
    }
}

/// Defines the analysis that gives the free variables of each local function, for any IR whose are called `Function`.
macro_rules! function_captures {
    ($language:ident, $terminal:ident: $use:pat => $variable:expr) => {
        nanopass::analysis! {
            FunctionCaptures: $language {
                let captures: crate::captures::Captures<Var, Var>;

                Function {
                    f => {
                        self.captures.bind(f.name);
                        self.captures.enter();
                        descend!();
                        self.captures.leave(f.name);
                    }
                }
                $terminal { $use => self.captures.mention($variable) }
                bind Var { x => self.captures.bind(x) }
            }
        }

        /// A function's own name is not among its free variables.
        fn free_variables(definition: $language::Def) -> nanopass::Map<Var, nanopass::Set<Var>> {
            let mut analysis = FunctionCaptures::new();
            analysis.def(definition);
            analysis.captures.free
        }
    };
}

pub(crate) use function_captures;
