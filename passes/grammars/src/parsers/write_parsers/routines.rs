//! The text of a parser's routines. Each takes the parse in progress, `p`, and its values `v0`, `v1`, ...

use minicaml_grammars_ir::Ascending::{Branch, Routine, Step, StepForm, Symbols};
use minicaml_grammars_ir::EOF;
use nanopass::{Map, Set, Symbol};

use crate::writer::join;

/// A test for more tokens than this is a function, which the states share.
const FEW_TOKENS: usize = 6;

pub struct Routines<'i> {
    entries: &'i [Symbol],
    /// Each token, and whether it has a value.
    tokens: Map<Symbol, bool>,
    /// Whether the parser keeps track of its symbols.
    tracks: bool,
    /// The library's module for that kind of parser.
    library: &'static str,
    shared: Set<&'i [Symbol]>,
}

impl<'i> Routines<'i> {
    pub fn new(symbols: Symbols<'i>, tracks: bool) -> Self {
        let tokens = symbols.terminals.iter().filter(|it| it.token).map(|it| (it.name, it.payload.is_some())).collect();
        let library = if tracks { "Yy_tracker" } else { "Yy_parser" };
        Routines { entries: symbols.entries, tokens, tracks, library, shared: Set::default() }
    }

    pub fn definitions(&mut self, routines: &[Routine<'i>]) -> String {
        let routine = |it: &Routine<'i>| format!("{} = {}", call(it.name, it.values), self.step(it.body));
        let routines = join(routines.iter().map(routine), " and ");
        let tests = self
            .shared
            .iter()
            .enumerate()
            .map(|(index, tokens)| format!("let yy_among_{index} t = {}", self.test(tokens)));
        let entries = self.entries.iter().enumerate().map(|(state, entry)| {
            format!(
                "let {entry} yy_lexer yy_lexbuf = {}.run yy_lexer yy_lexbuf parse_error yy_state_{state}",
                self.library
            )
        });
        let eof = Vec::from_iter(self.tokens.get_key_value(&Symbol::new(EOF)).map(|(&eof, _)| eof));
        let is_end = if self.tracks { format!("let yy_is_end t = {}", self.test(&eof)) } else { String::new() };
        format!("{is_end} {} let rec {routines} {}", join(tests, " "), join(entries, " "))
    }

    fn step(&mut self, step: Step<'i>) -> String {
        let library = self.library;
        match step.form {
            StepForm::Look(branches, otherwise) => self.look(branches, otherwise),
            StepForm::Shift(next) => format!("{library}.shift p; {}", self.step(next)),
            StepForm::Reduce(production, length, values, next) => {
                let arguments = if values.is_empty() { "()".into() } else { variables(values) };
                let action = format!("let v0 = yy_action_{production} {arguments} in");
                match self.step(next) {
                    next if self.tracks => format!("{library}.reduce p {length}; {action} {library}.reduced p; {next}"),
                    next => format!("{action} {next}"),
                }
            }
            StepForm::Call(callee, values, [only]) => {
                format!("let v0 = {} in {}", call(callee, values), self.step(only.step))
            }
            StepForm::Call(callee, values, landings) => {
                let cases = landings
                    .iter()
                    .map(|landing| format!("{} -> ({})", tagged(landing.tag, 0), self.step(landing.step)));
                format!("match {} with {}", call(callee, values), join(cases, " | "))
            }
            StepForm::Jump(callee, values) => call(callee, values),
            StepForm::Return(tag, value) => tagged(tag, value),
            StepForm::Catch(attempt, recovery) => {
                format!("{library}.catch p (fun () -> {}) (fun () -> {})", self.step(attempt), self.step(recovery))
            }
            StepForm::Skip(next) => format!("{library}.skip p (yy_is_end t); {}", self.step(next)),
            StepForm::Fail => format!("{library}.fail p"),
        }
    }

    fn look(&mut self, branches: &[Branch<'i>], otherwise: Step<'i>) -> String {
        let (mut cases, mut tests, mut covered) = (String::new(), String::new(), 0);
        for branch in branches {
            let step = self.step(branch.step);
            if branch.tokens.len() > FEW_TOKENS {
                tests += &format!("if yy_among_{} t then ({step}) else ", self.shared.insert_full(branch.tokens).0);
            } else {
                cases += &format!("| {} -> ({step}) ", self.pattern(branch.tokens));
                covered += branch.tokens.len();
            }
        }
        if covered == 0 || covered < self.tokens.len() {
            cases += &format!("| _ -> {tests} ({})", self.step(otherwise));
        }
        format!("let t : Yy.t = {}.peek p in match t with {cases}", self.library)
    }

    /// A token that is alone gives its value to `v0`.
    fn pattern(&self, tokens: &[Symbol]) -> String {
        let value = if tokens.len() == 1 { "v0" } else { "_" };
        join(
            tokens.iter().map(|it| format!("Yy.{it} {}", if self.tokens.get(it) == Some(&true) { value } else { "" })),
            " | ",
        )
    }

    /// Whether `t` is one of the tokens.
    fn test(&self, tokens: &[Symbol]) -> String {
        match tokens.len() {
            0 => "false".into(),
            all if all == self.tokens.len() => "true".into(),
            _ => format!("(match t with {} -> true | _ -> false)", self.pattern(tokens)),
        }
    }
}

/// A grammar's symbols may have dots and dollars in them.
pub fn identifier(symbol: Symbol) -> String {
    symbol.as_str().replace('\'', "'q").replace('.', "'d").replace('$', "'s")
}

fn call(routine: Symbol, values: &[usize]) -> String {
    format!("yy_{} p {}", identifier(routine), variables(values))
}

fn variables(values: &[usize]) -> String {
    join(values.iter().map(|value| format!("v{value}")), " ")
}

fn tagged(tag: Option<Symbol>, value: usize) -> String {
    tag.map_or(format!("v{value}"), |tag| format!("`Yy_{} v{value}", identifier(tag)))
}
