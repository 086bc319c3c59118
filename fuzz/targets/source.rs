//! Source text, taken as each language. Loading the library costs far more than parsing, so only one input in eight, by
//! its length, goes on from `parse` to `Core`.

#![no_main]

use minicaml_fuzz::compile;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let stop_after = if bytes.len().is_multiple_of(8) { None } else { Some("parse") };
    nanopass::with_large_stack(|| {
        compile("fuzz.mcml", bytes, stop_after);
        compile("fuzz.ml", bytes, stop_after);
    });
});
