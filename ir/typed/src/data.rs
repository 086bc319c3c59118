//! What types say about the representation of data.

use std::fmt::{self, Display};

use minicaml_base::{Arith, Boxed, Element, Op};
use nanopass::{Symbol, Terminal, debug_as_display};

/// What is known of every value of a type.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Terminal)]
pub enum Kind {
    /// Nothing: the type is a variable or abstract.
    Unknown,
    /// Never a pointer: `int`, `char`, or a variant of constant constructors such as `bool`.
    Int,
    Float,
    /// `string` or `bytes`.
    String,
    Int32,
    Int64,
    Nativeint,
    /// An array of [`Kind::Int`].
    IntArray,
    /// A flat array of floats.
    FloatArray,
    /// An array whose elements are surely no floats.
    ValueArray,
    /// An array of [`Kind::Unknown`], which may be flat.
    Array,
    /// Any other type, so surely not `float`.
    Value,
}

/// Whether a field, or any field of a block, may be assigned.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Terminal)]
pub enum Mutability {
    Immutable,
    Mutable,
}

/// How a record holds its fields.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Terminal)]
pub enum Storage {
    /// As values, like a tuple.
    Boxed,
    /// As raw floats, like a float array.
    Flat,
}

/// A constructor of a variant type. It prints as `NAME:TAG:ARITY:CONSTANTS:BLOCKS:FAMILY`, with a `!` after the arity
/// if it is mutable.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Constructor {
    pub name: Symbol,
    /// Its number among the constant constructors if its arity is 0, and otherwise among the rest.
    pub tag: u32,
    pub arity: u32,
    /// Mutable if it has an inline record with a mutable field.
    pub mutability: Mutability,
    /// How many constructors of its type are constant.
    pub constants: u32,
    /// How many are not.
    pub blocks: u32,
    /// The name of its type's `family`: `bool`, `unit`, `list` and `option` for the predefined types.
    pub family: Symbol,
}

/// A field of a record. It prints as `NAME:INDEX:SIZE:STORAGE`, with a `!` after the size if it is mutable.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Field {
    pub name: Symbol,
    /// Its place in the block. In the inline record of an exception the slot comes first, and counts.
    pub index: u32,
    /// How many fields the block has.
    pub size: u32,
    pub mutability: Mutability,
    pub storage: Storage,
}

/// The integer that stands for the tag of a polymorphic variant. It is OCaml's, which comparison and hashing show.
pub fn variant_hash(tag: Symbol) -> i64 {
    tag.as_str().bytes().fold(0, |hash, byte| Arith::wrap(223 * hash + i64::from(byte), 31))
}

impl Kind {
    pub fn of_box(boxed: Boxed) -> Kind {
        match boxed {
            Boxed::Float => Kind::Float,
            Boxed::Int32 => Kind::Int32,
            Boxed::Int64 => Kind::Int64,
            Boxed::Nativeint => Kind::Nativeint,
        }
    }

    /// What an array of this kind holds, if that is known.
    pub fn element(self) -> Option<Element> {
        match self {
            Kind::IntArray => Some(Element::Int),
            Kind::FloatArray => Some(Element::Float),
            Kind::ValueArray => Some(Element::Value),
            _ => None,
        }
    }
}

impl Field {
    /// The operation that reads it. From a flat record that gives an unboxed float.
    pub fn read_op(self) -> Op {
        match (self.storage, self.mutability) {
            (Storage::Boxed, Mutability::Immutable) => Op::Field(self.index),
            (Storage::Boxed, Mutability::Mutable) => Op::MutableField(self.index),
            (Storage::Flat, Mutability::Immutable) => Op::FloatField(self.index),
            (Storage::Flat, Mutability::Mutable) => Op::MutableFloatField(self.index),
        }
    }
}

impl Mutability {
    pub fn of(mutable: bool) -> Mutability {
        if mutable { Mutability::Mutable } else { Mutability::Immutable }
    }

    fn mark(self) -> &'static str {
        if self == Mutability::Mutable { "!" } else { "" }
    }

    /// Reads a number that may be followed by the mark.
    fn read_after_number(word: &str) -> Option<(u32, Mutability)> {
        let number = word.strip_suffix('!');
        Some((number.unwrap_or(word).parse().ok()?, Mutability::of(number.is_some())))
    }
}

impl Display for Constructor {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Constructor { name, tag, arity, mutability, constants, blocks, family } = self;
        write!(out, "{name}:{tag}:{arity}{}:{constants}:{blocks}:{family}", mutability.mark())
    }
}

impl Terminal for Constructor {
    fn read(word: &str) -> Option<Constructor> {
        // From the right, because the name may be `::`.
        let [family, blocks, constants, arity, tag, name] = word.rsplitn(6, ':').collect::<Vec<_>>()[..] else {
            return None;
        };
        let (arity, mutability) = Mutability::read_after_number(arity)?;
        let (tag, constants, blocks) = (tag.parse().ok()?, constants.parse().ok()?, blocks.parse().ok()?);
        let (name, family) = (Symbol::read(name)?, Symbol::read(family)?);
        let in_range = tag < if arity == 0 { constants } else { blocks };
        in_range.then_some(Constructor { name, tag, arity, mutability, constants, blocks, family })
    }
}

impl Display for Field {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Field { name, index, size, mutability, storage } = self;
        write!(out, "{name}:{index}:{size}{}:{storage}", mutability.mark())
    }
}

impl Terminal for Field {
    fn read(word: &str) -> Option<Field> {
        let [name, index, size, storage] = word.split(':').collect::<Vec<_>>()[..] else { return None };
        let (size, mutability) = Mutability::read_after_number(size)?;
        let index = index.parse().ok().filter(|&index| index < size)?;
        Some(Field { name: Symbol::read(name)?, index, size, mutability, storage: Storage::read(storage)? })
    }
}

debug_as_display!(Kind, Mutability, Storage, Constructor, Field);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn constructors_and_fields_read_back() {
        for word in [":::0:2:1:1:list", "$\"()\":0:0:1:0:unit", "Cell:1:3!:0:2:Main.t/2"] {
            assert_eq!(Constructor::read(word).unwrap().to_string(), word);
        }
        assert_eq!(Field::read("contents:0:1!:boxed").unwrap().to_string(), "contents:0:1!:boxed");
    }

    #[test]
    fn a_number_out_of_range_is_refused() {
        assert_eq!(Constructor::read("None:1:0:1:1:option"), None);
        assert_eq!(Field::read("x:2:2:flat"), None);
    }
}
