//! The meaning of each `external`, a family in each pass. `docs/primitives.md` lists them.
//!
//! If an expansion uses an operand twice, or tests something before it, `name-operands` must list that `external`.

mod call_kernel;
mod call_library;
mod check_bounds;
mod expand_accesses;
mod expand_arithmetic;
mod expand_boxed_integers;
mod expand_comparisons;
mod expand_control;
mod name_operands;
mod stand_ins;

pub use call_kernel::CallKernel;
pub use call_library::CallLibrary;
pub use check_bounds::CheckBounds;
pub use expand_accesses::ExpandAccesses;
pub use expand_arithmetic::ExpandArithmetic;
pub use expand_boxed_integers::ExpandBoxedIntegers;
pub use expand_comparisons::ExpandComparisons;
pub use expand_control::ExpandControl;
pub use name_operands::NameOperands;
pub use stand_ins::stand_in;

use minicaml_base::Diagnostic;
use minicaml_typed::{Builtin, Kind};
use nanopass::{Span, Terminal, Text};

/// The name that rules know an `external` by. The optimiser infers types from boxing, so a cast must be hidden from it.
pub fn builtin(name: Text, result: Kind) -> Option<Builtin> {
    match Builtin::read(str::from_utf8(name.bytes()).ok()?)? {
        "%identity" if !matches!(result, Kind::Int | Kind::String) => Some("%cast"),
        name => Some(name),
    }
}

/// The error for an `external` that has no meaning here.
pub fn refusal(span: Span, name: Text) -> Diagnostic {
    if name.bytes().starts_with(b"%") {
        return Diagnostic::error(span, format!("the primitive {name} is not supported, or not with this type"));
    }
    Diagnostic::error(span, format!("C stubs are not supported: {name}")).hint("write the function in OCaml")
}
