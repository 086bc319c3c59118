//! What the shared passes know about a target: its registers, its conventions and its instructions.

mod opcode;
pub mod powerpc;
mod register;
pub mod x86_64;

use minicaml_base::Target;
pub use opcode::{Instruction, Meaning, Opcode};
pub use register::{Class, Register};

/// No register outlives a call. A frame is a whole number of words, the last of which is the return address.
pub struct Description {
    pub words: Bank,
    pub floats: Bank,
    pub stack_pointer: Register,
    pub heap_pointer: Register,
    /// Whether a call leaves the return address in a register, so that it takes a frame to keep it. If not, the call
    /// pushes it, and a function that has no slots needs no instruction to make its frame.
    pub has_link_register: bool,
}

/// The registers of one class.
pub struct Bank {
    /// For variables, the best first.
    pub allocatable: &'static [Register],
    /// For arguments and for results, in order. All are allocatable.
    pub arguments: &'static [Register],
    /// Not allocatable. It keeps its contents across moves, which may thus break a cycle with it. Any other form may
    /// change it.
    pub spare: Register,
    /// How many words of a frame one variable takes.
    pub slots: u32,
    /// The instructions that copy a variable and that make any constant.
    pub copy: Opcode,
    pub constant: Opcode,
}

impl Description {
    pub fn of(target: Target) -> &'static Description {
        match target {
            Target::PowerPc => &powerpc::DESCRIPTION,
            Target::X86_64 => &x86_64::DESCRIPTION,
        }
    }

    /// Hands out the registers of one list of arguments or results, in order, until those of a class run out.
    pub fn convention(&self) -> impl FnMut(Class) -> Option<Register> + use<> {
        let mut left = [self.words.arguments.iter(), self.floats.arguments.iter()];
        move |class| left[class as usize].next().copied()
    }

    pub fn bank(&self, class: Class) -> &Bank {
        match class {
            Class::Word => &self.words,
            Class::Float => &self.floats,
        }
    }
}
