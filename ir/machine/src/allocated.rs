//! Every variable has a place.

use std::fmt::{self, Display};

use minicaml_base::{Target, Var};
use nanopass::{Mention, Terminal, language};

use crate::{Heat, Location, Machine};

language! {
    /// A function is a list of blocks, and starts at the first. Only a `jump` goes to a block that others go to as
    /// well.
    ///
    /// Arguments are listed for the checker's sake: moves have put them, constants too, where their parameters are.
    pub Allocated extends Machine {
        Var => Placed;
        /// The number is the size of the frame in words, the return address included.
        Def += (function ^Global Target u32 blocks:Block[blocks]...);
        /// It says where everything is that it needs. A variable may be in a register and in a slot at once.
        Block = (block ^name:Label heat:Heat (params:Placed...) (kept:Placed...) body:Term);
        Term = (set Placed Opcode Operand...) Term
            | (set-if Placed Condition Operand Operand) Term
            | (do Opcode Operand...) Term
            /// Copies a register, a slot or a constant.
            | (move Location Operand) Term
            | (store-value Operand Operand) Term
            /// The roots are the values that the collector must see.
            | (allocate Placed u32 (roots:Placed...)) Term
            | (call (results:Placed...) Operand (Operand...) (roots:Placed...) handler:Label?) Term
            | (tail-call Operand Operand...)
            | (return Operand...)
            | (raise Operand)
            | (jump Label Operand...)
            | (branch Condition Label Label)
            | (switch Operand Label...)
            | (unreachable);
        invariant crate::check::allocation;
    }
}

/// A variable and where it is: `x.3@rax`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Placed {
    pub var: Var,
    pub at: Location,
}

impl Display for Placed {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}@{}", self.var, self.at)
    }
}

impl Terminal for Placed {
    fn read(word: &str) -> Option<Placed> {
        let (var, at) = word.rsplit_once('@')?;
        Some(Placed { var: Var::read(var)?, at: Location::read(at)? })
    }

    fn mention(self) -> Option<Mention> {
        Some(Mention::Unscoped(self.var.name))
    }
}

nanopass::debug_as_display!(Placed);
