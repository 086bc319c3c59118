//! The definitions that compiled code refers to without the source naming them.
//!
//! Two passes must keep such a definition: `load-library`, by its `roots.rs`, and `drop-unused-library`, by [`roots`]
//! or by its `Needs`.

use minicaml_base::Global;

pub const BAD_INDEX: &str = "Rt_fail.index";
pub const ZERO_DIVISOR: &str = "Rt_fail.division";
pub const NO_MATCH: &str = "Rt_fail.no_match";
pub const FALSE_ASSERTION: &str = "Rt_fail.assertion";
pub const EXIT: &str = "Rt_exit.exit";
pub const UNCAUGHT: &str = "Rt_exit.uncaught";
/// It takes the place of [`UNCAUGHT`] if `load-library` has added it.
pub const UNCAUGHT_BY_PRINTEXC: &str = "Rt_report.uncaught";
pub const FRESH_SLOT: &str = "Rt_slot.fresh";
pub const EQUAL_STRINGS: &str = "Rt_order.equal_strings";
pub const FLATTEN: &str = "Rt_array.flatten";

/// In the order of their numbers, from -1 down.
pub const PREDEFINED_EXCEPTIONS: [&str; 12] = [
    "Out_of_memory",
    "Sys_error",
    "Failure",
    "Invalid_argument",
    "End_of_file",
    "Division_by_zero",
    "Not_found",
    "Match_failure",
    "Stack_overflow",
    "Sys_blocked_io",
    "Assert_failure",
    "Undefined_recursive_module",
];

/// The slot of a predefined exception.
pub fn predefined(name: &str) -> Global {
    member("Runtime", name)
}

/// What any program may need.
pub fn roots() -> impl Iterator<Item = Global> {
    let failures = [BAD_INDEX, ZERO_DIVISOR, NO_MATCH, FALSE_ASSERTION];
    let functions = failures.into_iter().chain([EXIT, UNCAUGHT, UNCAUGHT_BY_PRINTEXC, EQUAL_STRINGS]);
    functions.map(Global::new).chain(["Stack_overflow", "Out_of_memory"].map(predefined))
}

pub fn member(module: &str, name: &str) -> Global {
    Global::new(&[module, name].join("."))
}
