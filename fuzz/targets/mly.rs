//! A grammar: the report on one kind of table, and the OCaml that it becomes, as far as parsing that.

#![no_main]

use minicaml_fuzz::compile;
use minicaml_grammars::report::Method::{Lalr, Lr0, Lr1, Slr};
use minicaml_grammars::report::Technique::{self, Ll1, Lr};
use minicaml_grammars::report::{GRAMMAR_BOUNDARY, Request, report};

const TECHNIQUES: [Technique; 5] = [Ll1, Lr(Lr0), Lr(Slr), Lr(Lalr), Lr(Lr1)];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    nanopass::with_large_stack(|| {
        let Some(grammar) = compile("fuzz.mly", bytes, Some(GRAMMAR_BOUNDARY)) else { return };
        drop(report(&*grammar.program, Request::Summary(Some(TECHNIQUES[bytes.len() % TECHNIQUES.len()]))));
        compile("fuzz.mly", bytes, Some("parse"));
    });
});
