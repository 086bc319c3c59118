//! The meaning of each `external`, a family in each pass. `docs/primitives.md` lists them.

mod call_kernel;
mod call_library;
mod check_bounds;
mod expand_accesses;
mod expand_arithmetic;
mod expand_boxed_integers;
mod expand_comparisons;
mod expand_control;
mod name_operands;

pub use call_kernel::CallKernel;
pub use call_library::CallLibrary;
pub use check_bounds::CheckBounds;
pub use expand_accesses::ExpandAccesses;
pub use expand_arithmetic::ExpandArithmetic;
pub use expand_boxed_integers::ExpandBoxedIntegers;
pub use expand_comparisons::ExpandComparisons;
pub use expand_control::ExpandControl;
pub use name_operands::NameOperands;

use minicaml_base::Diagnostic;

/// The error for an `external` that has no meaning here.
pub fn refusal(span: nanopass::Span, name: nanopass::Text) -> Diagnostic {
    if name.bytes().starts_with(b"%") {
        return Diagnostic::error(span, format!("the primitive {name} is not supported, or not with this type"));
    }
    Diagnostic::error(span, format!("C stubs are not supported: {name}")).hint("write the function in OCaml")
}
