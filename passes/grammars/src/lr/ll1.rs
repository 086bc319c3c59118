//! The table of a predictive parser, for comparison with the LR ones.

use std::collections::BTreeMap;

use super::{Grammar, Sets, Sym};

/// For a nonterminal and the next terminal, the productions to expand. A grammar is LL(1) if there are never two.
pub type Predictions = BTreeMap<(Sym, Sym), Vec<usize>>;

pub fn predictions(grammar: &Grammar, sets: &Sets) -> Predictions {
    let mut table = Predictions::new();
    for (index, production) in grammar.productions.iter().enumerate().take(grammar.written) {
        let (mut ahead, nullable) = sets.first_of(&production.right);
        if nullable {
            ahead.union_with(&sets.follow[production.left]);
        }
        ahead.ones().for_each(|terminal| table.entry((production.left, terminal)).or_default().push(index));
    }
    table
}
