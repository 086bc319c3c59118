//! What the operations that build objects put in them.

use minicaml_base::{Atom, Const, Layout, Op, Rep};

/// An object's tag and its contents, for an operation that builds one from its operands.
pub struct Object {
    pub tag: u8,
    pub fields: Vec<Atom>,
}

impl Object {
    pub fn built_by(op: Op, operands: &[Atom], layout: &Layout) -> Option<Object> {
        let (tag, fields) = match (op, operands) {
            (Op::Block(tag) | Op::MutableBlock(tag), _) => (tag, operands.to_vec()),
            (Op::Box(boxed), _) => (layout.boxed(boxed).0, operands.to_vec()),
            (Op::JoinInt64, &[high, low]) => {
                (minicaml_base::tag::INT64, if layout.big_endian { vec![high, low] } else { vec![low, high] })
            }
            (Op::Closure(arity), [code, captured @ ..]) => {
                (layout.closure_tag, [&[*code, Atom::Const(Const::Int(arity.into()))], captured].concat())
            }
            _ => return None,
        };
        Some(Object { tag, fields })
    }

    /// Each field with its offset in the contents.
    pub fn offsets(&self, layout: &Layout) -> impl Iterator<Item = (i64, Atom)> {
        (0..).step_by(self.field_bytes(layout) as usize).zip(self.fields.iter().copied())
    }

    pub fn bytes(&self, layout: &Layout) -> i64 {
        self.fields.len() as i64 * self.field_bytes(layout)
    }

    fn field_bytes(&self, layout: &Layout) -> i64 {
        if self.fields.first().is_some_and(|field| field.rep() == Rep::Float) { 8 } else { layout.word_bytes }
    }
}

/// The fields of a closure.
pub const CODE: u32 = 0;
pub const ARITY: u32 = 1;
pub const CAPTURED: u32 = 2;
