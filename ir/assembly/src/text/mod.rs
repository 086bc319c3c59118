//! Assembly as text, in the syntax of GNU `as`. Only operands differ between targets.
//!
//! ```text
//!         .text                   a unit opens with its section, its alignment and its name
//!         .p2align 4
//! List.length:  # library
//!         # at "list.ml" 3:0-3:9  the source of what follows
//!         # depth 16              how deep the stack is from here on
//! 1:      …                       a local label; `1b` and `1f` look backward and forward for it
//! ```

mod cursor;
mod names;
mod print;
mod read;

pub use cursor::Cursor;
pub use print::{Extent, Printer, instruction, print};
pub use read::{read, read_units};

use crate::{ENTRY, InstructionSet, Section, Width};

/// How [`Place::Toc`](crate::Place::Toc) is spelled.
pub const TOC: &str = ".Ltoc";
const LIBRARY_MARK: &str = "# library";
const SOURCE_MARK: &str = "# at ";
const DEPTH_MARK: &str = "# depth ";

/// The lines before the first unit of a complete program.
fn preamble<O: InstructionSet>() -> Vec<String> {
    let shared = [".section .note.GNU-stack, \"\", @progbits", ".globl _start", &format!(".set _start, \"{ENTRY}\"")];
    O::PREAMBLE.iter().chain(&shared).map(|line| line.to_string()).collect()
}

fn section_directive(section: Section) -> &'static str {
    match section {
        Section::ReadOnly => ".section .rodata",
        Section::Depths => ".section .depths, \"a\"",
        Section::Frames => ".section .frames, \"a\"",
        _ => section.name(),
    }
}

fn datum_directive(width: Width) -> &'static str {
    [".byte", ".short", ".long", ".quad"][width as usize]
}
