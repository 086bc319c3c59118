//! How often each local name is used.

use nanopass::{Field, Mention, Name, Role};
use rustc_hash::FxHashMap;

#[derive(Default)]
pub struct Census(FxHashMap<Name, u32>);

impl Census {
    pub fn of<'a>(term: impl Field<'a>) -> Census {
        let mut counts = FxHashMap::default();
        term.walk(&mut |role, mention| {
            if let (Role::Use, Mention::Local(name)) = (role, mention) {
                *counts.entry(name).or_default() += 1;
            }
        });
        Census(counts)
    }

    pub fn uses(&self, name: Name) -> u32 {
        self.0.get(&name).copied().unwrap_or(0)
    }
}
