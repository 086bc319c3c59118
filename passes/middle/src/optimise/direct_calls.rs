//! Calls a known function directly.
//!
//! ```text
//! (apply f (a b) k h)   =>   (call f (a b) k h)                                       if f takes two arguments
//!                            (cont ^j (g) (call f (a) ^j h)) (apply g (b) k h)        if it takes one
//!                            (letrec (fun g (c) … (call f (a b c) …))) (jump k g)     if it takes three
//! ```

use minicaml_base::{Atom, Label, Var};
use minicaml_ir::Cps;
use nanopass::pass;

use super::known::{Origin, Origins};

pass! {
    /// Calls a known function directly.
    pub DirectCalls: Cps -> Cps {
        static origins: Origins<'a> = Origins::of(program);

        Def {
            _ => {
                self.origins.forget_locals();
                descend!()
            }
        }
        Term {
            (letrec group... _) => {
                self.origins.note_functions(group);
                descend!()
            }
            whole @ (apply f args k h) => match self.origins.get(f) {
                Some(Origin::Function(arity)) => self.call(f, arity as usize, args, k, h),
                _ => whole,
            },
        }

        fn call(&mut self, f: Atom, arity: usize, args: &[Atom], k: Label, h: Label) -> Cps::Term<'a> {
            if arity == args.len() {
                return #(call f args k h);
            }
            let (g, ret) = (Var::from(self.fresh("partial")), Label(self.fresh("k")));
            if arity < args.len() {
                return #(cont ret (g) (call f {&args[..arity]} ret h) (apply g {&args[arity..]} k h));
            }
            let more: Vec<Var> = (args.len()..arity).map(|_| self.fresh("x").into()).collect();
            let handler = Label(self.fresh("h"));
            #(letrec (fun g {&more} ret handler (call f (args... {&more}...) ret handler)) (jump k g))
        }
    }
}
