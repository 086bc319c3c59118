//! Compiles the kernel, which would otherwise take as long as a small program does, each time.
//!
//! A pass that fails here must not stop the build, since the compiler is the tool for finding out why. The failure is
//! embedded instead, and `link-kernel` reports it.

#[path = "src/kernel/recipe.rs"]
mod recipe;
#[path = "src/kernel/variant.rs"]
mod variant;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::{env, fs, io, path::Path};

use nanopass::{Detail, with_large_stack};

use variant::Variant;

fn dump(variant: Variant) -> Result<String, String> {
    let mut last = "nothing";
    let kernel = catch_unwind(AssertUnwindSafe(|| recipe::compile(variant, |pass, _| last = pass)));
    let kernel = kernel.map_err(|panic| {
        let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        format!("{} (last finished: {last})", message.unwrap_or("a panic"))
    })?;
    kernel.check().map_err(|violation| format!("it is ill-formed: {violation}"))?;
    Ok(kernel.print(Detail::Complete))
}

fn main() -> io::Result<()> {
    // A change to a pass or to the library rebuilds this script, and that runs it again.
    println!("cargo::rerun-if-changed=build.rs");
    let dumps: Vec<_> = with_large_stack(|| Variant::all().map(dump).collect());
    if let Some(Err(reason)) = dumps.iter().find(|dump| dump.is_err()) {
        println!("cargo::warning=the kernel did not compile: {reason}");
    }
    fs::write(Path::new(&env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join("kernels.rs"), format!("&{dumps:?}"))
}
