//! How functions are used: only called, or also passed around.

use minicaml_base::{Atom, Global};
use minicaml_ir::Cps;
use nanopass::{Definition, analysis};
use rustc_hash::{FxHashMap, FxHashSet};

analysis! {
    /// Local names mean something only within one definition.
    pub Usage: Cps {
        // Whatever is mentioned other than as the function of a `call`.
        let escaping: FxHashSet<Atom>;

        Term {
            (call _ [_] _ _) => {}
        }
        Atom { atom @ Atom::Var(_) => drop(self.escaping.insert(atom)) }
    }
}

impl<'a> Usage<'a> {
    pub fn of(definition: Cps::Def<'a>) -> Self {
        let mut usage = Usage::new();
        usage.def(definition);
        usage
    }

    pub fn escapes(&self, function: impl Into<Atom>) -> bool {
        self.escaping.contains(&function.into())
    }
}

analysis! {
    /// The same for the top-level functions of a whole program.
    pub GlobalUsage: Cps {
        let calls: FxHashMap<Global, u32>;
        let escaping: FxHashSet<Global>;

        Term {
            (call (Global f) [_] _ _) => *self.calls.entry(f).or_default() += 1,
        }
        Atom { Atom::Global(name) => drop(self.escaping.insert(name)) }
        Global { name => drop(self.escaping.insert(name)) }
    }
}

impl<'a> GlobalUsage<'a> {
    pub fn of(program: &[Definition<Cps::Def<'a>>]) -> Self {
        let mut usage = GlobalUsage::new();
        program.iter().for_each(|definition| usage.def(definition.node));
        usage
    }

    pub fn is_called_once(&self, function: Global) -> bool {
        self.calls.get(&function) == Some(&1) && !self.escaping.contains(&function)
    }
}
