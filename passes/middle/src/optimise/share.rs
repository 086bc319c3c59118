//! Reuses the result of an operation that has been done already.
//!
//! ```text
//! (let a field:0 p) … (let b field:0 p) … b …             =>   (let a field:0 p) … a …
//! (let _ set-field:0 r v) (let b mutable-field:0 r) … b   =>   (let _ set-field:0 r v) … v
//! ```
//!
//! What is read from mutable memory holds for an era, which ends at a store that may reach it, at a call, and where
//! paths join.

use minicaml_base::{Atom, Effect, Element, Op, Var};
use minicaml_ir::Cps;
use nanopass::pass;
use rustc_hash::FxHashMap;

use super::memory::Region;

/// The present era of each region of memory.
type Eras = [u32; 4];
type Key = (Op, Atom, Option<Atom>, u32);

/// The read that gives a store's last operand, just after it.
fn read_back(op: Op) -> Option<Op> {
    match op {
        Op::SetField(index) | Op::SetIntField(index) => Some(Op::MutableField(index)),
        Op::SetFloatField(index) => Some(Op::MutableFloatField(index)),
        Op::Set(element @ (Element::Value | Element::Int | Element::Float)) => Some(Op::Get(element)),
        _ => None,
    }
}

fn key(op: Op, operands: &[Atom], eras: Eras) -> Option<Key> {
    let era = if op.effect() == Effect::Pure { 0 } else { eras[Region::read_by(op)? as usize] };
    (operands.len() <= 2).then_some((op, *operands.first()?, operands.get(1).copied(), era))
}

pass! {
    /// Reuses the result of an operation that has been done already.
    pub Share: Cps -> Cps {
        let done: FxHashMap<Key, Atom>;
        let copies: FxHashMap<Var, Atom>;
        let last_era: u32;

        Def {
            (define name k h [body([0; 4])]) => (define name k h body),
            (function name params k h [body([0; 4])]) => (function name params k h body),
            other => other,
        }
        // Nothing is shared with an inner function, whose closure would grow.
        Function {
            (fun name params k h body) => {
                let outer = std::mem::take(&mut self.done);
                let body = self.term(body, [0; 4]);
                self.done = outer;
                #(fun name params k h body)
            }
        }
        Cont {
            (point k params body) => {
                let eras = [self.new_era(); 4];
                #(point k params {self.term(body, eras)})
            }
        }
        Term(eras: Eras) {
            (let x op [args]... rest) if op.effect() == Effect::Writes => {
                let mut eras = eras;
                Region::written_by(op).iter().for_each(|&region| eras[region as usize] = self.new_era());
                let stored = args.split_last().and_then(|(&value, place)| {
                    Some((key(read_back(op)?, place, eras)?, value))
                });
                #(let x op args... {self.knowing(stored, rest, eras)})
            }
            (let x op [args]... rest) => {
                let key = key(op, args, eras);
                if let Some(&earlier) = key.and_then(|key| self.done.get(&key)) {
                    self.copies.insert(x, earlier);
                    return self.term(rest, eras);
                }
                #(let x op args... {self.knowing(key.map(|key| (key, x.into())), rest, eras)})
            }
            (cont k params [scope] body) => {
                let eras = [self.new_era(); 4];
                #(cont k params scope {self.term(body, eras)})
            }
        }
        Atom { Atom::Var(x) => self.copies.get(&x).copied().unwrap_or(x.into()) }

        fn new_era(&mut self) -> u32 {
            self.last_era += 1;
            self.last_era
        }

        fn knowing(&mut self, fact: Option<(Key, Atom)>, rest: Cps::Term<'a>, eras: Eras) -> Cps::Term<'a> {
            self.done.extend(fact);
            let rest = self.term(rest, eras);
            if let Some((key, _)) = fact {
                self.done.remove(&key);
            }
            rest
        }
    }
}
