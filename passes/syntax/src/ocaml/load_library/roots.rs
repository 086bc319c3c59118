//! What compiled code calls without the source naming it. `docs/primitives.md` says when.

use minicaml_base::Target;
use nanopass::{Set, Symbol};

use super::mentions::Mention;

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

/// The module that is kept whole because of one of the program's own mentions. `bound` has the program's own names.
pub fn implied(mention: Mention, bound: &Set<Symbol>) -> Option<&'static str> {
    // With ocamlopt these bring in `Printexc`, which then words the report of an uncaught exception.
    let reports = |module: Symbol| matches!(module.as_str(), "Printexc" | "Fun" | "Unix");
    let reorders = |name: &[u8]| name.starts_with(b"%bswap") || name.starts_with(b"%caml_");
    match mention {
        Mention::Name(Some(module), want) if module == "Fun" && want.name == "id" => None,
        Mention::Name(Some(module), _) if module == "Printexc" || reports(module) && !bound.contains(&module) => {
            Some("Rt_report")
        }
        Mention::Exposed(module) if reports(module) => Some("Rt_report"),
        Mention::Primitive(name) if reorders(name.bytes()) => Some("Rt_native"),
        Mention::Primitive(name) if name.bytes().starts_with(b"caml_format_") => Some("Rt_stubs"),
        _ => None,
    }
}
