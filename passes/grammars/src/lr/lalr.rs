//! LALR(1) look-ahead for the LR(0) automaton, after DeRemer and Pennello.
//!
//! What may follow the edge (p, A) is what can be read just after it, perhaps past nullable symbols, and what may
//! follow each edge (p', B) where B -> β A γ leads from p' to p and γ is nullable. Both are inclusion constraints on a
//! graph.

use minicaml_base::digraph;
use nanopass::Set;

use super::{Automaton, END, Grammar, Sets, Sym, Terminals};

pub fn add_look_ahead(grammar: &Grammar, sets: &Sets, automaton: &mut Automaton) {
    let states = &automaton.states;
    let leaving = |state: usize| states[state].edges.keys().map(move |&symbol| (state, symbol));
    let gotos: Set<(usize, Sym)> =
        (0..states.len()).flat_map(leaving).filter(|edge| !grammar.is_terminal(edge.1)).collect();

    let (mut follow, mut reads) = (Vec::new(), Vec::new());
    for &(state, symbol) in &gotos {
        let target = states[state].edges[&symbol];
        let shifted = leaving(target).map(|(_, next)| next).filter(|&next| grammar.is_terminal(next));
        let accepts = states[target].reductions.keys().any(|&production| production >= grammar.written);
        follow.push(shifted.chain(accepts.then_some(END)).collect::<Terminals>());
        let nullable = leaving(target).filter(|&(_, next)| sets.is_nullable(next));
        reads.push(nullable.filter_map(|edge| gotos.get_index_of(&edge)).collect());
    }
    digraph::solve(&reads, &mut follow, Terminals::union_with);

    let (mut includes, mut lookback) = (vec![Vec::new(); gotos.len()], Vec::new());
    for (goto, &(origin, symbol)) in gotos.iter().enumerate() {
        for &production in &grammar.alternatives[symbol] {
            let right = &grammar.productions[production].right;
            let tail = right.iter().rposition(|&symbol| !sets.is_nullable(symbol)).unwrap_or(0);
            let mut state = origin;
            for (index, &next) in right.iter().enumerate() {
                if index >= tail
                    && let Some(inner) = gotos.get_index_of(&(state, next))
                {
                    includes[inner].push(goto);
                }
                state = states[state].edges[&next];
            }
            lookback.push((state, production, goto));
        }
    }
    digraph::solve(&includes, &mut follow, Terminals::union_with);

    for (state, production, goto) in lookback {
        automaton.states[state].reductions.entry(production).or_default().union_with(&follow[goto]);
    }
}
