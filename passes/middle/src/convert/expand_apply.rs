//! Turns curried application into calls.
//!
//! ```text
//! (apply f (a b) k h)   =>   (if is-not:arity:2 (f) (call Apply/2 (a b f) k h))
//!                            (call f (a b) k h)
//! ```
//!
//! `Apply/n` deals with a function that takes more or fewer than n arguments. The whole program is here, so it is
//! written for just the arities that occur.

use minicaml_base::{Atom, Global, Kind, Label, Op, Test, Var};
use minicaml_ir::{Cps, Saturated};
use nanopass::pass;

use crate::usage::{GlobalUsage, Usage};

/// A longer application is made in several steps, since the helpers' size grows with the square of this.
const MOST_ARGUMENTS: usize = 32;

fn helper(count: usize) -> Global {
    Global::new("Apply").part(count)
}

pass! {
    /// Turns curried application into calls.
    pub ExpandApply: Cps -> Saturated {
        static globals: GlobalUsage<'i> = GlobalUsage::of(program);
        static most_arguments: usize;
        static most_parameters: usize;
        let locals: Option<Usage<'i>>;
        let whole: Option<Cps::Def<'i>> = Some(definition);

        Def {
            (function name params _ _ _) if self.globals.escaping.contains(&name) => {
                self.most_parameters = self.most_parameters.max(params.len());
                descend!()
            }
        }
        Function {
            f => {
                let whole = self.whole.expect("a definition is being translated");
                if self.locals.get_or_insert_with(|| Usage::of(whole)).escapes(f.name) {
                    self.most_parameters = self.most_parameters.max(f.params.len());
                }
                descend!()
            }
        }
        Term {
            (apply f args k h) => {
                self.most_arguments = self.most_arguments.max(args.len().min(MOST_ARGUMENTS));
                self.apply(f, args, k, h)
            }
        }

        finish {
            (1..=self.most_arguments).for_each(|count| self.write_helper(count));
        }

        fn apply(&mut self, f: Atom, args: &[Atom], k: Label, h: Label) -> Saturated::Term<'a> {
            if let Some((first, rest @ [_, ..])) = args.split_at_checked(MOST_ARGUMENTS) {
                let (g, inner) = (Var::from(self.fresh("g")), Label(self.fresh("k")));
                return #(cont inner (g) {self.apply(f, first, inner, h)} {self.apply(g.into(), rest, k, h)});
            }
            let mismatch = Test::IsNot(Kind::Arity(args.len() as u32));
            #(if mismatch (f) (call {helper(args.len())} (args... f) k h) (call f args k h))
        }

        fn write_helper(&mut self, count: usize) {
            let (params, f, arity) =
                (self.variables("x", count), Var::from(self.fresh("f")), Var::from(self.fresh("arity")));
            let args: Vec<Atom> = params.iter().map(|&x| x.into()).collect();
            let (k, h) = (Label(self.fresh("k")), Label(self.fresh("h")));
            let cases: Vec<_> = (0..=self.most_parameters).map(|arity| self.case(f, arity, &args, k, h)).collect();
            self.emit(#(function {helper(count)} (params... f) k h (let arity {Op::Arity} f (switch arity cases...))));
        }

        fn case(&mut self, f: Var, arity: usize, args: &[Atom], k: Label, h: Label) -> Saturated::Term<'a> {
            let (g, inner) = (Var::from(self.fresh("g")), Label(self.fresh("k")));
            if arity == 0 || arity == args.len() {
                #(unreachable)
            } else if arity < args.len() {
                #(cont inner (g) (call f {&args[..arity]} inner h) {self.apply(g.into(), &args[arity..], k, h)})
            } else {
                let (more, handler) = (self.variables("y", arity - args.len()), Label(self.fresh("h")));
                #(letrec (fun g {&more} inner handler (call f (args... {&more}...) inner handler)) (jump k g))
            }
        }

        fn variables(&mut self, stem: &str, count: usize) -> Vec<Var> {
            (0..count).map(|_| self.fresh(stem).into()).collect()
        }
    }
}
