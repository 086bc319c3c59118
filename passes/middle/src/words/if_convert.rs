//! Replaces a branch that only picks one of two cheap words by a choice between them.
//!
//! ```text
//! (if (compare < a b) (jump ^k a)) (jump ^k b)   =>   (jump ^k (choose (compare < a b) a b))
//! ```
//!
//! Such a branch usually depends on the data, and a conditional move cannot be mispredicted. It is kept where
//! another branch on the choice would follow, and where it lets the machine run ahead into a loop's next turn.

use minicaml_base::{Arith, Label, Rep, Var};
use minicaml_ir::Words;
use minicaml_ir::Words::{Word, WordForm};
use nanopass::{Set, pass};

/// Both words are computed, so together they may take only so many operations.
const MOST_OPERATIONS: usize = 2;

pass! {
    /// Replaces a branch that only picks one of two cheap words by a choice between them.
    pub IfConvert: Words -> Words {
        let excluded: Set<Label>;
        // The parameters on whose kind a loop branches at once.
        let steering: Set<(Label, usize)>;

        Cont {
            point => {
                self.excluded.insert(point.name);
                if let input!(if (compare _ (word And (var x) _) _) _ _) = point.body {
                    self.steering.extend(point.params.iter().position(|&y| y == x).map(|at| (point.name, at)));
                }
                descend!()
            }
        }

        Term {
            (label k (params...) _ (if (compare _ (var x) (i64 _)) _ _)) if params.contains(&x) => {
                self.excluded.insert(k);
                descend!()
            }
            (label k params _ (jump head args...)) if self.steers(params, head, args) => {
                self.excluded.insert(k);
                descend!()
            }
            (if test (jump k yes...) (jump same no...))
                if k == same && !self.excluded.contains(&k) && let Some(at) = sole_choice(yes, no) => {
                let mut arguments = yes.to_vec();
                arguments[at] = #(choose test {yes[at]} {no[at]});
                #(jump k arguments...)
            }
        }

        fn steers(&self, params: &[Var], head: Label, args: &[Word]) -> bool {
            let is_param = |arg: Word| matches!(arg, input!(var x) if params.contains(&x));
            args.iter().enumerate().any(|(at, arg)| is_param(arg) && self.steering.contains(&(head, at)))
        }
    }
}

/// The one position at which two lists differ, if the words there are cheap.
fn sole_choice(yes: &[Word], no: &[Word]) -> Option<usize> {
    let mut differences = yes.iter().zip(no).enumerate().filter(|(_, (a, b))| !is_same_atom(a, b));
    let (at, (a, b)) = differences.next()?;
    (differences.next().is_none() && operations(a)? + operations(b)? <= MOST_OPERATIONS).then_some(at)
}

fn is_same_atom(a: Word, b: Word) -> bool {
    match (a.form, b.form) {
        (WordForm::Var(a), WordForm::Var(b)) => a == b,
        (WordForm::I64(a), WordForm::I64(b)) => a == b,
        _ => false,
    }
}

/// How many operations a word takes, if they are quick, cannot fail, and are not on floats.
fn operations(word: Word) -> Option<usize> {
    match word.form {
        WordForm::Var(x) if x.rep != Rep::Float => Some(0),
        WordForm::I64(_) | WordForm::Address(_) => Some(0),
        WordForm::Word(Arith::Mul | Arith::MulHigh | Arith::Div | Arith::Rem, ..) => None,
        WordForm::Word(_, a, b) => Some(1 + operations(a)? + operations(b)?),
        _ => None,
    }
}
