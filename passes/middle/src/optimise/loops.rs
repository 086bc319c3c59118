//! Makes a function's tail calls of itself a loop.
//!
//! ```text
//! (fun f (n step) k h … (call f (m step) k h))
//!     =>   (fun f (n' step) k h (loop (point ^f (n) … (jump ^f m))) (jump ^f n'))
//! ```
//!
//! A parameter that never changes is no parameter of the loop. If these were the only recursive calls, the function can
//! now be inlined.

use minicaml_base::{Atom, Label, Var};
use minicaml_ir::Cps;
use nanopass::pass;
use rustc_hash::FxHashMap;

use super::recursion::{Lambda, SelfCalls, Varying, self_calls, those_varying};

pass! {
    /// Makes a function's tail calls of itself a loop.
    pub Loops: Cps -> Cps {
        let recursive: FxHashMap<Atom, SelfCalls<'a>> = self_calls(definition);
        let heads: FxHashMap<(Atom, Label, Label), (Label, Varying)>;

        Def {
            whole if self.recursive.is_empty() => whole,
            (function name params k h body) => {
                let (params, body) = self.looped(Lambda { name: name.into(), params, ret: k, handler: h, body });
                #(function name params k h body)
            }
        }
        Function {
            f => {
                let (params, body) = self.looped(Lambda::local(f));
                #(fun f.name params f.ret f.handler body)
            }
        }
        Term {
            (call f args k h) if self.heads.get(&(f, k, h)).is_some_and(|(_, varying)| varying.len() == args.len()) => {
                let (head, varying) = &self.heads[&(f, k, h)];
                #(jump {*head} {those_varying(args, varying)}...)
            }
        }

        fn looped(&mut self, f: Lambda<'a>) -> (Vec<Var>, Cps::Term<'a>) {
            let Some(varying) = self.recursive.get_mut(&f.name).and_then(|calls| calls.in_tail.take()) else {
                return (f.params.to_vec(), self.term(f.body));
            };
            let head = Label(self.fresh("again"));
            let rename =
                |(&x, &varies): (&Var, &bool)| if varies { Var::new(self.fresh(x.name.stem), x.rep) } else { x };
            let params: Vec<Var> = f.params.iter().zip(&varying).map(rename).collect();
            let (inner, firsts) = (those_varying(f.params, &varying), those_varying(&params, &varying));
            self.heads.insert((f.name, f.ret, f.handler), (head, varying));
            (params, #(loop (point head inner {self.term(f.body)}) (jump head firsts...)))
        }
    }
}
