//! Finds, backward, when each variable is next used and which register would then suit it.

use std::collections::BinaryHeap;

use minicaml_machine::Machine::{Operand, TermForm};
use minicaml_machine::{Description, Meaning, Register};

use super::graph::{Graph, Id, class_of};
use super::registers::Registers;

/// An instruction takes one unit of time. A call takes this many, and so does leaving a loop or entering cold code.
pub const FAR: i64 = 1 << 20;

/// Where a variable would save a move.
#[derive(Clone, Copy, Default)]
pub enum Wish {
    #[default]
    None,
    Register(Register),
    /// Wherever this block will want this variable.
    Join(u32, Id),
}

/// The nearest use of a live variable.
#[derive(Clone, Copy, Default)]
pub struct Next {
    /// Counted from the end of the current block, so negative within it.
    pub time: i64,
    pub wish: Wish,
}

#[derive(Clone, Default)]
pub struct BlockLiveness {
    /// What is live at its start, parameters included. Here time counts from that start.
    pub live: Vec<(Id, Next)>,
    pub duration: i64,
    /// The most registers of each class that it could use at once.
    pub pressure: [usize; 2],
}

pub struct Liveness {
    pub blocks: Vec<BlockLiveness>,
    /// For each use: the one after its instruction, if there is any.
    pub after_use: Vec<Option<Next>>,
    /// For each use: the wish that holds up to it.
    pub wish_at_use: Vec<Wish>,
    /// For each variable that a step defines: its first use.
    pub first_use: Vec<Option<Next>>,
    /// For each variable: the registers that some instruction changes while it lives.
    pub clobbered: Vec<Registers>,
}

/// The time that a step takes.
pub fn duration(form: &TermForm) -> i64 {
    if matches!(form, TermForm::Call(..)) { FAR } else { 1 }
}

pub fn analyse(graph: &Graph, machine: &'static Description) -> Liveness {
    let (flow, variables) = (&graph.flow, graph.variable_count());
    let found = Liveness {
        blocks: vec![BlockLiveness::default(); graph.blocks.len()],
        after_use: vec![None; graph.uses.len()],
        wish_at_use: vec![Wish::None; graph.uses.len()],
        first_use: vec![None; variables],
        clobbered: vec![Registers::NONE; variables],
    };
    let mut scan = Scan { graph, machine, found, live: Vec::new(), position: vec![None; variables], count: [0; 2] };
    // Sets only grow and times only shrink, so this ends.
    let mut pending: BinaryHeap<usize> = (0..flow.order.len()).collect();
    while let Some(rank) = pending.pop() {
        let block = flow.order[rank];
        if pending.peek() != Some(&rank) && scan.block(block) {
            pending.extend(flow[block].predecessors.iter().map(|&from| flow[from].rank));
        }
    }
    scan.found
}

struct Scan<'g, 'i> {
    graph: &'g Graph<'i>,
    machine: &'static Description,
    found: Liveness,
    /// What is live at the current point, where each variable is in that list, and how many there are of each class.
    live: Vec<(Id, Next)>,
    position: Vec<Option<u32>>,
    count: [usize; 2],
}

impl Scan<'_, '_> {
    /// Goes through a block from its end, and tells whether its start has changed.
    fn block(&mut self, block: usize) -> bool {
        let graph = self.graph;
        graph.flow[block].successors.iter().for_each(|&(to, _)| self.edge(block, to));
        let (mut time, mut pressure) = (0, self.count);
        for step in graph.blocks[block].steps.clone().rev() {
            time -= duration(&graph.steps[step].term.form);
            let changed = self.step(step, time, graph.flow[block].cold);
            pressure = [pressure[0].max(self.count[0] + changed), pressure[1].max(self.count[1])];
        }
        self.count = [0; 2];
        for (id, next) in &mut self.live {
            self.position[id.index()] = None;
            next.time -= time;
        }
        let summary = |live: &[(Id, Next)]| (live.len(), live.iter().map(|(_, next)| next.time).sum::<i64>());
        let found = &mut self.found.blocks[block];
        let changed = summary(&found.live) != summary(&self.live);
        (found.duration, found.pressure) = (-time, pressure);
        found.live.clear();
        found.live.append(&mut self.live);
        changed
    }

    fn edge(&mut self, from: usize, to: usize) {
        let (graph, flow) = (self.graph, &self.graph.flow);
        let delay = FAR * (i64::from(flow.leaves_loop(from, to)) + 4 * i64::from(flow[to].cold && !flow[from].cold));
        for index in 0..self.found.blocks[to].live.len() {
            let (id, Next { time, wish }) = self.found.blocks[to].live[index];
            let wish = if flow[to].predecessors.len() > 1 { Wish::Join(to as u32, id) } else { wish };
            let source = match graph.param_position(to, id) {
                Some(_) => graph.argument(from, to, id).and_then(|argument| graph.variable_in(argument)),
                None => Some(id),
            };
            if let Some(source) = source.filter(|&id| self.next(id).is_none_or(|known| time + delay < known.time)) {
                self.set(source, Next { time: time + delay, wish });
            }
        }
    }

    /// Steps back over an instruction, and gives the number of registers that it changes besides its result.
    fn step(&mut self, step: usize, time: i64, cold: bool) -> usize {
        let graph = self.graph;
        let step = &graph.steps[step];
        let uses = step.uses.clone();
        let result_wish = step.result.and_then(|id| self.define(id)).map_or(Wish::None, |next| next.wish);
        if let TermForm::Call(results, ..) = step.term.form {
            results.iter().skip(1).for_each(|&x| _ = self.define(graph.id(x)));
            self.live.iter_mut().for_each(|(_, next)| next.wish = Wish::None);
        }
        let clobbers =
            if let TermForm::Set(_, opcode, ..) = step.term.form { opcode.instruction().clobbers } else { &[] };
        if !clobbers.is_empty() && !cold {
            self.live.iter().for_each(|(id, _)| self.found.clobbered[id.index()] |= Registers::of(clobbers));
        }
        uses.clone().for_each(|index| self.found.after_use[index] = self.next(graph.uses[index].id));
        for index in uses.clone() {
            let wish = self.found.after_use[index].map_or(Wish::None, |next| next.wish);
            self.set(graph.uses[index].id, Next { time, wish });
        }
        match step.term.form {
            TermForm::Call(_, _, arguments, ..) | TermForm::TailCall(_, arguments) | TermForm::Fail(_, arguments) => {
                self.pass(arguments, time);
            }
            TermForm::Return(results) => self.pass(results, time),
            TermForm::Raise(exception) => self.pass(&[exception], time),
            TermForm::Set(_, opcode, [first, ..], _)
                if opcode.instruction().in_place || matches!(opcode.meaning(), Meaning::Move(_)) =>
            {
                if let Some(id) = graph.variable_in(first).filter(|_| self.found.after_use[uses.start].is_none()) {
                    self.set(id, Next { time, wish: result_wish });
                }
            }
            _ => {}
        }
        for index in uses {
            self.found.wish_at_use[index] = self.next(graph.uses[index].id).unwrap_or_default().wish;
        }
        clobbers.len()
    }

    fn pass(&mut self, arguments: &[Operand], time: i64) {
        let mut convention = self.machine.convention();
        for argument in arguments {
            if let (Some(register), Some(id)) = (convention(class_of(argument)), self.graph.variable_in(argument)) {
                self.set(id, Next { time, wish: Wish::Register(register) });
            }
        }
    }

    fn next(&self, id: Id) -> Option<Next> {
        self.position[id.index()].map(|position| self.live[position as usize].1)
    }

    fn set(&mut self, id: Id, next: Next) {
        if let Some(position) = self.position[id.index()] {
            return self.live[position as usize].1 = next;
        }
        self.position[id.index()] = Some(self.live.len() as u32);
        self.live.push((id, next));
        self.count[self.graph.class(id) as usize] += 1;
    }

    fn define(&mut self, id: Id) -> Option<Next> {
        let position = self.position[id.index()].take()?;
        let (_, next) = self.live.swap_remove(position as usize);
        if let Some((moved, _)) = self.live.get(position as usize) {
            self.position[moved.index()] = Some(position);
        }
        self.count[self.graph.class(id) as usize] -= 1;
        self.found.first_use[id.index()] = Some(next);
        Some(next)
    }
}
