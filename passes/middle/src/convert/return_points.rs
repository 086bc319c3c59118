//! Gives every call that is no tail call a return point of its own.
//!
//! ```text
//! (cont ^k (r) (call f (x) ^k ^h)) rest   =>   (call (r) f (x) _) rest
//! (call f (x) ^join ^inner)               =>   (call (r) f (x) (catch e (jump ^inner e))) (jump ^join r)
//! ```
//!
//! After this, continuations are only ever jumped to.

use minicaml_base::{Atom, Global, Label, Rep, Var, digraph};
use minicaml_ir::{Returning, Sequenced};
use nanopass::{Definition, Map, analysis, pass};
use rustc_hash::FxHashMap;

analysis! {
    /// What a function returns itself, and the functions whose results it passes on.
    Results(ret: Label): Sequenced {
        let reps: Option<Vec<Rep>>;
        let callees: Vec<Global>;

        Term {
            (jump k results...) if k == self.ret => {
                self.reps = Some(results.iter().map(|result| result.rep()).collect())
            }
            (call (Global f) _ k _) if k == self.ret => self.callees.push(f),
        }
    }
}

/// What each function returns, if that is known not to be one value.
fn signatures(program: &[Definition<Sequenced::Def>]) -> Map<Global, Option<Vec<Rep>>> {
    let mut functions = Map::default();
    for definition in program {
        if let Sequenced::DefForm::Function(name, _, ret, _, body) = definition.node.form {
            functions.entry(name).or_insert(Results::new(ret)).term(body);
        }
    }
    let callees = functions.values().map(|f| f.callees.iter().filter_map(|g| functions.get_index_of(g)).collect());
    let mut reps: Vec<_> = functions.values().map(|f| f.reps.clone()).collect();
    digraph::solve(&callees.collect::<Vec<_>>(), &mut reps, |known, other| *known = known.take().or(other.clone()));
    functions.keys().copied().zip(reps).collect()
}

pass! {
    /// Gives every call that is no tail call a return point of its own.
    pub ReturnPoints: Sequenced -> Returning {
        static signatures: Map<Global, Option<Vec<Rep>>> = signatures(program);
        let takes: FxHashMap<Label, Vec<Rep>>;

        Def {
            (function name params k h body) => {
                self.takes.insert(k, self.signatures[&name].clone().unwrap_or(vec![Rep::Value]));
                #(function name params k h {self.term(body, k, h)})
            }
        }
        Term(ret: Label, raise: Label) {
            (call f args k h) if (k, h) == (ret, raise) => (tail-call f args...),
            (fail f args h) if h == raise => (fail f args...),
            (cont k results (call f args to h) [rest]) if to == k && h != k => {
                #(call results f args {self.handler(h, raise)} rest)
            }
            (call f args k h) => {
                let reps = self.takes.get(&k).cloned().unwrap_or(vec![Rep::Value]);
                let results: Vec<Var> = reps.into_iter().map(|rep| Var::new(self.fresh("r"), rep)).collect();
                #(call {&results} f args {self.handler(h, raise)} (jump k {&results}...))
            }
            (fail f args h) => (call () {Atom::Global(f)} args {self.handler(h, raise)} (unreachable)),
            (cont k params _ _) => {
                self.note(k, params);
                descend!()
            }
            (loop points... _) => {
                points.iter().for_each(|point| self.note(point.name, point.params));
                descend!()
            }
        }

        fn note(&mut self, k: Label, params: &[Var]) {
            self.takes.insert(k, params.iter().map(|x| x.rep).collect());
        }

        fn handler(&mut self, h: Label, raise: Label) -> Option<Returning::Handler<'a>> {
            let exception = (h != raise).then(|| Var::from(self.fresh("exception")))?;
            Some(#(catch exception (jump h exception)))
        }
    }
}
