//! Lifts `let rec` groups to the top level.
//!
//! ```text
//! let a = 1 in let rec f x = a + f x in f 2   =>   f a x = a + f a x;  let a = 1 in f a 2
//! ```
//!
//! A function needs the free variables of every function it mentions, so the sets are solved together. When optimising,
//! only functions that need nothing are lifted: the others may yet become loops, and `lift-functions` sees to the rest.

use minicaml_base::{Context, Global, Var, digraph};
use minicaml_ir::Core;
use nanopass::{Map, Set, pass};

crate::captures::function_captures!(Core, Var: x => x);

/// The least solution of A(f) ⊇ free(f) ∪ A(g), for each function g that f mentions.
fn extra_parameters(definition: Core::Def) -> Map<Var, Set<Var>> {
    let free = free_variables(definition);
    let mentioned = |set: &Set<Var>| set.iter().filter_map(|g| free.get_index_of(g)).collect();
    let variables = |set: &Set<Var>| set.iter().copied().filter(|x| !free.contains_key(x)).collect();
    let mut sets: Vec<Set<Var>> = free.values().map(variables).collect();
    digraph::solve(&free.values().map(mentioned).collect::<Vec<_>>(), &mut sets, |set, more| set.extend(more));
    free.keys().copied().zip(sets).collect()
}

#[derive(Clone, Copy)]
pub struct Lifted<'a> {
    name: Global,
    extra: &'a [Var],
    params: &'a [Var],
}

pass! {
    /// Lifts `let rec` groups to the top level; when optimising, only those that capture nothing.
    pub LambdaLift: Core -> Core with Context {
        let extra: Map<Var, Set<Var>> = extra_parameters(definition);
        let lifted: Map<Var, Lifted<'a>>;

        Def {
            whole if self.extra.is_empty() => whole,
            (define name [value(name)]) => (define name value),
            (function name params [body(name)]) => (function name params body),
            other => other,
        }
        Expr(owner: Global) {
            (letrec group... body) => {
                let (lifted, kept): (Vec<_>, Vec<_>) =
                    group.iter().copied().partition(|f| !self.cx.options.optimise || self.extra[&f.name].is_empty());
                for f in &lifted {
                    let extra = self.arena.list(self.extra[&f.name].iter().copied());
                    self.lifted.insert(f.name, Lifted { name: owner.lifted(f.name.name), extra, params: f.params });
                }
                lifted.into_iter().for_each(|f| self.lift(f, owner));
                let (kept, body) = (self.function_list(self.arena.list(kept), owner), self.expr(body, owner));
                if kept.is_empty() { body } else { #(letrec kept... body) }
            }
            (call (var f) [args]...) | (apply (var f) [args]...)
                if self.lifted.get(&f).is_some_and(|f| f.params.len() == args.len()) => {
                let Lifted { name, extra, .. } = self.lifted[&f];
                #(call name extra... args...)
            }
            (var f) if self.lifted.contains_key(&f) => match self.lifted[&f] {
                Lifted { name, extra: [], .. } => #(global name),
                Lifted { name, extra, params } => {
                    let params: Vec<Var> = params.iter().map(|x| Var::new(self.fresh(x.name.stem), x.rep)).collect();
                    #(lambda {&params} (call name extra... {&params}...))
                }
            },
        }

        /// The new definition has names of its own, so the extra parameters can keep theirs.
        fn lift(&mut self, f: Core::Function<'a>, owner: Global) {
            let (Lifted { name, extra, params }, body) = (self.lifted[&f.name], self.expr(f.body, owner));
            let outer = std::mem::replace(&mut self.span, f.span);
            self.emit(#(function name (extra... params...) body));
            self.span = outer;
        }
    }
}
