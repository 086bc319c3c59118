//! The order of these passes.

use minicaml_base::{Context, Continuations, CpsStyle, Options};
use minicaml_ir::{Core, Cps};
use nanopass::Step;

use crate::convert::*;
use crate::cps::{NaiveCps, OnePassCps};
use crate::lift::LambdaLift;
use crate::optimise::*;
use crate::prune::Prune;
use crate::words::*;

/// From the core language to words.
pub fn lowering(options: &Options) -> Vec<Step<Context>> {
    [to_cps(options), optimising(), converting(options)].concat()
}

fn to_cps(options: &Options) -> Vec<Step<Context>> {
    vec![
        Step::new::<Prune<Core::Language>>("prune-library"),
        Step::new::<LambdaLift>("lambda-lift"),
        match options.cps {
            CpsStyle::OnePass => Step::new::<OnePassCps>("cps"),
            CpsStyle::Naive => Step::new::<NaiveCps>("cps"),
        },
    ]
}

fn optimising() -> Vec<Step<Context>> {
    vec![
        // Find out which functions are called, and make as many as possible fit for inlining.
        Step::optional::<Shrink>("shrink"),
        Step::optional::<CalleesFirst>("callees-first"),
        Step::optional::<MakeStatic>("make-static"),
        Step::optional::<DirectCalls>("direct-calls"),
        Step::optional::<Loops>("loops"),
        Step::optional::<StaticArguments>("static-arguments"),
        Step::optional::<Inline>("inline"),
        Step::optional::<Prune<Cps::Language>>("prune"),
        Step::optional::<Shrink>("shrink-2"),
        Step::optional::<Fold<true>>("fold"),
        // Inlining shows new constants and known functions, so go round again.
        Step::optional::<LiftFunctions<0>>("lift-closed").with_purpose("Moves closed functions to the top level."),
        Step::optional::<MakeStatic>("make-static-2"),
        Step::optional::<DirectCalls>("direct-calls-2"),
        Step::optional::<Loops>("loops-2"),
        Step::optional::<Inline>("inline-2"),
        Step::optional::<Prune<Cps::Language>>("prune-2"),
        Step::optional::<Shrink>("shrink-3"),
        Step::optional::<PromoteRefs>("promote-refs"),
        Step::optional::<ThreadTests>("thread-tests"),
        Step::optional::<Fold<true>>("fold-2"),
        Step::optional::<Shrink>("shrink-4"),
        // At the top level, all the callers of a function are known, so its parameters can change.
        Step::new::<LiftFunctions<6>>("lift-functions"),
        Step::optional::<Propagate>("propagate"),
        Step::optional::<Reshape<DROP>>("drop-parameters").with_purpose("Drops the parameters that are not used."),
        Step::optional::<Reshape<UNBOX_BY_TYPE>>("unbox")
            .with_purpose("Passes and returns numbers without their boxes."),
        Step::optional::<Reshape<FLATTEN>>("flatten").with_purpose("Passes and returns small blocks as their fields."),
        Step::optional::<Fold<false>>("fold-3"),
        Step::optional::<DirectCalls>("direct-calls-3"),
        Step::optional::<Shrink>("shrink-5"),
        Step::optional::<Reshape<UNBOX>>("unbox-2")
            .with_purpose("Unboxes the numbers that were fields of those blocks."),
        Step::optional::<RaiseByReturn>("raise-by-return"),
        Step::optional::<Unroll>("unroll"),
        Step::optional::<Shrink>("shrink-6"),
        Step::optional::<ThreadTests>("thread-tests-2"),
        Step::optional::<Share>("share"),
        Step::optional::<RemoveChecks>("remove-checks"),
        Step::optional::<Fold<false>>("fold-4"),
        // A hoisted load takes its own check along, so the checks are still there.
        Step::optional::<Hoist>("hoist"),
        Step::optional::<RemoveBoundsChecks>("remove-bounds-checks"),
        Step::optional::<SinkBoxes>("sink-boxes"),
        Step::optional::<MakeStatic>("make-static-3"),
        Step::optional::<Shrink>("shrink-7"),
        Step::optional::<Prune<Cps::Language>>("prune-3"),
    ]
}

fn converting(options: &Options) -> Vec<Step<Context>> {
    vec![
        Step::new::<ExpandApply>("expand-apply"),
        Step::new::<ClosureConvert>("closure-convert"),
        Step::new::<SequenceDefinitions>("sequence-definitions"),
        Step::new::<FillLargeBlocks>("fill-large-blocks"),
        Step::optional::<ParkValues>("park-values").even_unoptimised(),
        Step::new::<ReturnPoints>("return-points"),
        match options.continuations {
            Continuations::Stack => Step::new::<ContinuationConvert>("continuation-convert"),
            Continuations::Heap => Step::new::<HeapContinuations>("continuation-convert"),
        },
        Step::new::<LimitArguments>("limit-arguments"),
        Step::new::<Tag>("tag"),
    ]
}

/// From words to words that are ready for instruction selection.
pub fn tidying() -> Vec<Step<Context>> {
    vec![
        Step::optional::<Nest>("nest"),
        Step::optional::<Simplify>("simplify"),
        Step::optional::<Narrow>("narrow"),
        Step::optional::<IfConvert>("if-convert"),
        Step::optional::<MergeAllocations>("merge-allocations"),
    ]
}
