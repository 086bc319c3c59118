//! Refuses whatever would allocate, so that the collector cannot come to call itself.
//!
//! ```text
//! let f n = let rec down i = if i > 0 then down (i - 1) in down n
//!   =>   (function f (n) (loop ^down (i) (n) (if (i > 0) (exit ^down (i - 1)) ())))
//! ```
//!
//! A function stands at the top level and is called with all its arguments. The one exception is a loop: a local
//! function that is called at once, and after that only by itself, in tail position.

use minicaml_base::{Context, Global, Label, Op, Var};
use minicaml_mini_ir::{Conditional, FirstOrder};
use nanopass::{Definition, Map, pass};

pass! {
    /// Only first-order code is let through.
    pub CheckKernel: Conditional -> FirstOrder with Context {
        static arities: Map<Global, usize> = arities(program);
        // The enclosing loops, innermost last, with their arities.
        let loops: Map<Var, usize>;

        Def -> Option<FirstOrder::Def<'a>> {
            (define name (lambda (parameters...) [body])) => Some(#(function name (parameters...) body)),
            (define name (prim op [size])) if op == Op::kernel("storage") => Some(#(storage name size)),
            (define name [value]) => Some(#(constant name value)),
            (export _) => None,
        }
        // `tail` counts the innermost loops in whose tail position the expression stands.
        Expr(tail: usize = 0) {
            (let x [value] [body(tail)]) => (let x value body),
            (do [first] [rest(tail)]) => (do first rest),
            (if [test] [yes(tail)] [no(tail)]) => (if test yes no),
            (app (global f) [arguments]...) if self.arities.get(&f) == Some(&arguments.len()) => (call f arguments...),
            (app (var f) [arguments]...) if self.continues(f, arguments.len(), tail) => {
                #(exit {Label(f.name)} arguments...)
            }
            (letrec (fun f (xs...) body) (app (var g) [starts]...)) if f == g && xs.len() == starts.len() => {
                self.loops.insert(f, xs.len());
                let body = self.expr(body, tail + 1);
                self.loops.pop();
                #(loop {Label(f.name)} (xs...) (starts...) body)
            }
            (app (var f) _...) | (var f) if self.loops.contains_key(&f) => {
                self.refuse("a loop can only be called in tail position, with all its arguments")
            }
            (app _ _...) => self.refuse("only a top-level function can be called, and with all its arguments"),
            (global f) if self.arities.contains_key(&f) => self.refuse("a function is no value"),
            (lambda (_...) _) | (builtin _) => self.refuse("a local function would be a closure"),
            (letrec _... _) => self.refuse("a local `let rec` must be one loop, which is called at once"),
            (list _...) => self.refuse("a list would allocate"),
            (raise _) | (try _ _ _) => self.refuse("there are no exceptions"),
            (prim op _...) if !is_allowed(op) => self.refuse(&format!("`{op}` is no operation on words")),
        }

        fn continues(&self, f: Var, arguments: usize, tail: usize) -> bool {
            let outermost = self.loops.len() - tail;
            self.loops.get_full(&f).is_some_and(|(depth, _, &arity)| arity == arguments && depth >= outermost)
        }

        fn refuse(&self, reason: &str) -> FirstOrder::Expr<'a> {
            self.cx.error(self.span, format!("in the kernel, {reason}"));
            #(const Unit)
        }
    }
}

fn is_allowed(op: Op) -> bool {
    match op {
        Op::Kernel(name) => name != "storage",
        _ => matches!(op, Op::Word(_) | Op::Load(_) | Op::Store(_) | Op::HeapPointer | Op::SetHeapPointer),
    }
}

fn arities(program: &[Definition<Conditional::Def>]) -> Map<Global, usize> {
    let arity = |definition: &Definition<Conditional::Def>| match definition.node.form {
        Conditional::DefForm::Define(name, value) => match value.form {
            Conditional::ExprForm::Lambda(parameters, _) => Some((name, parameters.len())),
            _ => None,
        },
        Conditional::DefForm::Export(_) => None,
    };
    program.iter().filter_map(arity).collect()
}
