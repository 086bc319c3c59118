//! Code in the order in which it will lie in memory.

use std::fmt::{self, Display};

use nanopass::{Terminal, language};

use crate::{Class, Machine, Register};

language! {
    /// A function is a list of blocks, and starts at the first. Arguments and results are in their registers already.
    pub Blocks extends Machine {
        Var => Location;
        /// The number is the size of the frame in words, the return address included.
        Def += (function ^Global u32 blocks:Block[blocks]...);
        Block = (block ^name:Label heat:Heat frame:Frame body:Term);
        Term = (set Location Opcode Operand...) Term
            | (set-if Location Condition Operand Operand) Term
            | (do Opcode Operand...) Term
            /// Copies a register, a slot or a constant.
            | (move Location Operand) Term
            | (enter) Term
            | (leave) Term
            | (store-value Operand Operand) Term
            /// The list is of the values that the collector must see.
            | (allocate Location u32 (Location...)) Term
            /// So is this one. An exception goes to the label, in the first argument register.
            | (call Operand (Location...) Label?) Term
            | (tail-call Operand)
            | (return)
            | (raise)
            | (jump Label)
            | (branch Condition Label Label)
            | (switch Operand Label...)
            | (unreachable);
        invariant crate::check::frames;
    }
}

/// Where a variable is: `rax`, `slot2`, or `slot2:f` for a float, which may take the next slot too.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Location {
    Register(Register),
    Slot(u32, Class),
}

/// How often a block is expected to run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Terminal)]
pub enum Heat {
    Cold,
    Plain,
    /// The target of a loop's backward branch.
    Loop,
}

/// Whether the function has its frame when a block starts. It has none at a tail call, a return or a raise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Terminal)]
pub enum Frame {
    Framed,
    Frameless,
}

impl Location {
    pub fn class(self) -> Class {
        match self {
            Location::Register(register) => register.class(),
            Location::Slot(_, class) => class,
        }
    }
}

impl From<Register> for Location {
    fn from(register: Register) -> Location {
        Location::Register(register)
    }
}

impl Display for Location {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Location::Register(register) => register.fmt(out),
            Location::Slot(slot, Class::Word) => write!(out, "slot{slot}"),
            Location::Slot(slot, Class::Float) => write!(out, "slot{slot}:f"),
        }
    }
}

impl Terminal for Location {
    fn read(word: &str) -> Option<Location> {
        let Some(slot) = word.strip_prefix("slot") else { return Register::read(word).map(Location::Register) };
        let (slot, class) = slot.strip_suffix(":f").map_or((slot, Class::Word), |slot| (slot, Class::Float));
        Some(Location::Slot(slot.parse().ok()?, class))
    }
}

nanopass::debug_as_display!(Location);
