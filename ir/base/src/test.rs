//! The conditions that a program branches on.

use nanopass::{Operands, Terminal};

use crate::Compare;

/// A pure question about its operands. Every test has an opposite.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Terminal)]
#[operands(arity)]
pub enum Test {
    /// Compares two descriptors: the order of integers or characters, or the identity of anything.
    Int(Compare),
    Word(Compare),
    Float(Compare),
    /// Holds also for a NaN.
    NotFloat(Compare),
    Is(Kind),
    IsNot(Kind),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Terminal)]
pub enum Kind {
    Int,
    // These are for Mini-Caml's values.
    Bool,
    Char,
    Pair,
    String,
    Function,
    /// Asked of a function: it takes exactly so many arguments.
    Arity(u32),
    /// Asked of an array: it is flat.
    FloatArray,
}

impl Test {
    fn arity(self) -> Operands {
        Operands::Exactly(if matches!(self, Test::Is(_) | Test::IsNot(_)) { 1 } else { 2 })
    }

    pub fn negated(self) -> Test {
        match self {
            Test::Int(compare) => Test::Int(compare.negated()),
            Test::Word(compare) => Test::Word(compare.negated()),
            Test::Float(compare) => Test::NotFloat(compare),
            Test::NotFloat(compare) => Test::Float(compare),
            Test::Is(kind) => Test::IsNot(kind),
            Test::IsNot(kind) => Test::Is(kind),
        }
    }
}
