//! Walks forward through the blocks, and gives each instruction the registers it needs.

use std::ops::Range;

use minicaml_base::{Arith, Rep, Var};
use minicaml_machine::Machine::{Operand, OperandForm, TermForm};
use minicaml_machine::{Description, Location, Meaning, Register};

use super::graph::{Graph, Id, class_of};
use super::joins::{Arrival, Demand, demands};
use super::liveness::{FAR, Liveness, duration};
use super::moves::{Move, Source, sequence};
use super::registers::Registers;
use super::state::{Place, State};

/// All that the allocator decides.
#[derive(Default)]
pub struct Assignment<'i> {
    /// For each block: the places of the variables that are live at its start.
    pub entries: Vec<Vec<Place>>,
    pub steps: Vec<Decision>,
    /// For each use.
    pub locations: Vec<Option<Location>>,
    pub moves: Vec<Move<'i>>,
    pub roots: Vec<(Id, Location)>,
    pub slot_counts: [u32; 2],
}

#[derive(Clone, Default)]
pub struct Decision {
    /// They come before the step.
    pub moves: Range<usize>,
    pub roots: Range<usize>,
    pub result: Option<Register>,
}

pub struct Allocator<'g, 'i> {
    pub graph: &'g Graph<'i>,
    pub liveness: &'g Liveness,
    pub machine: &'static Description,
    pub out: Assignment<'i>,
    pub state: State,
    /// For each block: the jumps to it that wait for it to choose its places.
    pub arrivals: Vec<Vec<Arrival>>,
    pub demands: Vec<Demand>,
    /// The time of the current step, and of the block's last call.
    pub time: i64,
    pub last_call: i64,
    /// The registers that the current step reads.
    pub locked: Registers,
    /// Those that some later result wishes for.
    pub wanted: Registers,
}

pub fn assign<'i>(graph: &Graph<'i>, liveness: &Liveness, machine: &'static Description) -> Assignment<'i> {
    let out = Assignment {
        entries: vec![Vec::new(); graph.blocks.len()],
        steps: vec![Decision::default(); graph.steps.len()],
        locations: vec![None; graph.uses.len()],
        ..Assignment::default()
    };
    let mut allocator = Allocator {
        graph,
        liveness,
        machine,
        out,
        state: State::new(graph.variable_count()),
        arrivals: graph.blocks.iter().map(|_| Vec::new()).collect(),
        demands: demands(graph, liveness),
        time: 0,
        last_call: 0,
        locked: Registers::NONE,
        wanted: Registers::NONE,
    };
    graph.flow.order.iter().for_each(|&block| allocator.block(block));
    Assignment { slot_counts: allocator.state.slot_counts, ..allocator.out }
}

impl<'i> Allocator<'_, 'i> {
    fn block(&mut self, block: usize) {
        let graph = self.graph;
        self.enter(block);
        let steps = graph.blocks[block].steps.clone();
        let wanted = self.look_ahead(block);
        for (step, &wanted) in steps.zip(wanted.iter().rev()) {
            (self.locked, self.wanted) = (Registers::NONE, wanted);
            let (moves, roots) = (self.out.moves.len(), self.out.roots.len());
            let result = self.step(step);
            self.out.steps[step] =
                Decision { moves: moves..self.out.moves.len(), roots: roots..self.out.roots.len(), result };
            self.time += duration(&graph.steps[step].term.form);
        }
        graph.flow[block].successors.iter().for_each(|&(to, _)| self.leave(block, to));
    }

    /// Sets the clock, and gives for each step from the last the registers that are wanted after it.
    fn look_ahead(&mut self, block: usize) -> Vec<Registers> {
        let graph = self.graph;
        let head = graph.flow.head_of(block).map_or(&[][..], |head| &self.out.entries[head]);
        let mut wanted: Registers = head.iter().filter_map(|place| place.register).collect();
        (self.time, self.last_call) = (0, i64::MIN);
        let steps = graph.steps[graph.blocks[block].steps.clone()].iter().rev();
        let after_each = steps.map(|step| {
            let after = wanted;
            self.time -= duration(&step.term.form);
            if let TermForm::Call(..) = step.term.form {
                (wanted, self.last_call) = (Registers::NONE, self.last_call.max(self.time));
            } else if let Some(next) = step.result.and_then(|id| self.liveness.first_use[id.index()]) {
                wanted |= self.wished(next.wish).register.into_iter().collect::<Registers>();
            }
            after
        });
        after_each.collect()
    }

    /// Gives the register of the result.
    fn step(&mut self, step: usize) -> Option<Register> {
        let step = &self.graph.steps[step];
        let uses = step.uses.clone();
        match step.term.form {
            TermForm::Call(results, callee, arguments, ..) => {
                self.transfer(uses, Some(callee), arguments, true);
                self.note_roots();
                self.receive(results);
            }
            TermForm::TailCall(callee, arguments) | TermForm::Fail(callee, arguments) => {
                self.transfer(uses, Some(callee), arguments, false);
            }
            TermForm::Return(results) => self.transfer(uses, None, results, false),
            TermForm::Raise(exception) => self.transfer(uses, None, &[exception], false),
            form => {
                self.fetch(uses.clone());
                // The slots that the instruction reads are not free for what it displaces.
                self.release(uses.clone(), |this, id| this.state.free_register(id));
                let result = step.result.map(|id| self.compute(id, form, uses.clone()));
                self.release(uses, |this, id| this.state.free_slot(id, this.graph.class(id)));
                return result;
            }
        }
        None
    }

    /// Brings the operands into registers, but for one that is better read from its slot.
    fn fetch(&mut self, uses: Range<usize>) {
        let graph = self.graph;
        self.locked = uses.clone().filter_map(|index| self.state[graph.uses[index].id].place.register).collect();
        let mut may_read_slot = true;
        for index in uses.rev() {
            let used = graph.uses[index];
            let class = graph.class(used.id);
            let used_again = self.liveness.after_use[index].is_some_and(|next| next.time - self.time < FAR);
            self.out.locations[index] = Some(match self.state[used.id].place {
                Place { register: Some(register), .. } => register.into(),
                Place { slot: Some(slot), .. }
                    if used.reads_slot && may_read_slot && !(used_again && self.has_room(class)) =>
                {
                    may_read_slot = false;
                    Location::Slot(slot, class)
                }
                _ => self.reload(used.id, self.liveness.wish_at_use[index]).into(),
            });
        }
    }

    /// Notes the next use of each operand, or frees it.
    fn release(&mut self, uses: Range<usize>, free: impl Fn(&mut Self, Id)) {
        for index in uses {
            let id = self.graph.uses[index].id;
            match self.liveness.after_use[index] {
                Some(next) => self.state.expect(id, next),
                None => free(self, id),
            }
        }
    }

    fn compute(&mut self, id: Id, form: TermForm<'i>, uses: Range<usize>) -> Register {
        let next = self.liveness.first_use[id.index()];
        let wished = self.wished(next.unwrap_or_default().wish).register;
        let register_of = |this: &Self, operand: Option<&Operand>| {
            let id = this.graph.variable_in(operand?)?;
            let index = uses.clone().find(|&index| this.graph.uses[index].id == id)?;
            if let Some(Location::Register(register)) = this.out.locations[index] { Some(register) } else { None }
        };
        let preferred = match form {
            TermForm::Set(_, opcode, operands, _) => {
                let (instruction, meaning) = (opcode.instruction(), opcode.meaning());
                self.vacate(instruction.clobbers);
                let (first, second) = (register_of(self, operands.first()), register_of(self, operands.get(1)));
                let has_constant = matches!(operands.last().map(|last| last.form), Some(OperandForm::I64(_)));
                match meaning {
                    Meaning::Move(_) => [first, wished, None],
                    _ if !instruction.in_place => [instruction.result_hint, wished, None],
                    // Even a two-address machine can put a sum anywhere.
                    Meaning::Word(Arith::Add) => [wished, first, second],
                    Meaning::Word(Arith::Sub) if has_constant => [wished, first, None],
                    _ if meaning.commutes() && second == wished => [second, first, None],
                    _ if meaning.commutes() => [first, second, wished],
                    _ => {
                        self.wanted |= second.into_iter().collect::<Registers>();
                        [first, wished.filter(|_| wished != second), None]
                    }
                }
            }
            TermForm::SetIf(_, _, yes, no, _) => {
                let (yes, no) = (register_of(self, Some(&yes)), register_of(self, Some(&no)));
                if yes == wished { [yes, no, None] } else { [no, yes, wished] }
            }
            _ => [wished, None, None],
        };
        self.locked = Registers::NONE;
        let register = self.choose(id, preferred.into_iter().flatten());
        if let TermForm::Allocate(..) = form {
            self.note_roots();
        }
        if let Some(next) = next {
            self.state.take_register(id, register);
            self.state.expect(id, next);
        }
        register
    }

    /// Puts arguments where the convention has them. If control `returns`, saves what outlives the call.
    fn transfer(&mut self, uses: Range<usize>, callee: Option<Operand<'i>>, arguments: &[Operand<'i>], returns: bool) {
        let (graph, machine) = (self.graph, self.machine);
        let mut convention = machine.convention();
        let mut targets: Vec<(Operand, Register)> = (arguments.iter())
            .map(|&argument| (argument, convention(class_of(argument)).expect("every argument has a register")))
            .collect();
        if let Some((callee, id)) = callee.and_then(|callee| Some((callee, graph.variable_in(callee)?))) {
            let taken: Registers = targets.iter().map(|&(_, register)| register).collect();
            let mut candidates = self.state[id].place.register.iter().chain(machine.words.allocatable.iter().rev());
            let register = candidates.find(|&&register| !taken.contains(register));
            targets.insert(0, (callee, *register.expect("some register is for no argument")));
        }
        let variables = targets.iter().filter(|(operand, _)| graph.variable_in(operand).is_some());
        uses.clone().zip(variables).for_each(|(index, &(_, to))| self.out.locations[index] = Some(to.into()));
        let source = |operand| {
            graph.variable_in(operand).map_or(Source::Constant(operand), |id| self.source(id, self.state[id].place))
        };
        let parallel = targets.iter().map(|&(operand, to)| Move { to: to.into(), from: source(operand) }).collect();
        if returns {
            self.release(uses.clone(), |this, id| this.state.free_register(id));
            for &register in machine.words.allocatable.iter().chain(machine.floats.allocatable) {
                self.evict(register);
            }
            self.release(uses, |this, id| this.state.free_slot(id, graph.class(id)));
        }
        sequence(parallel, machine, &mut self.out.moves);
    }

    fn receive(&mut self, results: &[Var]) {
        let mut convention = self.machine.convention();
        for x in results {
            let (id, register) = (self.graph.id(*x), convention(x.rep.into()));
            if let (Some(register), Some(next)) = (register, self.liveness.first_use[id.index()]) {
                self.state.take_register(id, register);
                self.state.expect(id, next);
            }
        }
    }

    fn note_roots(&mut self) {
        let (graph, state) = (self.graph, &self.state);
        let held = self.machine.words.allocatable.iter().filter_map(|&at| Some((state.holder(at)?, at.into())));
        let moves = |id| graph.var(id).rep == Rep::Value && graph.constant(id).is_none();
        self.out.roots.extend(held.chain(state.saved_words()).filter(|&(id, _)| moves(id)));
    }
}
