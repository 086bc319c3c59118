//! Which passes make up the compiler, and the one wrapper that runs each of them. Nothing here does I/O.

mod kernel;
mod link_kernel;
mod run;
mod tables;
#[cfg(test)]
mod tests;

use minicaml_base::{Context, Options, nearest};
use nanopass::Step;

pub use run::{Boundary, InternalError, Stop, run};

/// Every row of the tables for one language and target, whether or not the options enable it.
#[derive(Clone)]
pub struct Pipeline {
    pub steps: Vec<Step<Context>>,
    /// How many of the steps, from the first, judge the program. The rest only translate it.
    pub front_end: usize,
}

#[derive(Debug, thiserror::Error)]
#[error("there is no pass `{name}`")]
pub struct UnknownPass {
    pub name: String,
    pub nearest: Option<&'static str>,
}

impl Pipeline {
    pub fn new(options: &Options) -> Pipeline {
        let front_end = tables::front_end(options);
        Pipeline {
            front_end: front_end.len(),
            steps: [front_end, tables::middle(options), tables::back_end(options)].concat(),
        }
    }

    /// With the passes that a program needs if it has `.mll` or `.mly` files. They come between `scan` and `parse`.
    pub fn with_generators(mut self) -> Pipeline {
        let generators = minicaml_grammars::steps();
        self.front_end += generators.len();
        let parse = self.position("parse").expect("every pipeline parses");
        self.steps.splice(parse..parse, generators);
        self
    }

    /// The index of the step with this name, or former name.
    pub fn position(&self, name: &str) -> Result<usize, UnknownPass> {
        let current = tables::ALIASES.iter().find(|(former, _)| *former == name).map_or(name, |(_, current)| current);
        self.steps.iter().position(|step| step.name == current).ok_or_else(|| UnknownPass {
            name: name.to_owned(),
            nearest: nearest(name, self.steps.iter().map(|step| step.name)),
        })
    }
}
