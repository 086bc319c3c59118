//! Changes the form in which parameters and results are passed, as a policy decides.
//!
//! ```text
//! (cont ^k (x) … (jump ^k a)) body
//!     =>   (cont ^k (x:f) … (let a:f unbox:float a) (jump ^k a:f)) (let x box:float x:f) body
//! ```
//!
//! The value is taken apart on one side and built again on the other. That is right whatever the two sides do, and
//! `fold` and `shrink` then cancel what the policy expected them to.

use minicaml_base::{Atom, Label, Op, Rep, Var, tag};
use minicaml_ir::Cps;
use nanopass::pass;
use rustc_hash::FxHashMap;

use super::graph::{Graph, MOST_RESULTS, NodeId};
use super::policies::{Passing, decide};

/// The operation that gives one operand of what `op` built.
fn part(op: Op, index: u32) -> Op {
    match op {
        Op::Box(boxed) => Op::Unbox(boxed),
        Op::Block(tag::FLOAT_ARRAY) => Op::FloatField(index),
        _ => Op::Field(index),
    }
}

pass! {
    /// Changes the form in which parameters and results are passed.
    pub Reshape<const POLICY: u8>: Cps -> Cps {
        static graph: Graph = Graph::of(program);
        static passing: Vec<Passing> = decide(POLICY, &graph);
        static done: usize;
        let labels: FxHashMap<Label, (NodeId, usize)> = {
            self.done += 1;
            std::mem::take(&mut self.graph.labels[self.done - 1])
        };
        let params: FxHashMap<Label, &'a [Var]>;

        Def {
            (function name params k h body) => {
                let (params, body) = self.receive(params, self.graph.functions[&name].0, |this| this.term(body));
                #(function name params k h body)
            }
        }
        Cont {
            (point k params body) => {
                let (params, body) = self.receive(params, self.labels[&k].0, |this| this.term(body));
                #(point k params body)
            }
        }
        Term {
            (cont k params scope body) => {
                self.params.insert(k, params);
                let (params, body) = self.receive(params, self.labels[&k].0, |this| this.term(body));
                #(cont k params {self.term(scope)} body)
            }
            (loop points... _) => {
                self.params.extend(points.iter().map(|point| (point.name, point.params)));
                descend!()
            }
            (jump k args...) if self.labels.get(&k).is_some_and(|&(first, _)| self.changes(first, args.len())) => {
                self.jump(k, args)
            }
            (call (Global f) args k h) if self.graph.takes(f, args) => {
                let (params, results) = self.graph.functions[&f];
                let args = self.send(args, params);
                let to = self.adapter(k, Some(results));
                self.adapted(#(call f args {to.unwrap_or(k)} h), to, k, Some(results))
            }
            (call f args k h) => {
                let to = self.adapter(k, None);
                self.adapted(#(call f args {to.unwrap_or(k)} h), to, k, None)
            }
            (apply f args k h) => {
                let to = self.adapter(k, None);
                self.adapted(#(apply f args {to.unwrap_or(k)} h), to, k, None)
            }
        }

        fn changes(&self, first: NodeId, count: usize) -> bool {
            self.passing[first..first + count].iter().any(|passing| *passing != Passing::Whole)
        }

        fn send(&mut self, args: &[Atom], first: NodeId) -> Vec<Atom> {
            let mut sent = Vec::new();
            for (&arg, id) in args.iter().zip(first..) {
                match self.passing[id] {
                    Passing::Whole => sent.push(arg),
                    Passing::Dropped => {}
                    Passing::Parts(op, count) => for part in (0..count).map(|index| part(op, index)) {
                        let x = Var::new(self.fresh("part"), part.result().unwrap_or(Rep::Value));
                        ahead!(let x part arg);
                        sent.push(x.into());
                    },
                }
            }
            sent
        }

        fn receive(
            &mut self,
            params: &[Var],
            first: NodeId,
            body: impl FnOnce(&mut Self) -> Cps::Term<'a>,
        ) -> (Vec<Var>, Cps::Term<'a>) {
            let (mut received, mut body) = (Vec::new(), self.chain(body));
            for (&x, id) in params.iter().zip(first..) {
                match self.passing[id] {
                    Passing::Whole => received.push(x),
                    Passing::Dropped => {}
                    Passing::Parts(op, count) => {
                        let rep = |index| part(op, index).result().unwrap_or(Rep::Value);
                        let parts: Vec<Var> =
                            (0..count).map(|index| Var::new(self.fresh(x.name.stem), rep(index))).collect();
                        body = #(let x op {&parts}... body);
                        received.extend(parts);
                    }
                }
            }
            (received, body)
        }

        fn jump(&mut self, k: Label, args: &[Atom]) -> Cps::Term<'a> {
            #(jump k {self.send(args, self.labels[&k].0)}...)
        }

        /// A label for the call to return to, if `k` does not take its results in the form in which they come.
        fn adapter(&mut self, k: Label, results: Option<NodeId>) -> Option<Label> {
            let &(first, count) = self.labels.get(&k)?;
            let given = |index| results.map_or(Passing::Whole, |results| self.passing[results + index]);
            let agrees = (0..count.min(MOST_RESULTS)).all(|index| given(index) == self.passing[first + index]);
            (!agrees).then(|| Label(self.fresh("k")))
        }

        fn adapted(
            &mut self,
            call: Cps::Term<'a>,
            to: Option<Label>,
            k: Label,
            results: Option<NodeId>,
        ) -> Cps::Term<'a> {
            let Some(to) = to else { return call };
            let whole: Vec<Var> = self.params[&k].iter().map(|x| Var::new(self.fresh(x.name.stem), x.rep)).collect();
            let args: Vec<Atom> = whole.iter().map(|&x| x.into()).collect();
            let (params, body) = match results {
                Some(results) => self.receive(&whole, results, |this| this.jump(k, &args)),
                None => (whole, self.chain(|this| this.jump(k, &args))),
            };
            #(cont to params call body)
        }
    }
}
