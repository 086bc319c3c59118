//! How the kernel is compiled. The build script does this, and a test does it again with every check.
//!
//! The kernel is source too, and takes the same passes as a program, from the core language to blocks. It is always
//! optimised and always uses the stack, for it is what makes the other choices work.

use minicaml_base::{Context, Global, Lang, Options};
use minicaml_passes_middle::{Untrace, lowering, tidying};
use nanopass::{AnyProgram, Step};

use super::variant::{FOR_STUBS, Variant};

/// What a language's library and compiled code may call.
fn services(lang: Lang) -> &'static str {
    match lang {
        Lang::Mini => {
            "Heap.new_block Heap.new_string Chars.blit Chars.equal Chars.compare Os.argument \
             Output.string Output.byte Output.to_errors Output.exit"
        }
        Lang::Ocaml => {
            "Heap.new_block Heap.make_block Heap.new_string Heap.new_floats Chars.blit Chars.fill Chars.equal \
             Chars.compare Collector.collect Collector.counter Os.exit Os.read Os.write Os.open Os.close Os.seek \
             Os.isatty Os.argument Os.environment Os.clock Os.random Os.unlink Os.rmdir Os.chdir Os.mkdir Os.rename \
             Os.getcwd Os.read_link Os.read_directory Os.file_mode Os.system Os.ignore_signal Heap.move \
             Heap.slice Collector.address"
        }
    }
}

/// `observe` sees what each pass makes.
pub fn compile(variant: Variant, mut observe: impl FnMut(&'static str, &dyn AnyProgram)) -> Box<dyn AnyProgram> {
    let cx = Context::new(Options::new(variant.lang, variant.target), minicaml_library::FILES);
    let wanted: Vec<Global> = FOR_STUBS.split(' ').chain(services(variant.lang).split(' ')).map(Global::new).collect();
    let raisers = ["Runtime.stack_overflow", "Runtime.out_of_memory"].map(Global::new);
    let provided = if variant.raises { &raisers[..] } else { &[] };
    let mut kernel: Box<dyn AnyProgram> = Box::new(minicaml_passes_mini::kernel(&cx, &wanted, provided));
    if let Some(error) = cx.take_diagnostics().first() {
        panic!("{}: {}", error.span, error.message);
    }
    let untrace = vec![Step::new::<Untrace>("untrace")];
    for step in [lowering(&cx.options), untrace, tidying(), minicaml_backend::steps(variant.target)].concat() {
        kernel = (step.run)(kernel, &cx);
        observe(step.name, &*kernel);
    }
    kernel
}
