//! One program, with the options and the passes that it is to go through.

use std::any::Any;
use std::ops::{ControlFlow, Range};

use minicaml_assembly::{Assembly, Image};
use minicaml_base::{Context, Diagnostic, Lang, Options};
use minicaml_pipeline::{Boundary, Pipeline, Stop};
use minicaml_syntax::FileKind;
use minicaml_syntax::Source::{FileForm, Language};
use nanopass::{AnyProgram, Definition, Detail, Program};

use crate::sources::suggestions;
use crate::{Failure, Report, Settings, Source, dump, sources};

#[derive(Clone)]
pub struct Compilation {
    pub options: Options,
    pub pipeline: Pipeline,
    /// Whether to check the program after every pass.
    pub check_each: bool,
    /// The source files, or the one dump.
    sources: Vec<Source>,
    /// The pass that wrote the dump.
    resumed_after: Option<&'static str>,
}

/// A program that has come through some passes.
pub struct Compiled {
    pub program: Box<dyn AnyProgram>,
    /// The pass at whose boundary it stands.
    pub pass: &'static str,
    pub warnings: Report,
}

impl Compilation {
    pub fn new(sources: Vec<Source>, settings: &Settings) -> Result<Compilation, Failure> {
        let lang = settings.lang.map_or_else(|| sources::language(&sources), Ok)?;
        if let (Lang::Mini, [first, second, ..]) = (lang, &sources[..]) {
            let (first, second) = (first.path.as_str(), second.path.as_str());
            return Err(Failure::usage(format!("a Mini-Caml program is one file, but there are {first} and {second}")));
        }
        let (options, mut pipeline) = settings.resolve(lang)?;
        if lang == Lang::Ocaml && sources.iter().filter_map(Source::kind).any(FileKind::is_specification) {
            pipeline = pipeline.with_generators();
        }
        Ok(Compilation { options, pipeline, check_each: false, sources, resumed_after: None })
    }

    /// Of a complete dump from the boundary after `pass`.
    pub fn resume(dump: Source, pass: &str, settings: &Settings) -> Result<Compilation, Failure> {
        let (options, pipeline, index) = dump::open(&dump, pass, settings)?;
        let resumed_after = Some(pipeline.steps[index].name);
        Ok(Compilation { options, pipeline, check_each: false, sources: vec![dump], resumed_after })
    }

    pub fn sources(&self) -> &[Source] {
        &self.sources
    }

    pub fn context(&self) -> Context {
        Context::new(self.options.clone(), minicaml_library::FILES)
    }

    /// The indices of the steps from the start to `stop_after`, or to the end.
    pub fn range(&self, stop_after: Option<&str>) -> Result<Range<usize>, Failure> {
        let past =
            |pass: Option<&str>, default| pass.map_or(Ok(default), |it| self.pipeline.position(it).map(|at| at + 1));
        let range = past(self.resumed_after, 0)?..past(stop_after, self.pipeline.steps.len())?;
        match (self.resumed_after, stop_after) {
            (Some(start), Some(stop)) if range.end < range.start => {
                Err(Failure::usage(format!("`{stop}` comes before `{start}`, where this dump starts")))
            }
            _ => Ok(range),
        }
    }

    /// The last pass that can find fault with the program. A dump from beyond it is checked by being read.
    pub fn last_check(&self) -> Result<&'static str, Failure> {
        Ok(self.pipeline.steps[self.pipeline.front_end.max(self.range(None)?.start) - 1].name)
    }

    /// What the first step reads: the files' text, or the program in the dump.
    pub fn input(&self) -> Result<Box<dyn AnyProgram>, Failure> {
        if let Some(pass) = self.resumed_after {
            return dump::read(&self.sources[0], self.pipeline.steps[self.pipeline.position(pass)?].output);
        }
        let kind = |source: &Source| match self.options.lang {
            Lang::Mini => FileKind::Mini,
            Lang::Ocaml => source.kind().filter(|&kind| kind != FileKind::Mini).unwrap_or(FileKind::Implementation),
        };
        Ok(Box::new(Program::<Language>::build(|arena| {
            let file = |source: &Source| FileForm { path: source.path, kind: kind(source), text: source.text };
            self.sources.iter().map(|source| Definition::new(arena.node(source.start(), file(source)), false)).collect()
        })))
    }

    /// Runs the passes as far as `stop_after`, or all of them, and shows `observe` every boundary on the way.
    pub fn run(
        &self,
        stop_after: Option<&str>,
        observe: impl FnMut(Boundary) -> Result<(), Failure>,
    ) -> Result<Compiled, Failure> {
        self.run_in(self.context(), stop_after, observe)
    }

    fn run_in(
        &self,
        cx: Context,
        stop_after: Option<&str>,
        observe: impl FnMut(Boundary) -> Result<(), Failure>,
    ) -> Result<Compiled, Failure> {
        let range = self.range(stop_after)?;
        let pass = self.pipeline.steps[..range.end].last().map_or("", |step| step.name);
        self.notice_emptiness(&cx);
        match minicaml_pipeline::run(&self.pipeline.steps[range], self.input()?, &cx, self.check_each, observe) {
            Ok(program) => Ok(Compiled { program, pass, warnings: Report::new(cx.take_diagnostics(), &self.sources) }),
            Err(stop) => Err(self.failure(stop, &cx)),
        }
    }

    /// Shows `visit` the program at every boundary as far as `stop_after`, a dump's own too, until it has seen enough.
    pub fn visit(
        &self,
        stop_after: Option<&str>,
        mut visit: impl FnMut(&'static str, &dyn AnyProgram) -> Result<ControlFlow<()>, Failure>,
    ) -> Result<(), Failure> {
        let (steps, input, cx) = (&self.pipeline.steps[self.range(stop_after)?], self.input()?, self.context());
        if let Some(pass) = self.resumed_after
            && visit(pass, &*input)?.is_break()
        {
            return Ok(());
        }
        let observe = |boundary: Boundary| match visit(boundary.step.name, boundary.program) {
            Ok(ControlFlow::Continue(())) => Ok(()),
            other => Err(other.err()),
        };
        match minicaml_pipeline::run(steps, input, &cx, self.check_each, observe) {
            Ok(_) | Err(Stop::Observer(None)) => Ok(()),
            Err(stop) => Err(self.failure(stop, &cx)),
        }
    }

    fn failure(&self, stop: Stop<impl Into<Option<Failure>>>, cx: &Context) -> Failure {
        match stop {
            Stop::Refused => self.refusal(cx),
            Stop::Internal(error) => Failure::Internal { pass: Some(error.pass), fault: error.to_string() },
            Stop::Observer(failure) => failure.into().expect("an observer that has seen enough has not failed"),
        }
    }

    fn refusal(&self, cx: &Context) -> Failure {
        let mut diagnostics = cx.take_diagnostics();
        diagnostics.iter_mut().for_each(|diagnostic| suggestions::file_left_out(diagnostic, &self.sources));
        Failure::Refused(Report::new(diagnostics, &self.sources))
    }

    /// The inferred interfaces of an OCaml program's files.
    pub fn signature(&self) -> Result<String, Failure> {
        let unavailable = || Failure::usage("--signature needs OCaml source, since only that has types");
        let infer = self.pipeline.position("infer").map_err(|_| unavailable())?;
        let mut cx = self.context();
        cx.whole_modules = true;
        let untyped = self.run_in(cx, Some(self.pipeline.steps[infer - 1].name), |_| Ok(()))?.program;
        let cx = self.context();
        let text = minicaml_infer::signature(untyped.downcast_ref().ok_or_else(unavailable)?, &cx);
        if cx.has_errors() { Err(self.refusal(&cx)) } else { Ok(text) }
    }

    /// An empty file is a program, but hardly the one that was meant.
    fn notice_emptiness(&self, cx: &Context) {
        if let [source] = &self.sources[..]
            && source.text.bytes().trim_ascii().is_empty()
        {
            cx.report(Diagnostic::warning(source.start(), "this file is empty, so the program does nothing"));
        }
    }

    /// The text of a program that stands at the boundary after `pass`.
    pub fn dump(&self, program: &dyn AnyProgram, pass: &str, detail: Detail) -> String {
        dump::write(program, pass, &self.options, detail)
    }

    /// Lays out in memory what the last pass made.
    pub fn link(&self, program: &dyn AnyProgram) -> Result<Image, Failure> {
        let internal = |fault| Failure::Internal { pass: None, fault };
        let assembly = (program as &dyn Any).downcast_ref::<Assembly>();
        let assembly = assembly.ok_or_else(|| internal(format!("the passes end in {}", program.grammar().name)))?;
        assembly.link().map_err(|error| match self.resumed_after {
            // An edited dump can be well formed and still name what does not exist.
            Some(_) => {
                let diagnostic = Diagnostic::error(self.sources[0].start(), format!("cannot link: {error}"));
                Failure::Refused(Report::new(vec![diagnostic], &self.sources))
            }
            None => internal(format!("cannot link: {error}")),
        })
    }

    /// All the way to the bytes of an ELF file.
    pub fn executable(&self) -> Result<Vec<u8>, Failure> {
        Ok(self.link(&*self.run(None, |_| Ok(()))?.program)?.elf())
    }
}
