//! Inlines a small recursive function in itself, once.
//!
//! ```text
//! fib n = if n < 2 then n else fib (n - 1) + …   =>   … (let m = n - 1 in if m < 2 then m else fib (m - 1) + …) + …
//! ```
//!
//! Half the calls of such a function only find that there is nothing to do. Those are saved.

use minicaml_base::Atom;
use minicaml_ir::Cps;
use nanopass::pass;

use super::recursion::Lambda;
use super::summary::{Positions, Summary};

const LARGEST: u32 = 36;

pass! {
    /// Inlines a small recursive function in itself, once.
    pub Unroll: Cps -> Cps {
        Def {
            whole @ (function name params k h body) => {
                let f = Lambda { name: Atom::Global(name), params, ret: k, handler: h, body };
                let summary = Summary::of(f, &|_| Positions::default());
                let pays = summary.is_recursive && !summary.has_loop && summary.size <= LARGEST;
                if pays { #(function name params k h {self.term(body, f)}) } else { whole }
            }
            other => other,
        }
        // The copy is called once, so `shrink` inlines it.
        Term(f: Lambda<'a>) {
            (call callee args k h) if callee == f.name => {
                let whole = #(fun {self.fresh("copy")} f.params f.ret f.handler f.body);
                let copy = self.refresh(whole);
                #(letrec copy (call copy.name args k h))
            }
        }
    }
}
