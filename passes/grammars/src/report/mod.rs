//! What `minicaml grammar` prints of a scanner or a grammar.

mod conflicts;
mod layout;
mod scanner;
mod summary;
mod tables;
mod trace;

use minicaml_base::Diagnostic;
use minicaml_grammars_ir::{Deterministic, Resolved};
use nanopass::AnyProgram;

pub use crate::lr::Method;
use crate::lr::{Automaton, Grammar, Sets, Table};

/// The passes at whose boundaries a scanner and a grammar are reported on.
pub const SCANNER_BOUNDARY: &str = "build-automata";
pub const GRAMMAR_BOUNDARY: &str = "resolve-symbols";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Technique {
    Ll1,
    Lr(Method),
}

impl Technique {
    fn title(self) -> &'static str {
        match self {
            Technique::Ll1 => "LL(1)",
            Technique::Lr(Method::Lr0) => "LR(0)",
            Technique::Lr(Method::Slr) => "SLR(1)",
            Technique::Lr(Method::Lalr) => "LALR(1)",
            Technique::Lr(Method::Lr1) => "LR(1)",
        }
    }
}

pub enum Request<'r> {
    /// With a technique, its table too.
    Summary(Option<Technique>),
    Graph(Method),
    /// From the first entry, unless `start` names another.
    Trace {
        technique: Technique,
        start: Option<&'r str>,
        tokens: &'r str,
    },
}

pub enum Refusal {
    /// The request names something that the file lacks.
    Usage(String),
    TooLarge(Diagnostic),
}

/// Reports on the first file of a program that stands at one of the two boundaries.
pub fn report(program: &dyn AnyProgram, request: Request) -> Result<String, Refusal> {
    if let Some(program) = program.downcast_ref::<nanopass::Program<Deterministic::Language>>()
        && let Some(Deterministic::FileForm::Scanner(_, _, rules)) =
            program.definitions().first().map(|it| it.node.form)
    {
        return match request {
            Request::Summary(None) => Ok(scanner::summary(rules)),
            Request::Graph(_) => Ok(scanner::graph(rules)),
            _ => Err(Refusal::Usage("--table and --trace are for a .mly file".into())),
        };
    }
    let file = program.downcast_ref::<nanopass::Program<Resolved::Language>>().and_then(|it| it.definitions().first());
    let Some(file @ &nanopass::Node { form: Resolved::FileForm::Grammar(_, _, symbols, productions), .. }) =
        file.map(|it| it.node)
    else {
        return Err(Refusal::Usage("there is no scanner or grammar to report on".into()));
    };
    let grammar = Grammar::new(symbols, productions);
    let study = Study { sets: Sets::new(&grammar), grammar };
    let too_large = |error: crate::lr::TooLarge| Refusal::TooLarge(error.at(file.span));
    match request {
        Request::Summary(technique) => study.summary(technique).map_err(too_large),
        Request::Graph(method) => Ok(study.graph(&study.parser(method).map_err(too_large)?)),
        Request::Trace { technique, start, tokens } => {
            let (entry, tokens) = study.input(start, tokens).map_err(Refusal::Usage)?;
            Ok(match technique {
                Technique::Ll1 => study.trace_ll1(entry, &tokens),
                Technique::Lr(method) => study.trace_lr(&study.parser(method).map_err(too_large)?, entry, &tokens),
            })
        }
    }
}

struct Study {
    grammar: Grammar,
    sets: Sets,
}

struct Parser {
    automaton: Automaton,
    table: Table,
}

impl Study {
    fn parser(&self, method: Method) -> Result<Parser, crate::lr::TooLarge> {
        let automaton = Automaton::new(&self.grammar, &self.sets, method)?;
        Ok(Parser { table: Table::new(&self.grammar, &automaton), automaton })
    }
}
