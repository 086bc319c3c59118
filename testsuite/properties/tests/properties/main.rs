//! Properties of random programs, and proof that they notice a wrong pass.

mod generators;
mod ocamlopt;
mod planted;

use std::path::Path;

use minicaml_properties::{Property, agrees, ends_agree, reads_back, search, seeds};
use nanopass::with_large_stack;

fn folder() -> &'static Path {
    Path::new(env!("CARGO_TARGET_TMPDIR"))
}

fn holds(count: u64, property: Property) {
    let seeds = seeds(count);
    let held =
        with_large_stack(|| search(seeds.clone(), folder(), property)).unwrap_or_else(|failure| panic!("{failure}"));
    let tried = seeds.end - seeds.start;
    println!("it held for {held} programs of {tried}, and the rest reached the step limit");
    assert!(10 * held >= 8 * tried);
}

#[test]
fn every_boundary_agrees() {
    holds(24, agrees);
}

#[test]
fn the_ends_agree() {
    holds(240, ends_agree);
}

#[test]
fn every_dump_reads_back() {
    holds(8, reads_back);
}
