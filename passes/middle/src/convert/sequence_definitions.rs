//! Writes the function that runs the definitions in order.
//!
//! ```text
//! (define x k h …)   =>   (cell x)  (function x/init () k h …)
//!                         (function Runtime.main … (cont ^k (v) (call x/init () ^k ^h)) (initialize x v) …)
//! ```

use minicaml_base::{Global, Label, Var};
use minicaml_ir::{Closed, Sequenced, runtime};
use nanopass::{Definition, Field, Mention, Role, Symbol, pass};
use rustc_hash::FxHashSet;

fn mentioned(program: &[Definition<Closed::Def>]) -> FxHashSet<Symbol> {
    let mut names = FxHashSet::default();
    for definition in program {
        definition.node.walk(&mut |role, mention| {
            if let (Role::Use, Mention::Global(name)) = (role, mention) {
                names.insert(name);
            }
        });
    }
    names
}

pass! {
    /// Writes the function that runs the definitions in order.
    pub SequenceDefinitions: Closed -> Sequenced {
        static mentioned: FxHashSet<Symbol> = mentioned(program);
        static defined: Vec<Global>;

        Def {
            (define name k h [body]) => {
                self.defined.push(name);
                if self.mentioned.contains(&name.0) {
                    self.emit(#(cell name));
                }
                #(function {name.part("init")} () k h body)
            }
        }

        // The kernel has no definitions to run.
        finish {
            if self.mentioned.contains(&runtime::uncaught().0) {
                let [k, h, uncaught] = ["k", "h", "uncaught"].map(|stem| Label(self.fresh(stem)));
                let (exception, all) = (Var::from(self.fresh("exception")), self.chain(|this| this.run_all(uncaught)));
                self.emit(#(function {runtime::main()} () k h
                    (cont uncaught (exception) all (fail {runtime::uncaught()} (exception) h))));
                self.emit(#(export {runtime::main()}));
            }
        }

        fn run_all(&mut self, handler: Label) -> Sequenced::Term<'a> {
            for name in std::mem::take(&mut self.defined) {
                let (k, value) = (Label(self.fresh("k")), Var::from(self.fresh("value")));
                ahead!(cont k (value) (call {name.part("init")} () k handler));
                if self.mentioned.contains(&name.0) {
                    ahead!(initialize name value);
                }
            }
            #(unreachable)
        }
    }
}
