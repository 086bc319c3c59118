//! The arithmetic of descriptors: a layout, as expressions over words.

use minicaml_base::{Arith, Arith::*, Atom, Const, Conversion, Element, Layout, Width};
use minicaml_ir::Words::{Word, WordForm};
use nanopass::{Arena, Span};

#[derive(Clone, Copy)]
pub struct Descriptors<'a> {
    pub layout: Layout,
    pub arena: &'a Arena,
    pub span: Span,
}

/// What tells Mini-Caml's characters and booleans from its other values.
pub const SPECIAL_BITS: i64 = 0xf;

impl<'a> Descriptors<'a> {
    pub fn number(self, number: i64) -> Word<'a> {
        self.arena.node(self.span, WordForm::I64(Arith::wrap(number, self.layout.word_bits())))
    }

    pub fn binary(self, op: Arith, a: Word<'a>, b: Word<'a>) -> Word<'a> {
        self.arena.node(self.span, WordForm::Word(op, a, b))
    }

    /// An operation with a constant. What even an unoptimised program should not compute is folded here.
    pub fn with(self, op: Arith, a: Word<'a>, b: i64) -> Word<'a> {
        match (op, a.form) {
            (Add | Shl | Shr | Sar, _) if b == 0 => a,
            (Add | Shl | Sar, WordForm::I64(a)) => self.number(op.apply(a, b, 64).unwrap_or_default()),
            _ => self.binary(op, a, self.number(b)),
        }
    }

    pub fn load(self, width: Width, address: Word<'a>) -> Word<'a> {
        self.arena.node(self.span, WordForm::Load(width, address))
    }

    pub fn tagged(self, word: Word<'a>) -> Word<'a> {
        self.with(Shl, word, self.layout.int_shift)
    }

    pub fn untagged(self, int: Word<'a>) -> Word<'a> {
        self.with(Sar, int, self.layout.int_shift)
    }

    /// The low bits of integers are zero, so most operations need no correction.
    pub fn int(self, op: Arith, a: Word<'a>, b: Word<'a>) -> Word<'a> {
        match op {
            Mul if matches!(a.form, WordForm::I64(_)) => self.binary(Mul, b, self.untagged(a)),
            Mul | Shl => self.binary(op, a, self.untagged(b)),
            Div => self.tagged(self.binary(Div, a, b)),
            Shr | Sar => self.with(And, self.binary(op, a, self.untagged(b)), !self.layout.low_bits()),
            _ => self.binary(op, a, b),
        }
    }

    pub fn convert(self, conversion: Conversion, a: Word<'a>) -> Word<'a> {
        let node = |form| self.arena.node(self.span, form);
        match conversion {
            Conversion::IntToWord => self.untagged(a),
            Conversion::WordToInt => self.tagged(a),
            Conversion::WordToInt32 if self.layout.word_bytes == 4 => a,
            Conversion::WordToInt32 => node(WordForm::Extend(a)),
            Conversion::WordToFloat => node(WordForm::ToFloat(a)),
            Conversion::FloatToWord => node(WordForm::ToWord(a)),
            Conversion::FloatToBits => node(WordForm::AsWord(a)),
            Conversion::BitsToFloat => node(WordForm::AsFloat(a)),
            Conversion::CharToInt => self.with(Shr, self.with(Add, a, -self.special(Const::Char(0))), 2),
            Conversion::IntToChar => self.with(Add, self.with(Shl, a, 2), self.special(Const::Char(0))),
        }
    }

    /// The low bits of Mini-Caml's constants of the same kind as this one.
    pub fn special(self, example: Const) -> i64 {
        self.layout.immediate(example).unwrap_or_default() & SPECIAL_BITS
    }

    /// The address of a byte of an object's contents.
    pub fn contents(self, object: Word<'a>, offset: i64) -> Word<'a> {
        self.with(Add, object, self.layout.field_offset(0) + offset)
    }

    pub fn field(self, object: Word<'a>, index: u32) -> Word<'a> {
        self.with(Add, object, self.layout.field_offset(index))
    }

    pub fn header_address(self, object: Word<'a>) -> Word<'a> {
        self.with(Add, object, self.layout.header_offset())
    }

    pub fn header(self, object: Word<'a>) -> Word<'a> {
        self.load(Width::Word, self.header_address(object))
    }

    fn size_log(self, element: Element) -> i64 {
        match element {
            Element::Value | Element::Int => self.layout.word_bytes.ilog2().into(),
            Element::Float => 3,
            Element::Byte | Element::FourBytes => 0,
        }
    }

    /// The address of an element. Its index is tagged, and so partly scaled already.
    pub fn element(self, element: Element, object: Word<'a>, index: Word<'a>) -> Word<'a> {
        let shift = self.size_log(element) - self.layout.int_shift;
        match self.with(if shift < 0 { Sar } else { Shl }, index, shift.abs()) {
            &nanopass::Node { form: WordForm::I64(offset), .. } => self.contents(object, offset),
            offset => self.contents(self.binary(Add, object, offset), 0),
        }
    }

    /// The number of elements, tagged. Where the size's low bits are zero, one shift leaves them as the tag.
    pub fn length(self, element: Element, object: Word<'a>) -> Word<'a> {
        let (shift, tag_bits) = (self.layout.size_shift + self.size_log(element), self.layout.int_shift);
        if self.size_log(element) >= tag_bits && !self.layout.overlaps() {
            self.with(Shr, self.header(object), shift - tag_bits)
        } else {
            self.tagged(self.with(Shr, self.header(object), shift))
        }
    }

    /// The address of the tag, if it fills a byte.
    pub fn tag_byte(self, object: Word<'a>) -> Option<Word<'a>> {
        let Layout { tag_shift, tag_mask, word_bytes, big_endian, .. } = self.layout;
        let byte = if big_endian { word_bytes - 1 - tag_shift / 8 } else { tag_shift / 8 };
        (tag_shift % 8 == 0 && tag_mask == 0xff).then(|| self.with(Add, object, self.layout.header_offset() + byte))
    }

    /// The tag of an object that is not raw, untagged.
    pub fn tag(self, object: Word<'a>) -> Word<'a> {
        let from_header =
            || self.with(And, self.with(Shr, self.header(object), self.layout.tag_shift), self.layout.tag_mask);
        self.tag_byte(object).map_or_else(from_header, |byte| self.load(Width::Byte, byte))
    }

    pub fn any_tag(self, object: Word<'a>) -> Word<'a> {
        if !self.layout.overlaps() {
            return self.tag(object);
        }
        let raw = self.with(And, self.header(object), self.layout.raw_bit);
        self.binary(Or, self.tag(object), self.with(Mul, raw, 0b1100_0000 / self.layout.raw_bit))
    }

    /// A word and a number that are equal just if the object has this tag.
    pub fn has_tag(self, object: Word<'a>, tag: u8) -> (Word<'a>, i64) {
        let below_size = (1 << self.layout.size_shift) - 1;
        match self.tag_byte(object) {
            Some(byte) => (self.load(Width::Byte, byte), tag.into()),
            None => (self.with(And, self.header(object), below_size), self.layout.header(tag, 0)),
        }
    }

    /// The offsets of the high and the low half of a boxed `int64`, on 32 bits.
    pub fn halves(self) -> [i64; 2] {
        if self.layout.big_endian { [0, 4] } else { [4, 0] }
    }
}

pub fn width_of(atom: &Atom) -> Width {
    if atom.rep() == minicaml_base::Rep::Float { Width::Float } else { Width::Word }
}
