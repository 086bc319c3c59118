//! Builds constant objects when compiling.
//!
//! ```text
//! (let p block:0 1 "a") … p …   =>   (data main/p block:0 1 "a") … main/p …
//! ```
//!
//! A mutable object has an identity, so it is static only if the code that makes it runs once.

use minicaml_base::{Atom, Global, Op, tag};
use minicaml_ir::Cps;
use nanopass::pass;
use rustc_hash::{FxHashMap, FxHashSet};

use super::known::Origins;

pass! {
    /// Builds constant objects when compiling.
    pub MakeStatic: Cps -> Cps {
        static origins: Origins<'a> = Origins::of(program);
        static made: FxHashSet<Atom>;
        static definitions: FxHashMap<Atom, Atom>;
        let values: FxHashMap<Atom, Atom>;

        Def {
            (define name k h [body(name, true)]) => {
                if let output!(jump to value) = body && to == k {
                    self.definitions.insert(name.into(), value);
                }
                #(define name k h body)
            }
            (function name params k h [body(name, false)]) => (function name params k h body),
            other => other,
        }
        Function(owner: Global) {
            (fun name params k h [body(owner, false)]) => (fun name params k h body),
        }
        Cont(owner: Global) {
            (point k params [body(owner, false)]) => (point k params body),
        }
        Term(owner: Global, once: bool) {
            (let x op @ {Op::Block(_) | Op::Box(_) | Op::JoinInt64 | Op::MutableBlock(_)} [args]... rest) => {
                let has_identity = matches!(op, Op::MutableBlock(_) | Op::Block(tag::EXCEPTION)) && !args.is_empty();
                let is_constant = args.iter().all(|&arg| self.origins.is_static(arg) || self.made.contains(&arg));
                if has_identity && !once || !is_constant {
                    return #(let x op args... {self.term(rest, owner, once)});
                }
                let name = owner.lifted(x.name);
                self.emit(#(data name op args...));
                self.made.insert(name.into());
                self.values.insert(x.into(), name.into());
                self.term(rest, owner, once)
            }
        }
        Atom {
            local @ Atom::Var(_) => self.values.get(&local).copied().unwrap_or(local),
            global @ Atom::Global(_) => self.definitions.get(&global).copied().unwrap_or(global),
        }
    }
}
