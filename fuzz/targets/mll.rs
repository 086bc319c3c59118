//! A scanner: the reports on its automaton, and the OCaml that it becomes, as far as parsing that.

#![no_main]

use minicaml_fuzz::compile;
use minicaml_grammars::report::{Method, Request, SCANNER_BOUNDARY, report};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    nanopass::with_large_stack(|| {
        let Some(scanner) = compile("fuzz.mll", bytes, Some(SCANNER_BOUNDARY)) else { return };
        for request in [Request::Summary(None), Request::Graph(Method::Lalr)] {
            assert!(report(&*scanner.program, request).is_ok());
        }
        compile("fuzz.mll", bytes, Some("parse"));
    });
});
