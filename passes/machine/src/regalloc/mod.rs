//! Gives every variable a register or a slot of the frame, at each point where it is live.
//!
//! ```text
//! (call (y) f (1)) (return y x)
//!   =>   (move slot0 x@r3) (move r3 1) (call (y@r3) f (1) (x@slot0)) (move r4 x@slot0) (return y@r3 x@r4)
//! ```
//!
//! [`graph`] cuts a function into blocks, and [`liveness`] finds the next use of each variable. [`assign`] then walks
//! forward, and saves a variable only when its register is needed. Where paths meet, [`joins`] follows the one that is
//! taken most. This file writes the decisions into the code.

mod assign;
mod choose;
mod graph;
mod joins;
mod liveness;
mod moves;
mod registers;
mod state;

use minicaml_base::{Context, Label, Var};
use minicaml_machine::Allocated::Term;
use minicaml_machine::{Allocated, Class, Description, Heat, Location, Machine, Placed};
use nanopass::{Symbol, pass};

use assign::Assignment;
use graph::{Graph, Id};
use liveness::Liveness;
use moves::{Move, Source};

/// A function, and what has been decided for it.
pub struct Plan<'i> {
    machine: &'static Description,
    graph: Graph<'i>,
    liveness: Liveness,
    assignment: Assignment<'i>,
    labels: Vec<Label>,
}

impl Plan<'_> {
    /// Floats lie above words, which keeps the collector's bitmaps short.
    fn location(&self, location: Location) -> Location {
        let Location::Slot(slot, Class::Float) = location else { return location };
        Location::Slot(self.assignment.slot_counts[0] + slot * self.machine.floats.slots, Class::Float)
    }

    fn frame_words(&self) -> u32 {
        let [words, floats] = self.assignment.slot_counts;
        words + floats * self.machine.floats.slots + 1
    }

    fn placed(&self, (id, at): (Id, Location)) -> Placed {
        Placed { var: self.graph.var(id), at: self.location(at) }
    }

    /// Where a block expects its parameters, or else the other variables.
    fn entry(&self, block: usize, params: bool) -> impl Iterator<Item = (Id, Location)> {
        (self.liveness.blocks[block].live.iter().zip(&self.assignment.entries[block]))
            .filter(move |((id, _), _)| self.graph.param_position(block, *id).is_some() == params)
            .flat_map(|(&(id, _), place)| place.locations(self.graph.class(id)).map(move |at| (id, at)))
    }

    fn received(&self, xs: &[Var]) -> impl Iterator<Item = Placed> {
        let mut convention = self.machine.convention();
        xs.iter().filter_map(move |&var| Some(Placed { var, at: convention(var.rep.into())?.into() }))
    }
}

pass! {
    /// Gives every variable a register or a slot of the frame.
    pub Regalloc: Machine -> Allocated with Context {
        static stem: Symbol = Symbol::new("b");
        // The places of the current step's variables, last first.
        let places: Vec<Location>;

        Def {
            (function name (params...) body) => {
                let (target, graph) = (self.cx.options.target, Graph::new(params, body));
                let machine = Description::of(target);
                if let Some(span) = graph.misfit(machine) {
                    self.cx.error(span, format!("`{name}` has a list of arguments that does not fit"));
                    return #(extern name);
                }
                let liveness = liveness::analyse(&graph, machine);
                let assignment = assign::assign(&graph, &liveness, machine);
                let label = |block: &graph::Block| block.label.unwrap_or_else(|| Label(self.fresh(self.stem)));
                let labels = graph.blocks.iter().map(label).collect();
                let plan = Plan { machine, labels, graph, liveness, assignment };
                let blocks: Vec<_> = plan.graph.flow.order.iter().map(|&block| self.block(&plan, block)).collect();
                #(function name target {plan.frame_words()} blocks...)
            }
        }

        Condition {}

        Operand {
            (var [x]) => (placed x),
        }

        Var -> Placed {
            var => Placed { var, at: self.places.pop().expect("every variable has a place") },
        }

        fn block(&mut self, plan: &Plan<'i>, block: usize) -> Allocated::Block<'a> {
            let graph = &plan.graph;
            let mut body = None;
            for step in graph.blocks[block].steps.clone().rev() {
                let moves = &plan.assignment.moves[plan.assignment.steps[step].moves.clone()];
                let term = self.step(plan, block, step, body);
                body = Some(moves.iter().rev().fold(term, |rest, &each| self.copy(plan, each, rest)));
            }
            let params: Vec<Placed> = match graph.blocks[block].is_entry {
                true => plan.received(graph.blocks[block].params).collect(),
                false => plan.entry(block, true).map(|x| plan.placed(x)).collect(),
            };
            let kept = plan.entry(block, false).map(|x| plan.placed(x));
            let heat = if graph.flow[block].cold { Heat::Cold } else { Heat::Plain };
            #(block {plan.labels[block]} heat (params...) (kept...) {body.expect("a block has a step")})
        }

        fn copy(&mut self, plan: &Plan<'i>, Move { to, from }: Move<'i>, rest: Term<'a>) -> Term<'a> {
            match from {
                Source::Variable(id, at) => #(move {plan.location(to)} (placed {plan.placed((id, at))}) rest),
                Source::Constant(constant) => #(move {plan.location(to)} {self.operand(constant)} rest),
            }
        }

        fn step(&mut self, plan: &Plan<'i>, block: usize, step: usize, rest: Option<Term<'a>>) -> Term<'a> {
            let (graph, decision) = (&plan.graph, &plan.assignment.steps[step]);
            let graph::Step { term, uses, .. } = &graph.steps[step];
            let used = plan.assignment.locations[uses.clone()].iter().rev().flatten().map(|&at| plan.location(at));
            self.places.extend(used.chain(decision.result.map(Location::from)));
            self.span = term.span;
            let successors = &graph.outlines[block].successors;
            let successor = |nth: usize| plan.labels[successors[nth]];
            let roots = plan.assignment.roots[decision.roots.clone()].iter().map(|&root| plan.placed(root));
            match (*term, rest) {
                (input!(set x opcode operands... _), Some(rest)) => {
                    #(set {self.var(x)} opcode {self.operand_list(operands)}... rest)
                }
                (input!(set-if x test yes no _), Some(rest)) => {
                    #(set-if {self.var(x)} {self.condition(test)} {self.operand(yes)} {self.operand(no)} rest)
                }
                (input!(do opcode operands... _), Some(rest)) => #(do opcode {self.operand_list(operands)}... rest),
                (input!(store-value address value _), Some(rest)) => {
                    #(store-value {self.operand(address)} {self.operand(value)} rest)
                }
                (input!(allocate x bytes _), Some(rest)) => #(allocate {self.var(x)} bytes (roots...) rest),
                (input!(call (results...) callee (arguments...) handler _), _) => {
                    let (results, rest) = (plan.received(results), rest.unwrap_or_else(|| #(jump {successor(1)})));
                    let handler = handler.map(|_| successor(0));
                    let (callee, arguments) = (self.operand(callee), self.operand_list(arguments));
                    #(call (results...) callee (arguments...) (roots...) handler rest)
                }
                (input!(tail-call callee arguments...) | input!(fail callee arguments...), _) => {
                    #(tail-call {self.operand(callee)} {self.operand_list(arguments)}...)
                }
                (input!(return results...), _) => #(return {self.operand_list(results)}...),
                (input!(raise exception), _) => #(raise {self.operand(exception)}),
                (input!(if test _ _), _) => #(branch {self.condition(test)} {successor(0)} {successor(1)}),
                (input!(switch index _...), _) => {
                    #(switch {self.operand(index)} {(0..successors.len()).map(successor)}...)
                }
                (input!(jump label _...), _) => {
                    let arguments = plan.entry(successors[0], true).filter_map(|(id, at)| {
                        let argument = graph.argument(block, successors[0], id)?;
                        self.places.extend(graph.variable_in(argument).map(|_| plan.location(at)));
                        Some(self.operand(argument))
                    });
                    let arguments: Vec<_> = arguments.collect();
                    #(jump label arguments...)
                }
                _ => #(unreachable),
            }
        }
    }
}
