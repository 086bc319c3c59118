//! Makes OCaml's right-to-left order explicit where it can be told.
//!
//! ```text
//! f (g x) (y + 1) !r   =>   let t = !r in f (g x) (y + 1) t
//! ```
//!
//! An operand is named only if it does not commute with one on its left. Those that stay can go in any order.

use minicaml_base::{Effect, Op};
use minicaml_typed::Local;
use minicaml_typed::{Direct, Direct::Expr};
use nanopass::pass;

/// The most that evaluating an expression does.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Does {
    #[default]
    Nothing,
    Read,
    /// It may write, raise or never end.
    Anything,
}

pass! {
    /// Operands whose order matters are named, from right to left.
    pub OrderOperands: Direct -> Direct {
        synthesized does: Does;

        Expr {
            (apply function arguments...) => {
                let (lets, all) = self.operands(&[&[function], arguments].concat(), Does::Anything);
                self.after(lets, #(apply {all[0]} {&all[1..]}...))
            }
            (prim op operands...) => {
                let (lets, operands) = self.operands(operands, does(op));
                self.after(lets, #(prim op operands...))
            }
            (test test operands...) => {
                let (lets, operands) = self.operands(operands, Does::Nothing);
                self.after(lets, #(test test operands...))
            }
            (exit label operands...) => {
                let (lets, operands) = self.operands(operands, Does::Nothing);
                self.after(lets, #(exit label operands...))
            }
            (raise _) | (fail _ _...) | (loop _ _ _ _) => { self.does = Does::Anything; descend!() }
            (lambda parameters [body -> _]) => (lambda parameters body),
        }
        Function {
            (fun name parameters [body -> _]) => (fun name parameters body),
        }

        /// The operands to be named, leftmost first, and what is left in the places of all.
        fn operands(&mut self, operands: &[Expr<'a>], own: Does) -> (Vec<(Local, Expr<'a>)>, &'a [Expr<'a>]) {
            let (outer, mut left, mut lets) = (self.does, Does::Nothing, Vec::new());
            let operands = { self.arena }.list(operands.iter().map(|&operand| {
                self.does = Does::Nothing;
                let operand = self.expr(operand);
                let commutes = left.min(self.does) == Does::Nothing || left.max(self.does) == Does::Read;
                left = left.max(self.does);
                if commutes {
                    return operand;
                }
                let name = self.fresh("t").into();
                lets.push((name, operand));
                #(local name)
            }));
            self.does = outer.max(left).max(own);
            (lets, operands)
        }

        fn after(&self, lets: Vec<(Local, Expr<'a>)>, body: Expr<'a>) -> Expr<'a> {
            lets.into_iter().fold(body, |body, (name, operand)| #(let name operand body))
        }
    }
}

fn does(op: Op) -> Does {
    match op.effect() {
        _ if matches!(op, Op::MutableBlock(_)) => Does::Nothing,
        Effect::Pure | Effect::Allocates => Does::Nothing,
        Effect::Reads => Does::Read,
        Effect::Writes => Does::Anything,
    }
}
