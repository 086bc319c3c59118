//! Each conflict, with its items and a shortest input that reaches it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::layout::columns;
use super::{Parser, Study};
use crate::lr::{Action, Conflict, Sym, predictions};

/// A shortest input can be exponentially long.
const LONGEST_INPUT: usize = 200;

/// For each state that some input reaches, the length of the shortest, and the state and symbol before it.
type Routes = Vec<Option<(usize, Option<(usize, Sym)>)>>;

impl Study {
    pub(super) fn conflicts(&self, parser: &Parser) -> String {
        let routes = self.routes(parser);
        let explained: Vec<String> =
            parser.table.conflicts.iter().map(|it| self.explain(parser, &routes, it)).collect();
        explained.join("\n")
    }

    fn explain(&self, parser: &Parser, routes: &Routes, conflict: &Conflict) -> String {
        let (grammar, token) = (&self.grammar, self.grammar.name(conflict.terminal));
        let reduce = |production: usize| grammar.show(production, Some(grammar.productions[production].right.len()));
        let mut rows: Vec<Vec<String>> = match conflict.winner {
            Action::Reduce(production) => vec![vec!["reduce".into(), reduce(production)]],
            Action::Shift(target) => {
                let items = parser.automaton.states[target].kernel.iter();
                items.map(|(item, _)| vec!["shift".into(), grammar.show(item.production, Some(item.dot - 1))]).collect()
            }
        };
        rows.push(vec!["not reduce".into(), reduce(conflict.loser)]);
        let steps = std::iter::successors(routes[conflict.state].and_then(|it| it.1), |&(state, _)| routes[state]?.1);
        let mut stack: Vec<Sym> = steps.map(|(_, symbol)| symbol).collect();
        stack.reverse();
        let dotted =
            |symbols: &[Sym]| format!("{} . {token}", grammar.spell(symbols.iter().copied())).trim_start().to_owned();
        let input = match routes[conflict.state] {
            None => "none reaches this state".into(),
            Some((length, _)) if length > LONGEST_INPUT => format!("over {LONGEST_INPUT} tokens"),
            Some(_) => dotted(&self.shortest_input(&stack)),
        };
        rows.extend(routes[conflict.state].map(|_| vec!["stack".into(), dotted(&stack)]));
        rows.push(vec!["input".into(), input]);
        format!("State {}: {} conflict on {token}\n{}", conflict.state, conflict.kind(), columns(rows))
    }

    /// Dijkstra's algorithm, where an edge is as long as its symbol's shortest input.
    fn routes(&self, parser: &Parser) -> Routes {
        let mut routes = vec![None; parser.automaton.states.len()];
        let mut pending: BinaryHeap<_> =
            (0..self.grammar.entries().len()).map(|state| Reverse((0usize, state, None))).collect();
        while let Some(Reverse((length, state, before))) = pending.pop() {
            if routes[state].is_none() {
                routes[state] = Some((length, before));
                for (&symbol, &target) in &parser.automaton.states[state].edges {
                    let longer = self.sets.shortest[symbol].map(|(more, _)| length.saturating_add(more));
                    pending.extend(longer.map(|longer| Reverse((longer, target, Some((state, symbol))))));
                }
            }
        }
        routes
    }

    fn shortest_input(&self, symbols: &[Sym]) -> Vec<Sym> {
        let expand = |&symbol: &Sym| match self.sets.shortest[symbol] {
            _ if self.grammar.is_terminal(symbol) => vec![symbol],
            Some((1.., production)) => self.shortest_input(&self.grammar.productions[production].right),
            _ => Vec::new(),
        };
        symbols.iter().flat_map(expand).collect()
    }

    pub(super) fn ll1_conflicts(&self) -> String {
        let grammar = &self.grammar;
        let clashes = predictions(grammar, &self.sets).into_iter().filter(|(_, productions)| productions.len() > 1);
        let explained = clashes.map(|((symbol, terminal), productions)| {
            let rows = productions.iter().map(|&production| vec![grammar.show(production, None)]);
            format!("LL(1) conflict for {} on {}\n{}", grammar.name(symbol), grammar.name(terminal), columns(rows))
        });
        explained.collect::<Vec<_>>().join("\n")
    }
}
