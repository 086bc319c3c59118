//! Nullable symbols, FIRST and FOLLOW, and the shortest input of each symbol.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use minicaml_base::digraph;

use super::{END, Grammar, Sym};

pub type Terminals = fixedbitset::FixedBitSet;

/// Each has an entry for every symbol.
pub struct Sets {
    /// The length of the shortest string of terminals that a symbol derives, if it derives any, and the production
    /// that starts the derivation. A terminal's production means nothing.
    pub shortest: Vec<Option<(usize, usize)>>,
    pub first: Vec<Terminals>,
    pub follow: Vec<Terminals>,
}

impl Sets {
    pub fn new(grammar: &Grammar) -> Sets {
        let empty = vec![Terminals::with_capacity(grammar.terminals().len()); grammar.names.len()];
        let mut sets = Sets { shortest: shortest(grammar), first: empty.clone(), follow: empty };

        // FIRST(a) holds FIRST(x) if a -> α x β and α is nullable.
        let mut includes = vec![Vec::new(); grammar.names.len()];
        for production in &grammar.productions {
            let nullable = production.right.iter().take_while(|&&symbol| sets.is_nullable(symbol)).count();
            includes[production.left].extend(production.right.iter().take(nullable + 1));
        }
        grammar.terminals().for_each(|terminal| sets.first[terminal].insert(terminal));
        digraph::solve(&includes, &mut sets.first, Terminals::union_with);

        // FOLLOW(x) holds FIRST(β) if a -> α x β, and FOLLOW(a) too if β is nullable.
        let mut includes = vec![Vec::new(); grammar.names.len()];
        let reachable = reachable(grammar, |_| true);
        for production in grammar.productions.iter().filter(|production| reachable[production.left]) {
            for (index, &symbol) in production.right.iter().enumerate() {
                let (first, nullable) = sets.first_of(&production.right[index + 1..]);
                sets.follow[symbol].union_with(&first);
                includes[symbol].extend(nullable.then_some(production.left));
            }
        }
        grammar.entries().for_each(|entry| sets.follow[grammar.productions[entry].left].insert(END));
        digraph::solve(&includes, &mut sets.follow, Terminals::union_with);
        sets
    }

    pub fn is_nullable(&self, symbol: Sym) -> bool {
        matches!(self.shortest[symbol], Some((0, _)))
    }

    /// FIRST of a string of symbols, and whether it is nullable.
    pub fn first_of(&self, symbols: &[Sym]) -> (Terminals, bool) {
        let mut first = Terminals::with_capacity(self.first[END].len());
        let nullable = symbols.iter().all(|&symbol| {
            first.union_with(&self.first[symbol]);
            self.is_nullable(symbol)
        });
        (first, nullable)
    }

    /// For each symbol, whether it takes part in deriving some input.
    pub fn useful(&self, grammar: &Grammar) -> Vec<bool> {
        reachable(grammar, |right| right.iter().all(|&symbol| self.shortest[symbol].is_some()))
    }
}

/// Knuth's generalisation of Dijkstra's algorithm: a production is ready when all its symbols are.
fn shortest(grammar: &Grammar) -> Vec<Option<(usize, usize)>> {
    let mut users = vec![Vec::new(); grammar.names.len()];
    let mut ready: BinaryHeap<_> = grammar.terminals().map(|terminal| Reverse((1, terminal, 0))).collect();
    let mut waiting = Vec::new();
    for (index, production) in grammar.productions.iter().enumerate() {
        production.right.iter().for_each(|&symbol| users[symbol].push(index));
        ready.extend(production.right.is_empty().then_some(Reverse((0, production.left, index))));
        waiting.push((production.right.len(), 0usize));
    }
    let mut shortest = vec![None; grammar.names.len()];
    while let Some(Reverse((length, symbol, production))) = ready.pop() {
        if shortest[symbol].is_some() {
            continue;
        }
        shortest[symbol] = Some((length, production));
        for &user in &users[symbol] {
            let (missing, sum) = &mut waiting[user];
            (*missing, *sum) = (*missing - 1, sum.saturating_add(length));
            ready.extend((*missing == 0).then_some(Reverse((*sum, grammar.productions[user].left, user))));
        }
    }
    shortest
}

/// For each symbol, whether an entry leads to it through productions whose right sides are `usable`.
fn reachable(grammar: &Grammar, usable: impl Fn(&[Sym]) -> bool) -> Vec<bool> {
    let mut reached = vec![false; grammar.names.len()];
    let mut pending: Vec<Sym> = grammar.entries().map(|entry| grammar.productions[entry].left).collect();
    while let Some(symbol) = pending.pop() {
        if !std::mem::replace(&mut reached[symbol], true) {
            let rights = grammar.alternatives[symbol].iter().map(|&index| &grammar.productions[index].right);
            pending.extend(rights.filter(|right| usable(right)).flatten());
        }
    }
    reached
}
