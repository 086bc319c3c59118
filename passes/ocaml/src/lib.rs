//! OCaml's passes from `Typed` to `Core`, in the order in which they run.

mod expressions;
mod externals;
mod finish;
mod library;
mod matches;
mod program;
mod source;

use minicaml_base::{Const, Context};
use nanopass::Step;

const UNIT: Const = Const::Int(0);
const FALSE: Const = Const::Int(0);
const TRUE: Const = Const::Int(1);

pub fn steps() -> Vec<Step<Context>> {
    vec![
        // These see each piece of source once, where it was written.
        Step::new::<source::CheckMatches>("check-matches"),
        Step::new::<source::ExpandLocations>("expand-locations"),
        Step::new::<source::OrderUnits>("order-units"),
        // Whatever makes library code needless comes before the rest.
        Step::new::<program::FlattenModules>("flatten-modules"),
        Step::new::<program::FoldTarget>("fold-target"),
        Step::new::<program::CompileFormats>("compile-formats"),
        Step::optional::<program::DropUnusedLocals>("drop-unused-locals"),
        Step::new::<program::DropUnusedLibrary>("drop-unused-library"),
        // Expressions.
        Step::new::<expressions::SpecialiseInstances>("specialise-instances"),
        Step::new::<expressions::ExpandPartials>("expand-partials"),
        Step::new::<expressions::MergeApplications>("merge-applications"),
        // Before `let` becomes `match`, because `let a, b = x, y` keeps the usual order.
        Step::new::<expressions::OrderScrutinees>("order-scrutinees"),
        Step::new::<expressions::ExpandLets>("expand-lets"),
        Step::new::<expressions::ExpandHandlers>("expand-handlers"),
        Step::new::<expressions::ExpandFunctions>("expand-functions"),
        Step::new::<expressions::ExpandLoops>("expand-loops"),
        Step::new::<expressions::ExpandAssertions>("expand-assertions"),
        Step::new::<expressions::SaturatePrimitives>("saturate-primitives"),
        Step::new::<expressions::RepresentData>("represent-data"),
        // Patterns. Whether functions can be merged depends on them.
        Step::new::<matches::RepresentPatterns>("represent-patterns"),
        Step::new::<matches::MergeLambdas>("merge-lambdas"),
        Step::new::<matches::CompileMatches>("compile-matches"),
        Step::new::<matches::ExpandQuestions>("expand-questions"),
        Step::new::<matches::ExpandStringSelects>("expand-string-selects"),
        Step::new::<matches::ExpandSelects>("expand-selects"),
        Step::new::<matches::InlineExits>("inline-exits"),
        // Externals. A pass may leave simpler ones for those below it.
        Step::new::<externals::NameOperands>("name-operands"),
        Step::new::<externals::CheckBounds>("check-bounds"),
        Step::new::<externals::ExpandComparisons>("expand-comparisons"),
        Step::new::<externals::CallLibrary>("call-library"),
        Step::new::<externals::ExpandControl>("expand-control"),
        Step::new::<externals::ExpandArithmetic>("expand-arithmetic"),
        Step::new::<externals::ExpandBoxedIntegers>("expand-boxed-integers"),
        Step::new::<externals::ExpandAccesses>("expand-accesses"),
        Step::new::<externals::CallKernel>("call-kernel"),
        // By now the size of every block and the effect of every operation can be seen.
        Step::new::<finish::ExpandRecursion>("expand-recursion"),
        Step::new::<finish::OrderOperands>("order-operands"),
        Step::new::<finish::AddEntries>("add-entries"),
        Step::new::<finish::Uniquify>("uniquify"),
        Step::new::<finish::DefineFunctions>("define-functions"),
    ]
}
