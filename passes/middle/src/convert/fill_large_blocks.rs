//! Builds a large object empty, and stores its variables one by one.
//!
//! ```text
//! (let b block:0 1 x y …)   =>   (let b mutable-block:0 1 0 0 …)  (let _ set-field:1 b x)  (let _ set-field:2 b y) …
//! ```
//!
//! So no operation needs many variables at once, and `park-values` can keep them out of the frame.

use minicaml_base::{Atom, Const, Op, Real, Rep, Var, tag};
use minicaml_ir::Sequenced;
use nanopass::pass;

const MOST_FIELDS: usize = 48;

pass! {
    /// Builds a large object empty, and stores its variables one by one.
    pub FillLargeBlocks: Sequenced -> Sequenced {
        Term {
            (let x op @ (Closure _) code captured... [rest]) if captured.len() > MOST_FIELDS => {
                #(let x op code {captured.iter().map(blank)}... {self.fill(x, captured, Op::SetCaptured, rest)})
            }
            (let x (Block tag) fields... [rest]) | (let x (MutableBlock tag) fields... [rest])
                if fields.len() > MOST_FIELDS => {
                let set = if tag == tag::FLOAT_ARRAY { Op::SetFloatField } else { Op::SetField };
                #(let x (MutableBlock tag) {fields.iter().map(blank)}... {self.fill(x, fields, set, rest)})
            }
        }

        fn fill(
            &mut self,
            x: Var,
            fields: &[Atom],
            set: fn(u32) -> Op,
            rest: Sequenced::Term<'a>,
        ) -> Sequenced::Term<'a> {
            let variables = fields.iter().enumerate().filter(|(_, field)| field.var().is_some());
            variables.rfold(rest, |rest, (index, &field)| #(let {self.fresh("_")} {set(index as u32)} x field rest))
        }
    }
}

fn blank(field: &Atom) -> Atom {
    match field {
        Atom::Var(Var { rep: Rep::Float, .. }) => Const::Float(Real(0)).into(),
        Atom::Var(_) => Atom::int(0),
        constant => *constant,
    }
}
