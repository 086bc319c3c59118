//! Computes what is known when compiling.
//!
//! ```text
//! (let x int:add 1 2) … x …                     =>   … 3 …
//! (let p block:0 a b) (let x field:1 p) … x …   =>   (let p block:0 a b) … b …
//! (if int:< (1 2) yes) no                       =>   yes
//! ```
//!
//! A definition that is just a constant or another definition gives way to it.
//!
//! Until `unbox` has drawn its conclusions about types, `KEEPS_TYPES` leaves `magic` in place, and the cast of an
//! object or a function. Folding that would let code of one type, which may never run, meet the parts of another.

use minicaml_base::{Atom, Const, Context, Element, Op};
use minicaml_ir::Cps;
use nanopass::pass;
use rustc_hash::FxHashMap;

use super::evaluate;
use super::known::{Origin, Origins, Shape};

pass! {
    /// Computes what is known when compiling.
    pub Fold<const KEEPS_TYPES: bool>: Cps -> Cps with Context {
        static origins: Origins<'a> = Origins::of(program);
        static definitions: FxHashMap<Atom, Atom>;
        let values: FxHashMap<Atom, Atom>;

        Def {
            _ => {
                self.origins.forget_locals();
                let folded = descend!();
                if let output!(define name k _ (jump to value)) = folded && to == k {
                    self.definitions.insert(name.into(), value);
                }
                folded
            }
        }
        Term {
            whole @ (let x op old... rest) => {
                let args = self.atom_list(old);
                let value = evaluate::operation(op, args, &self.origins, &self.cx.layout);
                if let Some(value) = value.filter(|&value| !(KEEPS_TYPES && self.hides_type(op, value))) {
                    self.values.insert(x.into(), value);
                    return self.term(rest);
                }
                let new_op = self.without_barrier(op, args);
                self.origins.locals.insert(x, Origin::Operation(op, args));
                let new_rest = self.term(rest);
                let is_same = std::ptr::eq(new_rest, rest) && std::ptr::eq(args, old) && new_op == op;
                if is_same { whole } else { #(let x new_op args... new_rest) }
            }
            (letrec group... _) => {
                self.origins.note_functions(group);
                descend!()
            }
            (if test [args] yes no) => match evaluate::test(test, args, |x| self.origins.shape(x), &self.cx.layout) {
                Some(holds) => self.term(if holds { yes } else { no }),
                None => match (self.term(yes), self.term(no)) {
                    (output!(unreachable), only) | (only, output!(unreachable)) => only,
                    (only @ output!(jump j these...), output!(jump k those...)) if (j, these) == (k, those) => only,
                    (yes, no) => #(if test args yes no),
                },
            },
            (switch [index] branches...) if matches!(self.atom(index), Atom::Const(_)) => match index {
                Atom::Const(Const::Int(index)) if (index as usize) < branches.len() => {
                    self.term(branches[index as usize])
                }
                _ => #(unreachable),
            },
        }
        Atom {
            local @ Atom::Var(_) => self.values.get(&local).copied().unwrap_or(local),
            global @ Atom::Global(_) => self.definitions.get(&global).copied().unwrap_or(global),
        }

        fn hides_type(&self, op: Op, value: Atom) -> bool {
            let has_parts = || matches!(self.origins.shape(value), Some(Shape::Object(..) | Shape::Function(_)));
            op == Op::Magic || op == Op::Cast && has_parts()
        }

        /// What is surely no pointer needs no write barrier.
        fn without_barrier(&self, op: Op, args: &[Atom]) -> Op {
            let is_immediate =
                || args.last().and_then(|&value| self.origins.shape(value)).is_some_and(|shape| !shape.is_pointer());
            match op {
                Op::SetField(index) if is_immediate() => Op::SetIntField(index),
                Op::Set(Element::Value) if is_immediate() => Op::Set(Element::Int),
                _ => op,
            }
        }
    }
}
