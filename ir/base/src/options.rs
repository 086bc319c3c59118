//! The choices that shape a compilation.

use nanopass::{Step, Terminal};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Terminal)]
pub enum Target {
    #[word = "powerpc"]
    PowerPc,
    #[word = "x86-64"]
    X86_64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Terminal)]
pub enum Lang {
    Mini,
    Ocaml,
}

/// Where the records of continuations live.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Terminal)]
pub enum Continuations {
    Stack,
    Heap,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Terminal)]
pub enum CpsStyle {
    OnePass,
    Naive,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Options {
    pub target: Target,
    pub lang: Lang,
    /// False under `-O0`.
    pub optimise: bool,
    pub continuations: Continuations,
    pub cps: CpsStyle,
    /// Names of optional passes.
    pub disabled: Vec<String>,
}

impl Options {
    pub fn new(lang: Lang, target: Target) -> Options {
        let (continuations, cps) = (Continuations::Stack, CpsStyle::OnePass);
        Options { target, lang, optimise: true, continuations, cps, disabled: Vec::new() }
    }

    /// Whether a row of a pipeline table runs.
    pub fn enables<C>(&self, step: &Step<C>) -> bool {
        let disabled = step.optional && self.disabled.iter().any(|name| name == step.name);
        !disabled && (self.optimise || !step.optimises)
    }
}

impl Target {
    pub const ALL: [Target; 2] = [Target::PowerPc, Target::X86_64];

    pub fn word_bytes(self) -> i64 {
        match self {
            Target::PowerPc => 4,
            Target::X86_64 => 8,
        }
    }

    pub fn is_big_endian(self) -> bool {
        self == Target::PowerPc
    }

    /// How many arguments or results of each class, words and floats, travel in registers.
    pub fn register_arguments(self) -> usize {
        10
    }
}
