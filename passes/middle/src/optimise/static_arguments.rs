//! Takes out of a recursion the functions that it only passes on.
//!
//! ```text
//! map f l = … f x … map f r   =>   map f l = let rec go l = … f x … go r in go l
//! ```
//!
//! `map` itself is no longer recursive, so it can be inlined where `f` is known, and that makes a copy of `go` for this
//! `f`. Where it is not inlined, `lift-functions` undoes the change.

use minicaml_base::{Atom, Label, Var};
use minicaml_ir::Cps;
use nanopass::pass;
use rustc_hash::FxHashMap;

use super::recursion::{Lambda, Varying, self_calls, those_varying};
use super::summary::{HUGE, Positions, Summary};

pass! {
    /// Takes out of a recursion the functions that it only passes on.
    pub StaticArguments: Cps -> Cps {
        static called: FxHashMap<Atom, Positions>;
        let inner: Option<(Atom, Var, Varying)>;

        Def {
            whole @ (function name params k h body) => {
                let f = Lambda { name: name.into(), params, ret: k, handler: h, body };
                let summary = Summary::of(f, &|g| self.called.get(&g).copied().unwrap_or_default());
                self.called.insert(f.name, summary.called);
                let called: Vec<Var> = summary.called.among(params).collect();
                let calls =
                    (!called.is_empty() && summary.size < HUGE).then(|| self_calls(whole).remove(&f.name)).flatten();
                let Some(changes) = calls.and_then(|calls| calls.anywhere) else { return whole };
                let varying: Varying =
                    params.iter().zip(changes).map(|(x, changes)| changes || !called.contains(x)).collect();
                if !varying.contains(&false) {
                    return whole;
                }
                let (go, ret, handler) = (Var::from(self.fresh("go")), Label(self.fresh("k")), Label(self.fresh("h")));
                let rename =
                    |(&x, &varies): (&Var, &bool)| if varies { Var::new(self.fresh(x.name.stem), x.rep) } else { x };
                let outer: Vec<Var> = params.iter().zip(&varying).map(rename).collect();
                let (inner, firsts) = (those_varying(params, &varying), those_varying(&outer, &varying));
                self.inner = Some((f.name, go, varying));
                #(function name outer ret handler
                    (letrec (fun go inner k h {self.term(body)}) (call go firsts ret handler)))
            }
            other => other,
        }
        Term {
            whole @ (call f args k h) => match &self.inner {
                Some((name, go, varying)) if *name == f && varying.len() == args.len() => {
                    #(call {*go} {those_varying(args, varying)} k h)
                }
                _ => whole,
            },
        }
    }
}
