use minicaml_base::{Continuations, CpsStyle, Lang, Options, Target};
use nanopass::Set;

use crate::{Pipeline, tables};

fn every_pipeline() -> Vec<Pipeline> {
    let mut all = Vec::new();
    for (lang, target) in [Lang::Mini, Lang::Ocaml].into_iter().flat_map(|lang| Target::ALL.map(|it| (lang, it))) {
        let plain = Options::new(lang, target);
        let variants = [
            Options { optimise: false, ..plain.clone() },
            Options { continuations: Continuations::Heap, ..plain.clone() },
            Options { cps: CpsStyle::Naive, ..plain.clone() },
            plain,
        ];
        all.extend(variants.iter().map(Pipeline::new));
        all.extend((lang == Lang::Ocaml).then(|| Pipeline::new(&Options::new(lang, target)).with_generators()));
    }
    all
}

#[test]
fn each_step_reads_what_the_one_before_it_writes() {
    for pipeline in every_pipeline() {
        for [before, after] in pipeline.steps.array_windows() {
            let (written, read) = (before.output.name, after.input.name);
            assert!(before.output == after.input, "`{}` writes {written}, `{}` reads {read}", before.name, after.name);
        }
    }
}

#[test]
fn names_are_unique_and_every_step_states_its_purpose() {
    for pipeline in every_pipeline() {
        let mut names: Set<&str> = tables::ALIASES.iter().map(|&(former, _)| former).collect();
        for step in &pipeline.steps {
            assert!(names.insert(step.name), "`{}` names two passes", step.name);
            assert!(!step.purpose.is_empty(), "`{}` has no doc comment", step.name);
        }
    }
}

#[test]
fn every_alias_names_a_pass() {
    let pipelines = every_pipeline();
    for (former, _) in tables::ALIASES {
        assert!(pipelines.iter().any(|pipeline| pipeline.position(former).is_ok()), "`{former}` leads nowhere");
    }
}

/// A pass's name is part of the command line, so it is never withdrawn: a pass that is renamed or merged gets an alias.
#[test]
fn every_name_that_was_ever_published_still_leads_to_a_pass() {
    let pipelines = every_pipeline();
    let published: Set<&str> = include_str!("published_names.txt").lines().collect();
    for name in &published {
        assert!(pipelines.iter().any(|pipeline| pipeline.position(name).is_ok()), "`{name}` needs a row in `ALIASES`");
    }
}
