//! A grammar's states and parsing tables, as text and for Graphviz.

use nanopass::{Map, Set};

use super::layout::{columns, escaped};
use super::{Parser, Study};
use crate::lr::{Action, END, State, Sym, predictions};
use crate::writer::join;

impl Study {
    /// The kernel, and the empty productions that it predicts. Look-ahead is shown wherever there is any.
    fn items(&self, state: &State) -> Vec<Vec<String>> {
        let grammar = &self.grammar;
        let kernel = state.kernel.iter().map(|(item, ahead)| (item.production, item.dot, ahead));
        let empty =
            state.reductions.iter().filter(|&(&production, _)| grammar.productions[production].right.is_empty());
        let rows =
            kernel.chain(empty.map(|(&production, ahead)| (production, 0, ahead))).map(|(production, dot, ahead)| {
                let ahead = if dot == grammar.productions[production].right.len() {
                    &state.reductions[&production]
                } else {
                    ahead
                };
                let ahead = (!ahead.is_clear()).then(|| format!("{{{}}}", grammar.spell(ahead.ones())));
                std::iter::once(grammar.show(production, Some(dot))).chain(ahead).collect()
            });
        rows.collect()
    }

    pub(super) fn states(&self, parser: &Parser) -> String {
        let states = parser.automaton.states.iter().enumerate();
        states.map(|(number, state)| format!("State {number}\n{}", columns(self.items(state)))).collect()
    }

    /// Those that occur in a production, and the end of the input.
    fn used_terminals(&self) -> Vec<Sym> {
        self.grammar.terminals().filter(|&it| it == END || !self.sets.follow[it].is_clear()).collect()
    }

    fn grid(&self, corner: &str, symbols: &[Sym], rows: impl Iterator<Item = Vec<String>>) -> String {
        let heading = std::iter::once(corner).chain(symbols.iter().map(|&symbol| self.grammar.name(symbol)));
        columns(std::iter::once(heading.map(String::from).collect()).chain(rows))
    }

    pub(super) fn lr_table(&self, parser: &Parser, title: &str) -> String {
        let symbols: Vec<Sym> = self.used_terminals().into_iter().chain(self.grammar.nonterminals()).collect();
        let brief = |action| match action {
            Action::Shift(target) => format!("s{target}"),
            Action::Reduce(production) if production >= self.grammar.written => "acc".into(),
            Action::Reduce(production) => format!("r{production}"),
        };
        let mut losers = Map::<(usize, Sym), Vec<Action>>::default();
        for conflict in &parser.table.conflicts {
            losers.entry((conflict.state, conflict.terminal)).or_default().push(Action::Reduce(conflict.loser));
        }
        let rows = parser.automaton.states.iter().zip(&parser.table.rows).enumerate().map(|(number, (state, row))| {
            let cell = |&symbol: &Sym| match state.edges.get(&symbol) {
                Some(target) if !self.grammar.is_terminal(symbol) => target.to_string(),
                _ => join(
                    row.actions
                        .get(&symbol)
                        .into_iter()
                        .chain(losers.get(&(number, symbol)).into_iter().flatten())
                        .map(|&it| brief(it)),
                    "/",
                ),
            };
            std::iter::once(number.to_string()).chain(symbols.iter().map(cell)).collect()
        });
        format!("{title} table\n{}", self.grid("state", &symbols, rows))
    }

    pub(super) fn ll1_table(&self) -> String {
        let (table, terminals) = (predictions(&self.grammar, &self.sets), self.used_terminals());
        let rows = self.grammar.nonterminals().map(|symbol| {
            let cell = |&terminal: &Sym| join(table.get(&(symbol, terminal)).into_iter().flatten(), "/");
            std::iter::once(self.grammar.name(symbol).into()).chain(terminals.iter().map(cell)).collect()
        });
        format!("LL(1) table\n{}", self.grid("symbol", &terminals, rows))
    }

    /// A state with a conflict is red, and a goto is dashed.
    pub(super) fn graph(&self, parser: &Parser) -> String {
        let troubled: Set<usize> = parser.table.conflicts.iter().map(|conflict| conflict.state).collect();
        let mut text = "digraph grammar {\n  rankdir=LR;\n  node [shape=box, fontname=monospace];\n".to_owned();
        for (number, state) in parser.automaton.states.iter().enumerate() {
            let items: String = self.items(state).iter().map(|item| escaped(&item.join("  ")) + "\\l").collect();
            let colour = if troubled.contains(&number) { ", color=red" } else { "" };
            text += &format!("  {number} [label=\"{number}\\n{items}\"{colour}];\n");
            for (&symbol, target) in &state.edges {
                let style = if self.grammar.is_terminal(symbol) { "" } else { ", style=dashed" };
                text += &format!("  {number} -> {target} [label=\"{}\"{style}];\n", escaped(self.grammar.name(symbol)));
            }
        }
        text + "}\n"
    }
}
