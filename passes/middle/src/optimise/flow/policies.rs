//! Which parameters and results to pass in another form.

use minicaml_base::{Boxed, Op};

use super::graph::{Graph, MOST_RESULTS, Node, NodeId, Value};
use crate::optimise::known::Shape;

/// Drops a parameter that is at most passed on to others like it.
pub const DROP: u8 = 0;
/// Passes a number without its box, where it is boxed for the occasion and unboxed again.
pub const UNBOX: u8 = 1;
/// The same, also where only its type says that every argument is such a box. The fields of a flattened block may have
/// no one type, so this comes before `FLATTEN`.
pub const UNBOX_BY_TYPE: u8 = 2;
/// Passes the fields of a block that is only made to be taken apart.
pub const FLATTEN: u8 = 3;

#[derive(Clone, Copy, PartialEq)]
pub enum Passing {
    Whole,
    Dropped,
    /// As so many operands of the operation that builds it.
    Parts(Op, u32),
}

pub fn decide(policy: u8, graph: &Graph) -> Vec<Passing> {
    let mut passing = match policy {
        DROP => drop_unused(graph),
        FLATTEN => flatten(graph),
        _ => unbox(graph, policy == UNBOX_BY_TYPE),
    };
    settle(graph, &mut passing, policy == FLATTEN);
    passing
}

fn drop_unused(graph: &Graph) -> Vec<Passing> {
    let needed = graph
        .closure(|_, node| node.escapes || node.taken_apart || node.pinned || node.is_result, |_, node| &node.from);
    needed.into_iter().map(|needed| if needed { Passing::Whole } else { Passing::Dropped }).collect()
}

fn unbox(graph: &Graph, by_type: bool) -> Vec<Passing> {
    let allocated = graph.closure(|_, node| node.allocated, |_, node| &node.to);
    let opened = graph.closure(|_, node| node.taken_apart, |_, node| &node.from);
    let kinds = [Boxed::Float, Boxed::Int32, Boxed::Int64, Boxed::Nativeint];
    let mut passing = vec![Passing::Whole; graph.nodes.len()];
    for kind in kinds.into_iter().filter(|&kind| graph.nodes.iter().any(|node| is_box(node.given, kind))) {
        let boxes = boxes(graph, kind, by_type && !graph.has_magic);
        for id in (0..passing.len()).filter(|&id| boxes[id] && allocated[id] && opened[id]) {
            passing[id] = Passing::Parts(Op::Box(kind), 1);
        }
    }
    passing
}

fn is_box(value: Value, kind: Boxed) -> bool {
    matches!(value.shape(), Some(Shape::Object(Op::Box(own), _)) if own == kind)
}

/// The nodes that only ever hold this kind of box: by their use, or because nothing else flows to them.
fn boxes(graph: &Graph, kind: Boxed, by_type: bool) -> Vec<bool> {
    let typed = graph.closure(|_, node| by_type && node.boxed == Some(kind), |_, node| &node.arguments);
    let is_given_other = |_, node: &Node| node.given != Value::Nothing && !is_box(node.given, kind);
    let mixed = graph.closure(is_given_other, |id, node| if typed[id] { &[] } else { &node.to });
    typed.iter().zip(mixed).map(|(&typed, mixed)| typed || !mixed).collect()
}

fn flatten(graph: &Graph) -> Vec<Passing> {
    let allocated = graph.closure(|_, node| node.allocated, |_, node| &node.to);
    let mut passing = vec![Passing::Whole; graph.nodes.len()];
    for (id, node) in graph.nodes.iter().enumerate().filter(|&(id, node)| allocated[id] && !node.escapes) {
        if let Some(Shape::Object(op @ Op::Block(_), count)) = node.value.shape()
            && count as usize <= MOST_RESULTS
        {
            passing[id] = Passing::Parts(op, count);
        }
    }
    // Results are flattened only once, so that they stay few.
    for &(_, results) in graph.functions.values() {
        if graph.nodes[results + 1].value != Value::Nothing {
            passing[results..results + MOST_RESULTS].fill(Passing::Whole);
        }
    }
    passing
}

/// Gives up until tail calls agree with their callers. A block may be compared by identity, so it must also never need
/// building again: one that flows to where it is whole stays whole.
fn settle(graph: &Graph, passing: &mut [Passing], keep_identity: bool) {
    let mut bound_to = vec![Vec::new(); passing.len()];
    for &(callee, caller) in &graph.tail_calls {
        bound_to[callee].push(caller);
        bound_to[caller].push(callee);
    }
    let differs = |id: NodeId| bound_to[id].iter().any(|&other| passing[other] != passing[id]);
    let is_whole = |id: NodeId| passing[id] == Passing::Whole || graph.nodes[id].pinned || differs(id);
    let mut work: Vec<NodeId> = (0..passing.len()).filter(|&id| is_whole(id)).collect();
    work.iter().for_each(|&id| passing[id] = Passing::Whole);
    while let Some(id) = work.pop() {
        for &other in bound_to[id].iter().chain(graph.nodes[id].from.iter().filter(|_| keep_identity)) {
            work.extend((std::mem::replace(&mut passing[other], Passing::Whole) != Passing::Whole).then_some(other));
        }
    }
}
