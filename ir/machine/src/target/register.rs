//! The registers of all targets.

use std::fmt::{self, Display};

use minicaml_base::Rep;
use nanopass::Terminal;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Class {
    Word,
    Float,
}

impl From<Rep> for Class {
    fn from(rep: Rep) -> Class {
        if rep == Rep::Float { Class::Float } else { Class::Word }
    }
}

/// A register, by its name: `r8` is the same on both targets, so that a dump reads back without its target.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Register(u8);

const FLOAT: u8 = 32;
const X86: u8 = 64;
const X86_NAMES: [&str; 8] = ["rax", "rcx", "rdx", "rbx", "rsp", "rbp", "rsi", "rdi"];

impl Register {
    pub const fn r(number: u8) -> Register {
        Register(number)
    }

    pub const fn f(number: u8) -> Register {
        Register(FLOAT + number)
    }

    /// One of x86's first eight.
    pub const fn named(number: u8) -> Register {
        Register(X86 + number)
    }

    pub const fn xmm(number: u8) -> Register {
        Register(X86 + FLOAT + number)
    }

    /// This register and those that follow it.
    pub const fn onward<const COUNT: usize>(self) -> [Register; COUNT] {
        let (mut registers, mut index) = ([self; COUNT], 0);
        while index < COUNT {
            registers[index].0 += index as u8;
            index += 1;
        }
        registers
    }

    pub const fn class(self) -> Class {
        if self.0 & FLOAT == 0 { Class::Word } else { Class::Float }
    }

    /// What encodes it, among those of its class.
    pub const fn number(self) -> u8 {
        self.0 % FLOAT
    }

    /// Below 64, and different for all registers of one target: a bit in a set of them.
    pub const fn index(self) -> usize {
        (self.0 % X86) as usize
    }
}

impl Display for Register {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match (self.0 >= X86, self.class()) {
            (false, Class::Word) => write!(out, "r{}", self.number()),
            (false, Class::Float) => write!(out, "f{}", self.number()),
            (true, Class::Word) => out.write_str(X86_NAMES[self.index()]),
            (true, Class::Float) => write!(out, "xmm{}", self.number()),
        }
    }
}

impl Terminal for Register {
    fn read(word: &str) -> Option<Register> {
        let numbered = |prefix, count: u8| word.strip_prefix(prefix)?.parse().ok().filter(|&number| number < count);
        (X86_NAMES.iter().position(|&name| name == word).map(|number| Register::named(number as u8)))
            .or_else(|| numbered("r", 32).map(Register::r))
            .or_else(|| numbered("f", 32).map(Register::f))
            .or_else(|| numbered("xmm", 16).map(Register::xmm))
    }
}

nanopass::debug_as_display!(Register);
