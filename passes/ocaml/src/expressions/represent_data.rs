//! Spells data as integers and blocks.
//!
//! ```text
//! None   =>   0          x :: l   =>   block:0(x, l)          r.y <- 1.5   =>   set-float-field:1(r, unbox(box(1.5)))
//! ```

use minicaml_base::{Boxed, Global, Op, tag};
use minicaml_typed::{Externals, Kind, Mutability, Represented, Storage, variant_hash};
use nanopass::pass;

use crate::library;

pass! {
    /// Tuples, constructors, records, arrays and lazy values become blocks.
    pub RepresentData: Externals -> Represented {
        Expr {
            (const number @ (Float _)) => (prim (Box Boxed::Float) number),
            (boxed boxed number) => (prim (Box boxed) (const (Word number))),
            (format text) => (const (String text)),

            (tuple [fields]...) => (prim (Block 0) fields...),
            (construct constant) => (const (Int {constant.tag.into()})),
            (construct each [fields]...) => (prim {block(each.tag as u8, each.mutability)} fields...),
            (extend [slot] _) => slot,
            (extend [slot] mutability [fields]...) => (prim {block(0, mutability)} slot fields...),
            (variant name None) => (const (Int {variant_hash(name)})),
            (variant name [argument]) => (prim (Block 0) (const (Int {variant_hash(name)})) argument...),

            (record Boxed mutability [fields]...) => (prim {block(0, mutability)} fields...),
            (record Flat mutability [fields]...) => self.floats(mutability, fields),
            (get [record] field) => {
                let read = #(prim {field.read_op()} record);
                if field.storage == Storage::Flat { #(prim (Box Boxed::Float) read) } else { read }
            }
            (set [record] field kind [value]) => match (field.storage, kind, value) {
                (Storage::Flat, ..) => #(prim (SetFloatField field.index) record (prim (Unbox Boxed::Float) value)),
                (_, Kind::Int, _) | (.., output!(const (Int _))) => #(prim (SetIntField field.index) record value),
                _ => #(prim (SetField field.index) record value),
            },

            (array _) => (prim (Block 0)),
            (array FloatArray [elements]...) => self.floats(Mutability::Mutable, elements),
            (array (Array | Unknown) [elements]...) => {
                #(apply (global {Global::new(library::FLATTEN)}) (prim (MutableBlock 0) elements...))
            }
            (array _ [elements]...) => (prim (MutableBlock 0) elements...),

            (lazy value) if self.is_value(value) => (prim (MutableBlock tag::FORCED) {self.expr(value)}),
            (lazy [value]) => (prim (MutableBlock tag::LAZY) (lambda ({self.fresh("unit")}) value)),
        }
        /// Whether OCaml counts a `lazy` of it as forced already.
        Expr as is_value -> bool {
            (const _) | (boxed _ _) | (construct _) | (local _) | (global _) | (lambda _ _) => true,
            _ => false,
        }

        fn floats(&self, mutability: Mutability, fields: &[Represented::Expr<'a>]) -> Represented::Expr<'a> {
            let unboxed = fields.iter().map(|&field| #(prim (Unbox Boxed::Float) field));
            #(prim {block(tag::FLOAT_ARRAY, mutability)} unboxed...)
        }
    }
}

fn block(tag: u8, mutability: Mutability) -> Op {
    if mutability == Mutability::Mutable { Op::MutableBlock(tag) } else { Op::Block(tag) }
}
