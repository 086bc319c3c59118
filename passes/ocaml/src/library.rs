//! The definitions that compiled code refers to without the source naming them.

use minicaml_base::{Global, Layout};
use minicaml_typed::Kind;

pub const BAD_INDEX: &str = "Rt_fail.index";
pub const ZERO_DIVISOR: &str = "Rt_fail.division";
pub const NO_MATCH: &str = "Rt_fail.no_match";
pub const FALSE_ASSERTION: &str = "Rt_fail.assertion";
pub const EXIT: &str = "Rt_exit.exit";
pub const UNCAUGHT: &str = "Rt_exit.uncaught";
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
    let functions =
        [BAD_INDEX, ZERO_DIVISOR, NO_MATCH, FALSE_ASSERTION, EXIT, UNCAUGHT, EQUAL_STRINGS].map(Global::new);
    functions.into_iter().chain(["Stack_overflow", "Out_of_memory"].map(predefined))
}

/// The function that does the work of an `external`, if no few instructions do at these kinds.
pub fn stand_in(name: &str, kinds: &[Kind], layout: &Layout) -> Option<Global> {
    let narrow = layout.word_bytes == 4;
    Some(match (name.strip_prefix('%')?, *kinds.first()?) {
        ("lazy_force", _) => member("Rt_lazy", "force"),
        ("compare", Kind::Int | Kind::String) => return None,
        ("equal" | "notequal", Kind::String) => Global::new(EQUAL_STRINGS),
        ("compare", kind @ (Kind::Float | Kind::Int32 | Kind::Int64 | Kind::Nativeint)) => {
            member("Rt_order", &kind.to_string())
        }
        (
            name @ ("compare" | "equal" | "notequal" | "lessthan" | "greaterthan" | "lessequal" | "greaterequal"),
            kind,
        ) => match kind {
            Kind::Int64 if narrow => member("Rt_int64", name),
            Kind::Int | Kind::Float | Kind::String | Kind::Int32 | Kind::Int64 | Kind::Nativeint => return None,
            _ => member("Rt_compare", name),
        },
        (name, _) if narrow => member("Rt_int64", int64_function(name.strip_prefix("int64_")?)?),
        _ => return None,
    })
}

fn int64_function(operation: &str) -> Option<&str> {
    Some(match operation {
        "neg" | "add" | "sub" | "mul" | "div" => operation,
        "of_int" | "to_int" | "of_int32" | "to_int32" | "of_nativeint" | "to_nativeint" => operation,
        "mod" => "rem",
        "and" => "logand",
        "or" => "logor",
        "xor" => "logxor",
        "lsl" => "shift_left",
        "lsr" => "shift_right_logical",
        "asr" => "shift_right",
        _ => return None,
    })
}

pub fn member(module: &str, name: &str) -> Global {
    Global::new(&[module, name].join("."))
}
