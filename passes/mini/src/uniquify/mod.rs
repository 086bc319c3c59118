//! Gives every variable a name of its own, and says of each use what it stands for.
//!
//! ```text
//! let x = 1;; let x = fun x -> hd x   =>   (define x 1)  (define x#2 (lambda (x.1) (app (builtin hd) x.1)))
//! ```
//!
//! No later pass has to think about shadowing. Numbers start afresh in each definition, so that a change to one leaves
//! the dump of the others alone.

mod scope;

use minicaml_base::{Context, Diagnostic, Global, Var};
use minicaml_ir::runtime;
use minicaml_mini_ir::{Ast, Named};
use nanopass::{Symbol, pass};

use scope::{Meaning, Primitive, Scope};

pass! {
    /// Names become unique, and an unbound one is refused.
    pub Uniquify: Ast -> Named with Context {
        static scope: Scope = Scope::new(program, cx);

        Def -> () {
            (definition Nonrec bindings...) => {
                let globals = self.scope.globals(bindings, self.library);
                self.define(bindings, &globals);
                self.scope.define(bindings, &globals);
            }
            (definition Rec bindings...) => {
                let globals = self.scope.globals(bindings, self.library);
                self.scope.define(bindings, &globals);
                self.define(bindings, &globals);
                bindings.iter().for_each(|binding| self.must_be_function(binding));
            }
            (start) => {
                let Some((main, span)) = self.scope.main() else {
                    let error = Diagnostic::error(self.span, "the program has no `main`");
                    return self.cx.report(error.hint("it starts at `let main () = ...`"));
                };
                self.span = span;
                let (exit, finish) = (Global::new("Runtime.exit"), Global::new("Runtime.finish"));
                self.emit(#(define exit (app finish (app main (const Unit)))));
                self.emit(#(export {runtime::uncaught()}));
            }
            (module name) => self.scope.enter_module(name),
            (external _ _ _) => {}
        }
        Expr {
            (symbol name) => self.mention(name, &[]),
            (app (symbol name) [operands]...) if self.is_primitive(name) => self.mention(name, operands),
            (fun (names...) body) => {
                let (parameters, body) = self.within(names, body);
                #(lambda (parameters...) body)
            }
            (let Nonrec bindings... body) => {
                let values: Vec<_> = bindings.iter().map(|binding| self.value(binding)).collect();
                let (variables, body) = self.within(&names(bindings), body);
                variables.into_iter().zip(values).rfold(body, |body, (x, value)| #(let x value body))
            }
            (let Rec bindings... body) => {
                let variables = self.enter(&names(bindings));
                let functions: Vec<_> = bindings.iter().zip(&variables).map(|(b, &f)| self.function(b, f)).collect();
                let body = self.expr(body);
                self.scope.leave(&variables);
                #(letrec functions... body)
            }
            (try [body] name handler) => {
                let (caught, handler) = self.within(&[name], handler);
                #(try body {caught[0]} handler)
            }
        }
        Binding as value -> Expr {
            (binding name value) => {
                self.scope.being_defined.push(name);
                let value = self.expr(value);
                self.scope.being_defined.pop();
                value
            }
        }
        Binding as function(name: Var) -> Function {
            (binding _ (fun (names...) body)) => {
                let (parameters, body) = self.within(names, body);
                #(fun name (parameters...) body)
            }
            other @ (binding _ [value]) => {
                self.must_be_function(other);
                #(fun name () value)
            }
        }

        fn define(&mut self, bindings: &[Ast::Binding<'i>], globals: &[Global]) {
            for (binding, &global) in bindings.iter().zip(globals) {
                self.restart_names();
                self.span = binding.span;
                let value = self.value(binding);
                self.emit(#(define global value));
            }
        }

        fn enter(&mut self, names: &[Symbol]) -> Vec<Var> {
            let variables: Vec<Var> = names.iter().map(|&name| self.fresh(name).into()).collect();
            self.scope.enter(&variables);
            variables
        }

        /// New variables for the names, and the body with those in scope.
        fn within(&mut self, names: &[Symbol], body: Ast::Expr<'i>) -> (Vec<Var>, Named::Expr<'a>) {
            let variables = self.enter(names);
            let body = self.expr(body);
            self.scope.leave(&variables);
            (variables, body)
        }

        fn is_primitive(&self, name: Symbol) -> bool {
            self.library && matches!(self.scope.find(name, true), Some(Meaning::Primitive(..)))
        }

        /// What a name stands for. A primitive, which only the library can name, takes its operands.
        fn mention(&mut self, name: Symbol, operands: &[Named::Expr<'a>]) -> Named::Expr<'a> {
            match self.scope.find(name, self.library) {
                Some(Meaning::Local(variable)) => return #(var variable),
                Some(Meaning::Global(global)) => return #(global global),
                Some(Meaning::Builtin(builtin)) => return #(builtin builtin),
                Some(Meaning::Primitive(_, arity)) if arity != operands.len() => {
                    self.cx.error(self.span, format!("the primitive `{name}` needs exactly {arity} operands"));
                }
                Some(Meaning::Primitive(Primitive::Op(op), _)) => return #(prim op operands...),
                Some(Meaning::Primitive(Primitive::Test(test), _)) => return #(test test operands...),
                Some(Meaning::Primitive(Primitive::Const(constant), _)) => return #(const constant),
                None => self.cx.report(self.scope.unbound(name, self.span, self.library)),
            }
            #(const Unit)
        }

        fn must_be_function(&self, binding: Ast::Binding<'i>) {
            if !matches!(binding.value, input!(fun (_...) _)) {
                self.cx.error(binding.value.span, "the right side of `let rec` must be a function");
            }
        }
    }
}

fn names(bindings: &[Ast::Binding]) -> Vec<Symbol> {
    bindings.iter().map(|binding| binding.name).collect()
}
