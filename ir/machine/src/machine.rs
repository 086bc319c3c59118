//! A target's instructions, on as many variables as they like.

use std::fmt::{self, Display};

use minicaml_base::{Compare, Global};
use minicaml_ir::{Address, Words};
use nanopass::{Mention, Terminal, language};

use crate::Opcode;

language! {
    /// Every operation is an instruction of the target, and has operands that it can take. Instructions still nest.
    pub Selected extends Words {
        Term -= store | set-heap-pointer;
        Term += (let x:Var Operand) Term[x]
            | (do Opcode Operand...) Term
            | (store-value Operand Operand) Term
            | (call (results:Var...) Operand (Operand...) Handler?) Term[results]
            | (tail-call Operand Operand...)
            | (fail Operand Operand...)
            | (return Operand...)
            | (raise Operand)
            | (jump Label Operand...)
            | (switch Operand Term...);
        Operand = Var
            | i64
            | Real
            | Address
            /// An addressing mode: the sum of a displacement, a base, and an index times a scale.
            | (at Displacement base:Operand? index:Operand? scale:u8)
            | (load Width Operand)
            | (apply Opcode Operand...)
            | (choose Condition Operand Operand);
        Condition = (test opcode:Opcode relation:Relation left:Operand right:Operand);
    }
}

language! {
    /// One instruction at a time, with three addresses. A result may share a register with any operand.
    ///
    /// A base, an index, a stored value and the subject of a `switch` are variables. Callees, arguments and results are
    /// variables or constants.
    pub Machine extends Selected {
        Term -= let;
        Term += (set x:Var Opcode Operand...) Term[x]
            /// Takes the first operand if the condition holds, else the second. They are variables or constants.
            | (set-if x:Var Condition Operand Operand) Term[x];
        Operand -= apply | choose;
    }
}

/// The constant part of an addressing mode: `7` or `&name+7`.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Displacement {
    pub of: Option<Global>,
    pub offset: i32,
}

/// What a condition asks of a comparison: `<`, or its opposite `!<`, which for floats is not `>=`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Relation {
    pub compare: Compare,
    pub holds: bool,
}

impl Relation {
    pub fn negated(self) -> Relation {
        Relation { holds: !self.holds, ..self }
    }

    /// The same question, of integers.
    pub fn of_integers(self) -> Compare {
        if self.holds { self.compare } else { self.compare.negated() }
    }
}

impl From<Compare> for Relation {
    fn from(compare: Compare) -> Relation {
        Relation { compare, holds: true }
    }
}

impl From<i32> for Displacement {
    fn from(offset: i32) -> Displacement {
        Displacement { of: None, offset }
    }
}

impl From<Address> for Displacement {
    fn from(Address { of, offset }: Address) -> Displacement {
        Displacement { of: Some(of), offset }
    }
}

impl Display for Relation {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}{}", if self.holds { "" } else { "!" }, self.compare)
    }
}

impl Terminal for Relation {
    fn read(word: &str) -> Option<Relation> {
        let opposite = word.strip_prefix('!');
        Some(Relation { compare: Compare::read(opposite.unwrap_or(word))?, holds: opposite.is_none() })
    }
}

impl Display for Displacement {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.of {
            Some(of) => Address { of, offset: self.offset }.fmt(out),
            None => self.offset.fmt(out),
        }
    }
}

impl Terminal for Displacement {
    fn read(word: &str) -> Option<Displacement> {
        Address::read(word).map(Into::into).or_else(|| i32::read(word).map(Into::into))
    }

    fn mention(self) -> Option<Mention> {
        self.of?.mention()
    }
}

nanopass::debug_as_display!(Displacement, Relation);
