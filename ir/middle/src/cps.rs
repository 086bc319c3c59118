//! Continuation-passing style: where the optimiser works.

use minicaml_base::{Atom, Global, Label, Op, Test, Var};
use nanopass::{Program, Violation, analysis, language};

language! {
    /// Continuation-passing style. A function takes a continuation to return to and one to raise to. Continuations are
    /// no values, and a function mentions only its own.
    pub Cps {
        Def = (define ^Global k:Label h:Label Term[k h])
            | (function ^Global (xs:Var...) k:Label h:Label Term[xs k h])
            /// An object that the operation would build, made by the compiler.
            | (data ^Global Op Atom...)
            | (storage ^Global u32)
            | (export Global);
        Term = (let x:Var Op Atom...) Term[x]
            | (letrec fs:Function[fs]...) Term[fs]
            /// Runs the inner term, in which the continuation stands for what follows.
            | (cont k:Label (xs:Var...) Term[k]) Term[xs]
            /// Continuations that may jump to each other.
            | (loop ks:Cont[ks]...) Term[ks]
            | (jump Label Atom...)
            | (apply Atom (Atom...) Label Label)
            | (call Atom (Atom...) Label Label)
            | (fail Global (Atom...) Label)
            /// If the test does not hold, goes on with what follows.
            | (if Test (Atom...) Term) Term
            | (switch Atom Term...)
            | (unreachable);
        Function = (fun ^name:Var (params:Var...) ret:Label handler:Label body:Term[params ret handler]);
        Cont = (point ^name:Label (params:Var...) body:Term[params]);
        invariant continuations_stay_local;
    }
}

language! {
    /// Every call passes the number of arguments that its function takes.
    pub Saturated extends Cps {
        Term -= apply;
    }
}

language! {
    /// Functions stand at the top level, so none has a free variable. Closures are data, and the name of a function
    /// stands for its code, which ignores a last argument too many.
    pub Closed extends Saturated {
        Term -= letrec;
    }
}

language! {
    /// One function runs the definitions, and keeps their values in cells.
    pub Sequenced extends Closed {
        Def -= define;
        Def += (cell ^Global);
        Term += (initialize Global Atom) Term;
    }
}

analysis! {
    /// Finds a continuation that is mentioned in a function inside its own.
    Strays: Cps {
        let own: nanopass::Set<Label>;
        let found: Option<Violation>;

        Function {
            _ => {
                let outer = std::mem::take(&mut self.own);
                descend!();
                self.own = outer;
            }
        }
        Term {
            (loop points... _) => {
                self.own.extend(points.iter().map(|point| point.name));
                descend!()
            }
        }
        Label {
            k if !self.own.contains(&k) => {
                self.found =
                    Some(Violation { span: self.span, message: format!("`{k}` belongs to an outer function") });
            }
        }
        bind Label { k => drop(self.own.insert(k)) }
    }
}

fn continuations_stay_local(program: &Program<Cps::Language>) -> Result<(), Violation> {
    program.definitions().iter().try_for_each(|definition| {
        let mut strays = Strays::new();
        strays.def(definition.node);
        strays.found.map_or(Ok(()), Err)
    })
}
