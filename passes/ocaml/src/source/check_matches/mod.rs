//! Warns of values that a match lacks a case for, and of cases that no value reaches.
//!
//! ```text
//! match l with [] -> 0 | [] -> 1   =>   the second case is unused; no case matches `_ :: _`
//! ```

mod coverage;
mod heads;

use minicaml_base::{Context, Diagnostic};
use minicaml_typed::Typed;
use nanopass::{Span, pass};

use coverage::Coverage;
use heads::Families;

pass! {
    /// Missing and unused cases in the program's own matches get warnings.
    pub CheckMatches: Typed -> Typed with Context {
        static families: Families<'a>;

        Def {
            whole @ (family name siblings...) => { self.families.insert(name, siblings); whole }
            whole if self.library => whole,
        }
        Binding {
            (binding pattern _) => { self.irrefutable(pattern); descend!() }
        }
        Expr {
            (optional pattern _ _ _) => { self.irrefutable(pattern); descend!() }
            (function cases...) | (match _ cases...) => { self.cases(cases, true); descend!() }
            (try _ cases...) => { self.cases(cases, false); descend!() }
        }

        fn irrefutable(&self, pattern: Typed::Pattern<'a>) {
            if !matches!(pattern, input!(bind _) | input!(any)) {
                self.missing(&Coverage::of(&self.families, [(0, pattern, false)], 1), pattern.span, "this pattern");
            }
        }

        fn cases(&self, cases: &[Typed::Case<'a>], total: bool) {
            let (mut values, mut exceptions) = (Vec::new(), Vec::new());
            for (index, case) in cases.iter().enumerate() {
                for pattern in heads::alternatives(case.pattern) {
                    match pattern {
                        input!(exception pattern) => exceptions.push((index, pattern, case.guard.is_some())),
                        _ => values.push((index, pattern, case.guard.is_some())),
                    }
                }
            }
            let [values, exceptions] = [values, exceptions].map(|rows| Coverage::of(&self.families, rows, cases.len()));
            if total {
                self.missing(&values, self.span, "this match");
            }
            for (index, case) in cases.iter().enumerate() {
                if !values.reached[index] && !exceptions.reached[index] && !matches!(case.body, input!(assert _)) {
                    self.cx.report(Diagnostic::warning(case.pattern.span, "this case is unused"));
                }
            }
        }

        fn missing(&self, coverage: &Coverage, span: Span, what: &str) {
            if let Some(example) = &coverage.missing {
                self.cx.report(Diagnostic::warning(span, format!("{what} is not exhaustive: it misses `{example}`")));
            }
        }
    }
}
