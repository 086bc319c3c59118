//! How the kind of a value shows in its bits.

use minicaml_base::{Arith::And, Const, Kind, Width, tag};
use minicaml_ir::Words::Word;

use super::descriptors::{Descriptors, SPECIAL_BITS};
use super::objects::ARITY;

impl<'a> Descriptors<'a> {
    /// Words that equal these numbers just if `x` is of the kind. Each is computed only if those before it do.
    pub fn marks(self, kind: Kind, x: Word<'a>) -> Vec<(Word<'a>, i64)> {
        let layout = self.layout;
        let object = |tag| vec![(self.with(And, x, layout.pointer_tag), layout.pointer_tag), self.has_tag(x, tag)];
        match kind {
            Kind::Int => vec![(self.with(And, x, layout.low_bits()), 0)],
            Kind::Bool => vec![(self.with(And, x, SPECIAL_BITS), self.special(Const::Bool(false)))],
            Kind::Char => vec![(self.with(And, x, SPECIAL_BITS), self.special(Const::Char(0)))],
            Kind::Pair => object(0),
            Kind::String => object(layout.string_tag),
            Kind::Function => object(layout.closure_tag),
            Kind::Arity(n) => vec![(self.load(Width::Word, self.field(x, ARITY)), i64::from(n) << layout.int_shift)],
            Kind::FloatArray => vec![self.has_tag(x, tag::FLOAT_ARRAY)],
        }
    }
}
