//! The options that choose a pipeline. They are spelt alike on the command line and in a dump's first line.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{CommandFactory, FromArgMatches, Parser};
use minicaml_base::{Continuations, CpsStyle, Lang, Options, Target};
use minicaml_pipeline::Pipeline;
use nanopass::Terminal;

use crate::Failure;
use crate::runner::host;

#[derive(Clone, Debug, Default, Parser)]
#[command(next_help_heading = "Pipeline", about = None, long_about = None)]
pub struct Settings {
    /// The machine to compile for [default: this one if it is a target, else powerpc]
    #[arg(long, value_parser = one_of(Target::ALL))]
    pub target: Option<Target>,
    /// The source language [default: by extension, .mcml or .ml]
    #[arg(long, value_parser = one_of([Lang::Mini, Lang::Ocaml]))]
    pub lang: Option<Lang>,
    /// -O0 leaves out the optimising passes; any other level runs them all, as is the default
    #[arg(short = 'O', value_name = "LEVEL", value_parser = clap::value_parser!(u8).range(0..=3))]
    pub level: Option<u8>,
    /// Leave out an optional pass; may be repeated
    #[arg(long = "disable-pass", value_name = "PASS", value_delimiter = ',')]
    pub disabled: Vec<String>,
    /// Where continuations live: in native stack frames, or on the heap, with every call a jump [default: stack]
    #[arg(long, value_name = "PLACE", value_parser = one_of([Continuations::Stack, Continuations::Heap]))]
    pub continuations: Option<Continuations>,
    /// The CPS transformation: Danvy and Filinski's, or Fischer and Plotkin's [default: one-pass]
    #[arg(long, value_name = "STYLE", value_parser = one_of([CpsStyle::OnePass, CpsStyle::Naive]))]
    pub cps: Option<CpsStyle>,
}

/// Accepts these values, spelt as in dumps.
pub(crate) fn one_of<T: Terminal + Send + Sync>(
    values: impl IntoIterator<Item = T>,
) -> impl TypedValueParser<Value = T> {
    let words = values.into_iter().map(|value| nanopass::Symbol::new(&value.to_string()).as_str());
    PossibleValuesParser::new(words).map(|word| T::read(&word).expect("a terminal reads what it prints"))
}

impl Settings {
    /// Reads flags such as `-O0 --cps=naive`.
    pub fn from_flags(flags: &str) -> Result<Settings, Failure> {
        let grammar = Settings::command().no_binary_name(true).disable_help_flag(true).args_override_self(true);
        let settings =
            grammar.try_get_matches_from(flags.split_whitespace()).and_then(|it| Settings::from_arg_matches(&it));
        settings.map_err(|error| Failure::usage(crate::arguments::reason(&error)))
    }

    /// The options with defaults filled in, and their pipeline. `lang` is what the sources suggest.
    pub fn resolve(&self, lang: Lang) -> Result<(Options, Pipeline), Failure> {
        let plain = Options::new(self.lang.unwrap_or(lang), self.target.or(host()).unwrap_or(Target::PowerPc));
        let mut options = Options {
            optimise: self.level != Some(0),
            continuations: self.continuations.unwrap_or(plain.continuations),
            cps: self.cps.unwrap_or(plain.cps),
            ..plain
        };
        let pipeline = Pipeline::new(&options);
        for name in &self.disabled {
            let step = pipeline.steps[pipeline.position(name)?];
            if !step.optional {
                let hint = "`minicaml passes SOURCE` marks the optional ones";
                return Err(Failure::usage(format!("pass `{name}` is not optional")).hint(hint));
            }
            options.disabled.push(step.name.to_owned());
        }
        options.disabled.sort();
        options.disabled.dedup();
        Ok((options, pipeline))
    }

    /// These settings, with `base` for whatever they leave open.
    pub(crate) fn over(&self, base: &Settings) -> Settings {
        Settings {
            target: self.target.or(base.target),
            lang: self.lang.or(base.lang),
            level: self.level.or(base.level),
            disabled: [&base.disabled[..], &self.disabled].concat(),
            continuations: self.continuations.or(base.continuations),
            cps: self.cps.or(base.cps),
        }
    }
}

/// The flags that give these options on any machine.
pub(crate) fn flags(options: &Options) -> Vec<String> {
    let mut flags = vec![
        format!("--target={}", options.target),
        format!("--lang={}", options.lang),
        format!("-O{}", u8::from(options.optimise)),
        format!("--continuations={}", options.continuations),
        format!("--cps={}", options.cps),
    ];
    flags.extend(options.disabled.iter().map(|name| format!("--disable-pass={name}")));
    flags
}
