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

/// The application of `function` to `arity` arguments.
#[derive(Clone, Copy)]
struct Call<'a> {
    function: Core::Expr<'a>,
    arity: usize,
}

pass! {
    /// The check that an applied value is a function becomes explicit.
    pub CheckCalls: Declared -> Core {
        Expr {
            (app [f] [arguments]...) => arguments.chunks(MAX_ARITY).fold(f, |f, group| self.application(f, group)),
        }

        fn application(&mut self, f: Core::Expr<'a>, arguments: &[Core::Expr<'a>]) -> Core::Expr<'a> {
            self.named(f, "f", |this, function| {
                this.named(arguments[0], "t", |this, first| {
                    let call = Call { function, arity: arguments.len() };
                    let steps = this.steps(call, function, vec![first], 0, &arguments[1..]);
                    this.checked(function, steps)
                })
            })
        }

        /// `done` holds the arguments so far. Unless the call is direct, the first `applied` of them have given `next`.
        fn steps(
            &mut self,
            call: Call<'a>,
            next: Core::Expr<'a>,
            mut done: Vec<Core::Expr<'a>>,
            applied: usize,
            rest: &[Core::Expr<'a>],
        ) -> Core::Expr<'a> {
            let Call { function, arity } = call;
            let (atoms, rest) = rest.split_at(rest.iter().take_while(|argument| is_atom(argument)).count());
            done.extend(atoms);
            let slowly = self.one_by_one(next, &done[applied..]);
            let slowly = if applied == 0 { slowly } else { self.checked(next, slowly) };
            let is_direct = #(test (Is (Kind::Arity {arity as u32})) function);
            match rest {
                [] if arity == 1 => slowly,
                [] => #(if is_direct (call function done...) slowly),
                &[argument, ref rest @ ..] => self.named(#(if is_direct function slowly), "next", |this, next| {
                    this.named(argument, "t", |this, argument| {
                        let applied = done.len();
                        done.push(argument);
                        this.steps(call, next, done, applied, rest)
                    })
                }),
            }
        }

        /// Applies a function to atoms, and checks each result that is applied in turn.
        fn one_by_one(&mut self, function: Core::Expr<'a>, atoms: &[Core::Expr<'a>]) -> Core::Expr<'a> {
            let result = #(apply function {atoms[0]});
            if atoms.len() == 1 {
                return result;
            }
            self.named(result, "next", |this, next| {
                let rest = this.one_by_one(next, &atoms[1..]);
                this.checked(next, rest)
            })
        }

        fn checked(&mut self, f: Core::Expr<'a>, then: Core::Expr<'a>) -> Core::Expr<'a> {
            #(if (test (IsNot Kind::Function) f) (fail {not_function()} {Const::site(self.span)} f) then)
        }

        /// Gives `body` an atom for the value.
        fn named(
            &mut self,
            value: Core::Expr<'a>,
            stem: &str,
            body: impl FnOnce(&mut Self, Core::Expr<'a>) -> Core::Expr<'a>,
        ) -> Core::Expr<'a> {
            if is_atom(value) {
                return body(self, value);
            }
            let x = self.fresh(stem);
            #(let x value {body(self, #(var x))})
        }
    }
}

fn is_atom(expr: Core::Expr) -> bool {
    matches!(expr.form, Core::ExprForm::Var(_) | Core::ExprForm::Global(_) | Core::ExprForm::Const(_))
}
