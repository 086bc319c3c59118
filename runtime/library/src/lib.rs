//! The ML source of the runtime: the collector and system calls in `kernel/`, Mini-Caml's built-ins in `mini/`, and
//! OCaml's standard library in `ocaml/`.

/// Each file's path, such as `ocaml/list.ml`, and its bytes, in order of path.
pub static FILES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/files.rs"));
