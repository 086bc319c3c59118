//! What the shape of a function's graph says: an order for its blocks, its loops, and how often each block runs.
//!
//! All but the order are guesses, which only the speed of the code depends on.

/// How many times a loop is taken to go round.
const TURNS: f64 = 8.0;
/// The weight of a way into cold code, where an ordinary way has 1.
const COLD: f64 = 0.001;

/// What there is to know of one block. Blocks are numbered from 0, which is the entry.
#[derive(Default)]
pub struct Outline {
    pub successors: Vec<usize>,
    pub calls: bool,
    /// It ends in a failure or an exception.
    pub fails: bool,
    /// It is known to be seldom reached, as a handler is.
    pub rare: bool,
}

#[derive(Default)]
pub struct Facts {
    /// Each with its probability.
    pub successors: Vec<(usize, f64)>,
    pub predecessors: Vec<usize>,
    /// Its position in the order.
    pub rank: usize,
    /// Whether a loop comes back to it.
    pub is_head: bool,
    /// The head of the innermost loop round it, other than its own.
    pub enclosing: Option<usize>,
    depth: usize,
    pub cold: bool,
    /// Runs for each run of the function.
    pub frequency: f64,
}

pub struct Flow {
    /// The reachable blocks in reverse postorder: only an edge to a loop's head goes backward.
    pub order: Vec<usize>,
    facts: Vec<Facts>,
}

impl std::ops::Index<usize> for Flow {
    type Output = Facts;

    fn index(&self, block: usize) -> &Facts {
        &self.facts[block]
    }
}

impl Flow {
    pub fn new(outlines: &[Outline]) -> Flow {
        let mut order = Vec::with_capacity(outlines.len());
        postorder(outlines, 0, &mut vec![false; outlines.len()], &mut order);
        order.reverse();
        let mut facts: Vec<Facts> = outlines.iter().map(|_| Facts::default()).collect();
        for (rank, &block) in order.iter().enumerate() {
            facts[block].rank = rank;
            outlines[block].successors.iter().for_each(|&next| facts[next].predecessors.push(block));
        }
        let mut flow = Flow { order, facts };
        flow.find_loops();
        flow.find_cold(outlines);
        flow.estimate(outlines);
        flow
    }

    pub fn goes_back(&self, from: usize, to: usize) -> bool {
        self[to].rank <= self[from].rank
    }

    pub fn leaves_loop(&self, from: usize, to: usize) -> bool {
        let enters = self[to].is_head && !self.goes_back(from, to);
        self[to].depth - usize::from(enters) < self[from].depth
    }

    pub fn chance(&self, from: usize, to: usize) -> f64 {
        self[from].successors.iter().find(|&&(each, _)| each == to).map_or(0.0, |&(_, chance)| chance)
    }

    /// The head of the innermost loop that a block is in.
    pub fn head_of(&self, block: usize) -> Option<usize> {
        if self[block].is_head { Some(block) } else { self[block].enclosing }
    }

    /// A loop is what can reach a jump back to its head. Inner loops come first, and then count as one block.
    fn find_loops(&mut self) {
        let mut merged: Vec<usize> = (0..self.facts.len()).collect();
        for &head in self.order.iter().rev() {
            let latches = self[head].predecessors.iter().filter(|&&from| self.goes_back(from, head));
            let mut pending: Vec<usize> = latches.copied().collect();
            self.facts[head].is_head = !pending.is_empty();
            while let Some(mut block) = pending.pop() {
                while merged[block] != block {
                    merged[block] = merged[merged[block]];
                    block = merged[block];
                }
                if self[block].rank > self[head].rank {
                    merged[block] = head;
                    self.facts[block].enclosing = Some(head);
                    pending.extend(&self[block].predecessors);
                }
            }
        }
        for &block in &self.order {
            let outside = self[block].enclosing.map_or(0, |head| self[head].depth);
            self.facts[block].depth = outside + usize::from(self[block].is_head);
        }
    }

    /// Cold code is sure to fail, or follows only cold code. A loop is never cold: a handler may do a program's work.
    fn find_cold(&mut self, outlines: &[Outline]) {
        for &block in self.order.iter().rev() {
            let Outline { successors, fails, .. } = &outlines[block];
            self.facts[block].cold = *fails || !successors.is_empty() && successors.iter().all(|&next| self[next].cold);
        }
        for &block in &self.order[1..] {
            let Facts { cold, is_head, ref predecessors, .. } = self[block];
            self.facts[block].cold =
                !is_head && (cold || outlines[block].rare || predecessors.iter().all(|&from| self[from].cold));
        }
    }

    fn estimate(&mut self, outlines: &[Outline]) {
        self.facts[0].frequency = 1.0;
        for &block in &self.order {
            let ways = outlines[block].successors.iter().enumerate();
            let mut ways: Vec<_> = ways.map(|(nth, &to)| (to, self.weight(outlines, block, nth))).collect();
            let total: f64 = ways.iter().map(|&(_, weight)| weight).sum();
            let frequency = self[block].frequency * if self[block].is_head { TURNS } else { 1.0 };
            let frequency = frequency.clamp(1e-100, 1e100);
            for (to, weight) in &mut ways {
                *weight /= total;
                if !self.goes_back(block, *to) {
                    self.facts[*to].frequency += frequency * *weight;
                }
            }
            (self.facts[block].frequency, self.facts[block].successors) = (frequency, ways);
        }
    }

    fn enters_loop(&self, block: usize, successors: &[usize]) -> bool {
        matches!(*successors, [next] if self[next].is_head && !self.goes_back(block, next))
    }

    /// Programs seldom skip or leave a loop, and tend to avoid calls, base cases, and the first arm of a conditional.
    fn weight(&self, outlines: &[Outline], from: usize, nth: usize) -> f64 {
        let ways = &outlines[from].successors;
        let (to, is_first_arm) = (ways[nth], nth == 0 && ways.len() == 2);
        let end = match outlines[to] {
            Outline { calls: false, ref successors, .. } if successors.len() == 1 && !self[successors[0]].is_head => {
                &outlines[successors[0]]
            }
            _ => &outlines[to],
        };
        let bias = if is_first_arm { 0.8 } else { 1.0 };
        bias * match end {
            _ if self[to].cold => COLD,
            _ if self.leaves_loop(from, to) => 1.0 / (2.0 * TURNS),
            Outline { calls: false, successors, .. } if self.enters_loop(to, successors) => 3.0,
            // The slow case of an operation calls for help, and then goes on like the fast case.
            Outline { calls: true, successors, .. } if is_first_arm && !successors.is_empty() => 0.2,
            Outline { calls: true, .. } => 0.5,
            Outline { successors, .. } if successors.is_empty() => 0.45,
            _ => 1.0,
        }
    }
}

fn postorder(outlines: &[Outline], block: usize, seen: &mut [bool], order: &mut Vec<usize>) {
    if !std::mem::replace(&mut seen[block], true) {
        outlines[block].successors.iter().for_each(|&next| postorder(outlines, next, seen, order));
        order.push(block);
    }
}
