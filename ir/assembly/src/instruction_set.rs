//! What a target supplies to the shared printer, reader and linker.

use std::fmt::{Debug, Display};

use nanopass::ReadError;

use crate::link::{Code, Platform};
use crate::text::{Cursor, Printer};
use crate::{Assembly, Operand, Unit};

/// An opcode type made from a table of instructions. It displays as its mnemonic.
pub trait Table: Copy + PartialEq + Debug + Display + 'static {
    /// What the table says about an opcode.
    type Row: ?Sized;

    fn all() -> Vec<Self>;
    fn row(self) -> &'static Self::Row;
}

/// Implemented by each target's opcode type.
pub trait InstructionSet: Table {
    const PLATFORM: Platform;
    /// The lines that put GNU `as` in the right mode.
    const PREAMBLE: &'static [&'static str];

    fn assembly(units: Vec<Unit<Self>>) -> Assembly;

    /// Whether GNU `as` takes this name for a register or a keyword, even in quotes.
    fn is_reserved(name: &str) -> bool;
    fn print_operand(self, operand: &Operand, printer: &mut Printer<Self>);
    fn read_operand(self, cursor: &mut Cursor) -> Result<Operand, ReadError>;

    /// Appends the instruction to `code`, or gives `None` if the opcode takes no such operands.
    fn encode(self, operands: &[Operand], code: &mut Code) -> Option<()>;
    /// Fills a gap in the code with instructions that do nothing.
    fn pad(gap: &mut [u8]);
}

/// Makes a target's `Opcode` and its [`Table`]. A line of `conditional` stands for an opcode per `Condition`, whose
/// name goes between the two halves of the mnemonic.
macro_rules! instructions {
    (
        type Row = $row_type:ty;
        plain { $($plain:ident $mnemonic:literal $row:expr;)* }
        conditional { $($family:ident $before:literal $after:literal $family_row:expr;)* }
    ) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Opcode {
            $($plain,)*
            $($family(Condition),)*
        }

        impl Opcode {
            pub fn condition(self) -> Option<Condition> {
                match self {
                    $(Opcode::$family(condition) => Some(condition),)*
                    _ => None,
                }
            }
        }

        impl $crate::Table for Opcode {
            type Row = $row_type;

            fn all() -> Vec<Opcode> {
                let mut all = vec![$(Opcode::$plain),*];
                $(all.extend(Condition::ALL.map(Opcode::$family));)*
                all
            }

            fn row(self) -> &'static $row_type {
                match self {
                    $(Opcode::$plain => const { &$row },)*
                    $(Opcode::$family(_) => const { &$family_row },)*
                }
            }
        }

        impl std::fmt::Display for Opcode {
            fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
                match self {
                    $(Opcode::$plain => out.write_str($mnemonic),)*
                    $(Opcode::$family(condition) => write!(out, "{}{}{}", $before, condition.name(), $after),)*
                }
            }
        }
    };
}

pub(crate) use instructions;
