//! A parse of a list of tokens, a step on each line. The LR trace does what the generated parser does, recovery too.

use minicaml_base::nearest;
use minicaml_grammars_ir::EOF;

use super::Study;
use super::layout::columns;
use crate::lr::{Action, END, ERROR, Sym, Table, predictions};
use crate::writer::join;

/// A settled conflict can make a parser go round without reading. A trace gives up after this many steps on one token.
const STEP_LIMIT: usize = 500;
/// How many symbols of the stack and of the input a line shows.
const SHOWN: usize = 12;

struct Trace<'t> {
    study: &'t Study,
    input: &'t [Sym],
    rows: Vec<Vec<String>>,
    /// The steps since a token was last taken.
    idle: usize,
}

impl Trace<'_> {
    fn next(&self) -> Sym {
        self.input.first().copied().unwrap_or(END)
    }

    fn advance(&mut self) {
        (self.input, self.idle) = (&self.input[1..], 0);
    }

    fn note(&mut self, stack: impl DoubleEndedIterator<Item = String>, action: impl Into<String>) {
        let abridged = |mut words: Vec<String>| {
            words.iter_mut().skip(SHOWN).for_each(|word| *word = "...".into());
            words
        };
        let input = self.input.iter().chain(&[END]).take(SHOWN + 1).map(|&token| self.study.grammar.name(token).into());
        let (stack, input) = (abridged(stack.rev().take(SHOWN + 1).collect()), abridged(input.collect()));
        self.rows.push(vec![join(stack.iter().rev(), " "), input.join(" "), action.into()]);
        self.idle += 1;
    }
}

impl Study {
    /// The index of an entry, and the terminals that the words name.
    pub(super) fn input(&self, start: Option<&str>, words: &str) -> Result<(usize, Vec<Sym>), String> {
        let grammar = &self.grammar;
        let position = |word: &str, names: &[&str], what: &str| {
            let hint =
                || nearest(word, names.iter().copied()).map_or(String::new(), |it| format!("; did you mean `{it}`?"));
            names
                .iter()
                .position(|&name| name == word)
                .ok_or_else(|| format!("the grammar has no {what} `{word}`{}", hint()))
        };
        let entries = Vec::from_iter(grammar.entries().map(|entry| grammar.name(grammar.productions[entry].right[0])));
        let tokens = Vec::from_iter(grammar.terminals().skip(ERROR + 1).map(|terminal| grammar.name(terminal)));
        let input = words.split([' ', '\t', '\n', ',']).filter(|word| !word.is_empty());
        let input = input.map(|word| position(word, &tokens, "token").map(|index| ERROR + 1 + index));
        Ok((start.map_or(Ok(0), |start| position(start, &entries, "start symbol"))?, input.collect::<Result<_, _>>()?))
    }

    fn trace<'t>(&'t self, input: &'t [Sym]) -> Trace<'t> {
        Trace { study: self, input, rows: vec![["stack", "input", "action"].map(String::from).into()], idle: 0 }
    }

    pub(super) fn trace_lr(&self, parser: &super::Parser, entry: usize, input: &[Sym]) -> String {
        let (grammar, mut trace, Table { rows, .. }) = (&self.grammar, self.trace(input), &parser.table);
        let (eof, mut stack, mut after_error) = (grammar.find(EOF), vec![(None, entry)], false);
        let show = |&(symbol, state): &(Option<Sym>, usize)| {
            symbol.map_or(state.to_string(), |it| format!("{} {state}", grammar.name(it)))
        };
        let recovery =
            |state: usize| if let Some(&Action::Shift(to)) = rows[state].actions.get(&ERROR) { Some(to) } else { None };
        let ending = loop {
            let (row, token) = (&rows[stack[stack.len() - 1].1], trace.next());
            match row.always.map(Action::Reduce).or_else(|| row.action(token, eof)) {
                _ if trace.idle > STEP_LIMIT => break "stop: the parser goes round without reading",
                Some(Action::Reduce(production)) if production >= grammar.written => break "accept",
                Some(Action::Reduce(index)) => {
                    trace.note(stack.iter().map(show), format!("reduce {}", grammar.show(index, None)));
                    let production = &grammar.productions[index];
                    stack.truncate(stack.len() - production.right.len());
                    let target = parser.automaton.states[stack[stack.len() - 1].1].edges[&production.left];
                    stack.push((Some(production.left), target));
                }
                Some(Action::Shift(target)) => {
                    trace.note(stack.iter().map(show), format!("shift {}", grammar.name(token)));
                    trace.advance();
                    stack.push((Some(token), target));
                    after_error = false;
                }
                None if after_error && (token == END || Some(token) == eof) => {
                    break "reject: the input ends during recovery";
                }
                None if after_error => {
                    trace.note(stack.iter().map(show), format!("discard {}", grammar.name(token)));
                    trace.advance();
                }
                None => {
                    let found =
                        stack.iter().enumerate().rev().find_map(|(depth, &(_, state))| Some((depth, recovery(state)?)));
                    let Some((depth, target)) = found else { break "reject: syntax error" };
                    trace.note(
                        stack.iter().map(show),
                        format!("syntax error: back to state {}, and shift error", stack[depth].1),
                    );
                    stack.splice(depth + 1.., [(Some(ERROR), target)]);
                    after_error = true;
                }
            }
        };
        trace.note(stack.iter().map(show), ending);
        columns(trace.rows)
    }

    /// The stack holds what is still expected, with the next on the right. A conflict goes to the earlier production.
    pub(super) fn trace_ll1(&self, entry: usize, input: &[Sym]) -> String {
        let (grammar, mut trace, table) = (&self.grammar, self.trace(input), predictions(&self.grammar, &self.sets));
        let mut stack = vec![END, grammar.productions[grammar.written + entry].right[0]];
        let show = |&symbol: &Sym| grammar.name(symbol).to_owned();
        let ending = loop {
            let (top, token) = (stack[stack.len() - 1], trace.next());
            match table.get(&(top, token)) {
                _ if trace.idle > STEP_LIMIT => break "stop: the grammar is left-recursive",
                _ if (top, token) == (END, END) => break "accept",
                _ if top == token => {
                    trace.note(stack.iter().map(show), format!("match {}", grammar.name(token)));
                    trace.advance();
                    stack.pop();
                }
                Some(productions) => {
                    trace.note(stack.iter().map(show), format!("expand {}", grammar.show(productions[0], None)));
                    stack.pop();
                    stack.extend(grammar.productions[productions[0]].right.iter().rev());
                }
                None => break "reject: syntax error",
            }
        };
        trace.note(stack.iter().map(show), ending);
        columns(trace.rows)
    }
}
