//! Orders the blocks so that control mostly falls from one into the next, and puts cold ones last.
//!
//! ```text
//! entry test body exit   =>   entry body test exit
//! ```
//!
//! As Pettis and Hansen do, it links blocks into chains along the most frequent edges. A jump counts for more than a
//! branch, since falling through saves it altogether. So a loop is cut open at its test, which comes last.

use minicaml_machine::{Blocks, Heat};
use nanopass::pass;

use crate::flow::Flow;

const JUMP_BONUS: f64 = 1.5;

pass! {
    /// Orders the blocks so that control mostly falls through.
    pub OrderBlocks: Blocks -> Blocks {
        Def {
            (function name words blocks...) if blocks.len() > 1 => {
                let flow = super::flow_of(blocks);
                let order = order(&flow, blocks.len());
                let mut position = vec![0; blocks.len()];
                order.iter().enumerate().for_each(|(index, &block)| position[block] = index);
                let ordered = order.iter().map(|&block| {
                    let heat = if starts_loop(&flow, &position, block) { Heat::Loop } else { blocks[block].heat };
                    self.arena.node(blocks[block].span, Blocks::BlockForm { heat, ..blocks[block].form })
                });
                #(function name words {ordered.collect::<Vec<_>>()}...)
            }
        }
    }
}

/// Whether a block is worth aligning: many of a loop's turns branch back to it, and few fall through the padding.
fn starts_loop(flow: &Flow, position: &[usize], block: usize) -> bool {
    let runs = |comes: &dyn Fn(usize) -> bool| -> f64 {
        let edges = flow[block].predecessors.iter().filter(|&&from| comes(position[from]));
        edges.map(|&from| flow[from].frequency * flow.chance(from, block)).sum()
    };
    flow.head_of(block).is_some_and(|head| {
        let back = runs(&|from| from >= position[block]);
        back > flow[head].frequency / 4.0 && back > 2.0 * runs(&|from| from + 1 == position[block])
    })
}

fn order(flow: &Flow, count: usize) -> Vec<usize> {
    let mut edges = Vec::new();
    for &from in &flow.order {
        let ways = flow[from].successors.iter().filter(|&&(to, _)| to != 0 && flow[to].cold == flow[from].cold);
        let weight = flow[from].frequency * if ways.clone().count() == 1 { JUMP_BONUS } else { 1.0 };
        edges.extend(ways.map(|&(to, chance)| (weight * chance, from, to)));
    }
    edges.sort_by(|a, b| b.0.total_cmp(&a.0));

    // The first and the last block of a chain know each other.
    let mut other_end: Vec<usize> = (0..count).collect();
    let (mut next, mut is_first) = (vec![None; count], vec![true; count]);
    for (_, from, to) in edges {
        if next[from].is_none() && is_first[to] && other_end[from] != to {
            let (first, last) = (other_end[from], other_end[to]);
            (other_end[first], other_end[last]) = (last, first);
            (next[from], is_first[to]) = (Some(to), false);
        }
    }
    let mut firsts: Vec<usize> = flow.order.iter().copied().filter(|&block| is_first[block]).collect();
    firsts.sort_by_key(|&block| block != 0 && flow[block].cold);
    firsts.into_iter().flat_map(|first| std::iter::successors(Some(first), |&block| next[block])).collect()
}
