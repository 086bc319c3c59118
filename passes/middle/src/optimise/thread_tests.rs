//! Copies the test at the head of a continuation to the jumps that can answer it.
//!
//! ```text
//! (cont ^k (b) … (jump ^k 1) …) (if int:<> (b 0) yes) no
//!     =>   (cont ^yes (b) (cont ^no (b') … (if int:<> (1 0) (jump ^yes 1)) (jump ^no 1) …) no) yes
//! ```
//!
//! So a boolean or an option that an inlined function returns, only to be tested, is never made. `fold` picks the
//! branch.

use minicaml_base::{Atom, Label, Test, Var};
use minicaml_ir::Cps;
use nanopass::{analysis, pass};
use rustc_hash::{FxHashMap, FxHashSet};

use super::known::Shape;

analysis! {
    /// The parameters to which some jump passes a constant or a fresh object.
    Informed: Cps {
        let made: FxHashSet<Var>;
        let params: FxHashSet<(Label, usize)>;

        Term {
            (let x op args... rest) => {
                self.made.extend(Shape::of_result(op, args.len()).filter(|shape| shape.is_pointer()).map(|_| x));
                self.term(rest)
            }
            (jump k args...) => {
                let is_known = |(_, arg): &(usize, &Atom)| arg.var().is_none_or(|x| self.made.contains(&x));
                self.params.extend(args.iter().enumerate().filter(is_known).map(|(at, _)| (k, at)));
            }
        }
    }
}

fn informed(definition: Cps::Def) -> FxHashSet<(Label, usize)> {
    let mut informed = Informed::new();
    informed.def(definition);
    informed.params
}

/// A continuation that has been split at its test.
#[derive(Clone, Copy)]
pub struct Head<'a> {
    params: &'a [Var],
    test: Test,
    operands: &'a [Atom],
    arms: [Label; 2],
}

pass! {
    /// Copies the test at the head of a continuation to the jumps that can answer it.
    pub ThreadTests: Cps -> Cps {
        let informed: FxHashSet<(Label, usize)> = informed(definition);
        let heads: FxHashMap<Label, Head<'a>>;
        let renamed: FxHashMap<Var, Var>;

        Term {
            (cont k params scope (if test operands yes no)) if self.is_answerable(k, params, operands) => {
                let arms = ["then", "else"].map(|stem| Label(self.fresh(stem)));
                let head = Head { params, test, operands: self.atom_list(operands), arms };
                self.heads.insert(k, head);
                let (yes_params, yes) = self.arm(params, yes);
                let (no_params, no) = self.arm(params, no);
                let args: Vec<Atom> = params.iter().map(|&x| x.into()).collect();
                // Calls may still return to `k`.
                let scope = #(cont k params {self.term(scope)} {self.branch(head, &args)});
                #(cont {arms[1]} no_params (cont {arms[0]} yes_params scope yes) no)
            }
            (jump k [args]...) if self.heads.contains_key(&k) => self.branch(self.heads[&k], args),
        }
        Atom { Atom::Var(x) => (*self.renamed.get(&x).unwrap_or(&x)).into() }

        fn is_answerable(&self, k: Label, params: &[Var], operands: &[Atom]) -> bool {
            let is_informed =
                |x: Var| params.iter().position(|&param| param == x).is_some_and(|at| self.informed.contains(&(k, at)));
            let variables = || operands.iter().filter_map(|operand| operand.var());
            variables().count() == 1 && variables().all(is_informed)
        }

        fn arm(&mut self, params: &[Var], body: Cps::Term<'a>) -> (Vec<Var>, Cps::Term<'a>) {
            let own: Vec<Var> = params.iter().map(|x| Var::new(self.fresh(x.name.stem), x.rep)).collect();
            self.renamed.extend(params.iter().copied().zip(own.iter().copied()));
            (own, self.term(body))
        }

        fn branch(&self, head: Head, args: &[Atom]) -> Cps::Term<'a> {
            let passed =
                |&operand: &Atom| head.params.iter().position(|&x| operand == x.into()).map_or(operand, |at| args[at]);
            let [yes, no] = head.arms;
            #(if head.test {head.operands.iter().map(passed)} (jump yes args...) (jump no args...))
        }
    }
}
