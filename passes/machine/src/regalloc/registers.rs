//! Sets of registers.

use std::ops::{BitOr, BitOrAssign, Sub};

use minicaml_machine::Register;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Registers(u64);

impl Registers {
    pub const NONE: Registers = Registers(0);

    pub fn of(registers: &[Register]) -> Registers {
        registers.iter().copied().collect()
    }

    pub fn contains(self, register: Register) -> bool {
        self.0 >> register.index() & 1 == 1
    }
}

impl From<Register> for Registers {
    fn from(register: Register) -> Registers {
        Registers(1 << register.index())
    }
}

impl FromIterator<Register> for Registers {
    fn from_iter<I: IntoIterator<Item = Register>>(registers: I) -> Registers {
        registers.into_iter().fold(Registers::NONE, BitOr::bitor)
    }
}

impl<R: Into<Registers>> BitOr<R> for Registers {
    type Output = Registers;

    fn bitor(self, other: R) -> Registers {
        Registers(self.0 | other.into().0)
    }
}

impl<R: Into<Registers>> BitOrAssign<R> for Registers {
    fn bitor_assign(&mut self, other: R) {
        *self = *self | other;
    }
}

impl<R: Into<Registers>> Sub<R> for Registers {
    type Output = Registers;

    fn sub(self, other: R) -> Registers {
        Registers(self.0 & !other.into().0)
    }
}
