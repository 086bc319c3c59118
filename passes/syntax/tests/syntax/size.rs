//! Very long and very deep programs.

use minicaml_passes_syntax::NESTING_LIMIT;
use nanopass::with_large_stack;

use crate::run;

fn messages(path: &str, text: String, last: &str) -> Vec<String> {
    with_large_stack(|| run(&[(path, text)], &[], last).1.into_iter().map(|error| error.message).collect())
}

#[test]
fn long_programs_are_accepted() {
    for (before, repeated, after) in [("[", "1;", "]"), ("", "1 + ", "1"), ("", "let x = 1 in ", "x")] {
        assert!(messages("t.ml", [before, &repeated.repeat(20_000), after].concat(), "order-modules").is_empty());
    }
    assert!(messages("t.mcml", "let x = 1; ".repeat(20_000), "parse").is_empty());
}

#[test]
fn depth_past_the_limit_is_one_error() {
    for (before, repeated) in [("", "("), ("", "1+"), ("[", "1;"), ("let ", "["), ("type t = a", " a")] {
        let errors = messages("t.ml", [before, &repeated.repeat(NESTING_LIMIT as usize + 1)].concat(), "parse");
        assert!(matches!(&errors[..], [only] if only.contains("levels deep")), "{repeated}: {errors:?}");
    }
}
