//! Converts to continuation-passing style in one pass, after Danvy and Filinski.
//!
//! ```text
//! 1 + f (g x)   =>   (cont ^k1 (a) (call g (x) ^k1 ^h))
//!                    (cont ^k2 (b) (call f (a) ^k2 ^h))
//!                    (let c int:add 1 b)
//!                    (jump ^k c)
//! ```
//!
//! An expression is translated for its context, so no continuation is made only to be applied at once. In `tail` the
//! continuation has a name; in `value` it is whatever the translation writes next; in `branch` there are two. A
//! continuation that would be needed twice is named first, so the output's size is linear.

use minicaml_base::{Atom, Compare, Const, Context, Label, Rep, Test, Var};
use minicaml_ir::{Core, Cps};
use nanopass::pass;
use rustc_hash::FxHashMap;

/// What happens on one side of a condition.
#[derive(Clone, Copy)]
pub enum Arm<'i> {
    Jump(Label),
    /// Gives its value to the continuation.
    Value(Core::Expr<'i>, Label),
    /// Is itself a condition, between two labels.
    Test(Core::Expr<'i>, Label, Label),
}

/// Whether an expression starts with a statement. A check is one: its failing branch never comes back to a join.
fn has_prefix(expr: Core::Expr) -> bool {
    use Core::ExprForm::*;
    match expr.form {
        If(test, failure, _) => matches!((test.form, failure.form), (Test(..), Fail(..) | Raise(_) | Exit(..))),
        form => matches!(form, Let(..) | Do(..) | Letrec(..)),
    }
}

pass! {
    /// Names every intermediate result and every continuation.
    pub OnePassCps: Core -> Cps with Context {
        let aliases: FxHashMap<Var, Atom>;
        // What has been passed to each continuation, if not a value.
        let passed: FxHashMap<Label, Rep>;

        Def {
            (define name value) => {
                let (k, h) = self.continuations();
                #(define name k h {self.tail(value, k, h)})
            }
            (function name params body) => {
                let (k, h) = self.continuations();
                #(function name params k h {self.tail(body, k, h)})
            }
        }
        Function {
            (fun name params body) => {
                let (k, h) = self.continuations();
                #(fun name params k h {self.tail(body, k, h)})
            }
        }

        Expr as tail(k: Label, h: Label) -> Term {
            expr if has_prefix(expr) => {
                let rest = self.prefix(expr, h);
                self.tail(rest, k, h)
            }
            (apply f args...) => (apply {self.value(f, None, h)} {self.values(args, h)} k h),
            (call f args...) => (call {self.value(f, None, h)} {self.values(args, h)} k h),
            (fail f args...) => (fail f {self.values(args, h)} h),
            (if test yes no) => self.branch(test, Arm::Value(yes, k), Arm::Value(no, k), h),
            (test test args...) => {
                let [yes, no] = [true, false].map(|truth| self.cx.layout.boolean(truth));
                #(if test {self.values(args, h)} (jump k yes) (jump k no))
            }
            (switch index branches...) => (switch {self.value(index, None, h)} {self.tail_list(branches, k, h)}...),
            (raise exception) => (jump h {self.value(exception, None, h)}),
            (try body x handler) => {
                let inner = Label(self.fresh("h"));
                #(cont inner (x) {self.tail(body, k, inner)} {self.tail(handler, k, h)})
            }
            (catch label params body rest) => (cont label params {self.tail(body, k, h)} {self.tail(rest, k, h)}),
            (loop label params firsts body) => {
                let firsts = self.values(firsts, h);
                #(loop (point label params {self.tail(body, k, h)}) (jump label firsts...))
            }
            (exit label args...) => (jump label {self.values(args, h)}...),
            (unreachable) => (unreachable),
            simple => {
                let result = self.value(simple, None, h);
                if result.rep() != Rep::Value {
                    self.passed.insert(k, result.rep());
                }
                #(jump k result)
            }
        }

        // `name` is the variable that the source gives the value, if any.
        Expr as value(name: Option<Var>, h: Label) -> Atom {
            expr if has_prefix(expr) => {
                let rest = self.prefix(expr, h);
                self.value(rest, name, h)
            }
            (var x) => self.aliases.get(&x).copied().unwrap_or(x.into()),
            (global global) => global.into(),
            (const constant) => constant.into(),
            (prim op args...) => {
                let args = self.values(args, h);
                let stem = name.map_or_else(|| self.fresh(if op.result().is_some() { "t" } else { "_" }), |x| x.name);
                let x = Var::new(stem, op.result().unwrap_or(Rep::Value));
                ahead!(let x op args...);
                if op.result().is_some() { x.into() } else { self.cx.layout.unit().into() }
            }
            (lambda params body) => {
                let (f, (k, h)) = (name.unwrap_or_else(|| self.fresh("fun").into()), self.continuations());
                ahead!(letrec (fun f params k h {self.tail(body, k, h)}));
                f.into()
            }
            serious => {
                let k = Label(self.fresh("k"));
                let term = self.tail(serious, k, h);
                let rep = self.passed.get(&k).copied().unwrap_or(name.map_or(Rep::Value, |x| x.rep));
                let x = Var::new(name.map_or_else(|| self.fresh("r"), |x| x.name), rep);
                ahead!(cont k (x) term);
                x.into()
            }
        }

        Expr as branch(yes: Arm<'i>, no: Arm<'i>, h: Label) -> Term {
            expr if has_prefix(expr) => {
                let rest = self.prefix(expr, h);
                self.branch(rest, yes, no, h)
            }
            (test test args...) => (if test {self.values(args, h)} {self.arm(yes, h)} {self.arm(no, h)}),
            (const truth) if matches!((yes, no), (Arm::Jump(_), Arm::Jump(_))) => {
                self.arm(if truth == self.cx.layout.boolean(false) { no } else { yes }, h)
            }
            (if test then otherwise) => {
                let [when_yes, when_no] = [(yes, "then"), (no, "else")].map(|(arm, stem)| match arm {
                    Arm::Jump(label) => label,
                    _ => Label(self.fresh(stem)),
                });
                let mut term =
                    self.branch(test, Arm::Test(then, when_yes, when_no), Arm::Test(otherwise, when_yes, when_no), h);
                for (label, arm) in [(when_yes, yes), (when_no, no)] {
                    if !matches!(arm, Arm::Jump(_)) {
                        term = #(cont label () term {self.arm(arm, h)});
                    }
                }
                term
            }
            other => {
                let (truth, falsity): (Atom, Const) = (self.value(other, None, h), self.cx.layout.boolean(false));
                #(if {Test::Int(Compare::Ne)} (truth falsity) {self.arm(yes, h)} {self.arm(no, h)})
            }
        }

        // Writes the statement that an expression starts with, and gives what is left of it.
        Expr as prefix(h: Label) -> Core::Expr<'i> {
            (let x value body) => {
                let atom = self.value(value, Some(x), h);
                if atom != x.into() {
                    self.aliases.insert(x, atom);
                }
                body
            }
            (do effect rest) => {
                self.value(effect, None, h);
                rest
            }
            (letrec [group]... body) => {
                ahead!(letrec group...);
                body
            }
            (if (test test args...) failure rest) => {
                ahead!(if test {self.values(args, h)} {self.tail(failure, h, h)});
                rest
            }
            other => other,
        }

        fn values(&mut self, exprs: &[Core::Expr<'i>], h: Label) -> Vec<Atom> {
            exprs.iter().map(|expr| self.value(expr, None, h)).collect()
        }

        fn arm(&mut self, arm: Arm<'i>, h: Label) -> Cps::Term<'a> {
            match arm {
                Arm::Jump(label) => #(jump label),
                Arm::Value(expr, k) => self.tail(expr, k, h),
                Arm::Test(expr, yes, no) => self.branch(expr, Arm::Jump(yes), Arm::Jump(no), h),
            }
        }

        fn continuations(&mut self) -> (Label, Label) {
            (Label(self.fresh("k")), Label(self.fresh("h")))
        }
    }
}
