//! Keeps a local reference in variables.
//!
//! ```text
//! (let r mutable-block:0 0)
//! (loop (point ^l () (let a mutable-field:0 r) … (let _ set-field:0 r b) (jump ^l))) (jump ^l)
//!     =>   (loop (point ^l (a) … (jump ^l b))) (jump ^l 0)
//! ```
//!
//! This is the construction of SSA form: a label gets a parameter for each cell that may change on the way to it.

use minicaml_base::{Atom, Label, Var};
use minicaml_ir::Cps;
use nanopass::{Field, Symbol, pass};
use rustc_hash::FxHashMap;

use super::cells::{Changes, access};

pass! {
    /// Keeps a local reference in variables.
    pub PromoteRefs: Cps -> Cps {
        let changes: Option<Changes<'a>> = Changes::of(definition);
        // What each cell holds on the present path, and the name of its block.
        let contents: FxHashMap<usize, (Atom, Symbol)>;
        let copies: FxHashMap<Var, Atom>;
        let params: FxHashMap<Label, &'a [Var]>;

        Def { whole if self.changes.is_none() => whole }
        Term {
            (let x _ [fields]... rest) if self.first_cell(x).is_some() => {
                let cells = self.first_cell(x).unwrap_or(0)..;
                self.contents.extend(cells.zip(fields.iter().map(|&field| (field, x.name.stem))));
                self.term(rest)
            }
            (let x op (Var block) [value]... rest) if self.first_cell(block).is_some() => {
                let cell = self.first_cell(block).zip(access(op)).map_or(0, |(first, (at, _))| first + at);
                self.copies.insert(x, self.contents[&cell].0);
                self.with(value.iter().map(|&value| (cell, value)).collect(), rest)
            }
            (cont k params scope body) => {
                self.params.insert(k, params);
                let (scope, (params, body)) = (self.term(scope), self.extended(k, params, body));
                #(cont k params scope body)
            }
            (loop points... _) => {
                self.params.extend(points.iter().map(|point| (point.name, point.params)));
                descend!()
            }
            (jump k [args]...) => self.jump(k, args),
            (call _ _ k h) | (apply _ _ k h) => {
                let call = descend!();
                let call = self.adapted(call, k);
                if h == k { call } else { self.adapted(call, h) }
            }
            (fail _ _ h) => {
                let call = descend!();
                self.adapted(call, h)
            }
        }
        Cont {
            (point k params body) => {
                let (params, body) = self.extended(k, params, body);
                #(point k params body)
            }
        }
        Atom { Atom::Var(x) => self.copies.get(&x).copied().unwrap_or(x.into()) }

        fn first_cell(&self, block: Var) -> Option<usize> {
            self.changes.as_ref()?.first_cell.get(&block).copied()
        }

        fn passed_to(&self, k: Label) -> Vec<usize> {
            let cells = self.changes.as_ref().and_then(|changes| changes.at.get(&k).copied()).unwrap_or(0);
            (0..(u128::BITS - cells.leading_zeros()) as usize).filter(|cell| cells >> cell & 1 == 1).collect()
        }

        /// The translation of a term, with these new contents.
        fn with(&mut self, mut changed: Vec<(usize, Atom)>, term: Cps::Term<'a>) -> Cps::Term<'a> {
            self.exchange(&mut changed);
            let term = self.term(term);
            self.exchange(&mut changed);
            term
        }

        fn exchange(&mut self, changed: &mut [(usize, Atom)]) {
            for (cell, value) in changed {
                self.contents.entry(*cell).and_modify(|(held, _)| std::mem::swap(held, value));
            }
        }

        fn extended(&mut self, k: Label, params: &[Var], body: Cps::Term<'a>) -> (Vec<Var>, Cps::Term<'a>) {
            let (mut params, mut changed) = (params.to_vec(), Vec::new());
            for cell in self.passed_to(k) {
                let (held, stem) = self.contents[&cell];
                params.push(Var::new(self.fresh(stem), held.rep()));
                changed.extend(params.last().map(|&x| (cell, x.into())));
            }
            (params, self.with(changed, body))
        }

        fn jump(&self, k: Label, args: &[Atom]) -> Cps::Term<'a> {
            #(jump k args... {self.passed_to(k).into_iter().map(|cell| self.contents[&cell].0)}...)
        }

        /// A call cannot pass the cells to `k`, so it goes to a continuation that does.
        fn adapted(&mut self, call: Cps::Term<'a>, k: Label) -> Cps::Term<'a> {
            if self.passed_to(k).is_empty() {
                return call;
            }
            let inner = self.fresh(k.0.stem);
            let results: Vec<Var> = self.params[&k].iter().map(|x| Var::new(self.fresh(x.name.stem), x.rep)).collect();
            let call = call.renamed(self.arena, &mut |name| if name == k.0 { inner } else { name });
            #(cont inner {&results} call {self.jump(k, &results.iter().map(|&x| x.into()).collect::<Vec<Atom>>())})
        }
    }
}
