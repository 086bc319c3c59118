//! Gives every binder a name of its own.
//!
//! ```text
//! (fun x -> x) (fun x -> x)   =>   (fun x.1 -> x.1) (fun x.2 -> x.2)
//! ```
//!
//! Until here a pass could copy code freely, and both sides of an or-pattern could bind one name. The numbers start
//! again in each definition.

use minicaml_base::{Context, Rep, Var};
use minicaml_ir::Core;
use minicaml_typed::{Direct, Local};
use nanopass::{Map, pass};

pass! {
    /// Every variable and label is bound once.
    pub Uniquify: Direct -> Core with Context {
        let scope: Map<Local, Var>;
        /// The names in scope, each with what it meant before.
        let hidden: Vec<(Local, Option<Var>)>;

        Def {
            (define name value) => { self.restart_names(); #(define name {self.expr(value)}) }
        }
        Expr {
            (local x) => (var {self.look_up(x)}),
            (exit label [arguments]...) => (exit {self.look_up(label).name} arguments...),
            (let x [value] body) => (let {self.bind(x, rep(value))} value {self.last(body, 1)}),
            (lambda xs body) => (lambda {self.bind_all(xs)} {self.last(body, xs.len())}),
            (try [body] x handler) => (try body {self.bind(x, Rep::Value)} {self.last(handler, 1)}),
            (letrec functions... body) => {
                functions.iter().for_each(|function| _ = self.bind(function.name, Rep::Value));
                #(letrec {self.function_list(functions)}... {self.last(body, functions.len())})
            }
            (catch label xs body handler) => {
                let (label, body) = (self.bind(label, Rep::Value).name, self.last(body, 1));
                #(catch label {self.bind_all(xs)} body {self.last(handler, xs.len())})
            }
            (loop label xs [values] body) => {
                #(loop {self.bind(label, Rep::Value).name} {self.bind_all(xs)} values {self.last(body, 1 + xs.len())})
            }
        }
        Function {
            (fun name xs body) => (fun {self.look_up(name)} {self.bind_all(xs)} {self.last(body, xs.len())}),
        }

        fn bind(&mut self, x: Local, rep: Rep) -> Var {
            let var = Var::new(self.fresh(x.stem), rep);
            self.hidden.push((x, self.scope.insert(x, var)));
            var
        }

        fn bind_all(&mut self, xs: &[Local]) -> Vec<Var> {
            xs.iter().map(|&x| self.bind(x, Rep::Value)).collect()
        }

        /// Translates the last expression in the scope of so many binders.
        fn last(&mut self, body: Direct::Expr<'i>, binders: usize) -> Core::Expr<'a> {
            let body = self.expr(body);
            for (x, before) in self.hidden.drain(self.hidden.len() - binders..).rev() {
                _ = match before {
                    Some(var) => self.scope.insert(x, var),
                    None => self.scope.swap_remove(&x),
                };
            }
            body
        }

        /// Only an edited dump can have unbound names.
        fn look_up(&mut self, x: Local) -> Var {
            self.scope.get(&x).copied().unwrap_or_else(|| {
                self.cx.error(self.span, format!("`{x}` is not in scope"));
                self.fresh(x.stem).into()
            })
        }
    }
}

/// `order-operands` may name an unboxed operand.
fn rep(value: Core::Expr) -> Rep {
    match value.form {
        Core::ExprForm::Prim(op, _) => op.result().unwrap_or(Rep::Value),
        Core::ExprForm::Let(_, _, body) => rep(body),
        _ => Rep::Value,
    }
}
