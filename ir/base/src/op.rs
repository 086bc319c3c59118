//! The primitive operations of the core language and CPS.

use nanopass::{Operands, Symbol, Terminal};

use crate::{Arith, FloatOp, Rep};

/// A primitive. None checks its operands or raises: the front ends make every check explicit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Terminal)]
#[operands(arity)]
pub enum Op {
    /// On tagged integers, a shift's count too.
    Int(Arith),
    Word(Arith),
    Float(FloatOp),
    Convert(Conversion),
    /// Boxes a float or a word. An `int32` is a word extended with its sign; an `int64` is one only on 64 bits.
    Box(Boxed),
    Unbox(Boxed),
    /// On 32 bits, a box of this kind with the eight bytes of a boxed float or `int64`.
    Rebox(Boxed),
    /// On 32 bits, an `int64` from its high and low words; and those words.
    JoinInt64,
    HighWord,
    LowWord,

    /// An object with this tag and these fields, which never change. Under `tag::FLOAT_ARRAY` they are floats.
    Block(u8),
    MutableBlock(u8),
    /// A field that never changes once anyone reads it.
    Field(u32),
    MutableField(u32),
    /// Takes the block and the value.
    SetField(u32),
    /// The same for a value that is surely no pointer, and so needs no write barrier.
    SetIntField(u32),
    FloatField(u32),
    MutableFloatField(u32),
    SetFloatField(u32),
    /// The number of elements of a block or string.
    Length(Element),
    /// Takes the block or string and an index.
    Get(Element),
    /// Takes the block or string, an index and the value.
    Set(Element),
    /// The tag of a constructor's block.
    Tag,
    /// The present tag of any object.
    MutableTag,
    SetTag,

    /// A closure of this arity, from its code and what it captures. The code takes the closure as its last argument.
    Closure(u32),
    Code,
    Arity,
    Captured(u32),
    SetCaptured(u32),
    /// Arguments beyond the registers travel in numbered static slots: one is put there, or taken as a value or float.
    PutArgument(u32),
    TakeArgument(u32),
    TakeWordArgument(u32),
    TakeFloatArgument(u32),

    /// Calls a function of the kernel, which may collect.
    Kernel(Symbol),
    /// Its operand, about which the optimiser may assume nothing.
    Opaque,
    /// Its operand, at another type, which it has if this is reached.
    Cast,
    /// Its operand, at a type that it need not have.
    Magic,

    // These are for the kernel.
    Load(Width),
    /// Takes the address and the word.
    Store(Width),
    HeapPointer,
    SetHeapPointer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Terminal)]
pub enum Conversion {
    IntToWord,
    /// Drops the top bits.
    WordToInt,
    /// Extends the sign of the low 32 bits.
    WordToInt32,
    WordToFloat,
    /// Rounds toward zero.
    FloatToWord,
    /// These keep the bits, where a word has 64.
    FloatToBits,
    BitsToFloat,
    // These are for Mini-Caml.
    CharToInt,
    IntToChar,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Terminal)]
pub enum Boxed {
    Float,
    Int32,
    Int64,
    Nativeint,
}

/// What an array or a string holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Terminal)]
pub enum Element {
    Value,
    /// A value that is surely no pointer.
    Int,
    /// An unboxed float.
    Float,
    /// A byte, as a tagged integer.
    Byte,
    /// The four bytes at a byte index, as a word extended with its sign.
    FourBytes,
}

/// How much a load or store moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Terminal)]
pub enum Width {
    /// Extended with zeros.
    Byte,
    /// Extended with its sign.
    Int32,
    Word,
    Float,
}

/// What an operation does besides giving a result, in order of what it forbids the optimiser.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effect {
    /// Nothing. It may be dropped or shared, but not moved above the tests that guard it.
    Pure,
    /// It makes an object whose identity does not matter.
    Allocates,
    /// It may be dropped, but reads or makes something mutable.
    Reads,
    Writes,
}

impl Op {
    pub fn kernel(name: &str) -> Op {
        Op::Kernel(Symbol::new(name))
    }

    fn arity(self) -> Operands {
        use Op::*;
        Operands::Exactly(match self {
            Float(op) => return op.operands(),
            Block(_) | MutableBlock(_) | Kernel(_) => return Operands::AtLeast(0),
            Closure(_) => return Operands::AtLeast(1),
            TakeArgument(_) | TakeWordArgument(_) | TakeFloatArgument(_) | HeapPointer => 0,
            Convert(_) | Box(_) | Unbox(_) | Rebox(_) | HighWord | LowWord | Opaque | Cast | Magic => 1,
            Field(_) | MutableField(_) | FloatField(_) | MutableFloatField(_) | Length(_) | Tag | MutableTag => 1,
            Code | Arity | Captured(_) | PutArgument(_) | Load(_) | SetHeapPointer => 1,
            Int(_) | Word(_) | JoinInt64 | Get(_) | Store(_) => 2,
            SetField(_) | SetIntField(_) | SetFloatField(_) | SetCaptured(_) | SetTag => 2,
            Set(_) => 3,
        })
    }

    /// What its result is, or `None` if it gives none and so stands for unit.
    pub fn result(self) -> Option<Rep> {
        use {Conversion::*, Op::*};
        Some(match self {
            SetField(_) | SetIntField(_) | SetFloatField(_) | Set(_) | SetTag | SetCaptured(_) => return None,
            PutArgument(_) | Store(_) | SetHeapPointer => return None,
            Float(_) | FloatField(_) | MutableFloatField(_) | Get(Element::Float) | TakeFloatArgument(_) => Rep::Float,
            Convert(WordToFloat | BitsToFloat) | Unbox(Boxed::Float) | Load(Width::Float) => Rep::Float,
            Convert(IntToWord | WordToInt32 | FloatToWord | FloatToBits) => Rep::Word,
            Word(_) | Unbox(_) | HighWord | LowWord | Get(Element::FourBytes) | Code | TakeWordArgument(_) => Rep::Word,
            Load(_) | HeapPointer => Rep::Word,
            _ => Rep::Value,
        })
    }

    pub fn effect(self) -> Effect {
        use Op::*;
        match self {
            Kernel(_) | Opaque => Effect::Writes,
            _ if self.result().is_none() => Effect::Writes,
            MutableBlock(_) | MutableField(_) | MutableFloatField(_) | Get(_) | MutableTag => Effect::Reads,
            TakeArgument(_) | TakeWordArgument(_) | TakeFloatArgument(_) | Load(_) | HeapPointer => Effect::Reads,
            Box(_) | Rebox(_) | JoinInt64 | Block(_) | Closure(_) => Effect::Allocates,
            _ => Effect::Pure,
        }
    }
}

impl Boxed {
    /// What it holds.
    pub fn rep(self) -> Rep {
        if self == Boxed::Float { Rep::Float } else { Rep::Word }
    }
}
