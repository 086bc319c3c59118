//! Mini-Caml's passes, from the concrete syntax tree to `Core`; and the kernel language, which shares the first ones.

mod call_builtins;
mod call_known;
mod check_calls;
mod check_conditions;
mod evident;
mod expand_and_or;
mod expand_lists;
mod inline_builtins;
mod inline_comparisons;
mod kernel;
mod load_library;
mod name_functions;
mod name_operands;
mod to_ast;
mod uncurry;
mod uniquify;

use minicaml_base::Context;
use nanopass::Step;

pub use kernel::kernel;

/// The most parameters that one function takes.
const MAX_ARITY: usize = 32;

/// From `Syntax` to `Core`.
pub fn steps() -> Vec<Step<Context>> {
    vec![
        Step::new::<load_library::LoadLibrary>("load-library"),
        Step::new::<to_ast::ToAst>("to-ast"),
        Step::new::<uniquify::Uniquify>("uniquify").despite_errors(),
        Step::new::<expand_and_or::ExpandAndOr>("expand-and-or"),
        Step::new::<expand_lists::ExpandLists>("expand-lists"),
        Step::new::<name_operands::NameOperands>("name-operands"),
        Step::new::<inline_builtins::InlineBuiltins>("inline-builtins"),
        Step::new::<inline_comparisons::InlineComparisons>("inline-comparisons"),
        // After inlining, which shows that most conditions are comparisons.
        Step::new::<check_conditions::CheckConditions>("check-conditions"),
        Step::new::<call_builtins::CallBuiltins>("call-builtins"),
        Step::new::<uncurry::Uncurry>("uncurry"),
        Step::new::<name_functions::NameFunctions>("name-functions"),
        Step::new::<call_known::CallKnown>("call-known"),
        Step::new::<check_calls::CheckCalls>("check-calls"),
    ]
}
