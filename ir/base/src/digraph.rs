//! Strongly connected components, and DeRemer and Pennello's solution of inclusion constraints over them.
//!
//! A graph is the list of each vertex's successors.

/// The components by Tarjan's algorithm. Each comes after those that it reaches, and lists its vertices in order.
pub fn components(successors: &[Vec<usize>]) -> Vec<Vec<usize>> {
    const DONE: usize = usize::MAX;
    fn visit(
        vertex: usize,
        graph: &[Vec<usize>],
        low: &mut [usize],
        stack: &mut Vec<usize>,
        found: &mut Vec<Vec<usize>>,
    ) {
        stack.push(vertex);
        let depth = stack.len();
        low[vertex] = depth;
        for &next in &graph[vertex] {
            if low[next] == 0 {
                visit(next, graph, low, stack, found);
            }
            low[vertex] = low[vertex].min(low[next]);
        }
        if low[vertex] == depth {
            let mut component = stack.split_off(depth - 1);
            component.iter().for_each(|&member| low[member] = DONE);
            component.sort_unstable();
            found.push(component);
        }
    }
    let (mut low, mut stack, mut found) = (vec![0; successors.len()], Vec::new(), Vec::new());
    for vertex in 0..successors.len() {
        if low[vertex] == 0 {
            visit(vertex, successors, &mut low, &mut stack, &mut found);
        }
    }
    found
}

/// Grows `sets` to the least solution of `sets[x] ⊇ sets[y]` for every edge from x to y, with one `union` per edge.
pub fn solve<S: Clone + Default>(successors: &[Vec<usize>], sets: &mut [S], union: impl Fn(&mut S, &S)) {
    for component in components(successors) {
        let mut whole = std::mem::take(&mut sets[component[0]]);
        for &member in &component {
            union(&mut whole, &sets[member]);
            successors[member].iter().for_each(|&next| union(&mut whole, &sets[next]));
        }
        component[1..].iter().for_each(|&member| sets[member] = whole.clone());
        sets[component[0]] = whole;
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_cycle_shares_what_it_reaches() {
        let graph = [vec![1], vec![2], vec![1, 3], vec![], vec![4]];
        assert_eq!(super::components(&graph), [vec![3], vec![1, 2], vec![0], vec![4]]);
        let mut sets = [1u8, 2, 4, 8, 16];
        super::solve(&graph, &mut sets, |set, other| *set |= other);
        assert_eq!(sets, [15, 14, 14, 8, 16]);
    }
}
