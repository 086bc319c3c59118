//! The instructions that selection may choose, with what they mean and what they ask of the allocator.

use std::fmt::{self, Display};

use minicaml_base::{Arith, FloatOp, Target, Width};
use nanopass::{Operands, Terminal};

use super::{Class, Register, powerpc, x86_64};

/// A row of some target's table. No two targets use the same name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Opcode {
    pub target: Target,
    pub(super) row: u8,
}

pub struct Instruction {
    pub name: &'static str,
    pub meaning: Meaning,
    /// No variable that outlives the instruction may be in these. Its operands and its result may.
    pub clobbers: &'static [Register],
    /// It is shortest if its result has the register of its first operand, or of either if it commutes.
    pub in_place: bool,
    /// It is shortest if its result has this register.
    pub result_hint: Option<Register>,
    /// One operand that is a variable may stay in its slot, unless another is a `load`.
    pub reads_slot: bool,
}

/// What an instruction does with the values of its operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    /// Gives its operand, which may be a `load` or an addressing mode.
    Move(Class),
    Word(Arith),
    Negate,
    /// Rotates the low 32 bits left by a constant, and clears the others.
    Rotate,
    /// Rotates 32 bits left by the second operand, and keeps the bits of the third.
    RotateAndMask,
    /// Extends the sign of the low 32 bits.
    Extend,
    Float(FloatOp),
    ToFloat,
    ToWord,
    /// Moves the bits to a register of this class from one of the other.
    Reinterpret(Class),
    HeapPointer,

    // These are for `do`.
    /// Takes the address and the word.
    Store(Width),
    /// Takes an address and a word, and replaces the word there by the result of the operation on the two.
    Update(Arith),
    SetHeapPointer,

    // These are for `test`.
    Compare,
    /// Compares the bits that both operands have with zero.
    TestBits,
    CompareFloats,
}

impl Meaning {
    /// The class of the result, if there is one.
    pub fn result(self) -> Option<Class> {
        use Meaning::*;
        match self {
            Move(class) | Reinterpret(class) => Some(class),
            Word(_) | Negate | Rotate | RotateAndMask | Extend | ToWord | HeapPointer => Some(Class::Word),
            Float(_) | ToFloat => Some(Class::Float),
            Store(_) | Update(_) | SetHeapPointer | Compare | TestBits | CompareFloats => None,
        }
    }

    pub fn commutes(self) -> bool {
        match self {
            Meaning::Word(arith) => arith.commutes(),
            Meaning::Float(op) => matches!(op, FloatOp::Add | FloatOp::Mul),
            _ => false,
        }
    }
}

impl Instruction {
    pub(super) const fn new(name: &'static str, meaning: Meaning) -> Instruction {
        Instruction { name, meaning, clobbers: &[], in_place: false, result_hint: None, reads_slot: false }
    }

    pub(super) const fn in_place(self) -> Instruction {
        Instruction { in_place: true, ..self }
    }

    pub(super) const fn reads_slot(self) -> Instruction {
        Instruction { reads_slot: true, ..self }
    }

    pub(super) const fn clobbers(self, clobbers: &'static [Register], result: Register) -> Instruction {
        Instruction { clobbers, result_hint: Some(result), ..self }
    }
}

fn table(target: Target) -> &'static [Instruction] {
    match target {
        Target::PowerPc => powerpc::INSTRUCTIONS,
        Target::X86_64 => x86_64::INSTRUCTIONS,
    }
}

impl Opcode {
    /// The target's first instruction with this meaning, which is the one that works on registers.
    pub fn doing(target: Target, meaning: Meaning) -> Option<Opcode> {
        let row = table(target).iter().position(|instruction| instruction.meaning == meaning)?;
        Some(Opcode { target, row: row as u8 })
    }

    pub fn instruction(self) -> &'static Instruction {
        &table(self.target)[usize::from(self.row)]
    }

    pub fn meaning(self) -> Meaning {
        self.instruction().meaning
    }
}

impl Display for Opcode {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.instruction().name)
    }
}

impl Terminal for Opcode {
    fn read(word: &str) -> Option<Opcode> {
        Target::ALL.into_iter().find_map(|target| {
            let row = table(target).iter().position(|instruction| instruction.name == word)?;
            Some(Opcode { target, row: row as u8 })
        })
    }

    fn operands(self) -> Operands {
        use Meaning::*;
        Operands::Exactly(match self.meaning() {
            Float(op) => return op.operands(),
            HeapPointer => 0,
            Move(_) | Negate | Extend | ToFloat | ToWord | Reinterpret(_) | SetHeapPointer => 1,
            Word(_) | Rotate | Store(_) | Update(_) | Compare | TestBits | CompareFloats => 2,
            RotateAndMask => 3,
        })
    }
}

nanopass::debug_as_display!(Opcode);

/// Makes a target's table, a constant of [`Opcode`] for each row, and `native`, which maps that to the assembler's.
macro_rules! opcodes {
    ($target:ident, $native_type:ty;
     $($constant:ident $name:literal $native:ident $meaning:expr $(, $property:ident($($argument:expr),*))*;)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Row { $($constant),* }

        impl Opcode {
            $(pub const $constant: Opcode = Opcode { target: Target::$target, row: Row::$constant as u8 };)*
        }

        pub(super) const INSTRUCTIONS: &[Instruction] =
            &[$(Instruction::new($name, $meaning)$(.$property($($argument),*))*),*];

        /// The assembler's opcode that does the work, unless the instruction is for another target.
        pub fn native(opcode: Opcode) -> Option<$native_type> {
            const NATIVE: &[$native_type] = &[$(<$native_type>::$native),*];
            (opcode.target == Target::$target).then(|| NATIVE[usize::from(opcode.row)])
        }
    };
}

pub(super) use opcodes;
