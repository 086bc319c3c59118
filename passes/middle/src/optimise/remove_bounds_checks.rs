//! Removes the check of an index that is surely in range.
//!
//! ```text
//! (loop (point ^k (i) (if int:>= (i n) exit) (if int:>=u (i n) fail) … (jump ^k i+1))) (jump ^k 0)
//!   =>   (loop (point ^k (i) (if int:>= (i n) exit) … (jump ^k i+1))) (jump ^k 0)
//! ```
//!
//! A loop's invariants are guessed, and assumed in its body. A guess that some jump does not prove is refuted, and the
//! definition is then done again without it. So a wrong guess costs only time.

use minicaml_base::{Atom, Compare, Context, Label, Var};
use minicaml_ir::Cps;
use nanopass::{Map, Set, analysis, pass};
use rustc_hash::{FxHashMap, FxHashSet};

use super::ranges::Ranges;

const MOST_ROUNDS: usize = 4;
const MOST_BOUNDS: usize = 4;

/// That a parameter is always at most, or at least, something that the loop does not change.
type Guess = (usize, Compare, Atom);

analysis! {
    Comparisons: Cps {
        // What each variable is compared with.
        let partners: FxHashMap<Var, Set<Atom>>;
        let has_checks: bool;

        Term {
            (if (Int compare) (a b) [_] [_]) => match (compare, a.var()) {
                (Compare::NotBelow, _) => self.has_checks = true,
                (_, Some(x)) => drop(self.partners.entry(x).or_default().insert(b)),
                _ => {}
            },
        }
    }
}

pass! {
    /// Removes the check of an index that is surely in range.
    pub RemoveBoundsChecks: Cps -> Cps with Context {
        static ranges: Ranges = Ranges::new(cx.layout.int_bits());
        let partners: FxHashMap<Var, Set<Atom>>;
        let guesses: Map<Label, Vec<Guess>>;
        let refuted: bool;
        let bound: FxHashSet<Var>;

        Def {
            whole => {
                let mut comparisons = Comparisons::new();
                comparisons.def(whole);
                self.partners = comparisons.partners;
                let rounds = if comparisons.has_checks { MOST_ROUNDS } else { 0 };
                for _ in 0..rounds {
                    self.refuted = false;
                    let checked = descend!();
                    if !self.refuted {
                        return checked;
                    }
                }
                whole
            }
        }
        Term {
            (let x op args... rest) => {
                self.bound.insert(x);
                #(let x op args... {self.assuming(|ranges| ranges.assume_result(x.into(), op, args), rest)})
            }
            (if (Int Compare::NotBelow) (i n) _ rest) if self.ranges.is_natural(i) && self.ranges.proves(i, n, -1) => {
                self.term(rest)
            }
            (if test @ (Int compare) args @ (a b) yes no) => {
                let yes = self.assuming(|ranges| ranges.assume_test(compare, a, b), yes);
                #(if test args yes {self.assuming(|ranges| ranges.assume_test(compare.negated(), a, b), no)})
            }
            (loop (point k params body) entry @ (jump j firsts...)) if j == k => {
                if !self.guesses.contains_key(&k) {
                    self.guesses.insert(k, self.guess(params, firsts));
                    self.retain_proved(k, firsts);
                } else {
                    self.term(entry);
                }
                self.bound.extend(params);
                let guesses = self.guesses[&k].clone();
                let assume = |ranges: &mut Ranges| {
                    for (at, compare, bound) in guesses {
                        ranges.assume_test(compare, params[at].into(), bound);
                    }
                };
                #(loop (point k params {self.assuming(assume, body)}) entry)
            }
            whole @ (jump k args...) => {
                self.refuted |= !self.retain_proved(k, args);
                whole
            }
            // The results of a call are unknown.
            whole @ (call _ _ k h) | whole @ (apply _ _ k h) => self.unknown_to(&[k, h], whole),
            whole @ (fail _ _ h) => self.unknown_to(&[h], whole),
        }
        bind Var { x => (self.bound.insert(x), x).1 }

        fn guess(&self, params: &[Var], firsts: &[Atom]) -> Vec<Guess> {
            let mut guesses = Vec::new();
            for (at, x) in params.iter().enumerate() {
                let Some(partners) = self.partners.get(x) else { continue };
                let fixed = partners.iter().copied().filter(|atom| atom.var().is_none_or(|y| self.bound.contains(&y)));
                let bounds: Set<Atom> = [firsts[at], Atom::int(0)].into_iter().chain(fixed).take(MOST_BOUNDS).collect();
                for bound in bounds {
                    guesses.extend([(at, Compare::Le, bound), (at, Compare::Ge, bound)]);
                }
            }
            guesses
        }

        /// Keeps the guesses that these arguments are shown to meet, and says whether that is all of them.
        fn retain_proved(&mut self, k: Label, args: &[Atom]) -> bool {
            let Some(guesses) = self.guesses.get_mut(&k) else { return true };
            let count = guesses.len();
            guesses.retain(|&(at, compare, bound)| match (compare, args.get(at)) {
                (Compare::Le, Some(&arg)) => self.ranges.proves(arg, bound, 0),
                (_, Some(&arg)) => self.ranges.proves(bound, arg, 0),
                (_, None) => false,
            });
            guesses.len() == count
        }

        fn unknown_to(&mut self, labels: &[Label], call: Cps::Term<'a>) -> Cps::Term<'a> {
            labels.iter().for_each(|&k| self.refuted |= !self.retain_proved(k, &[]));
            call
        }

        fn assuming(&mut self, assume: impl FnOnce(&mut Ranges), term: Cps::Term<'a>) -> Cps::Term<'a> {
            let mark = self.ranges.mark();
            assume(&mut self.ranges);
            let term = self.term(term);
            self.ranges.forget_since(mark);
            term
        }
    }
}
