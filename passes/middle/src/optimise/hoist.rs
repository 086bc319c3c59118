//! Does before a loop what every turn of it would do alike.
//!
//! ```text
//! (loop (point ^k (i) (let n length:int a) (if int:>=u (i n) fail) …)) (jump ^k 0)
//!   =>   (let n length:int a) (loop (point ^k (i) (if int:>=u (i n) fail) …)) (jump ^k 0)
//! ```
//!
//! Only the *spine* is looked at: the code that starts every turn. It goes on past checks, and past one test that may
//! end the loop. What comes from beyond that test is computed only if the first turn will pass it.

use minicaml_base::{Atom, Const, Label, Real, Rep, Test, Var};
use minicaml_ir::Cps;
use nanopass::pass;

use super::spine::{Spine, Step};
use super::turns::Turns;

pass! {
    /// Does before a loop what every turn of it would do alike.
    pub Hoist: Cps -> Cps {
        let turns: Turns = Turns::of(definition);

        Def { whole if self.turns.is_empty() => whole }
        Term {
            // Round a call nothing stays in a register, and there would be no gain.
            (loop (point k params body) entry @ (jump j firsts...))
                if j == k && let Some(changes) = self.turns.changes(k) && !changes.calls =>
            {
                let mut spine = Spine::new(k, params, firsts, changes);
                let mut whole = #(loop (point k params {self.spine(body, &mut spine)}) entry);
                if let Some((test, args, steps)) = spine.guarded.filter(|(.., steps)| !steps.is_empty()) {
                    whole = self.guarded(test, args, &steps, whole);
                }
                self.doing(&spine.steps, whole)
            }
        }

        Term as spine(spine: &mut Spine<'a>) -> Term {
            (let x op args... rest) if spine.takes_operation(x, op, args, rest) => self.spine(rest, spine),
            (let x op args... rest) => (let x op args... {self.spine(rest, spine)}),
            (cont k params scope body) => {
                spine.varying.insert(k.0);
                #(cont k params {self.spine(scope, spine)} {self.term(body)})
            }
            (if test args failure @ (fail _ _ _) rest) if spine.takes_check(test, args, failure) => {
                self.spine(rest, spine)
            }
            (if test args failure @ (fail _ _ _) rest) if spine.passes_check(args, failure) => {
                #(if test args failure {self.spine(rest, spine)})
            }
            (if test args yes no) if !self.turns.returns(no, spine.head) && spine.takes_guard(test, args) => {
                #(if test args {self.spine(yes, spine)} {self.term(no)})
            }
            (if test args yes no)
                if !self.turns.returns(yes, spine.head) && spine.takes_guard(test.negated(), args) =>
            {
                #(if test args {self.term(yes)} {self.spine(no, spine)})
            }
            other => self.term(other),
        }

        fn doing(&self, steps: &[Step<'a>], rest: Cps::Term<'a>) -> Cps::Term<'a> {
            steps.iter().rfold(rest, |rest, &step| match step {
                Step::Let(x, op, args) => #(let x op args... rest),
                Step::Check(test, args, failure) => #(if test args failure rest),
            })
        }

        /// If the test fails, the loop ends before it looks at the results, and zeros stand in for them.
        fn guarded(&mut self, test: Test, args: Vec<Atom>, steps: &[Step<'a>], rest: Cps::Term<'a>) -> Cps::Term<'a> {
            let ready = Label(self.fresh("ready"));
            let results: Vec<Var> = steps.iter().filter_map(Step::result).collect();
            let computed = self.refresh(self.doing(steps, #(jump ready {results.iter().map(|&x| Atom::from(x))}...)));
            let skipped = #(jump ready {results.iter().map(|x| zero(x.rep))}...);
            #(cont ready results (if {test.negated()} args skipped computed) rest)
        }
    }
}

fn zero(rep: Rep) -> Atom {
    Atom::Const(match rep {
        Rep::Value => Const::Int(0),
        Rep::Word => Const::Word(0),
        Rep::Float => Const::Float(Real::new(0.0)),
    })
}
