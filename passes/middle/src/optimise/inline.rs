//! Replaces a call by the function's body, where that is likely to pay.
//!
//! ```text
//! (fun f (x) ^ret ^raise body) … (call f (a) ^k ^h)   =>   … body[a/x ^k/^ret ^h/^raise]
//! ```
//!
//! A function is done before its callers, and the copy is looked at again with its arguments known. So a higher-order
//! function is specialised to the functions it is given, and those are then inlined in it.

use minicaml_base::{Atom, Label, Var};
use minicaml_ir::Cps;
use nanopass::pass;
use rustc_hash::FxHashMap;

use super::heat::{Heat, heats};
use super::known::{Origin, Origins, Shape};
use super::recursion::Lambda;
use super::summary::{HUGE, Summary};
use crate::usage::GlobalUsage;

/// No larger than its call.
const TINY: u32 = 8;
const DEEPEST: u32 = 6;
/// How much one definition may grow, besides by tiny functions.
const BUDGET: u32 = 2500;

pass! {
    /// Replaces a call by the function's body, where that is likely to pay.
    pub Inline: Cps -> Cps {
        static origins: Origins<'a> = Origins::of(program);
        static usage: GlobalUsage<'a> = GlobalUsage::of(program);
        static globals: FxHashMap<Atom, (Lambda<'a>, Summary)>;
        let locals: FxHashMap<Atom, (Lambda<'a>, Summary)>;
        let heats: FxHashMap<Label, Heat> = heats(definition);
        let atoms: FxHashMap<Var, Atom>;
        let labels: FxHashMap<Label, Label>;
        let own_handler: Option<Label>;
        let growth: u32;

        Def {
            (function name params k h body) => {
                self.origins.forget_locals();
                self.own_handler = Some(h);
                let f = Lambda { name: name.into(), params, ret: k, handler: h, body: self.term(body, 0) };
                self.globals.insert(f.name, (f, self.summary(f)));
                #(function name params k h f.body)
            }
            (define name k h body) => {
                self.origins.forget_locals();
                self.own_handler = Some(h);
                #(define name k h {self.term(body, 0)})
            }
            other => other,
        }
        Function(depth: u32) {
            (fun name params k h body) => {
                let outer = self.own_handler.replace(h);
                let body = self.term(body, depth);
                self.own_handler = outer;
                let f = Lambda { name: name.into(), params, ret: k, handler: h, body };
                self.locals.insert(f.name, (f, self.summary(f)));
                #(fun name params k h body)
            }
        }
        // `depth` counts the inlined bodies that this is inside.
        Term(depth: u32) {
            (let x op args... _) => {
                self.origins.locals.insert(x, Origin::Operation(op, args));
                descend!()
            }
            (letrec group... _) => {
                self.origins.note_functions(group);
                descend!()
            }
            (call [f] [args] [k] [h]) => self.inlined(f, args, k, h, depth).unwrap_or_else(|| #(call f args k h)),
            (apply [f] [args] [k] [h]) => self.inlined(f, args, k, h, depth).unwrap_or_else(|| #(apply f args k h)),
        }
        Atom { Atom::Var(x) => self.atoms.get(&x).copied().unwrap_or(x.into()) }
        Label { k => self.labels.get(&k).copied().unwrap_or(k) }

        fn callee(&self, f: Atom) -> Option<(Lambda<'a>, Summary)> {
            if f.var().is_some() { self.locals.get(&f) } else { self.globals.get(&f) }.copied()
        }

        fn summary(&self, f: Lambda<'a>) -> Summary {
            Summary::of(f, &|g| self.callee(g).map(|(_, summary)| summary.called).unwrap_or_default())
        }

        /// The largest function that is worth inlining with these arguments.
        fn allowance(&self, f: Atom, summary: &Summary, args: &[Atom], heat: Heat) -> u32 {
            if self.growth > BUDGET {
                return TINY;
            }
            if summary.called.among(args).any(|arg| matches!(self.origins.shape(arg), Some(Shape::Function(_)))) {
                return HUGE;
            }
            let is_known =
                |arg: &Atom| matches!(arg, Atom::Const(_)) || self.origins.shape(*arg).is_some_and(Shape::is_pointer);
            let bonus =
                12 * (summary.inspected.among(args).filter(is_known).count() as u32 + u32::from(summary.builds_result));
            match heat {
                Heat::Once => TINY + 8 * u32::from(summary.builds_result),
                Heat::Function | Heat::Copied if summary.has_loop => TINY + bonus,
                Heat::Copied if f.var().is_some() => 40 + bonus,
                Heat::Copied => 16 + bonus,
                _ if matches!(f, Atom::Global(f) if self.usage.is_called_once(f)) && !summary.has_loop => 150,
                Heat::Function => 20 + bonus,
                Heat::Loop => 40 + bonus,
            }
        }

        fn inlined(&mut self, name: Atom, args: &[Atom], k: Label, h: Label, depth: u32) -> Option<Cps::Term<'a>> {
            let (f, summary) =
                self.callee(name).filter(|(f, summary)| f.params.len() == args.len() && !summary.is_recursive)?;
            let heat =
                self.heats.get(&k).copied().filter(|&heat| depth == 0 || heat == Heat::Once).unwrap_or(Heat::Copied);
            // A `try` does not see an `Out_of_memory` that is met in its own function.
            let is_guarded = self.own_handler != Some(h);
            let would_escape = summary.may_exhaust && is_guarded && summary.called.among(args).next().is_none();
            if depth == DEEPEST || would_escape || summary.size > self.allowance(name, &summary, args, heat) {
                return None;
            }
            let whole = #(fun {self.fresh("f")} f.params f.ret f.handler f.body);
            let copy = self.refresh(whole);
            self.atoms.extend(copy.params.iter().copied().zip(args.iter().copied()));
            self.labels.extend([(copy.ret, k), (copy.handler, h)]);
            self.growth += summary.size.saturating_sub(TINY);
            Some(self.term(copy.body, depth + 1))
        }
    }
}
