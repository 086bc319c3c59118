//! How often a call is thought to be made, going by where it returns to.

use minicaml_base::Label;
use minicaml_ir::Cps;
use nanopass::analysis;
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, PartialEq)]
pub enum Heat {
    /// Outside every function and loop, or on the way to a raise.
    Once,
    Function,
    /// It leads back to the head of a loop. What merely follows a loop is often inside it, and does not count.
    Loop,
    /// In the copy of an inlined body, where it has been judged before.
    Copied,
}

/// Where a term may lead, the hottest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Future {
    /// To the loop at this depth.
    Repeats(u32),
    Returns,
    Raises,
}

analysis! {
    Futures: Cps {
        let futures: FxHashMap<Label, Future>;
        let heats: FxHashMap<Label, Heat>;
        let depth: u32;

        Def {
            (define _ k h body) => self.body(k, h, body, Heat::Once),
            (function _ _ k h body) => self.body(k, h, body, Heat::Function),
            _ => {}
        }
        Function { f => self.body(f.ret, f.handler, f.body, Heat::Function) }
        // `plain` is the heat outside loops.
        Term(plain: Heat) -> Future {
            (let _ _ _... [rest]) => rest,
            (letrec [_]... [rest]) => rest,
            (cont k _ scope [future]) => {
                self.note(k, future, plain);
                self.term(scope, plain)
            }
            (loop points... scope) => {
                self.depth += 1;
                let own = Future::Repeats(self.depth);
                points.iter().for_each(|point| self.note(point.name, own, plain));
                let future =
                    points.iter().map(|point| self.term(point.body, plain)).min().filter(|&future| future != own);
                self.futures.extend(points.iter().map(|point| (point.name, future.unwrap_or(Future::Returns))));
                self.depth -= 1;
                self.term(scope, plain)
            }
            (jump k _...) | (call _ _ k _) | (apply _ _ k _) => self.futures[&k],
            (if _ _ [yes] [no]) => yes.min(no),
            (switch _ [branches]...) => branches.into_iter().min().unwrap_or(Future::Raises),
            (fail _ _ _) | (unreachable) => Future::Raises,
        }

        fn body(&mut self, k: Label, h: Label, body: Cps::Term<'a>, plain: Heat) {
            self.note(k, Future::Returns, plain);
            self.note(h, Future::Raises, plain);
            self.term(body, plain);
        }

        fn note(&mut self, k: Label, future: Future, plain: Heat) {
            self.futures.insert(k, future);
            self.heats.insert(k, match future {
                Future::Repeats(_) => Heat::Loop,
                Future::Returns => plain,
                Future::Raises => Heat::Once,
            });
        }
    }
}

/// The heat of the calls that return to each label of a definition.
pub fn heats(definition: Cps::Def) -> FxHashMap<Label, Heat> {
    let mut futures = Futures::new();
    futures.def(definition);
    futures.heats
}
