//! Where values flow: from arguments to parameters, and from returns to continuations.
//!
//! Only top-level functions that are never passed as values have callers that are all known. What comes from anywhere
//! else, the heap included, could be anything.

use minicaml_base::{Atom, Boxed, Global, Kind, Label, Op, Test, Var};
use minicaml_ir::Cps;
use nanopass::{Definition, analysis};
use rustc_hash::FxHashMap;

use crate::optimise::known::{Origin, Origins, Shape};
use crate::optimise::recursion::Lambda;
use crate::usage::GlobalUsage;

/// How many values a function may return.
pub const MOST_RESULTS: usize = 4;

pub type NodeId = usize;

/// All that a node may hold.
#[derive(Clone, Copy, PartialEq, Default)]
pub enum Value {
    #[default]
    Nothing,
    Exactly(Atom, Option<Shape>),
    Shaped(Shape),
    Anything,
}

impl Value {
    pub fn shape(self) -> Option<Shape> {
        match self {
            Value::Exactly(_, shape) => shape,
            Value::Shaped(shape) => Some(shape),
            Value::Nothing | Value::Anything => None,
        }
    }

    fn or(self, other: Value) -> Value {
        match (self, other) {
            (Value::Nothing, only) | (only, Value::Nothing) => only,
            _ if self == other => self,
            _ => self.shape().filter(|_| self.shape() == other.shape()).map_or(Value::Anything, Value::Shaped),
        }
    }
}

/// A parameter, or a result of a function.
#[derive(Clone, Default)]
pub struct Node {
    pub value: Value,
    /// The part of that which comes from no other node.
    pub given: Value,
    pub to: Vec<NodeId>,
    pub from: Vec<NodeId>,
    /// Those of `from` that are passed to it as arguments. They have its type; the converse need not hold, since a
    /// function, a loop or what a call that never returns gives may be polymorphic.
    pub arguments: Vec<NodeId>,
    /// Something that we do not see passes or takes it, so it must stay as it is.
    pub pinned: bool,
    /// A call passes it, so it cannot be dropped.
    pub is_result: bool,
    /// It is used otherwise than by being passed on or taken apart.
    pub escapes: bool,
    pub taken_apart: bool,
    /// It is given an object that is made at run time.
    pub allocated: bool,
    /// Arithmetic shows that its type is this box.
    pub boxed: Option<Boxed>,
}

#[derive(Default)]
pub struct Graph {
    pub nodes: Vec<Node>,
    /// The first of the nodes for each function's parameters, and for its results.
    pub functions: FxHashMap<Global, (NodeId, NodeId)>,
    /// For each definition, the node of each parameter, and the first and the number of those of each label.
    pub variables: Vec<FxHashMap<Var, NodeId>>,
    pub labels: Vec<FxHashMap<Label, (NodeId, usize)>>,
    /// The results of two functions of which one calls the other in tail position.
    pub tail_calls: Vec<(NodeId, NodeId)>,
    /// Whether the program casts a value to a type that it need not have.
    pub has_magic: bool,
}

impl Graph {
    pub fn of(program: &[Definition<Cps::Def>]) -> Graph {
        let (mut build, usage) = (Build::new(Origins::of(program)), GlobalUsage::of(program));
        for f in Lambda::globals(program) {
            let Atom::Global(name) = f.name else { continue };
            let (params, results) = (build.graph.add(f.params.len()), build.graph.add(MOST_RESULTS));
            build.graph.functions.insert(name, (params, results));
            build.graph.nodes[results..].iter_mut().for_each(|node| node.is_result = true);
            if usage.escaping.contains(&name) {
                build.graph.nodes[params..].iter_mut().for_each(|node| node.pinned = true);
                build.graph.nodes[params..results].iter_mut().for_each(|node| node.value = Value::Anything);
            }
        }
        for definition in program {
            build.origins.forget_locals();
            build.def(definition.node);
            build.graph.variables.push(std::mem::take(&mut build.variables));
            build.graph.labels.push(std::mem::take(&mut build.labels));
        }
        let mut graph = build.graph;
        graph.nodes.iter_mut().for_each(|node| node.given = node.value);
        let mut work: Vec<NodeId> =
            (0..graph.nodes.len()).filter(|&id| graph.nodes[id].value != Value::Nothing).collect();
        while let Some(id) = work.pop() {
            for index in 0..graph.nodes[id].to.len() {
                let (value, next) = (graph.nodes[id].value, graph.nodes[id].to[index]);
                let wider = graph.nodes[next].value.or(value);
                work.extend((std::mem::replace(&mut graph.nodes[next].value, wider) != wider).then_some(next));
            }
        }
        graph
    }

    /// A call with the wrong number of arguments is behind a test of arity, and never made.
    pub fn takes(&self, f: Global, args: &[Atom]) -> bool {
        self.functions.get(&f).is_some_and(|(params, results)| results - params == args.len())
    }

    fn add(&mut self, count: usize) -> NodeId {
        self.nodes.resize(self.nodes.len() + count, Node::default());
        self.nodes.len() - count
    }

    fn link(&mut self, from: NodeId, to: NodeId) {
        self.nodes[from].to.push(to);
        self.nodes[to].from.push(from);
    }

    /// Which nodes are among those that `start` picks, or are reached from them.
    pub fn closure(
        &self,
        start: impl Fn(NodeId, &Node) -> bool,
        next: impl Fn(NodeId, &Node) -> &[NodeId],
    ) -> Vec<bool> {
        let mut reached = vec![false; self.nodes.len()];
        let mut work: Vec<NodeId> = (0..self.nodes.len()).filter(|&id| start(id, &self.nodes[id])).collect();
        while let Some(id) = work.pop() {
            if !std::mem::replace(&mut reached[id], true) {
                work.extend(next(id, &self.nodes[id]));
            }
        }
        reached
    }
}

analysis! {
    Build(origins: Origins<'a>): Cps {
        let graph: Graph;
        let variables: FxHashMap<Var, NodeId>;
        let labels: FxHashMap<Label, (NodeId, usize)>;
        let own_results: Option<NodeId>;
        // Variables that a test on this path has shown to be integers.
        let integers: Vec<Var>;

        Def {
            (function name params k _ body) => {
                let (first, results) = self.graph.functions[&name];
                self.variables.extend(params.iter().copied().zip(first..));
                self.labels.insert(k, (results, MOST_RESULTS));
                self.own_results = Some(results);
                self.term(body)
            }
            (define _ _ _ body) => {
                self.own_results = None;
                self.term(body)
            }
        }
        Term {
            (let x op args... rest) => {
                self.origins.locals.insert(x, Origin::Operation(op, args));
                match (op, args.first().and_then(|&object| self.node(object))) {
                    (Op::Field(_) | Op::FloatField(_) | Op::Tag | Op::Unbox(_), Some(id)) => {
                        self.graph.nodes[id].taken_apart = true
                    }
                    _ => self.atom_list(args),
                }
                self.graph.has_magic |= op == Op::Magic;
                if matches!(op, Op::Float(_) | Op::Word(_) | Op::Convert(_)) {
                    self.note_numbers(args);
                }
                self.term(rest)
            }
            (letrec group... _) => {
                self.origins.note_functions(group);
                descend!()
            }
            (cont k params _ _) => {
                self.add_label(k, params);
                descend!()
            }
            (loop points... _) => {
                points.iter().for_each(|point| self.add_label(point.name, point.params));
                descend!()
            }
            (jump k args...) => match self.labels.get(&k) {
                Some(&(first, _)) => self.pass(args, first),
                None => self.atom_list(args),
            },
            (call (Global f) args k [_]) if self.graph.takes(f, args) => {
                let (params, results) = self.graph.functions[&f];
                self.pass(args, params);
                self.returns(results, k);
            }
            (call [_] [_] k [_]) | (apply [_] [_] k [_]) => {
                if let Some(&(first, _)) = self.labels.get(&k) {
                    let node = &mut self.graph.nodes[first];
                    (node.value, node.is_result) = (Value::Anything, true);
                    node.pinned |= Some(first) == self.own_results;
                }
            }
            (if (IsNot {Kind::Int}) ((Var x)) [_] rest) if self.integers.len() < 32 => {
                self.atom(x.into());
                self.integers.push(x);
                self.term(rest);
                self.integers.pop();
            }
            (if {Test::Float(_) | Test::NotFloat(_) | Test::Word(_)} operands _ _) => {
                self.note_numbers(operands);
                descend!()
            }
        }
        Atom { atom => self.node(atom).into_iter().for_each(|id| self.graph.nodes[id].escapes = true) }
        // A handler: anything may be raised to it.
        Label {
            h => self.labels.get(&h).into_iter().for_each(|&(first, _)| {
                let node = &mut self.graph.nodes[first];
                (node.value, node.pinned) = (Value::Anything, true);
            }),
        }

        fn node(&self, atom: Atom) -> Option<NodeId> {
            self.variables.get(&atom.var()?).copied()
        }

        fn add_label(&mut self, k: Label, params: &[Var]) {
            let first = self.graph.add(params.len());
            self.labels.insert(k, (first, params.len()));
            self.variables.extend(params.iter().copied().zip(first..));
        }

        /// What is unboxed to be computed with is a number by its type. Unboxing alone does not show that:
        /// polymorphic code does it on the path where an array turns out to be flat.
        fn note_numbers(&mut self, operands: &[Atom]) {
            for &operand in operands {
                if let Some((Op::Unbox(boxed), &[x])) = self.origins.operation(operand) && let Some(id) = self.node(x) {
                    self.graph.nodes[id].boxed = Some(boxed);
                }
            }
        }

        fn pass(&mut self, args: &[Atom], first: NodeId) {
            for (&arg, to) in args.iter().zip(first..) {
                let is_integer = arg.var().is_some_and(|x| self.integers.contains(&x));
                if let Some(from) = self.node(arg).filter(|_| !is_integer) {
                    self.graph.link(from, to);
                    self.graph.nodes[to].arguments.push(from);
                    continue;
                }
                let shape = if is_integer { Some(Shape::Int) } else { self.origins.shape(arg) };
                let value = match shape {
                    _ if self.origins.is_static(arg) => Value::Exactly(arg, shape),
                    Some(shape) => Value::Shaped(shape),
                    None => Value::Anything,
                };
                let node = &mut self.graph.nodes[to];
                node.value = node.value.or(value);
                node.allocated |= matches!(value, Value::Shaped(Shape::Object(..)));
            }
        }

        fn returns(&mut self, results: NodeId, k: Label) {
            let Some(&(first, count)) = self.labels.get(&k) else {
                // To a function that we do not follow: this must stay a tail call.
                self.graph.nodes[results].pinned = true;
                return;
            };
            for (from, to) in (results..).zip(first..first + count) {
                self.graph.link(from, to);
                self.graph.nodes[to].is_result = true;
                self.graph.tail_calls.extend((Some(first) == self.own_results).then_some((from, to)));
            }
        }
    }
}
