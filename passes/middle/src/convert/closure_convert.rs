//! Makes closures explicit.
//!
//! ```text
//! (letrec (fun f (x) … y …))   =>   (function main/f (x f) (let y captured:0 f) …)
//!                                   (let f closure:1 main/f y)
//! ```
//!
//! A closure is flat: it holds the code and just the free variables, which is safe for space. The code takes it as a
//! last argument, so a top-level function, which ignores that, serves as it is in a closure that the compiler makes
//! once.

use minicaml_base::{Atom, Global, Op, Var};
use minicaml_ir::{Closed, Saturated};
use nanopass::{Definition, Map, Set, pass};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::boxing::box_for;

crate::captures::function_captures!(Saturated, Atom: Atom::Var(x) => x);

fn arities(program: &[Definition<Saturated::Def>]) -> FxHashMap<Global, u32> {
    let arity = |definition: &Definition<Saturated::Def>| match definition.node.form {
        Saturated::DefForm::Function(name, params, ..) => Some((name, params.len() as u32)),
        _ => None,
    };
    program.iter().filter_map(arity).collect()
}

pass! {
    /// Makes closures explicit.
    pub ClosureConvert: Saturated -> Closed {
        static arities: FxHashMap<Global, u32> = arities(program);
        static static_closures: Set<Global>;
        let free: Map<Var, Set<Var>> = free_variables(definition);

        Def {
            (define name k h [body(name, None)]) => (define name k h body),
            (function name params k h [body(name, None)]) => (function name params k h body),
            (data name op [fields(None)]...) => (data name op fields...),
        }
        // `within` is the local function whose body this is.
        Term(owner: Global, within: Option<Var>) {
            (letrec group... rest) => {
                group.iter().for_each(|f| self.write_code(f, owner));
                self.build_closures(group, owner, within);
                self.term(rest, owner, within)
            }
            (call (Global f) [args] k h) if self.arities.contains_key(&f) => (call f args k h),
            (call (Var f) [args] k h) if self.free.contains_key(&f) => {
                #(call {owner.lifted(f.name)} (args... {self.atom(f.into(), within)}) k h)
            }
            (call [f] [args] k h) => {
                let code = Var::new(self.fresh("code"), minicaml_base::Rep::Word);
                #(let code Code f (call code (args... f) k h))
            }
        }
        Atom(within: Option<Var>) {
            Atom::Global(f) if self.arities.contains_key(&f) => {
                self.static_closures.insert(f);
                f.part("closure").into()
            }
            Atom::Var(x) => match within.and_then(|f| Some((f, self.free[&f].get_index_of(&x)?))) {
                Some((closure, index)) => {
                    let copy = Var::from(self.fresh(x.name.stem));
                    ahead!(let copy (Captured {index as u32}) closure);
                    self.convert(copy, box_for(x.rep).map(Op::Unbox)).into()
                }
                None => x.into(),
            },
        }

        finish {
            for f in std::mem::take(&mut self.static_closures) {
                self.emit(#(data {f.part("closure")} (Closure {self.arities[&f]}) f));
            }
        }

        /// In its own code, a function's name stands for its closure.
        fn write_code(&mut self, f: Saturated::Function<'i>, owner: Global) {
            let body = self.term(f.body, owner, Some(f.name));
            let outer = std::mem::replace(&mut self.span, f.span);
            self.emit(#(function {owner.lifted(f.name.name)} (f.params... f.name) f.ret f.handler body));
            self.span = outer;
        }

        /// A closure that is not built yet is filled in afterwards.
        fn build_closures(&mut self, group: &[Saturated::Function<'i>], owner: Global, within: Option<Var>) {
            let mut unbuilt: FxHashSet<Var> = group.iter().map(|f| f.name).collect();
            let mut holes = Vec::new();
            for f in group {
                let mut fields = Vec::new();
                for (index, x) in self.free[&f.name].clone().into_iter().enumerate() {
                    if unbuilt.contains(&x) {
                        holes.push((f.name, index as u32, x));
                        fields.push(Atom::int(0));
                    } else {
                        let local = self.atom(x.into(), within).var().expect("a variable stays one");
                        fields.push(self.convert(local, box_for(x.rep).map(Op::Box)).into());
                    }
                }
                ahead!(let f.name (Closure {f.params.len() as u32}) {owner.lifted(f.name.name)} fields...);
                unbuilt.remove(&f.name);
            }
            for (closure, index, x) in holes {
                ahead!(let {self.fresh("_")} (SetCaptured index) closure x);
            }
        }

        fn convert(&mut self, x: Var, op: Option<Op>) -> Var {
            let Some((op, rep)) = op.zip(op.and_then(Op::result)) else { return x };
            let converted = Var::new(self.fresh(x.name.stem), rep);
            ahead!(let converted op x);
            converted
        }
    }
}
