//! A section while it is being encoded: bytes, the gaps between them whose sizes are not yet known, and the fields
//! that wait for an address.

use crate::{Place, Value};

/// What a field needs to know once everything has its address.
#[derive(Clone, Copy)]
pub struct Site {
    /// The address that the field refers to, offset included.
    pub target: i64,
    /// The address of the field.
    pub here: i64,
    pub toc: i64,
}

/// Fills in a field at the start of the bytes, or gives `None` if the target is out of its reach.
pub type Patch = fn(&mut [u8], Site) -> Option<()>;

/// A unit and one of its items, by their indices.
#[derive(Clone, Copy, Debug, Default)]
pub struct Origin {
    pub unit: u32,
    pub item: u32,
}

/// A point in a section, by how many bytes and how many gaps come before it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mark {
    pub bytes: u32,
    pub gaps: u32,
}

/// An address that an item needs.
#[derive(Clone, Copy)]
pub struct Reference {
    pub place: Place,
    pub offset: i64,
    pub origin: Origin,
}

pub struct Fixup {
    pub at: Mark,
    pub target: Reference,
    pub patch: Patch,
}

/// The opcodes of a jump with an 8-bit and with a 32-bit distance, counted from its end.
#[derive(Clone, Copy)]
pub struct Jump {
    pub short: u8,
    pub long: u16,
}

impl Jump {
    pub const SHORT_SIZE: u32 = 2;

    pub fn long_size(self) -> u32 {
        if self.long > 0xff { 6 } else { 5 }
    }

    /// Writes the form that fills `gap`.
    pub(super) fn write(self, gap: &mut [u8], distance: i32) {
        match gap.split_last_chunk_mut() {
            Some((opcode, field)) => {
                opcode.copy_from_slice(&self.long.to_be_bytes()[2 - opcode.len()..]);
                *field = distance.to_le_bytes();
            }
            None => gap.copy_from_slice(&[self.short, distance as u8]),
        }
    }
}

pub enum Filling {
    Zeros(u32),
    /// Padding up to a multiple of this many bytes.
    Align(u32),
    Jump(Jump, Reference),
}

pub struct Gap {
    /// How many bytes come before it, other gaps aside.
    pub after: u32,
    pub filling: Filling,
}

#[derive(Default)]
pub struct Code {
    pub(super) bytes: Vec<u8>,
    pub(super) gaps: Vec<Gap>,
    pub(super) fixups: Vec<Fixup>,
    /// The item being encoded.
    pub(super) origin: Origin,
}

impl Code {
    pub fn byte(&mut self, byte: u8) {
        self.bytes.push(byte);
    }

    pub fn bytes(&mut self, bytes: &[u8]) {
        self.bytes.extend_from_slice(bytes);
    }

    /// If `value` holds an address, has `patch` applied to the bytes that come next.
    pub fn refer(&mut self, value: Value, patch: Patch) {
        if let Some(target) = self.reference(value) {
            self.fixups.push(Fixup { at: self.mark(), target, patch });
        }
    }

    /// Adds a jump that will be short if it can. Its target must be an address.
    pub fn jump(&mut self, jump: Jump, target: Value) -> Option<()> {
        self.gap(Filling::Jump(jump, self.reference(target)?));
        Some(())
    }

    pub(super) fn gap(&mut self, filling: Filling) {
        self.gaps.push(Gap { after: self.bytes.len() as u32, filling });
    }

    pub(super) fn mark(&self) -> Mark {
        Mark { bytes: self.bytes.len() as u32, gaps: self.gaps.len() as u32 }
    }

    fn reference(&self, value: Value) -> Option<Reference> {
        Some(Reference { place: value.place?, offset: value.offset, origin: self.origin })
    }
}
