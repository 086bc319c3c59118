//! Removes a test whose answer an earlier one has given.
//!
//! ```text
//! (if is-not:pair (p) fail) … (if is-not:pair (p) fail) rest   =>   (if is-not:pair (p) fail) … rest
//! ```

use minicaml_base::{Atom, Compare, Kind, Test};
use minicaml_ir::Cps;
use nanopass::pass;
use rustc_hash::FxHashSet;

type Fact = (Test, Atom, Option<Atom>);

/// The tests that hold if this one does, itself first.
fn consequences((test, a, b): Fact) -> Vec<Fact> {
    use Compare::*;
    const KINDS: [Kind; 6] = [Kind::Int, Kind::Bool, Kind::Char, Kind::Pair, Kind::String, Kind::Function];
    match (test, b) {
        (Test::Is(kind), _) if KINDS.contains(&kind) => {
            let others = KINDS.into_iter().filter(|other| *other != kind).map(Test::IsNot);
            [test].into_iter().chain(others).map(|test| (test, a, None)).collect()
        }
        (Test::Int(compare), Some(b)) => {
            let weaker: &[Compare] = match compare {
                Lt => &[Le, Ne],
                Gt => &[Ge, Ne],
                Eq => &[Le, Ge],
                _ => &[],
            };
            let both_ways =
                |&compare: &Compare| [(Test::Int(compare), a, Some(b)), (Test::Int(compare.swapped()), b, Some(a))];
            [compare].iter().chain(weaker).flat_map(both_ways).collect()
        }
        _ => vec![(test, a, b)],
    }
}

pass! {
    /// Removes a test whose answer an earlier one has given.
    pub RemoveChecks: Cps -> Cps {
        let holding: FxHashSet<Fact>;

        Term {
            (if test args @ (a others...) yes no) => {
                let [holds, fails] = [test, test.negated()].map(|test| (test, a, others.first().copied()));
                match (self.holding.contains(&holds), self.holding.contains(&fails)) {
                    (true, _) => self.term(yes),
                    (_, true) => self.term(no),
                    _ => #(if test args {self.assuming(holds, yes)} {self.assuming(fails, no)}),
                }
            }
        }

        fn assuming(&mut self, fact: Fact, term: Cps::Term<'a>) -> Cps::Term<'a> {
            if matches!(term, input!(jump _ _...) | input!(fail _ _ _) | input!(call _ _ _ _)) {
                return term;
            }
            let mut new = consequences(fact);
            new.retain(|&fact| self.holding.insert(fact));
            let term = self.term(term);
            for fact in &new {
                self.holding.remove(fact);
            }
            term
        }
    }
}
