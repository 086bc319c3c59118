//! From bytes to syntax: `scan` and `parse` for every language, then OCaml's passes up to inference.

pub mod ocaml;
mod parse;
mod scan;

use minicaml_base::Context;
use minicaml_syntax::{FileKind, Syntax};
use nanopass::Arena;

pub use parse::{Fragment, NESTING_LIMIT, Parse, check_fragment, module_name};
pub use scan::{Scan, scan};

/// Scans and parses one file of the library.
pub fn read_file<'a>(cx: &Context, arena: &'a Arena, path: &str, kind: FileKind, text: &[u8]) -> Syntax::File<'a> {
    let scratch = Arena::default();
    parse::parse(cx, arena, module_name(path), kind, &scan::scan(cx, &scratch, path.into(), text, 1))
}
