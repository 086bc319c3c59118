//! Which parameters and results to pass in another form.

use minicaml_base::{Boxed, Op};

use super::graph::{Graph, MOST_RESULTS, Node, NodeId};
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
    let needed =
        graph.closure(|_, node| node.escapes || node.taken_apart || node.pinned || node.is_result, |node| &node.from);
    needed.into_iter().map(|needed| if needed { Passing::Whole } else { Passing::Dropped }).collect()
}

fn unbox(graph: &Graph, by_type: bool) -> Vec<Passing> {
    let allocated = graph.closure(|_, node| node.allocated, |node| &node.to);
    let opened = graph.closure(|_, node| node.taken_apart, |node| &node.from);
    let kinds = [Boxed::Float, Boxed::Int32, Boxed::Int64, Boxed::Nativeint];
    let typed = kinds.map(|kind| graph.closure(|_, node| by_type && node.boxed == Some(kind), |node| &node.types));
    let doubted = graph.closure(|_, node| node.given_other, |node| &node.to);
    let kind = |id: NodeId, node: &Node| match node.value.shape() {
        Some(Shape::Object(Op::Box(kind), _)) => Some(kind),
        _ if doubted[id] => None,
        _ => kinds.into_iter().zip(&typed).find_map(|(kind, typed)| typed[id].then_some(kind)),
    };
    let passing = |(id, node)| {
        kind(id, node).filter(|_| allocated[id] && opened[id]).map(|kind| Passing::Parts(Op::Box(kind), 1))
    };
    graph.nodes.iter().enumerate().map(|each| passing(each).unwrap_or(Passing::Whole)).collect()
}

fn flatten(graph: &Graph) -> Vec<Passing> {
    let allocated = graph.closure(|_, node| node.allocated, |node| &node.to);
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
        if graph.nodes[results + 1].value != super::graph::Value::Nothing {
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
