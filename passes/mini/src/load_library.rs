//! Puts the library's files before the program.
//!
//! ```text
//! let main () = 1   =>   prim.mcml: external ...;   builtin.mcml: let hd here pair = ...;   let main () = 1
//! ```
//!
//! From here on the library goes through the same passes as the program, and is left out of brief dumps.

use minicaml_base::Context;
use minicaml_passes_syntax::read_file;
use minicaml_syntax::{FileKind, Syntax};
use nanopass::{Definition, Pass, Program};

pub struct LoadLibrary;

impl Pass<Context> for LoadLibrary {
    type In = Syntax::Language;
    type Out = Syntax::Language;
    const PURPOSE: &'static str = "The library joins the program.";

    fn run(program: Program<Self::In>, cx: &Context) -> Program<Self::Out> {
        program.rewrite(|arena, own| {
            let files = cx.library.iter().filter(|(path, _)| path.starts_with("mini/"));
            let trees = files.map(|&(path, text)| read_file(cx, arena, path, FileKind::Mini, text));
            trees.map(|node| Definition { node, library: true, names: 1 }).chain(own.iter().copied()).collect()
        })
    }
}
