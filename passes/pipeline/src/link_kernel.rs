//! Adds the kernel to a program.
//!
//! ```text
//! (extern Heap.new_string)   =>   (function Heap.new_string …) (function Collector.refill …) …
//! ```
//!
//! The kernel is source too, and takes the same passes from the core language to words. It is always optimised, and
//! always uses the stack: it is what makes the other choices work.

use minicaml_base::{Context, Global, Options};
use minicaml_ir::Words;
use minicaml_passes_middle::{externs, link, lowering};
use nanopass::{AnyProgram, Pass, Program};

/// What the back end's stubs use.
const FOR_STUBS: &[&str] = &[
    "Start.start",
    "Collector.refill",
    "Remembered.full",
    "Remembered.next",
    "Remembered.limit",
    "Frames.planted",
    "Unwind.raise",
    "Fault.caught",
];

pub struct LinkKernel;

impl Pass<Context> for LinkKernel {
    type In = Words::Language;
    type Out = Words::Language;
    const PURPOSE: &'static str = "Adds the collector and the system calls that the program needs.";

    fn run(program: Program<Words::Language>, cx: &Context) -> Program<Words::Language> {
        let export = |form| if let Words::DefForm::Export(name) = form { Some(name) } else { None };
        let provided: Vec<Global> = program.definitions().iter().filter_map(|each| export(each.node.form)).collect();
        let wanted: Vec<Global> = FOR_STUBS.iter().map(|name| Global::new(name)).chain(externs(&program)).collect();

        let options = Options::new(cx.options.lang, cx.options.target);
        let (steps, own) = (lowering(&options), Context::new(options, cx.library));
        let core: Box<dyn AnyProgram> = Box::new(minicaml_passes_mini::kernel(&own, &wanted, &provided));
        if own.has_errors() {
            own.take_diagnostics().into_iter().for_each(|error| cx.report(error));
            return program;
        }
        let words = steps.iter().fold(core, |kernel, step| (step.run)(kernel, &own));
        link(program, words.downcast().expect("the last step gives words"))
    }
}
