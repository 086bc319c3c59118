//! Chooses the tests that tell the heads of a value apart.
//!
//! ```text
//! ask x: 0 -> a | tag 0 -> b | tag 1 -> c   =>   if x is int then a else select (tag x): 0 -> b | 1 -> c
//! ```
//!
//! What the type cannot hold is not tested for.

use minicaml_base::{self as base, Compare};
use minicaml_typed::{Domain, Kind, Local, Questions, Questions::HeadForm, Selects, Selects::Expr};
use nanopass::pass;

pass! {
    /// A question about a head becomes selections among integers and strings, or a chain of comparisons.
    pub ExpandQuestions: Questions -> Selects {
        let handlers: Vec<(Local, Expr<'a>)>;

        Expr {
            (ask [x] answers otherwise) => {
                let outer = self.handlers.len();
                let targets = Vec::from_iter(answers.iter().map(|each| (each.head.form, self.target(each.body))));
                let otherwise = otherwise.map(|body| self.target(body));
                let tests = self.tests(x, &targets, otherwise);
                let handlers = self.handlers.split_off(outer);
                handlers.into_iter().fold(tests, |tests, (label, body)| #(catch label () tests body))
            }
        }
        /// Puts a branch behind a label.
        Expr as target -> Local {
            (exit label) => label,
            branch => {
                let (label, body) = (self.fresh("branch").into(), self.expr(branch));
                self.handlers.push((label, body));
                label
            }
        }

        fn tests(&mut self, x: Expr<'a>, targets: &[(HeadForm<'i>, Local)], otherwise: Option<Local>) -> Expr<'a> {
            let (mut integers, mut numbers, mut strings, mut tests) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
            for &(head, label) in targets {
                match head {
                    HeadForm::Between(first, last, _) => integers.push(#(arm first last label)),
                    HeadForm::Tag(tag, _) => numbers.push(#(arm {tag.into()} {tag.into()} label)),
                    HeadForm::Length(_, length) => numbers.push(#(arm {length.into()} {length.into()} label)),
                    HeadForm::String(text) => strings.push(#(string-arm text label)),
                    HeadForm::Number(boxed, number) => {
                        let kind = Kind::of_box(boxed);
                        tests.push((#(external "%equal" (kind kind) x (prim (Box boxed) number)), label));
                    }
                    HeadForm::Slot(slot, arguments) => {
                        let own = if arguments { #(prim (Field 0) x) } else { x };
                        tests.push((#(test (Int Compare::Eq) own {self.expr(slot)}), label));
                    }
                    HeadForm::Whole => return #(exit label),
                }
            }
            let last = || otherwise.map_or(#(unreachable), |label| #(exit label));
            match targets.first().map(|target| target.0) {
                Some(HeadForm::Between(_, _, domain) | HeadForm::Tag(_, domain)) => {
                    let size = if let Domain::Dense(size, _) = domain { Some(size) } else { None };
                    let tags = Some(domain.tags());
                    let constant = #(select x size {lacking(&integers, domain.integers(), otherwise)} integers...);
                    let block = #(select (prim Tag x) tags {lacking(&numbers, tags, otherwise)} numbers...);
                    match (domain.integers(), domain.tags()) {
                        (_, 0) => constant,
                        (Some(0), _) => block,
                        _ => #(if (test (Is base::Kind::Int) x) constant block),
                    }
                }
                Some(HeadForm::Length(kind, _)) => {
                    #(select (external "%array_length" (kind) x) None otherwise numbers...)
                }
                Some(HeadForm::String(_)) if let Some(otherwise) = otherwise => #(select-string x otherwise strings...),
                _ => tests.into_iter().rfold(last(), |rest, (test, label)| #(if test (exit label) rest)),
            }
        }
    }
}

/// The label for other values, if the arms leave any of so many.
fn lacking(arms: &[Selects::Arm], values: Option<u32>, otherwise: Option<Local>) -> Option<Local> {
    otherwise.filter(|_| values.map(i64::from) != Some(arms.iter().map(|arm| arm.last - arm.first + 1).sum()))
}
