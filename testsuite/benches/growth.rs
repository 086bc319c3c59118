//! How compile time grows with the size of generated programs, and which pass takes most of it.
//!
//! ```text
//! cargo bench --bench growth -- [SHAPE...] [--keep=FOLDER] [pipeline flags]
//! ```

use std::path::Path;
use std::time::{Duration, Instant};

use minicaml::{Compilation, Settings, Source};
use minicaml_testsuite::Checked;
use minicaml_testsuite::large::SHAPES;

/// The time of the fastest of a few compilations, and its slowest pass.
fn measure(sources: &[Source], settings: &Settings) -> Checked<(Duration, (Duration, &'static str))> {
    let compilation = Compilation::new(sources.to_vec(), settings)?;
    let (mut runs, begun) = (Vec::new(), Instant::now());
    while runs.len() < 3 && begun.elapsed() < Duration::from_secs(3) {
        let (start, mut slowest) = (Instant::now(), (Duration::ZERO, ""));
        let compiled = compilation.run(None, |boundary| {
            slowest = slowest.max((boundary.time, boundary.step.name));
            Ok(())
        })?;
        compilation.link(&*compiled.program)?.elf();
        runs.push((start.elapsed(), slowest));
    }
    Ok(runs.into_iter().min().expect("there was a run"))
}

fn keep(folder: &Path, sources: &[Source]) -> std::io::Result<()> {
    std::fs::create_dir_all(folder)?;
    sources.iter().try_for_each(|source| std::fs::write(folder.join(source.path.as_str()), source.text.bytes()))
}

fn main() -> Checked {
    let words = std::env::args().skip(1).filter(|word| word != "--bench");
    let (flags, names): (Vec<_>, Vec<_>) = words.partition(|word| word.starts_with('-'));
    let (folder, flags): (Vec<_>, Vec<_>) = flags.into_iter().partition(|flag| flag.starts_with("--keep="));
    let settings = Settings::from_flags(&flags.join(" "))?;
    println!(
        "{:<16} {:<6} {:>7} {:>11} {:>11} {:>6}  slowest pass",
        "shape", "lang", "size", "a tenth", "whole", "ratio"
    );
    let shapes = SHAPES.iter().filter(|shape| names.is_empty() || names.iter().any(|name| name == shape.name));
    for (shape, &lang) in shapes.flat_map(|shape| shape.langs.iter().map(move |lang| (shape, lang))) {
        let [small, large] = [shape.size / 10, shape.size].map(|size| shape.program(lang, size).0);
        if let Some(folder) = folder.first().and_then(|flag| flag.strip_prefix("--keep=")) {
            keep(&Path::new(folder).join(format!("{}-{lang}", shape.name)), &large)?;
        }
        let (tenth, _) = nanopass::with_large_stack(|| measure(&small, &settings))?;
        let (whole, (time, pass)) = nanopass::with_large_stack(|| measure(&large, &settings))?;
        let (name, lang, size, ratio) = (shape.name, lang.to_string(), shape.size, whole.div_duration_f64(tenth));
        println!("{name:<16} {lang:<6} {size:>7} {tenth:>11.1?} {whole:>11.1?} {ratio:>6.1}  {pass} ({time:.1?})");
    }
    Ok(())
}
