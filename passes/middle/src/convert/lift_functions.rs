//! Moves to the top level the functions that need no closure.
//!
//! ```text
//! (letrec (fun f (x) … y …))  (call f (1))   =>   (function main/f (x y) … y …)  (call main/f (1 y))
//! ```
//!
//! A closed function needs none. Nor does one that is only ever called, as long as its callers can pass what it
//! captures in registers: at most `MOST_EXTRA` variables.

use minicaml_base::{Atom, Global, Var, digraph};
use minicaml_ir::Cps;
use nanopass::{Map, Set, pass};

use crate::usage::Usage;

crate::captures::function_captures!(Cps, Atom: Atom::Var(x) => x);

/// The functions to lift, each with its extra parameters. Those that mention each other go or stay together.
fn choose(definition: Cps::Def, most_extra: usize) -> Map<Var, Vec<Var>> {
    let (free, mut lifted) = (free_variables(definition), Map::<Var, Vec<Var>>::default());
    let usage = (most_extra > 0 && !free.is_empty()).then(|| Usage::of(definition));
    let mentions = free.values().map(|set| set.iter().filter_map(|g| free.get_index_of(g)).collect());
    for component in digraph::components(&mentions.collect::<Vec<_>>()) {
        let members: Set<Var> = component.iter().filter_map(|&index| Some(*free.get_index(index)?.0)).collect();
        let outer = members.iter().flat_map(|f| &free[f]).filter(|x| !members.contains(*x));
        let needs = outer.flat_map(|x| lifted.get(x).map_or(std::slice::from_ref(x), Vec::as_slice));
        let extra: Set<Var> = needs.copied().collect();
        let only_called = || usage.as_ref().is_some_and(|usage| !members.iter().any(|&f| usage.escapes(f)));
        if extra.is_empty() || extra.len() <= most_extra && only_called() {
            lifted.extend(members.iter().map(|&f| (f, extra.iter().copied().collect())));
        }
    }
    lifted
}

pass! {
    /// Moves to the top level the functions that are closed, or whose callers can pass what they capture.
    pub LiftFunctions<const MOST_EXTRA: usize>: Cps -> Cps {
        let lifted: Map<Var, Vec<Var>> = choose(definition, MOST_EXTRA);

        Def {
            whole if self.lifted.is_empty() => whole,
            (define name k h [body(name)]) => (define name k h body),
            (function name params k h [body(name)]) => (function name params k h body),
            other => other,
        }
        Term(owner: Global) {
            (letrec [group]... [rest]) => {
                let (lifted, kept): (Vec<_>, Vec<_>) =
                    group.iter().copied().partition(|f| self.lifted.contains_key(&f.name));
                for f in lifted {
                    let (name, extra) = (owner.lifted(f.name.name), self.lifted[&f.name].clone());
                    let outer = std::mem::replace(&mut self.span, f.span);
                    self.emit(#(function name (f.params... extra...) f.ret f.handler f.body));
                    self.span = outer;
                }
                if kept.is_empty() { rest } else { #(letrec kept... rest) }
            }
            (call (Var f) [args] k h) if self.lifted.contains_key(&f) => {
                #(call {owner.lifted(f.name)} (args... {&self.lifted[&f]}...) k h)
            }
        }
        Atom(owner: Global) {
            Atom::Var(f) if self.lifted.contains_key(&f) => owner.lifted(f.name).into(),
        }
    }
}
