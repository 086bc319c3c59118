//! The kernel language: what it refuses, what it makes of the rest, and that the kernel itself is in it.

use minicaml_base::{Context, Global, Lang, Library, Options, Target};
use minicaml_library::FILES;
use minicaml_passes_mini::kernel;
use nanopass::{AnyProgram, Detail};

/// `Probe.f` in the given source as `Core`, without positions; or the errors.
fn compile(source: &'static str) -> Result<String, Vec<String>> {
    let library: Library = Vec::leak([FILES, &[("kernel/probe.mcml", source.as_bytes())]].concat());
    let cx = Context::new(Options::new(Lang::Mini, Target::PowerPc), library);
    let program = kernel(&cx, &[Global::new("Probe.f")], &[]);
    if cx.has_errors() {
        return Err(cx.take_diagnostics().iter().map(|error| format!("{}: {}", error.span, error.message)).collect());
    }
    program.check().unwrap();
    let own = program.rewrite(|_, definitions| {
        let own = definitions.iter().filter(|each| each.node.span.file.is_some_and(|file| file == "kernel/probe.mcml"));
        own.map(|&each| nanopass::Definition { library: false, ..each }).collect()
    });
    Ok(own.print(Detail::Brief).split_whitespace().collect::<Vec<_>>().join(" "))
}

#[test]
fn whatever_would_allocate_is_refused() {
    let cases = [
        ("let f x = x; fun y -> x", 14, "a local function would be a closure"),
        ("let f x = min x", 11, "only a top-level function can be called, and with all its arguments"),
        ("let f g = g 1", 11, "only a top-level function can be called, and with all its arguments"),
        ("let f x = min", 11, "a function is no value"),
        ("let f x = [x]", 11, "a list would allocate"),
        ("let f x = raise x", 11, "there are no exceptions"),
        ("let f x = try x with _ -> x", 11, "there are no exceptions"),
        (
            "let f x = let rec g y = 1 + g y in g x",
            29,
            "a loop can only be called in tail position, with all its arguments",
        ),
        ("let f x = let rec g y = y in 1 + g x", 11, "a local `let rec` must be one loop, which is called at once"),
        ("let f x = storage x", 11, "`kernel:storage` is no operation on words"),
        ("let f = !0", 9, "a definition is a function, storage or a constant"),
        ("let f = Probe.f + 1", 9, "a definition is a function, storage or a constant"),
    ];
    for (source, column, reason) in cases {
        assert_eq!(compile(source), Err(vec![format!("kernel/probe.mcml:1:{column}: in the kernel, {reason}")]));
    }
}

#[test]
fn an_outer_loop_goes_on_only_from_tail_position() {
    assert!(compile("let f x = let rec g a = let rec h b = g b in h a in g x").is_ok());
    assert!(compile("let f x = let rec g a = (let rec h b = g b in h a); 0 in g x").is_err());
}

#[test]
fn constants_are_folded() {
    let source = "let mask = word - 1 let cell = storage (2 * word) let f x = if word = 4 then x land mask else !cell";
    let expected = "(storage Probe.cell 8) (function Probe.f (x.1) (prim word:and x.1 3w))";
    assert_eq!(compile(source).as_deref(), Ok(expected));
}

#[test]
fn the_kernel_suits_every_target_and_language() {
    let wanted = ["Start.start", "Collector.refill", "Unwind.raise", "Os.open", "Heap.make_block"].map(Global::new);
    let provided = ["Runtime.stack_overflow", "Runtime.out_of_memory"].map(Global::new);
    for target in Target::ALL {
        for (lang, provided) in [(Lang::Mini, &[][..]), (Lang::Ocaml, &provided)] {
            let cx = Context::new(Options::new(lang, target), FILES);
            let program = kernel(&cx, &wanted, provided);
            assert_eq!(cx.take_diagnostics(), []);
            program.check().unwrap();
            assert_eq!(program.print(Detail::Complete).contains("Runtime.out_of_memory"), lang == Lang::Ocaml);
        }
    }
}
