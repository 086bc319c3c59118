//! Environments, by shallow binding.
//!
//! A name's number indexes one table for the whole program. Binding a name saves what it hides on a trail, and going
//! back to a [`Mark`] restores that. So a continuation is some code and a mark, and a call that first goes back to its
//! continuation's mark is a proper tail call.

use minicaml_base::{Label, Var};
use nanopass::Name;

use crate::outcome::{Outcome, Result, stuck};

/// The most bindings that may be live, and the highest number of a name.
pub const LIMIT: usize = 1 << 25;

struct Bindings<T> {
    current: Vec<Option<T>>,
    trail: Vec<(usize, Option<T>)>,
}

impl<T> Bindings<T> {
    fn new() -> Self {
        Bindings { current: Vec::new(), trail: Vec::new() }
    }

    #[inline]
    fn get(&self, name: Name) -> Result<&T> {
        self.current
            .get(name.number as usize)
            .and_then(Option::as_ref)
            .ok_or_else(|| stuck(format!("`{name}` is unbound")))
    }

    #[inline]
    fn bind(&mut self, name: Name, item: T) -> Result<()> {
        let index = name.number as usize;
        if index.max(self.trail.len()) >= LIMIT {
            return Err(Outcome::OutOfMemory.into());
        }
        if index >= self.current.len() {
            self.current.resize_with(index + 1, || None);
        }
        self.trail.push((index, self.current[index].replace(item)));
        Ok(())
    }

    #[inline]
    fn unwind(&mut self, length: u32) {
        while self.trail.len() > length as usize
            && let Some((index, hidden)) = self.trail.pop()
        {
            self.current[index] = hidden;
        }
    }
}

/// A moment in the history of a [`Scope`]. A later one is greater.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mark(u32, u32);

/// Variables stand for a `V`, and labels for a `K`.
pub struct Scope<V, K> {
    values: Bindings<V>,
    labels: Bindings<K>,
}

impl<V: Clone, K: Clone> Scope<V, K> {
    pub fn new() -> Self {
        Scope { values: Bindings::new(), labels: Bindings::new() }
    }

    pub fn value(&self, name: Name) -> Result<V> {
        self.values.get(name).cloned()
    }

    pub fn label(&self, label: Label) -> Result<K> {
        self.labels.get(label.0).cloned()
    }

    pub fn bind(&mut self, name: Name, value: V) -> Result<()> {
        self.values.bind(name, value)
    }

    /// Binds the variables to the values, which it takes.
    pub fn bind_all(&mut self, variables: &[Var], values: &mut Vec<V>) -> Result<()> {
        if variables.len() != values.len() {
            return Err(stuck(format!("{} values are given for {} variables", values.len(), variables.len())));
        }
        variables.iter().zip(values.drain(..)).try_for_each(|(variable, value)| self.bind(variable.name, value))
    }

    pub fn bind_label(&mut self, label: Label, target: K) -> Result<()> {
        self.labels.bind(label.0, target)
    }

    pub fn mark(&self) -> Mark {
        self.mark_after(0)
    }

    /// The mark once so many more labels are bound, for labels that are in their own scope.
    pub fn mark_after(&self, labels: usize) -> Mark {
        Mark(self.values.trail.len() as u32, (self.labels.trail.len() + labels) as u32)
    }

    pub fn unwind(&mut self, mark: Mark) {
        self.values.unwind(mark.0);
        self.labels.unwind(mark.1);
    }
}
