//! The simulator's loader: checking an ELF file, mapping its segments and decoding its code.

#![no_main]

use std::io::{empty, sink};

use minicaml_simulator::{Ending, Environment, run};

/// A system call would act on the host's files. With every register but r1 still zero, the first is no call at all.
const STEPS: u64 = 1;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(outcome) = run(bytes, Environment::piped(Vec::new(), empty(), sink(), sink()), Some(STEPS)) {
        assert!(matches!(outcome.ending, Ending::OutOfSteps | Ending::Killed(_)));
    }
});
