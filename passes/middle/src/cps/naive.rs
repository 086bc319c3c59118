//! Converts to continuation-passing style as Fischer and Plotkin did.
//!
//! ```text
//! f x   =>   (cont ^k1 (a) (jump ^k1 f))
//!            (cont ^k2 (b) (jump ^k2 x))
//!            (call a (b) ^k ^h)
//! ```
//!
//! Every subexpression, even a variable, gets a continuation of its own. One that is made only to be jumped to is an
//! administrative redex: the one-pass conversion never makes them, and `shrink` removes them.

use minicaml_base::{Atom, Compare, Context, Label, Rep, Test, Var};
use minicaml_ir::{Core, Cps};
use nanopass::pass;
use rustc_hash::FxHashMap;

pass! {
    /// Gives every subexpression a continuation.
    pub NaiveCps: Core -> Cps with Context {
        // What has been passed to each continuation, and so what its parameter must hold.
        let passed: FxHashMap<Label, Rep>;
        let renamed: FxHashMap<Var, Var>;

        Def {
            (define name value) => {
                let (k, h) = self.continuations();
                #(define name k h {self.expr(value, k, h)})
            }
            (function name params body) => {
                let (k, h) = self.continuations();
                #(function name params k h {self.expr(body, k, h)})
            }
        }
        Function {
            (fun name params body) => {
                let (k, h) = self.continuations();
                #(fun name params k h {self.expr(body, k, h)})
            }
        }
        Expr(k: Label, h: Label) -> Term {
            (var x) => self.give(k, *self.renamed.get(&x).unwrap_or(&x)),
            (global global) => self.give(k, global),
            (const constant) => self.give(k, constant),
            (lambda params body) => {
                let (f, (ret, handler)) = (Var::from(self.fresh("fun")), self.continuations());
                #(letrec (fun f params ret handler {self.expr(body, ret, handler)}) (jump k f))
            }
            (let x value body) => {
                let result = self.value(value, h);
                self.renamed.insert(x, result);
                self.expr(body, k, h)
            }
            (letrec [group]... [body]) => (letrec group... body),
            (do effect rest) => {
                self.value(effect, h);
                self.expr(rest, k, h)
            }
            (apply f args...) => (apply {self.value(f, h)} {self.values(args, h)} k h),
            (call f args...) => (call {self.value(f, h)} {self.values(args, h)} k h),
            (fail f args...) => (fail f {self.values(args, h)} h),
            (prim op args...) => {
                let (args, x) = (self.values(args, h), Var::new(self.fresh("t"), op.result().unwrap_or(Rep::Value)));
                #(let x op args... {self.give(k, op.result().map_or(self.cx.layout.unit().into(), |_| Atom::Var(x)))})
            }
            (test test args...) => {
                let [yes, no] = [true, false].map(|truth| self.cx.layout.boolean(truth));
                #(if test {self.values(args, h)} (jump k yes) (jump k no))
            }
            (if test yes no) => {
                let (truth, falsity) = (self.value(test, h), self.cx.layout.boolean(false));
                #(if {Test::Int(Compare::Ne)} (truth falsity) {self.expr(yes, k, h)} {self.expr(no, k, h)})
            }
            (switch index branches...) => (switch {self.value(index, h)} {self.expr_list(branches, k, h)}...),
            (raise exception) => (jump h {self.value(exception, h)}),
            (try body x handler) => {
                let inner = Label(self.fresh("h"));
                #(cont inner (x) {self.expr(body, k, inner)} {self.expr(handler, k, h)})
            }
            (catch label params [body] [rest]) => (cont label params body rest),
            (loop label params firsts body) => {
                let firsts = self.values(firsts, h);
                #(loop (point label params {self.expr(body, k, h)}) (jump label firsts...))
            }
            (exit label args...) => (jump label {self.values(args, h)}...),
        }

        /// Evaluates an expression into a new continuation, whose body is whatever comes next.
        fn value(&mut self, expr: Core::Expr<'i>, h: Label) -> Var {
            let k = Label(self.fresh("k"));
            let term = self.expr(expr, k, h);
            let x = Var::new(self.fresh("v"), self.passed.get(&k).copied().unwrap_or(Rep::Value));
            ahead!(cont k (x) term);
            x
        }

        fn values(&mut self, exprs: &[Core::Expr<'i>], h: Label) -> Vec<Var> {
            exprs.iter().map(|expr| self.value(expr, h)).collect()
        }

        fn give(&mut self, k: Label, value: impl Into<Atom> + Copy) -> Cps::Term<'a> {
            if value.into().rep() != Rep::Value {
                self.passed.insert(k, value.into().rep());
            }
            #(jump k {value.into()})
        }

        fn continuations(&mut self) -> (Label, Label) {
            (Label(self.fresh("k")), Label(self.fresh("h")))
        }
    }
}
