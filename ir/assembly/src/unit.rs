//! Functions and data objects.

use nanopass::{Span, Symbol, Text};

use crate::{Label, Memory, Operand, Place, Value, Width};

/// A stretch of the executable. Each holds its parts of the units in their order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
    Text,
    ReadOnly,
    /// Read-only too, but apart, so that what every function says about its frames adds up to one table.
    Frames,
    /// Another such table.
    Depths,
    Data,
    /// Zeros, which take no room in the file.
    Bss,
}

impl Section {
    pub const COUNT: usize = 6;
    /// In order of address.
    pub const ALL: [Section; Section::COUNT] =
        [Section::Text, Section::ReadOnly, Section::Frames, Section::Depths, Section::Data, Section::Bss];

    pub fn name(self) -> &'static str {
        [".text", ".rodata", ".frames", ".depths", ".data", ".bss"][self as usize]
    }

    pub fn is_writable(self) -> bool {
        matches!(self, Section::Data | Section::Bss)
    }
}

/// A named function or data object, with opcodes of type `O`.
#[derive(Clone, Debug, PartialEq)]
pub struct Unit<O> {
    pub name: Symbol,
    pub library: bool,
    /// Where the unit starts. One that starts in [`Section::Text`] is a function.
    pub section: Section,
    /// The unit starts at a multiple of two to this power.
    pub alignment: u8,
    pub items: Vec<Item<O>>,
    /// The operands of all instructions, end to end.
    operands: Vec<Operand>,
}

/// One line of assembly.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Item<O> {
    Label(Label),
    Instruction(O, Operands),
    /// A number, or an address of 32 or 64 bits.
    Datum(Width, Value),
    Bytes(Text),
    Zeros(u32),
    /// Pads to a multiple of two to this power: code with no-ops, data with zeros.
    Align(u8),
    /// The items that follow go to another section, as a function's jump tables do.
    Section(Section),
    /// The instructions that follow come from this source.
    Source(Span),
    /// From here on, so many bytes lie between the stack pointer and the caller's frame. With none, the return address
    /// is in the link register; otherwise it is their last word.
    Depth(u32),
}

/// Where [`Unit::operands`] finds the operands of an instruction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Operands {
    start: u32,
    end: u32,
}

impl<O> Unit<O> {
    /// An empty unit of the user's.
    pub fn new(name: Symbol, section: Section, alignment: u8) -> Unit<O> {
        Unit { name, library: false, section, alignment, items: Vec::new(), operands: Vec::new() }
    }

    pub fn push(&mut self, item: Item<O>) {
        self.items.push(item);
    }

    /// Adds an instruction. Operands are in the order in which they print.
    pub fn instruction(&mut self, opcode: O, operands: &[Operand]) {
        let start = self.operands.len() as u32;
        self.operands.extend_from_slice(operands);
        self.push(Item::Instruction(opcode, Operands { start, end: self.operands.len() as u32 }));
    }

    pub fn operands(&self, operands: Operands) -> &[Operand] {
        &self.operands[operands.start as usize..operands.end as usize]
    }

    /// Gives every label a new number, where it stands and where it is used.
    pub fn relabel(&mut self, new: impl Fn(Label) -> Label) {
        let in_value = |value: &mut Value| {
            if let Some(Place::Label(label)) = &mut value.place {
                *label = new(*label);
            }
        };
        for item in &mut self.items {
            match item {
                Item::Label(label) => *label = new(*label),
                Item::Datum(_, value) => in_value(value),
                _ => {}
            }
        }
        for operand in &mut self.operands {
            if let Operand::Immediate(value, _) | Operand::Memory(Memory { displacement: value, .. }) = operand {
                in_value(value);
            }
        }
    }

    /// The units that this one refers to.
    pub fn mentions(&self) -> impl Iterator<Item = Symbol> {
        let in_code = self.operands.iter().filter_map(Operand::place);
        let in_data =
            self.items.iter().filter_map(|item| if let Item::Datum(_, value) = item { value.place } else { None });
        in_code.chain(in_data).filter_map(|place| if let Place::Symbol(name) = place { Some(name) } else { None })
    }
}
