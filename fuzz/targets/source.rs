//! Source text, taken as each language, all the way to `Core`.

#![no_main]

use minicaml_fuzz::compile;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    nanopass::with_large_stack(|| {
        compile("fuzz.mcml", bytes, None);
        compile("fuzz.ml", bytes, None);
    });
});
