//! A complete dump, from whichever boundary its first line names. One that is accepted must print as text that reads
//! back the same.

#![no_main]

use minicaml::{Compilation, Settings, Source};
use minicaml_fuzz::judged;
use nanopass::Detail;

fn reprint(bytes: &[u8]) -> Option<String> {
    let dump = Source::new("fuzz.ir", bytes);
    let pass = dump.boundary().unwrap_or_else(|| "parse".to_owned());
    let compilation = judged(Compilation::resume(dump, &pass, &Settings::default()))?;
    let program = judged(compilation.input())?;
    if pass == "emit" {
        judged(compilation.link(&*program));
    }
    Some(compilation.dump(&*program, &pass, Detail::Complete))
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    nanopass::with_large_stack(|| {
        if let Some(text) = reprint(bytes) {
            assert!(reprint(text.as_bytes()).is_some_and(|again| again == text), "this does not read back:\n{text}");
        }
    });
});
