//! The library's functions that implement `external`s.

use minicaml_base::{Global, Layout};
use minicaml_typed::Kind;

use crate::library::{EQUAL_STRINGS, member};

/// The function that does the work of an `external`, if no few instructions do at these kinds.
pub fn stand_in(name: &str, kinds: &[Kind], layout: &Layout) -> Option<Global> {
    if let ("caml_format_float" | "caml_format_int", [_, _]) = (name, kinds) {
        return Some(member("Rt_stubs", name));
    }
    let narrow = layout.word_bytes == 4;
    Some(match (name.strip_prefix('%')?, *kinds.first()?) {
        (name, _) if let Some(function) = byte_order_function(name, kinds.len()) => member("Rt_native", function),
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

/// `%bswap16`, `%caml_string_get16` and their kin. An unchecked access gets the checked function.
fn byte_order_function(name: &str, operands: usize) -> Option<&str> {
    let access = name.strip_prefix("caml_bytes_").or(name.strip_prefix("caml_string_"));
    let function = access.map_or(name, |access| access.strip_suffix('u').unwrap_or(access));
    let arity = match function {
        _ if matches!(name, "caml_bytes_get32u" | "caml_bytes_set32u") => return None,
        "bswap16" | "bswap_int32" | "bswap_int64" | "bswap_native" if access.is_none() => 1,
        "get16" | "get32" | "get64" if access.is_some() => 2,
        "set16" | "set32" | "set64" if access.is_some() => 3,
        _ => return None,
    };
    (operands == arity).then_some(function)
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
