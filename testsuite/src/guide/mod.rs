//! The code of `docs/guides/adding-a-pass.md`, put into the pipeline at run time.

mod expand_do;

use minicaml::{Compilation, Diff, Input, Runner, Settings, Source, Verification};
use minicaml_mini_ir::Conditional;
use nanopass::{Detail, Language, Program, Step, language};

language! {
    /// Every intermediate result has a name.
    pub Bound extends Conditional {
        Expr -= do;
    }
}

fn with_the_new_pass(text: &str) -> Compilation {
    let sources = vec![Source::new("two.mcml", text.as_bytes())];
    let mut compilation = Compilation::new(sources, &Settings::from_flags("--target=powerpc").unwrap()).unwrap();
    let row = Step::new::<expand_do::ExpandDo>("expand-do");
    // The guide renames the next pass's input. That takes a new build, so here the program is converted instead.
    let rename = Step::between("as-conditional", "Renames.", row.output, Conditional::Language::grammar(), |it, _| {
        Box::new(Program::<Conditional::Language>::convert(&*it).unwrap())
    });
    let at = compilation.pipeline.position("expand-lists").unwrap();
    compilation.pipeline.steps.splice(at..at, [row, rename]);
    compilation
}

#[test]
fn the_new_pass_does_what_the_guide_shows() {
    nanopass::with_large_stack(|| {
        let compilation = with_the_new_pass("let main () = print_int 1; print_int 2\n");
        let diff = Diff::across(&compilation, "expand-do", Detail::Brief).unwrap().render(false);
        let guide = std::fs::read_to_string("../docs/guides/adding-a-pass.md").unwrap();
        assert!(guide.contains(&format!("```diff\n{diff}```")), "the diff is now\n{diff}");

        let input = (&Input::default(), &mut std::io::empty() as _);
        let verification = Verification::of(&compilation, None, &Runner::Simulator, input, |_, _| Ok(())).unwrap();
        assert!(verification.change().is_none());
        let elf = compilation.executable().unwrap();
        assert_eq!(Runner::Simulator.capture(&elf, &Input::default()).unwrap().stdout, b"12");
    });
}
