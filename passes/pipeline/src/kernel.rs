//! The kernel, compiled.
//!
//! It is source too, and takes the same passes as a program, from the core language to blocks. It is always optimised and
//! always uses the stack, for it is what makes the other choices work. As it depends so little on the program, it is
//! compiled once in a process, and on another core while the program is.

use std::sync::{Mutex, OnceLock};

use minicaml_base::{Context, Continuations, Global, Lang, Library, Options, Target};
use minicaml_machine::Blocks;
use minicaml_passes_middle::{Untrace, lowering, tidying};
use nanopass::{AnyProgram, Definition, Program, Step};

/// What the back end's stubs use.
pub const FOR_STUBS: &str = "Start.start Collector.refill Remembered.full Remembered.next Remembered.limit \
    Frames.planted Unwind.raise Fault.caught";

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
             Os.getcwd Os.read_link Os.read_directory Os.file_mode Os.system Os.ignore_signal Heap.move"
        }
    }
}

pub type Kernel = &'static [Definition<Blocks::Def<'static>>];

/// All that a kernel depends on, besides its source.
#[derive(Clone, Copy, PartialEq)]
struct Variant {
    lang: Lang,
    target: Target,
    /// Whether it raises `Stack_overflow` and `Out_of_memory`, which takes a stack to unwind.
    raises: bool,
}

impl Variant {
    fn of(options: &Options) -> Variant {
        let raises = options.lang == Lang::Ocaml && options.continuations == Continuations::Stack;
        Variant { lang: options.lang, target: options.target, raises }
    }

    fn compile(self, library: Library, check: bool) -> Program<Blocks::Language> {
        let cx = Context::new(Options::new(self.lang, self.target), library);
        let wanted: Vec<Global> = FOR_STUBS.split(' ').chain(services(self.lang).split(' ')).map(Global::new).collect();
        let raisers = ["Runtime.stack_overflow", "Runtime.out_of_memory"].map(Global::new);
        let provided = if self.raises { &raisers[..] } else { &[] };
        let mut kernel: Box<dyn AnyProgram> = Box::new(minicaml_passes_mini::kernel(&cx, &wanted, provided));
        if let Some(error) = cx.take_diagnostics().first() {
            panic!("{}: {}", error.span, error.message);
        }
        let untrace = vec![Step::new::<Untrace>("untrace")];
        for step in [lowering(&cx.options), untrace, tidying(), minicaml_backend::steps(self.target)].concat() {
            kernel = (step.run)(kernel, &cx);
            if check && let Err(violation) = kernel.check() {
                panic!("`{}` made an ill-formed kernel: {violation}", step.name);
            }
        }
        kernel.downcast().expect("the back end gives blocks")
    }

    fn compiled(self, library: Library) -> Kernel {
        static KERNELS: Mutex<Vec<(Variant, &OnceLock<Kernel>)>> = Mutex::new(Vec::new());
        let mut kernels = KERNELS.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
        let cell = kernels.iter().find(|(variant, _)| *variant == self).map(|&(_, cell)| cell);
        let cell = cell.unwrap_or_else(|| kernels.push_mut((self, Box::leak(Box::default()))).1);
        drop(kernels);
        cell.get_or_init(|| Box::leak(Box::new(self.compile(library, false))).definitions())
    }
}

/// Starts on the kernel for a compilation that will need it. Without a thread, [`compiled`] does the work.
pub fn prepare(cx: &Context) {
    let (variant, library) = (Variant::of(&cx.options), cx.library);
    drop(std::thread::Builder::new().stack_size(64 << 20).spawn(move || variant.compiled(library).len()));
}

pub fn compiled(cx: &Context) -> Kernel {
    Variant::of(&cx.options).compiled(cx.library)
}

#[test]
fn every_kernel_is_well_formed_at_every_boundary() {
    for target in Target::ALL {
        for (lang, raises) in [(Lang::Mini, false), (Lang::Ocaml, false), (Lang::Ocaml, true)] {
            let check = || Variant { lang, target, raises }.compile(minicaml_library::FILES, true).definitions().len();
            assert!(nanopass::with_large_stack(check) > 0);
        }
    }
}
