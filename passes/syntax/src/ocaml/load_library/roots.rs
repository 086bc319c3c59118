//! What compiled code calls without the source naming it. `docs/primitives.md` says when.

use minicaml_base::Target;

/// If the first module is loaded, these values of the second are kept; all of them, if none is listed.
type Root = (&'static str, &'static str, &'static [&'static str]);

const EVERYWHERE: &[Root] = &[
    ("Stdlib", "Rt_exit", &["exit", "uncaught"]),
    ("Stdlib", "Rt_fail", &[]),
    ("Stdlib", "Rt_slot", &["fresh"]),
    ("Stdlib", "Rt_compare", &[]),
    ("Stdlib", "Rt_order", &[]),
    ("Stdlib", "Rt_lazy", &["force"]),
    ("Stdlib", "Rt_array", &["flatten"]),
    ("Printf", "Rt_out", &["output_string", "output_char", "flush", "stdout", "stderr"]),
    ("Printf", "Rt_string", &["join"]),
    ("Rt_hash", "Rt_hash", &["int", "string"]),
];

const NARROW_WORDS: &[Root] = &[("Stdlib", "Rt_int64", &[])];

pub fn roots(target: Target) -> impl Iterator<Item = &'static Root> {
    EVERYWHERE.iter().chain(if target.word_bytes() == 4 { NARROW_WORDS } else { &[] })
}
