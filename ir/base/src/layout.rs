//! How values lie in words and objects. `tag` and the collector both read this table.

use crate::{Boxed, Const, Lang, Target};

/// The tags of OCaml's objects, as `Obj.tag` shows them. Constructors count from 0.
pub mod tag {
    pub const LAZY: u8 = 246;
    pub const CLOSURE: u8 = 247;
    pub const EXCEPTION: u8 = 248;
    pub const INT32: u8 = 249;
    pub const FORCED: u8 = 250;
    pub const NATIVEINT: u8 = 251;
    pub const STRING: u8 = 252;
    pub const FLOAT: u8 = 253;
    pub const FLOAT_ARRAY: u8 = 254;
    pub const INT64: u8 = 255;
}

/// A descriptor's low `int_shift` bits are zero for an integer, and `pointer_tag` for the address of an object. An
/// object is a header and then its contents, padded to whole words. No header ends in `pointer_tag`, so one that does
/// is a forwarding pointer.
///
/// ```text
/// Mini-Caml       | size in bytes | raw | 3 bits of type |
/// OCaml, 64 bits  | size in bytes | 8 bits of tag | 000000 | raw | 0 |
/// OCaml, 32 bits  | size in bytes | 6 bits of tag | raw | 0 |
/// ```
///
/// On 32 bits, an OCaml object that is not raw is whole words long, and keeps its tag's top two bits in the bottom of
/// its size. For a raw one they are both set.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    pub lang: Lang,
    pub word_bytes: i64,
    pub big_endian: bool,
    pub int_shift: i64,
    pub pointer_tag: i64,
    /// The size leaves out the header.
    pub size_shift: i64,
    pub tag_shift: i64,
    pub tag_mask: i64,
    /// Set in the header of an object that holds no descriptors.
    pub raw_bit: i64,
    pub closure_tag: u8,
    pub continuation_tag: u8,
    /// For the blocks that the compiler makes to hold variables.
    pub environment_tag: u8,
    pub string_tag: u8,
}

impl Layout {
    pub fn of(lang: Lang, target: Target) -> Layout {
        let mini = Layout {
            lang,
            word_bytes: target.word_bytes(),
            big_endian: target.is_big_endian(),
            int_shift: 2,
            pointer_tag: 0b10,
            size_shift: 4,
            tag_shift: 0,
            tag_mask: 0xf,
            raw_bit: 0b1000,
            closure_tag: 0b0001,
            continuation_tag: 0b0011,
            environment_tag: 0b0100,
            string_tag: 0b1000,
        };
        let (size_shift, tag_shift) = if mini.word_bytes == 4 { (8, 2) } else { (16, 8) };
        match lang {
            Lang::Mini => mini,
            Lang::Ocaml => Layout {
                int_shift: 1,
                pointer_tag: 1,
                size_shift,
                tag_shift,
                tag_mask: 0xff,
                raw_bit: 0b10,
                closure_tag: tag::CLOSURE,
                continuation_tag: 0,
                environment_tag: 0,
                string_tag: tag::STRING,
                ..mini
            },
        }
    }

    pub fn word_bits(&self) -> u32 {
        self.word_bytes as u32 * 8
    }

    /// The width at which integers wrap.
    pub fn int_bits(&self) -> u32 {
        self.word_bits() - self.int_shift as u32
    }

    /// The bits of a descriptor that tell an integer from a pointer.
    pub fn low_bits(&self) -> i64 {
        (1 << self.int_shift) - 1
    }

    pub fn unit(&self) -> Const {
        if self.lang == Lang::Mini { Const::Unit } else { Const::Int(0) }
    }

    pub fn boolean(&self, truth: bool) -> Const {
        if self.lang == Lang::Mini { Const::Bool(truth) } else { Const::Int(truth.into()) }
    }

    /// The word for a constant that points nowhere.
    pub fn immediate(&self, constant: Const) -> Option<i64> {
        let special = |payload: i64| payload << 2 | 0b01;
        let word = match constant {
            Const::Int(number) => number << self.int_shift,
            Const::Word(word) => word,
            Const::Unit => special(0),
            Const::Nil => special(1),
            Const::Bool(truth) => special(if truth { 6 } else { 2 }),
            Const::Char(code) => special(i64::from(code) << 2 | 0b11),
            Const::String(_) | Const::Site(_) | Const::Float(_) | Const::Address(_) => return None,
        };
        Some(crate::Arith::wrap(word, self.word_bits()))
    }

    pub fn is_raw(&self, tag: u8) -> bool {
        match self.lang {
            Lang::Mini => i64::from(tag) & self.raw_bit != 0,
            Lang::Ocaml => tag == tag::INT32 || tag >= tag::NATIVEINT,
        }
    }

    /// Whether tag and size share bits, so that the size of an object that is not raw must be rounded down.
    pub fn overlaps(&self) -> bool {
        self.tag_mask << self.tag_shift >> self.size_shift != 0
    }

    pub fn header(&self, tag: u8, bytes: i64) -> i64 {
        let tag_bits = i64::from(tag) << self.tag_shift;
        let low = if self.is_raw(tag) { tag_bits & ((1 << self.size_shift) - 1) | self.raw_bit } else { tag_bits };
        crate::Arith::wrap(bytes << self.size_shift | low, self.word_bits())
    }

    /// The tag of a box, and the bytes that it holds.
    pub fn boxed(&self, boxed: Boxed) -> (u8, i64) {
        match boxed {
            Boxed::Float => (tag::FLOAT, 8),
            Boxed::Int64 => (tag::INT64, 8),
            Boxed::Int32 => (tag::INT32, self.word_bytes),
            Boxed::Nativeint => (tag::NATIVEINT, self.word_bytes),
        }
    }

    /// From a descriptor to its object's header.
    pub fn header_offset(&self) -> i64 {
        -self.pointer_tag
    }

    /// From a descriptor to a word of its object's contents.
    pub fn field_offset(&self, index: u32) -> i64 {
        (i64::from(index) + 1) * self.word_bytes - self.pointer_tag
    }
}
