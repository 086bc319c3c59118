//! `minicaml grammar`

use std::path::PathBuf;

use minicaml_grammars::report::{self, GRAMMAR_BOUNDARY, Method, Refusal, Request, SCANNER_BOUNDARY, Technique};
use minicaml_syntax::FileKind;

use crate::{Compilation, Console, Failure, Report, Settings, Source};

#[derive(clap::Args)]
pub(crate) struct Grammar {
    /// A .mll or .mly file, or - for standard input, which is a grammar if a line starts with %%
    file: PathBuf,
    /// Also print this method's table, and its conflicts; with --dot or --trace, the method to use [default: lalr]
    #[arg(long, value_name = "METHOD", ignore_case = true)]
    table: Option<Table>,
    /// Instead, parse these tokens step by step, as in --trace 'NUM PLUS NUM'
    #[arg(long, value_name = "TOKENS", num_args = 1..)]
    trace: Option<Vec<String>>,
    /// The start symbol of the trace [default: the first]
    #[arg(long, value_name = "SYMBOL", requires = "trace")]
    start: Option<String>,
    /// Instead, print the automaton for Graphviz
    #[arg(long, conflicts_with = "trace")]
    dot: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Table {
    Ll1,
    Lr0,
    #[value(alias = "slr1")]
    Slr,
    #[value(alias = "lalr1")]
    Lalr,
    Lr1,
}

impl Grammar {
    pub fn carry_out(self, console: &mut Console) -> Result<(), Failure> {
        let mut sources = Source::read_all(std::slice::from_ref(&self.file), console.input)?;
        if self.file.as_os_str() == "-" {
            let is_grammar = sources[0].text.bytes().split(|&byte| byte == b'\n').any(|line| line.starts_with(b"%%"));
            sources[0].path = if is_grammar { "stdin.mly" } else { "stdin.mll" }.into();
        }
        let boundary = match sources[0].kind().filter(|_| !self.file.is_dir()) {
            Some(FileKind::Scanner) => SCANNER_BOUNDARY,
            Some(FileKind::Grammar) => GRAMMAR_BOUNDARY,
            _ => return Err(Failure::usage(format!("{} is no .mll or .mly file", self.file.display()))),
        };
        let asked = self.table.map(|table| match table {
            Table::Ll1 => Technique::Ll1,
            Table::Lr0 => Technique::Lr(Method::Lr0),
            Table::Slr => Technique::Lr(Method::Slr),
            Table::Lalr => Technique::Lr(Method::Lalr),
            Table::Lr1 => Technique::Lr(Method::Lr1),
        });
        let tokens = self.trace.map(|words| words.join(" "));
        let request = match (&tokens, asked.unwrap_or(Technique::Lr(Method::Lalr))) {
            (Some(tokens), technique) => Request::Trace { technique, start: self.start.as_deref(), tokens },
            _ if !self.dot => Request::Summary(asked),
            (_, Technique::Lr(method)) => Request::Graph(method),
            (_, Technique::Ll1) => return Err(Failure::usage("an LL(1) parser has no automaton to draw")),
        };
        let compilation = Compilation::new(sources, &Settings::default())?;
        match report::report(&*compilation.run(Some(boundary), |_| Ok(()))?.program, request) {
            Ok(text) => console.print(text),
            Err(Refusal::Usage(message)) => Err(Failure::usage(message)),
            Err(Refusal::TooLarge(error)) => Err(Failure::Refused(Report::new(vec![error], compilation.sources()))),
        }
    }
}
