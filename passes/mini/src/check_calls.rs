//! Makes sure that what is applied is a function, and spells out the order of the steps.
//!
//! ```text
//! f a (g b)   =>   if f is no function then fail f else
//!                  let next = if f takes 2 then f else apply f a in
//!                  let t = g b in
//!                  if f takes 2 then call f a t else if next is no function then fail next else apply next t
//! ```
//!
//! An unknown function may act on `a` before `g b` is evaluated. One that takes exactly the arguments at hand cannot,
//! so it is called once, with no closure for `f a`. Both ways share the code of the arguments.

use minicaml_base::{Const, Kind};
use minicaml_ir::Core;
use minicaml_mini_ir::{Declared, not_function};
use nanopass::pass;

use crate::MAX_ARITY;

type Expr<'a> = Core::Expr<'a>;

pass! {
    /// The check that an applied value is a function becomes explicit.
    pub CheckCalls: Declared -> Core {
        Expr {
            (app [f] [arguments]...) => arguments.chunks(MAX_ARITY).fold(f, |f, group| self.application(f, group)),
        }

        fn application(&mut self, f: Expr<'a>, arguments: &[Expr<'a>]) -> Expr<'a> {
            let f = self.atom(f, "f");
            let mut atoms = vec![self.atom(arguments[0], "t")];
            self.check(f);
            let is_direct = #(test (Is (Kind::Arity {arguments.len() as u32})) f);
            // Unless the call is direct, applying `f` to the first `applied` atoms has given `next`.
            let (mut next, mut applied) = (f, 0);
            for &argument in &arguments[1..] {
                if !is_atom(argument) {
                    let slowly = self.chain(|this| this.one_by_one(next, &atoms[applied..], applied == 0));
                    (next, applied) = (self.atom(#(if is_direct f slowly), "next"), atoms.len());
                }
                atoms.push(self.atom(argument, "t"));
            }
            let slowly = self.chain(|this| this.one_by_one(next, &atoms[applied..], applied == 0));
            if arguments.len() == 1 { slowly } else { #(if is_direct (call f atoms...) slowly) }
        }

        fn one_by_one(&mut self, f: Expr<'a>, atoms: &[Expr<'a>], is_checked: bool) -> Expr<'a> {
            let Some((&first, rest)) = atoms.split_first() else { return f };
            let f = self.atom(f, "next");
            if !is_checked {
                self.check(f);
            }
            self.one_by_one(#(apply f first), rest, false)
        }

        fn check(&mut self, f: Expr<'a>) {
            ahead!(if (test (IsNot Kind::Function) f) (fail {not_function()} {Const::site(self.span)} f));
        }

        fn atom(&mut self, value: Expr<'a>, stem: &str) -> Expr<'a> {
            if is_atom(value) {
                return value;
            }
            let x = self.fresh(stem);
            ahead!(let x value);
            #(var x)
        }
    }
}

fn is_atom(expr: Core::Expr) -> bool {
    matches!(expr.form, Core::ExprForm::Var(_) | Core::ExprForm::Global(_) | Core::ExprForm::Const(_))
}
