//! Lists the library's source files, so that adding one needs no Rust.

use std::{env, fs, io, path::Path};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=.");
    let mut paths = Vec::new();
    for folder in ["kernel", "mini", "ocaml"].into_iter().filter(|folder| Path::new(folder).is_dir()) {
        for entry in fs::read_dir(folder)? {
            paths.push(format!("{folder}/{}", entry?.file_name().display()));
        }
    }
    paths.retain(|path| [".mcml", ".ml", ".mli"].iter().any(|extension| path.ends_with(extension)));
    paths.sort();
    let row = |path| format!("({path:?}, include_bytes!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/{path}\"))),\n");
    let table = format!("&[\n{}]", paths.into_iter().map(row).collect::<String>());
    fs::write(Path::new(&env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join("files.rs"), table)
}
