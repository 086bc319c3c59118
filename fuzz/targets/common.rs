//! What the targets share. A refusal is a right answer; libFuzzer itself notices panics, hangs and greed for memory.

use minicaml::{Compilation, Compiled, Failure, Settings, Source};

/// The result of work on any input. A refusal is rendered, as the command would do, and must name a place.
pub fn judged<T>(result: Result<T, Failure>) -> Option<T> {
    match result {
        Ok(value) => Some(value),
        Err(Failure::Refused(report)) => {
            let text = report.to_string();
            assert!(report.diagnostics[0].span.file.is_some(), "a refusal without a place: {text}");
            None
        }
        Err(other) => panic!("{other}"),
    }
}

/// Compiles one file as far as a pass, or else through every pass that can find fault with it.
pub fn compile(path: &str, bytes: &[u8], stop_after: Option<&str>) -> Option<Compiled> {
    let compilation = Compilation::new(vec![Source::new(path, bytes)], &Settings::default()).unwrap();
    let last = stop_after.unwrap_or(compilation.last_check().unwrap());
    judged(compilation.run(Some(last), |_| Ok(()))).inspect(|compiled| drop(compiled.warnings.to_string()))
}
