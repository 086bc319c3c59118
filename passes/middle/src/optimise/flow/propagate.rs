//! Uses what all the arguments of a parameter have in common.
//!
//! ```text
//! (function f (n base) … base … (if is-not:int (n) fail) rest)   =>   (function f (n base) … 10 … rest)
//! ```
//!
//! Here every call passes an integer and 10.

use minicaml_base::{Atom, Context, Var};
use minicaml_ir::Cps;
use nanopass::pass;

use super::graph::{Graph, Value};
use crate::optimise::evaluate;

pass! {
    /// Uses what all the arguments of a parameter have in common.
    pub Propagate: Cps -> Cps with Context {
        static graph: Graph = Graph::of(program);
        static index: usize;

        Def {
            _ => {
                let definition = descend!();
                self.index += 1;
                definition
            }
        }
        Term {
            (if test args @ ((Var x)) yes no) if self.value(x).shape().is_some() => {
                match evaluate::test(test, args, |_| self.value(x).shape(), &self.cx.layout) {
                    Some(holds) => self.term(if holds { yes } else { no }),
                    None => descend!(),
                }
            }
        }
        Atom {
            Atom::Var(x) => if let Value::Exactly(constant, _) = self.value(x) { constant } else { x.into() },
        }

        fn value(&self, x: Var) -> Value {
            self.graph.variables[self.index].get(&x).map_or(Value::Anything, |&id| self.graph.nodes[id].value)
        }
    }
}
