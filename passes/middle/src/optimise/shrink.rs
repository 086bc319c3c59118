//! Makes the reductions that only ever make a program smaller.
//!
//! ```text
//! (cont ^k (x) … (jump ^k a) …) body   =>   … body[a/x] …        if ^k is used once; so also a function
//! (cont ^k (x) scope) (jump ^j x)      =>   scope[^j/^k]
//! (let x op …) rest                    =>   rest                 if x is not used, and op has no effect
//! ```
//!
//! What is used once waits until its use is reached. A term is shrunk before the binding in front of it, so one walk
//! removes a whole chain of dead code. A continuation that is only returned to moves down to its call.

use minicaml_base::{Atom, Label, Var};
use minicaml_ir::Cps;
use nanopass::{Field, Name, Set, pass};
use rustc_hash::FxHashMap;

use crate::census::Census;
use crate::prune::is_droppable;

pass! {
    /// Removes dead code, and inlines what is used once.
    pub Shrink: Cps -> Cps {
        let census: Census = Census::of(definition);
        let atoms: FxHashMap<Var, Atom>;
        let labels: FxHashMap<Label, Label>;
        let conts: FxHashMap<Label, (&'a [Var], Cps::Term<'a>)>;
        let functions: FxHashMap<Var, Cps::Function<'a>>;
        // The names in the output so far.
        let used: Set<Name>;

        Term {
            (let x op _... [rest]) if is_droppable(op) && self.census.uses(x.name) == 0 => rest,
            whole @ (let x op args... rest) => {
                let new_rest = self.term(rest);
                if is_droppable(op) && !self.used.contains(&x.name) {
                    return new_rest;
                }
                let new_args = self.atom_list(args);
                if new_rest.same(rest) && new_args.same(args) { whole } else { #(let x op new_args... new_rest) }
            }
            (cont k params scope (jump j args...)) if args.iter().copied().eq(params.iter().map(|&x| x.into())) => {
                self.alias_label(k, j);
                self.term(scope)
            }
            (cont k params scope body) => {
                if self.census.uses(k.0) == 1 {
                    self.conts.insert(k, (params, body));
                }
                let scope = self.term(scope);
                if self.used.contains(&k.0) { #(cont k params scope {self.term(body)}) } else { scope }
            }
            (loop (point k params body) scope) if self.census.uses(k.0) == 1 && matches!(scope, input!(jump j _...)
                if j == k) =>
            {
                self.conts.insert(k, (params, body));
                self.term(scope)
            }
            (loop points... [scope]) => {
                let live = self.reached(points, |point| point.name.0, Self::cont);
                if live.is_empty() { scope } else { #(loop live... scope) }
            }
            (letrec group... rest) => {
                let once: Vec<_> = group.iter().filter(|f| self.census.uses(f.name.name) == 1).collect();
                self.functions.extend(once.into_iter().map(|f| (f.name, *f)));
                let rest = self.term(rest);
                let live = self.reached(group, |f| f.name.name, Self::function);
                if live.is_empty() { rest } else { #(letrec live... rest) }
            }
            (jump k args...) => match self.conts.remove(&self.target(k)) {
                Some((params, body)) => self.enter(params, args, body),
                None => descend!(),
            },
            (call f args k h) | (apply f args k h) => {
                let is_ready = |f: &Var| self.functions.get(f).is_some_and(|f| f.params.len() == args.len());
                if let Some(f) = self.value(f).var().filter(is_ready).and_then(|f| self.functions.remove(&f)) {
                    self.alias_label(f.ret, k);
                    self.alias_label(f.handler, h);
                    return self.enter(f.params, args, f.body);
                }
                let Some((params, body)) = self.conts.remove(&self.target(k)) else { return descend!() };
                let here = Label(self.fresh(k.0.stem));
                self.labels.insert(self.target(k), here);
                #(cont here params {descend!()} {self.term(body)})
            }
        }
        Atom {
            atom => {
                let atom = self.value(atom);
                self.used.extend(atom.var().map(|x| x.name));
                atom
            }
        }
        Label {
            k => {
                let k = self.target(k);
                self.used.insert(k.0);
                k
            }
        }

        fn value(&self, atom: Atom) -> Atom {
            atom.var().and_then(|x| self.atoms.get(&x).copied()).unwrap_or(atom)
        }

        fn target(&self, k: Label) -> Label {
            self.labels.get(&k).map_or(k, |&j| self.target(j))
        }

        fn enter(&mut self, params: &[Var], args: &[Atom], body: Cps::Term<'a>) -> Cps::Term<'a> {
            for (&x, &arg) in params.iter().zip(args) {
                let arg = self.value(arg);
                self.atoms.insert(x, arg);
                if let Some(f) = arg.var().filter(|_| self.census.uses(x.name) > 1) {
                    self.functions.remove(&f);
                }
            }
            self.term(body)
        }

        /// What was used once is so no longer if it takes the place of a name that is used more often.
        fn alias_label(&mut self, k: Label, j: Label) {
            let j = self.target(j);
            self.labels.insert(k, j);
            if self.census.uses(k.0) > 1 {
                self.conts.remove(&j);
            }
        }

        /// The members of a recursive group that the output uses, shrunk. Shrinking one may make another used.
        fn reached<T: Copy>(&mut self, group: &[T], name: fn(T) -> Name, shrink: fn(&mut Self, T) -> T) -> Vec<T> {
            let mut waiting: FxHashMap<Name, usize> = group.iter().map(|&member| name(member)).zip(0..).collect();
            let mut work: Vec<Name> =
                group.iter().map(|&member| name(member)).filter(|x| self.used.contains(x)).collect();
            let mut shrunk = vec![None; group.len()];
            while let Some(next) = work.pop() {
                if let Some(index) = waiting.remove(&next) {
                    let before = self.used.len();
                    shrunk[index] = Some(shrink(self, group[index]));
                    if !waiting.is_empty() {
                        work.extend(self.used[before..].iter().filter(|x| waiting.contains_key(x)));
                    }
                }
            }
            shrunk.into_iter().flatten().collect()
        }
    }
}
