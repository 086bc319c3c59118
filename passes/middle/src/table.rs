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
    vec![
        Step::new::<Prune<Core::Language>>("prune-library"),
        Step::new::<LambdaLift>("lambda-lift"),
        match options.cps {
            CpsStyle::OnePass => Step::new::<OnePassCps>("cps"),
            CpsStyle::Naive => Step::new::<NaiveCps>("cps"),
        },
        Step::optional::<Shrink>("shrink"),
        Step::optional::<Prune<Cps::Language>>("prune"),
        Step::new::<LiftFunctions<6>>("lift-functions"),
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

/// From words, with the kernel, to words that are ready for instruction selection.
pub fn tidying() -> Vec<Step<Context>> {
    vec![
        Step::optional::<Nest>("nest"),
        Step::optional::<Simplify>("simplify"),
        Step::optional::<MergeAllocations>("merge-allocations"),
    ]
}
