//! OCaml's passes before inference, in the order in which they run.

mod curry_functions;
mod expand_abstract_types;
mod expand_let_operators;
mod expand_lists;
mod expand_operators;
mod expand_puns;
mod load_library;
mod order_modules;
mod to_ast;

use minicaml_base::Context;
use nanopass::Step;

/// From `Syntax` to `Untyped`.
pub fn steps() -> Vec<Step<Context>> {
    vec![
        // First, so that no later pass spends time on library code that the program does not reach.
        Step::new::<load_library::LoadLibrary>("load-library"),
        Step::new::<to_ast::ToAst>("to-ast"),
        Step::new::<expand_puns::ExpandPuns>("expand-puns"),
        Step::new::<curry_functions::CurryFunctions>("curry-functions"),
        Step::new::<expand_let_operators::ExpandLetOperators>("expand-let-operators"),
        Step::new::<expand_operators::ExpandOperators>("expand-operators"),
        Step::new::<expand_lists::ExpandLists>("expand-lists"),
        Step::new::<expand_abstract_types::ExpandAbstractTypes>("expand-abstract-types"),
        // Last, because `a.(i)` depends on `Array` only once it has been expanded.
        Step::new::<order_modules::OrderModules>("order-modules"),
    ]
}
