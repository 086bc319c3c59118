//! The few kinds of kernel that programs need.

use minicaml_base::{Lang, Target};

/// What the back end's stubs use, and so every kernel has.
pub const FOR_STUBS: &str = "Start.start Collector.refill Remembered.full Remembered.next Remembered.limit \
    Frames.planted Unwind.raise Fault.caught";

/// All that a kernel depends on, besides its source.
#[derive(Clone, Copy, PartialEq)]
pub struct Variant {
    pub lang: Lang,
    pub target: Target,
    /// Whether it raises `Stack_overflow` and `Out_of_memory`, which takes a stack to unwind.
    pub raises: bool,
}

impl Variant {
    pub fn all() -> impl Iterator<Item = Variant> {
        let kinds = [(Lang::Mini, false), (Lang::Ocaml, false), (Lang::Ocaml, true)];
        Target::ALL.into_iter().flat_map(move |target| kinds.map(|(lang, raises)| Variant { lang, target, raises }))
    }
}
