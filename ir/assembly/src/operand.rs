//! What instructions and data directives work on.

use nanopass::Symbol;

/// The size of a register, a memory access or a datum.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Width {
    W8,
    W16,
    W32,
    W64,
}

impl Width {
    pub const ALL: [Width; 4] = [Width::W8, Width::W16, Width::W32, Width::W64];

    pub fn bytes(self) -> usize {
        1 << self as usize
    }

    /// Whether `number` fits, taken as signed or as unsigned.
    pub fn holds(self, number: i64) -> bool {
        let bits = 8 * self.bytes();
        bits == 64 || (-1 << (bits - 1)..1 << bits).contains(&number)
    }
}

/// A register, by the number that encodes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Register {
    /// An integer register, or its low part.
    General(u8, Width),
    Float(u8),
    /// A field of PowerPC's condition register.
    Condition(u8),
}

/// A place inside one unit. Every unit numbers its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label(pub u32);

/// An address that only linking makes known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    /// The start of a unit.
    Symbol(Symbol),
    Label(Label),
    /// Where PowerPC's r2 points: [`TOC_BIAS`](crate::powerpc::TOC_BIAS) bytes into the data section.
    Toc,
}

/// A number, or an address plus a number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Value {
    pub place: Option<Place>,
    pub offset: i64,
}

impl Value {
    pub fn plus(self, offset: i64) -> Value {
        Value { offset: self.offset.wrapping_add(offset), ..self }
    }

    /// The value, unless it depends on an address.
    pub fn number(self) -> Option<i64> {
        self.place.is_none().then_some(self.offset)
    }
}

/// How much of an address an operand takes. PowerPC's fields are too narrow for the whole.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Part {
    #[default]
    Whole,
    /// `@l`: the low half, as a signed number.
    Low,
    /// `@ha`: the high half, adjusted for the sign of the low half.
    High,
    /// The distance from [`Place::Toc`].
    FromToc,
}

/// The memory at `displacement + base + index * scale`. PowerPC has a base and a displacement only.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Memory {
    pub displacement: Value,
    pub part: Part,
    pub base: Option<u8>,
    /// A register and its scale: 1, 2, 4 or 8.
    pub index: Option<(u8, u8)>,
    /// The size of an x86 access. `lea` has none, and on PowerPC the opcode gives it.
    pub width: Option<Width>,
}

impl Memory {
    /// `displacement` bytes past where the register `base` points.
    pub fn based(base: u8, displacement: impl Into<Value>) -> Memory {
        Memory { base: Some(base), ..Memory::absolute(displacement) }
    }

    pub fn absolute(address: impl Into<Value>) -> Memory {
        Memory { displacement: address.into(), ..Memory::default() }
    }

    pub fn indexed(self, index: u8, scale: u8) -> Memory {
        Memory { index: Some((index, scale)), ..self }
    }

    pub fn sized(self, width: Width) -> Memory {
        Memory { width: Some(width), ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operand {
    Register(Register),
    /// A constant, or the target of a jump.
    Immediate(Value, Part),
    Memory(Memory),
}

impl Operand {
    /// The address that it refers to.
    pub fn place(&self) -> Option<Place> {
        match self {
            Operand::Register(_) => None,
            Operand::Immediate(value, _) | Operand::Memory(Memory { displacement: value, .. }) => value.place,
        }
    }
}

macro_rules! conversions {
    ($($name:ident: $from:ty => $to:ty = $result:expr;)*) => {$(
        impl From<$from> for $to {
            fn from($name: $from) -> $to {
                $result
            }
        }
    )*};
}

conversions! {
    offset: i64 => Value = Value { place: None, offset };
    place: Place => Value = Value { place: Some(place), offset: 0 };
    symbol: Symbol => Value = Place::Symbol(symbol).into();
    label: Label => Value = Place::Label(label).into();
    register: Register => Operand = Operand::Register(register);
    memory: Memory => Operand = Operand::Memory(memory);
    value: Value => Operand = Operand::Immediate(value, Part::Whole);
    number: i64 => Operand = Value::from(number).into();
    symbol: Symbol => Operand = Value::from(symbol).into();
    label: Label => Operand = Value::from(label).into();
}
