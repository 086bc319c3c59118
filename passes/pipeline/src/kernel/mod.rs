//! The kernel, compiled.
//!
//! It depends so little on the program that the build script compiles every variant, and leaves its dump to be
//! embedded.

#[cfg(test)]
mod recipe;
mod variant;

use std::sync::OnceLock;

use minicaml_base::{Continuations, Lang, Options};
use minicaml_machine::Blocks;
use nanopass::Definition;
use nanopass::internal::read_trusted;

pub use variant::FOR_STUBS;
use variant::Variant;

pub type Kernel = &'static [Definition<Blocks::Def<'static>>];

/// For each of [`Variant::all`], its dump or the reason that there is none.
const DUMPS: &[Result<&str, &str>] = include!(concat!(env!("OUT_DIR"), "/kernels.rs"));

pub fn compiled(&Options { lang, target, continuations, .. }: &Options) -> Kernel {
    let raises = lang == Lang::Ocaml && continuations == Continuations::Stack;
    let index = Variant::all().position(|each| each == Variant { lang, target, raises }).expect("all are listed");
    static KERNELS: [OnceLock<Kernel>; DUMPS.len()] = [const { OnceLock::new() }; DUMPS.len()];
    KERNELS[index].get_or_init(|| {
        let dump = DUMPS[index].unwrap_or_else(|reason| panic!("the kernel did not compile: {reason}"));
        Box::leak(Box::new(read_trusted::<Blocks::Language>(dump))).definitions()
    })
}

#[test]
fn every_kernel_is_well_formed_at_every_boundary_and_is_the_one_embedded() {
    for (variant, &embedded) in Variant::all().zip(DUMPS) {
        let check = |pass, kernel: &dyn nanopass::AnyProgram| {
            kernel.check().unwrap_or_else(|violation| panic!("`{pass}` made an ill-formed kernel: {violation}"))
        };
        let dump = nanopass::with_large_stack(|| recipe::compile(variant, check).print(nanopass::Detail::Complete));
        assert!(embedded == Ok(&dump));
    }
}
