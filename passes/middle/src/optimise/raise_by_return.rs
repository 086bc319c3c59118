//! Lets a function return an exception that is likely to be caught nearby.
//!
//! ```text
//! (jump ^raise e)      =>   (let _ put-argument:0 e) (jump ^return Runtime.raised)
//! (call f (x) ^k ^h)   =>   (cont ^j (r) (call f (x) ^j ^h))
//!                           (if int:= (r Runtime.raised) (let e take-argument:0) (jump ^h e))
//!                           (jump ^k r)
//! ```
//!
//! Unwinding searches a table for each frame, and leaves the processor predicting the wrong returns. A test after the
//! call is much cheaper if exceptions are common. The handlers stay, for those that are raised in the usual way.

use minicaml_base::{Atom, Compare, Global, Label, Op, Var};
use minicaml_ir::Cps;
use nanopass::pass;
use rustc_hash::FxHashSet;

use super::raisers::nearby_raisers;

/// An object that no program can get hold of.
fn raised() -> Global {
    Global::new("Runtime.raised")
}

pass! {
    /// Lets a function return an exception that is likely to be caught nearby.
    pub RaiseByReturn: Cps -> Cps {
        static chosen: FxHashSet<Global> = nearby_raisers(program);

        Def {
            whole if self.chosen.is_empty() => whole,
            (function name params k h [body(self.chosen.contains(&name).then_some((k, h)))]) => {
                #(function name params k h body)
            }
            (define name k h [body(None)]) => (define name k h body),
            other => other,
        }
        // `own` is the function's two continuations, if it is one of the chosen.
        Term(own: Option<(Label, Label)>) {
            (jump h exception) => match own {
                Some((ret, raise)) if raise == h => {
                    #(let {self.fresh("_")} (PutArgument 0) exception (jump ret {raised()}))
                }
                _ => descend!(),
            },
            (call (Global f) args k h) if self.chosen.contains(&f) && own != Some((k, h)) => {
                let (inner, result, exception) =
                    (Label(self.fresh("k")), Var::from(self.fresh("r")), Var::from(self.fresh("exception")));
                let pass_on = match own {
                    Some((ret, raise)) if raise == h => #(jump ret result),
                    _ => #(let exception (TakeArgument 0) (jump h exception)),
                };
                #(cont inner (result) (call f args inner h)
                    (if (Int Compare::Eq) (result {raised()}) pass_on (jump k result)))
            }
        }

        finish {
            if !self.chosen.is_empty() {
                self.emit(#(data {raised()} {Op::Block(0)} {Atom::int(0)}));
            }
        }
    }
}
