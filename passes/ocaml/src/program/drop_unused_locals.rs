//! Drops local functions that nothing calls.
//!
//! ```text
//! let module S = Set.Make (Int) in S.empty   =>   let S.empty = ... in S.empty
//! ```
//!
//! A functor that is applied inside a function then costs only the members that are used.

use minicaml_typed::{Flat, Local};
use nanopass::{Set, pass};

pass! {
    /// Local functions and aliases that are not used go.
    pub DropUnusedLocals: Flat -> Flat {
        let used: Set<Local>;

        Def { whole if self.library => whole }
        Expr {
            whole @ (local x) => { self.used.insert(x); whole }
            (let (binding @ (binding (bind x) value)) [body]) if is_idle(value) => {
                if self.used.contains(&x) { #(let ({self.binding(binding)}) body) } else { body }
            }
            (letrec group... [body]) if group.iter().all(|each| is_idle(each.value)) => {
                let used = group.iter().any(|each| self.used.contains(&each.name));
                if used { #(letrec {self.recursive_list(group)}... body) } else { body }
            }
        }
    }
}

/// Whether evaluating it does nothing.
fn is_idle(value: Flat::Expr) -> bool {
    use Flat::ExprForm::*;
    matches!(value.form, Function(_) | Optional(..) | Local(_) | Global(_) | Instance(..))
}
