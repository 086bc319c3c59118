//! The automaton of a grammar's items, by Knuth's construction.
//!
//! Only canonical LR(1) tells states apart by look-ahead. The other methods share the LR(0) states, and differ in the
//! terminals on which they reduce.

use std::collections::BTreeMap;

use minicaml_base::Diagnostic;
use nanopass::{Map, Set, Span, Terminal};

use super::{END, Grammar, Sets, Sym, Terminals, lalr};
use crate::STATE_LIMIT;

/// The most items that an automaton's states may have between them.
const ITEM_LIMIT: usize = 2_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Terminal)]
pub enum Method {
    Lr0,
    Slr,
    Lalr,
    Lr1,
}

/// A production, of which so many symbols have been seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Item {
    pub production: usize,
    pub dot: usize,
}

#[derive(Clone)]
pub struct Automaton {
    /// The first are the entries'.
    pub states: Vec<State>,
}

#[derive(Clone)]
pub struct State {
    /// The items that were not predicted. Their look-ahead is empty, except in LR(1).
    pub kernel: Vec<(Item, Terminals)>,
    pub edges: BTreeMap<Sym, usize>,
    /// The productions that are complete, and the terminals on which to reduce them.
    pub reductions: BTreeMap<usize, Terminals>,
}

pub struct TooLarge;

impl TooLarge {
    pub fn at(self, span: Span) -> Diagnostic {
        let message = format!("this grammar needs an automaton of over {STATE_LIMIT} states or {ITEM_LIMIT} items");
        Diagnostic::error(Span { end: span.start, ..span }, message)
    }
}

impl Automaton {
    pub fn new(grammar: &Grammar, sets: &Sets, method: Method) -> Result<Automaton, TooLarge> {
        let mut automaton = Automaton::of_items(grammar, (method == Method::Lr1).then_some(sets))?;
        for state in automaton.states.iter_mut().filter(|_| method != Method::Lr1) {
            for (&production, terminals) in &mut state.reductions {
                match method {
                    _ if production >= grammar.written => terminals.grow_and_insert(END),
                    Method::Lr0 => {
                        terminals.extend(grammar.terminals().filter(|&it| it == END || !sets.follow[it].is_clear()))
                    }
                    Method::Slr => terminals.union_with(&sets.follow[grammar.productions[production].left]),
                    Method::Lalr | Method::Lr1 => {}
                }
            }
        }
        if method == Method::Lalr {
            lalr::add_look_ahead(grammar, sets, &mut automaton);
        }
        Ok(automaton)
    }

    /// With `sets`, items have look-ahead.
    fn of_items(grammar: &Grammar, sets: Option<&Sets>) -> Result<Automaton, TooLarge> {
        let end = sets.map_or(Terminals::new(), |sets| sets.first[END].clone());
        let mut kernels: Set<_> =
            grammar.entries().map(|production| vec![(Item { production, dot: 0 }, end.clone())]).collect();
        let (mut states, mut size) = (Vec::new(), 0);
        while let Some(kernel) = kernels.get_index(states.len()).cloned() {
            let (mut moved, mut reductions) = (BTreeMap::<Sym, Vec<_>>::new(), BTreeMap::new());
            for (item, ahead) in closure(grammar, sets, &kernel) {
                size += 1;
                match grammar.productions[item.production].right.get(item.dot) {
                    Some(&symbol) => moved.entry(symbol).or_default().push((Item { dot: item.dot + 1, ..item }, ahead)),
                    None => _ = reductions.insert(item.production, ahead),
                }
            }
            let mut number = |mut items: Vec<(Item, Terminals)>| {
                items.sort_by_key(|&(item, _)| item);
                kernels.insert_full(items).0
            };
            let edges = moved.into_iter().map(|(symbol, items)| (symbol, number(items))).collect();
            states.push(State { kernel, edges, reductions });
            if kernels.len() > STATE_LIMIT || size > ITEM_LIMIT {
                return Err(TooLarge);
            }
        }
        Ok(Automaton { states })
    }
}

/// A kernel's items, and those that they predict.
fn closure(grammar: &Grammar, sets: Option<&Sets>, kernel: &[(Item, Terminals)]) -> Vec<(Item, Terminals)> {
    let starts = |symbol: Sym, ahead: Terminals| {
        grammar.alternatives[symbol].iter().map(move |&production| (Item { production, dot: 0 }, ahead.clone()))
    };
    let (mut predicted, mut pending) = (Map::<Sym, Terminals>::default(), kernel.to_vec());
    while let Some((item, outer)) = pending.pop() {
        let [next, ref rest @ ..] = grammar.productions[item.production].right[item.dot..] else { continue };
        if grammar.is_terminal(next) {
            continue;
        }
        let (mut ahead, nullable) = sets.map_or_else(Default::default, |sets| sets.first_of(rest));
        if nullable {
            ahead.union_with(&outer);
        }
        if predicted.get(&next).is_none_or(|known| !ahead.is_subset(known)) {
            predicted.entry(next).or_default().union_with(&ahead);
            pending.extend(starts(next, ahead));
        }
    }
    kernel.iter().cloned().chain(predicted.into_iter().flat_map(|(symbol, ahead)| starts(symbol, ahead))).collect()
}
