//! Merges the states that no input tells apart, then the groups of letters that no state does.
//!
//! This is Hopcroft's refinement. States start in one block for each accepted rule, and a block splits when a letter
//! takes only some of its states into another. The smaller half gets the new number, so a state moves log n times.

use std::collections::{BTreeMap, BTreeSet};

use crate::{Class, Dfa, Set, State};

impl Dfa {
    pub(crate) fn minimised(self) -> Dfa {
        let block_of = self.blocks();
        // Blocks are numbered by their first states, so the start stays at 0.
        let order: Set<usize> = block_of.iter().copied().collect();
        let renumber = |state: usize| order.get_index_of(&block_of[state]);
        let mut states = Vec::new();
        for (number, state) in self.states.iter().enumerate() {
            if renumber(number) == Some(states.len()) {
                states.push(State { next: state.next.iter().map(|&next| renumber(next?)).collect(), ..*state });
            }
        }
        Dfa { states, ..self }.with_fewest_groups()
    }

    /// For each state, the number of its block of equivalent states.
    fn blocks(&self) -> Vec<usize> {
        let mut rules = Set::default();
        let mut block_of: Vec<usize> = self.states.iter().map(|state| rules.insert_full(state.accepts).0).collect();
        let mut blocks = vec![BTreeSet::new(); rules.len()];
        let mut arrivals = vec![Vec::new(); self.states.len()];
        for (source, state) in self.states.iter().enumerate() {
            blocks[block_of[source]].insert(source);
            for (group, &next) in state.next.iter().enumerate() {
                if let Some(target) = next {
                    arrivals[target].push((group, source));
                }
            }
        }
        let mut pending: Vec<usize> = (0..blocks.len()).collect();
        while let Some(splitter) = pending.pop() {
            let mut entering: Vec<_> = blocks[splitter].iter().flat_map(|&state| &arrivals[state]).collect();
            entering.sort_unstable();
            for by_one_letter in entering.chunk_by(|a, b| a.0 == b.0) {
                let mut touched = BTreeMap::<usize, BTreeSet<usize>>::new();
                for &&(_, source) in by_one_letter {
                    touched.entry(block_of[source]).or_default().insert(source);
                }
                for (block, mut half) in touched {
                    half.iter().for_each(|state| _ = blocks[block].remove(state));
                    if half.len() > blocks[block].len() {
                        std::mem::swap(&mut half, &mut blocks[block]);
                    }
                    if !half.is_empty() {
                        half.iter().for_each(|&state| block_of[state] = blocks.len());
                        pending.push(blocks.len());
                        blocks.push(half);
                    }
                }
            }
        }
        block_of
    }

    fn with_fewest_groups(mut self) -> Dfa {
        let mut columns = Set::<Vec<Option<usize>>>::default();
        let mut groups = Vec::new();
        for (group, &letters) in self.groups.iter().enumerate() {
            let column = columns.insert_full(self.states.iter().map(|state| state.next[group]).collect()).0;
            groups.resize(columns.len(), Class::default());
            groups[column] = groups[column].union(letters);
        }
        for (number, state) in self.states.iter_mut().enumerate() {
            state.next = columns.iter().map(|column| column[number]).collect();
        }
        Dfa { groups, ..self }
    }
}
