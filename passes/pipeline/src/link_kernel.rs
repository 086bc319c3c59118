//! Adds what a program needs of the kernel.
//!
//! ```text
//! (extern Heap.new_string)   =>   (function Heap.new_string …) (function Collector.refill …) …
//! ```

use minicaml_base::{Context, Global};
use minicaml_machine::Blocks::{self, DefForm};
use minicaml_passes_middle::reached;
use nanopass::{Definition, Pass, Program, Set};

use crate::kernel;

pub struct LinkKernel;

impl Pass<Context> for LinkKernel {
    type In = Blocks::Language;
    type Out = Blocks::Language;
    const PURPOSE: &'static str = "Adds the collector, and the system calls that the program needs.";

    fn run(program: Program<Blocks::Language>, cx: &Context) -> Program<Blocks::Language> {
        let for_stubs = |name: Global| kernel::FOR_STUBS.split(' ').any(|used| used == name.as_str());
        let is_service = |form| matches!(form, DefForm::Export(name) if !for_stubs(name));
        let kernel = kernel::compiled(&cx.options).iter().filter(|each| !is_service(each.node.form));
        let kernel: Vec<_> = kernel.map(|&each| Definition { library: true, ..each }).collect();
        program.rewrite(|_, own| {
            let mut all = [own, &kernel].concat();
            let defined = |each: &Definition<Blocks::Def>| match each.node.form {
                DefForm::Function(name, ..) | DefForm::Data(name, ..) => Some(name),
                _ => None,
            };
            let mut declared: Set<Global> = all.iter().filter_map(defined).collect();
            all.retain(|each| !matches!(each.node.form, DefForm::Extern(name) if !declared.insert(name)));
            reached(&all, |each| !each.library || matches!(each.node.form, DefForm::Export(_)))
        })
    }
}
