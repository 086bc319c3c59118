//! The module `Machine`, which tells the kernel about the layout of values and about the program that it serves.

use std::fmt::Display;

use minicaml_base::{Context, Continuations, Global, tag};

/// Its source: a definition for each constant.
pub fn source(cx: &Context, provided: &[Global]) -> String {
    let layout = &cx.layout;
    // With continuations in the heap, the kernel has no handler to give such a function.
    let provides = |name| cx.options.continuations == Continuations::Stack && provided.contains(&Global::new(name));
    let constants: [(&str, &dyn Display); 14] = [
        ("word", &layout.word_bytes),
        ("bits", &layout.word_bits()),
        ("big_endian", &layout.big_endian),
        ("int_shift", &layout.int_shift),
        ("pointer_tag", &layout.pointer_tag),
        ("size_shift", &layout.size_shift),
        ("tag_shift", &layout.tag_shift),
        ("raw_bit", &layout.raw_bit),
        ("overlaps", &layout.overlaps()),
        ("unit", &layout.immediate(layout.unit()).unwrap_or_default()),
        ("empty_string", &layout.header(layout.string_tag, 0)),
        ("empty_floats", &layout.header(tag::FLOAT_ARRAY, 0)),
        ("raises_stack_overflow", &provides("Runtime.stack_overflow")),
        ("raises_out_of_memory", &provides("Runtime.out_of_memory")),
    ];
    constants.iter().map(|(name, value)| format!("let {name} = {value}\n")).collect()
}
