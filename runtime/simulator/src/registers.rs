//! The processor's state in user mode.

use std::cmp::Ordering;

/// An extra register that always reads as zero.
pub const ZERO: u8 = 32;
/// An extra register that takes the results nobody wants.
pub const SINK: u8 = 33;

pub struct Registers {
    /// Both banks are long enough for any `u8`, so indexing needs no check.
    pub gpr: [u32; 256],
    pub fpr: [f64; 256],
    /// The condition register's fields. From the top, a field's four bits are less, greater, equal and overflow.
    pub cr: [u8; 8],
    pub pc: u32,
    pub lr: u32,
    pub ctr: u32,
    pub carry: bool,
    pub overflow: bool,
    pub summary_overflow: bool,
}

impl Registers {
    pub fn new(pc: u32, stack_pointer: u32) -> Self {
        let mut gpr = [0; 256];
        gpr[1] = stack_pointer;
        Registers {
            gpr,
            fpr: [0.0; 256],
            cr: [0; 8],
            pc,
            lr: 0,
            ctr: 0,
            carry: false,
            overflow: false,
            summary_overflow: false,
        }
    }

    /// Bits count from the top, as everywhere in the architecture.
    pub fn condition_bit(&self, bit: u8) -> bool {
        self.cr[usize::from(bit / 4 % 8)] & 8 >> (bit % 4) != 0
    }

    pub fn set_condition_bit(&mut self, bit: u8, value: bool) {
        let (field, mask) = (&mut self.cr[usize::from(bit / 4 % 8)], 8 >> (bit % 4));
        *field = if value { *field | mask } else { *field & !mask };
    }

    pub fn set_comparison(&mut self, field: u8, order: Ordering) {
        self.cr[usize::from(field % 8)] = ordering_bits(order) | u8::from(self.summary_overflow);
    }

    pub fn conditions(&self) -> u32 {
        self.cr.iter().fold(0, |word, field| word << 4 | u32::from(*field))
    }

    /// Sets the fields that `mask` selects; its top bit is field 0.
    pub fn set_conditions(&mut self, word: u32, mask: u8) {
        for field in (0..8).filter(|field| mask & 0x80 >> field != 0) {
            self.cr[field] = (word >> (28 - 4 * field)) as u8 & 15;
        }
    }

    pub fn xer(&self) -> u32 {
        u32::from(self.summary_overflow) << 31 | u32::from(self.overflow) << 30 | u32::from(self.carry) << 29
    }

    pub fn set_xer(&mut self, word: u32) {
        [self.summary_overflow, self.overflow, self.carry] = [31, 30, 29].map(|bit| word >> bit & 1 == 1);
    }
}

/// A condition field for the result of a comparison.
pub fn ordering_bits(order: Ordering) -> u8 {
    match order {
        Ordering::Less => 8,
        Ordering::Greater => 4,
        Ordering::Equal => 2,
    }
}
