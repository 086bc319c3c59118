//! The one action of each state on each terminal. Conflicts are settled as yacc does.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use minicaml_grammars_ir::Associativity;

use super::{Automaton, END, ERROR, Grammar, Sym};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Shift(usize),
    Reduce(usize),
}

pub struct Table {
    pub rows: Vec<Row>,
    /// Those that precedence does not settle. A shift wins, or else the earlier production.
    pub conflicts: Vec<Conflict>,
    /// How many more there would be without precedence.
    pub settled: usize,
}

pub struct Row {
    pub actions: BTreeMap<Sym, Action>,
    /// The reduction that is all the state can do, and which it does without looking at a token.
    pub always: Option<usize>,
}

pub struct Conflict {
    pub state: usize,
    pub terminal: Sym,
    pub winner: Action,
    /// The production that is not reduced.
    pub loser: usize,
}

impl Conflict {
    pub fn kind(&self) -> &'static str {
        if let Action::Shift(_) = self.winner { "shift/reduce" } else { "reduce/reduce" }
    }
}

impl Table {
    pub fn new(grammar: &Grammar, automaton: &Automaton) -> Table {
        let mut table = Table { rows: Vec::new(), conflicts: Vec::new(), settled: 0 };
        for (number, state) in automaton.states.iter().enumerate() {
            let shifts = state.edges.range(grammar.terminals());
            let mut actions: BTreeMap<_, _> =
                shifts.map(|(&terminal, &target)| (terminal, Action::Shift(target))).collect();
            let mut forbidden = Vec::new();
            for (&production, terminal) in
                state.reductions.iter().flat_map(|(it, all)| all.ones().map(move |one| (it, one)))
            {
                let Some(&winner) = actions.get(&terminal) else {
                    actions.insert(terminal, Action::Reduce(production));
                    continue;
                };
                let levels = (winner, grammar.productions[production].level, grammar.precedences[terminal]);
                let (Action::Shift(_), Some(rule), Some((token, associativity))) = levels else {
                    table.conflicts.push(Conflict { state: number, terminal, winner, loser: production });
                    continue;
                };
                table.settled += 1;
                match (rule.cmp(&token), associativity) {
                    (Ordering::Less, _) | (Ordering::Equal, Associativity::Right) => {}
                    (Ordering::Equal, Associativity::Nonassoc) => forbidden.push(terminal),
                    _ => _ = actions.insert(terminal, Action::Reduce(production)),
                }
            }
            actions.retain(|terminal, action| matches!(action, Action::Reduce(_)) || !forbidden.contains(terminal));
            table.rows.push(Row { always: sole_reduction(&actions), actions });
        }
        table
    }

    /// The written productions that no state reduces.
    pub fn never_reduced(&self, grammar: &Grammar) -> Vec<usize> {
        let mut reduced = vec![false; grammar.productions.len()];
        for action in self.rows.iter().flat_map(|row| row.actions.values()) {
            if let Action::Reduce(production) = *action {
                reduced[production] = true;
            }
        }
        (0..grammar.written).filter(|&production| !reduced[production]).collect()
    }
}

impl Row {
    /// What the state does on a token, where `eof` also stands for the end of the input.
    pub fn action(&self, token: Sym, eof: Option<Sym>) -> Option<Action> {
        self.actions.get(&token).or_else(|| self.actions.get(&END).filter(|_| Some(token) == eof)).copied()
    }
}

fn sole_reduction(actions: &BTreeMap<Sym, Action>) -> Option<usize> {
    let (_, &first @ Action::Reduce(production)) = actions.iter().find(|&(&terminal, _)| terminal != ERROR)? else {
        return None;
    };
    actions.values().all(|&action| action == first).then_some(production)
}
