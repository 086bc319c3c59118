//! The operations that are one word of arithmetic and loads, or one store.

use minicaml_base::{Arith, Boxed, Element, Op, Width};
use minicaml_ir::Words::{Word, WordForm};

use super::descriptors::Descriptors;
use super::objects::{ARITY, CAPTURED, CODE};

pub enum Store<'a> {
    /// At an address, a word that the collector need not hear of.
    Plain(Width, Word<'a>, Word<'a>),
    Value(Word<'a>, Word<'a>),
}

impl<'a> Descriptors<'a> {
    pub fn result(self, op: Op, args: &'a [Word<'a>]) -> Option<Word<'a>> {
        let word_at = |address| self.load(Width::Word, address);
        Some(match (op, args) {
            (Op::Int(op), &[a, b]) => self.int(op, a, b),
            (Op::Word(op), &[a, b]) => self.binary(op, a, b),
            (Op::Float(op), _) => self.arena.node(self.span, WordForm::Float(op, args)),
            (Op::Convert(conversion), &[a]) => self.convert(conversion, a),
            (Op::Opaque | Op::Cast | Op::Magic, &[a]) => a,
            (Op::Unbox(Boxed::Float), &[a]) => self.load(Width::Float, self.contents(a, 0)),
            (Op::Unbox(_), &[a]) => word_at(self.contents(a, 0)),
            (Op::HighWord, &[a]) => word_at(self.contents(a, self.halves()[0])),
            (Op::LowWord, &[a]) => word_at(self.contents(a, self.halves()[1])),
            (Op::Field(at) | Op::MutableField(at), &[a]) => word_at(self.field(a, at)),
            (Op::FloatField(at) | Op::MutableFloatField(at), &[a]) => self.load(Width::Float, self.float_field(a, at)),
            (Op::Code, &[f]) => word_at(self.field(f, CODE)),
            (Op::Arity, &[f]) => word_at(self.field(f, ARITY)),
            (Op::Captured(at), &[f]) => word_at(self.field(f, CAPTURED + at)),
            (Op::Length(element), &[a]) => self.length(element, a),
            (Op::Get(Element::Byte), &[a, i]) => self.tagged(self.load(Width::Byte, self.element(Element::Byte, a, i))),
            (Op::Get(element), &[a, i]) => self.load(width(element), self.element(element, a, i)),
            (Op::Tag, &[a]) => self.tagged(self.tag(a)),
            (Op::MutableTag, &[a]) => self.tagged(self.any_tag(a)),
            (Op::Load(width), &[address]) => self.load(width, address),
            (Op::HeapPointer, []) => self.arena.node(self.span, WordForm::HeapPointer),
            _ => return None,
        })
    }

    pub fn store(self, op: Op, args: &[Word<'a>]) -> Option<Store<'a>> {
        Some(match (op, args) {
            (Op::SetField(at), &[a, value]) => Store::value(self.field(a, at), value),
            (Op::SetCaptured(at), &[f, value]) => Store::value(self.field(f, CAPTURED + at), value),
            (Op::Set(Element::Value), &[a, i, value]) => Store::value(self.element(Element::Value, a, i), value),
            (Op::SetIntField(at), &[a, value]) => Store::Plain(Width::Word, self.field(a, at), value),
            (Op::SetFloatField(at), &[a, value]) => Store::Plain(Width::Float, self.float_field(a, at), value),
            (Op::Set(element), &[a, i, value]) => {
                let value = if element == Element::Byte { self.untagged(value) } else { value };
                Store::Plain(width(element), self.element(element, a, i), value)
            }
            (Op::SetTag, &[a, tag]) => {
                let layout = self.layout;
                let others = self.with(Arith::And, self.header(a), !(layout.tag_mask << layout.tag_shift));
                let tag = self.with(Arith::Shl, tag, layout.tag_shift - layout.int_shift);
                Store::Plain(Width::Word, self.header_address(a), self.binary(Arith::Or, others, tag))
            }
            (Op::Store(width), &[address, value]) => Store::Plain(width, address, value),
            _ => return None,
        })
    }

    fn float_field(self, object: Word<'a>, index: u32) -> Word<'a> {
        self.contents(object, 8 * i64::from(index))
    }
}

impl<'a> Store<'a> {
    /// A constant is never young, and so needs no barrier.
    fn value(address: Word<'a>, value: Word<'a>) -> Self {
        match value.form {
            WordForm::I64(_) | WordForm::Address(_) => Store::Plain(Width::Word, address, value),
            _ => Store::Value(address, value),
        }
    }
}

fn width(element: Element) -> Width {
    match element {
        Element::Value | Element::Int => Width::Word,
        Element::Float => Width::Float,
        Element::Byte => Width::Byte,
        Element::FourBytes => Width::Int32,
    }
}
