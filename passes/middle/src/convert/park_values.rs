//! Keeps the variables of a crowded function in a block on the heap.
//!
//! ```text
//! (let x …) … x …   =>   (let parked mutable-block:0 0 …) … (let x …) (let _ set-field:7 parked x) …
//!                        (let x' mutable-field:7 parked) … x' …
//! ```
//!
//! With thousands of variables live across thousands of calls, the records of what each call keeps would be of
//! quadratic size, and so would every later analysis. After this pass about `CROWD` variables are live at any point. A
//! parked value stays reachable for as long as the function needs the block.

use minicaml_base::{Atom, Context, Op, Rep, Var};
use minicaml_ir::Sequenced;
use nanopass::{Map, Set, analysis, pass};

use crate::boxing::box_for;

const CROWD: usize = 128;
/// So few steps that it never pays to park a variable for them.
const BRIEF: usize = 32;

analysis! {
    /// The steps at which each variable is bound and last used, in the order in which terms run.
    Lifetimes: Sequenced {
        let spans: Map<Var, (usize, usize)>;
        let step: usize;

        Term {
            (cont _ params [_] rest) => {
                self.bind_var_list(params);
                self.term(rest)
            }
        }
        bind Var { x => { self.step += 1; self.spans.insert(x, (self.step, self.step)); } }
        Atom { Atom::Var(x) => { self.step += 1; self.spans[&x].1 = self.step } }
    }
}

fn crowded_out(definition: Sequenced::Def) -> Set<Var> {
    let (mut lifetimes, mut ends, mut parked) = (Lifetimes::new(), Vec::new(), Set::default());
    lifetimes.def(definition);
    for (x, (start, end)) in lifetimes.spans.into_iter().filter(|(_, (start, end))| end - start > BRIEF) {
        ends.retain(|&end| end > start);
        if ends.len() < CROWD { ends.push(end) } else { parked.extend([x]) }
    }
    parked
}

pass! {
    /// Keeps the variables of a crowded function in a block on the heap.
    pub ParkValues: Sequenced -> Sequenced with Context {
        let parked: Set<Var> = crowded_out(definition);

        Def {
            (function name params k h body) if !self.parked.is_empty() => {
                let (block, blanks) = (Var::from(self.fresh("parked")), vec![Atom::int(0); self.parked.len()]);
                let tag = self.cx.layout.environment_tag;
                #(function name params k h (let block (MutableBlock tag) blanks... {self.park(params, body, block)}))
            }
            other => other,
        }
        Term(block: Var) {
            (let x op [args]... rest) => (let x op args... {self.park(&[x], rest, block)}),
            (cont k params [scope] rest) => (cont k params scope {self.park(params, rest, block)}),
        }
        Cont(block: Var) {
            (point k params body) => (point k params {self.park(params, body, block)}),
        }
        Atom(block: Var) {
            Atom::Var(x) if self.parked.contains(&x) => {
                let (index, copy) = (self.index(x), Var::from(self.fresh(x.name.stem)));
                ahead!(let copy (MutableField index) block);
                self.convert(copy, box_for(x.rep).map(Op::Unbox)).into()
            }
        }

        /// The translation of `rest`, after stores of those variables that are parked.
        fn park(&mut self, bound: &[Var], rest: Sequenced::Term<'a>, block: Var) -> Sequenced::Term<'a> {
            self.chain(|this| {
                this.store(bound, block);
                this.term(rest, block)
            })
        }

        fn store(&mut self, bound: &[Var], block: Var) {
            for &x in bound {
                if self.parked.contains(&x) {
                    let value = self.convert(x, box_for(x.rep).map(Op::Box));
                    ahead!(let {self.fresh("_")} (SetField {self.index(x)}) block value);
                }
            }
        }

        fn index(&self, x: Var) -> u32 {
            self.parked.get_index_of(&x).expect("it is parked") as u32
        }

        fn convert(&mut self, x: Var, op: Option<Op>) -> Var {
            let Some(op) = op else { return x };
            let converted = Var::new(self.fresh(x.name.stem), op.result().unwrap_or(Rep::Value));
            ahead!(let converted op x);
            converted
        }
    }
}
