//! The scanner, the parser and OCaml's first passes, from source text to dumps and diagnostics.

mod errors;
mod grammar;
mod projects;
mod size;

use minicaml_base::{Context, Diagnostic, Lang, Library, Options, Target};
use minicaml_passes_syntax::{Parse, Scan, ocaml};
use minicaml_syntax::{FileKind, Source};
use nanopass::{AnyProgram, Definition, Program, Span, Step, Symbol, Text};

type Outcome = (Box<dyn AnyProgram>, Vec<Diagnostic>);

/// Runs the passes up to `last`, or to the first after `scan` that reports an error.
fn run(files: &[(&str, impl AsRef<[u8]>)], library: Library, last: &str) -> Outcome {
    let cx = Context::new(Options::new(Lang::Ocaml, Target::PowerPc), library);
    let sources = Program::<Source::Language>::build(|arena| {
        let source = |path: &str, text: &[u8]| {
            let kind = match path.rsplit('.').next() {
                Some("mcml") => FileKind::Mini,
                Some("mli") => FileKind::Interface,
                _ => FileKind::Implementation,
            };
            let form = Source::FileForm { path: Symbol::new(path), kind, text: Text::new(text) };
            Definition::new(arena.node(Span::default(), form), false)
        };
        files.iter().map(|(path, text)| source(path, text.as_ref())).collect()
    });
    let mut program: Box<dyn AnyProgram> = Box::new(sources);
    for step in [Step::new::<Scan>("scan"), Step::new::<Parse>("parse")].into_iter().chain(ocaml::steps()) {
        program = (step.run)(program, &cx);
        if step.name == last || step.name != "scan" && cx.has_errors() {
            break;
        }
    }
    (program, cx.take_diagnostics())
}

/// The dump of a file that has no errors, on one line.
fn dump(path: &str, text: impl AsRef<[u8]>, last: &str) -> String {
    let (program, errors) = run(&[(path, &text)], &[], last);
    assert_eq!(errors, [], "{}", text.as_ref().escape_ascii());
    program.print(nanopass::Detail::Brief).split_whitespace().collect::<Vec<_>>().join(" ")
}
