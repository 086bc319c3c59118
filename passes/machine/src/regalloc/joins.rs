//! Decides where variables are at the start of a block, and makes each jump put them there.

use minicaml_machine::Location;

use super::assign::Allocator;
use super::graph::{Graph, Id};
use super::liveness::{FAR, Liveness, Next};
use super::moves::{Move, Source, sequence};
use super::registers::Registers;
use super::state::Place;

/// A path that has less than this share of the runs does not get its way.
const NEGLIGIBLE: f64 = 0.1;

/// A jump, and where it has what is live at its target.
pub struct Arrival {
    from: usize,
    pub places: Vec<Place>,
}

/// What the blocks of a loop ask for, cold ones aside.
#[derive(Clone, Copy, Default)]
pub struct Demand {
    pressure: [usize; 2],
    /// The sum of the frequencies of those that call.
    calls: f64,
}

/// The demand of each loop, at its head.
pub fn demands(graph: &Graph, liveness: &Liveness) -> Vec<Demand> {
    let flow = &graph.flow;
    let mut demands = vec![Demand::default(); graph.blocks.len()];
    let merge = |into: &mut Demand, other: Demand| {
        into.pressure = [0, 1].map(|class| into.pressure[class].max(other.pressure[class]));
        into.calls += other.calls;
    };
    for &block in flow.order.iter().rev().filter(|&&block| !flow[block].cold) {
        let calls = if graph.outlines[block].calls { flow[block].frequency } else { 0.0 };
        merge(&mut demands[block], Demand { pressure: liveness.blocks[block].pressure, calls });
        if let Some(head) = flow[block].enclosing {
            let inner = demands[block];
            merge(&mut demands[head], inner);
        }
    }
    demands
}

/// Whether a variable is to be in a register, and whether in a slot.
#[derive(Clone, Copy)]
struct Residence {
    register: bool,
    slot: bool,
}

impl Allocator<'_, '_> {
    /// Sets up the state for the start of a block.
    pub fn enter(&mut self, block: usize) {
        let (graph, found) = (self.graph, &self.liveness.blocks[block]);
        self.state.clear();
        (self.locked, self.wanted) = (Registers::NONE, Registers::NONE);
        if graph.blocks[block].is_entry {
            self.receive_parameters(block);
        }
        let arrivals = std::mem::take(&mut self.arrivals[block]);
        let frequency = |arrival: &&Arrival| graph.flow[arrival.from].frequency;
        if let Some(hottest) = arrivals.iter().max_by(|a, b| frequency(a).total_cmp(&frequency(b))) {
            let residences = match graph.flow[block].is_head {
                true => self.loop_residences(block, hottest),
                false => self.join_residences(block, hottest, &arrivals),
            };
            self.settle(block, &residences, hottest, &arrivals);
            self.out.entries[block] = found.live.iter().map(|&(id, _)| self.state[id].place).collect();
            arrivals.iter().for_each(|arrival| self.connect(arrival, block));
        } else {
            for (&(id, _), place) in found.live.iter().zip(&self.out.entries[block]) {
                place.register.into_iter().for_each(|register| self.state.take_register(id, register));
                place.slot.into_iter().for_each(|slot| _ = self.state.take_slot(id, graph.class(id), [slot]));
            }
        }
        for &(id, next) in &found.live {
            self.state.expect(id, Next { time: next.time - found.duration, ..next });
        }
    }

    fn receive_parameters(&mut self, block: usize) {
        let (graph, live) = (self.graph, &self.liveness.blocks[block].live);
        let mut convention = self.machine.convention();
        let registers: Vec<_> = graph.blocks[block].params.iter().map(|x| convention(x.rep.into())).collect();
        self.out.entries[block].resize(live.len(), Place::default());
        for (&(id, _), place) in live.iter().zip(&mut self.out.entries[block]) {
            if let Some(position) = graph.param_position(block, id) {
                *place = Place { register: registers[position], slot: None };
            }
        }
    }

    /// Follows an edge. A block without a label has no other, and takes things as they are.
    pub fn leave(&mut self, from: usize, to: usize) {
        let place =
            |&(id, _): &(Id, Next)| self.origin(from, to, id).map_or(Place::default(), |id| self.state[id].place);
        let places = self.liveness.blocks[to].live.iter().map(place).collect();
        if self.graph.blocks[to].label.is_none() {
            self.out.entries[to] = places;
        } else if self.graph.flow.goes_back(from, to) {
            self.connect(&Arrival { from, places }, to);
        } else {
            self.arrivals[to].push(Arrival { from, places });
        }
    }

    /// The variable of `from` that becomes `id` in `to`, unless a constant does.
    fn origin(&self, from: usize, to: usize, id: Id) -> Option<Id> {
        self.graph.argument(from, to, id).map_or(Some(id), |argument| self.graph.variable_in(argument))
    }

    /// Follows the hottest jump, unless the others would reload what is not needed soon.
    fn join_residences(&self, block: usize, hottest: &Arrival, arrivals: &[Arrival]) -> Vec<Residence> {
        let share = |lacks: &dyn Fn(&Arrival) -> bool| {
            let frequencies =
                arrivals.iter().filter(|arrival| lacks(arrival)).map(|each| self.graph.flow[each.from].frequency);
            frequencies.sum::<f64>() / self.graph.flow[block].frequency
        };
        let residence = |(index, &(id, next)): (usize, &(Id, Next))| {
            let loads =
                share(&|arrival| arrival.places[index].register.is_none() && arrival.places[index].slot.is_some());
            let stores = share(&|arrival| arrival.places[index].slot.is_none());
            let Place { register, slot } = hottest.places[index];
            let is_constant = self.graph.constant(id).is_some();
            let is_often_loaded = share(&|arrival| arrival.places[index].register.is_some()) > 0.25;
            let is_at_hand = register.is_some() || !is_constant && (slot.is_none() || is_often_loaded);
            let register = is_at_hand && (next.time < FAR || 2.0 * loads <= stores);
            Residence { register, slot: slot.is_some() && stores < NEGLIGIBLE }
        };
        self.liveness.blocks[block].live.iter().enumerate().map(residence).collect()
    }

    /// A loop has in registers what it uses, and the rest only if they can stay there. What it is likely to evict and
    /// does not change is saved beforehand.
    fn loop_residences(&self, head: usize, entry: &Arrival) -> Vec<Residence> {
        let (graph, live, demand) = (self.graph, &self.liveness.blocks[head].live, self.demands[head]);
        let calls = demand.calls > NEGLIGIBLE * graph.flow[head].frequency;
        let capacity = [&self.machine.words, &self.machine.floats].map(|bank| bank.allocatable.len());
        let mut excess = [0, 1].map(|class| demand.pressure[class].saturating_sub(capacity[class]));
        let mut residences = vec![Residence { register: false, slot: false }; live.len()];
        let mut furthest_first: Vec<usize> = (0..live.len()).collect();
        furthest_first.sort_by_key(|&index| -live[index].1.time);
        for index in furthest_first {
            let ((id, next), place) = (live[index], entry.places[index]);
            let (class, varies) = (graph.class(id) as usize, graph.param_position(head, id).is_some());
            let is_idle = next.time >= FAR;
            let yields = !varies && (excess[class] > 0 || is_idle && place.register.is_none()) || is_idle && calls;
            excess[class] = excess[class].saturating_sub(yields.into());
            let is_crowded = demand.pressure[class] > capacity[class];
            residences[index] =
                Residence { register: !yields, slot: !varies && (calls || is_crowded || place.slot.is_some()) };
        }
        residences
    }

    /// Gives the live variables their places: first those that can stay where the hottest jump has them.
    fn settle(&mut self, block: usize, residences: &[Residence], hottest: &Arrival, arrivals: &[Arrival]) {
        let (graph, live) = (self.graph, &self.liveness.blocks[block].live);
        let is_head = graph.flow[block].is_head;
        let mut order: Vec<usize> = (0..live.len()).collect();
        order.sort_by_key(|&index| (graph.param_position(block, live[index].0).is_some(), live[index].1.time));
        for &index in order.iter().filter(|&&index| residences[index].register) {
            let (id, next) = live[index];
            let wished = self.wished(next.wish).register;
            // A move before a loop is cheaper than one in it.
            let clobbered = if is_head { self.liveness.clobbered[id.index()] } else { Registers::NONE };
            let stays = |register| !clobbered.contains(register) && self.state.holder(register).is_none();
            if let Some(register) = hottest.places[index].register.filter(|&register| stays(register)) {
                self.state.take_register(id, register);
            }
            self.wanted |= wished.into_iter().collect::<Registers>();
        }
        order.sort_by_key(|&index| live[index].1.time);
        for &index in order.iter().filter(|&&index| residences[index].register) {
            let (id, next) = live[index];
            if self.state[id].place.register.is_none() {
                let elsewhere = arrivals.iter().filter_map(|arrival| arrival.places[index].register);
                let suits = |&each: &_| {
                    self.state.holder(each).is_none() && !self.liveness.clobbered[id.index()].contains(each)
                };
                let preferred = elsewhere.chain(self.wished(next.wish).register).find(suits);
                preferred
                    .or_else(|| self.free_register(id))
                    .into_iter()
                    .for_each(|each| self.state.take_register(id, each));
            }
        }
        let needs_slot = |&index: &usize| residences[index].slot || self.state[live[index].0].place.register.is_none();
        order.retain(|index| needs_slot(index) && graph.constant(live[*index].0).is_none());
        order.sort_by_key(|&index| {
            (hottest.places[index].slot.is_none(), graph.param_position(block, live[index].0).is_some())
        });
        for index in order {
            let (id, known) = (live[index].0, [hottest].into_iter().chain(arrivals));
            let preferred = known.filter_map(|arrival| arrival.places[index].slot).chain(self.state[id].former.slot);
            self.state.take_slot(id, graph.class(id), preferred);
        }
    }

    /// Puts before a jump the moves that its target needs.
    fn connect(&mut self, Arrival { from, places }: &Arrival, to: usize) {
        let (graph, mut parallel) = (self.graph, Vec::new());
        for ((&(id, _), has), wants) in self.liveness.blocks[to].live.iter().zip(places).zip(&self.out.entries[to]) {
            let class = graph.class(id);
            let is_missing = |wanted: &Location| has.locations(class).all(|at| at != *wanted);
            for location in wants.locations(class).filter(is_missing) {
                let source = self.origin(*from, to, id).map(|origin| self.source(origin, *has));
                let source = source.or(graph.argument(*from, to, id).map(Source::Constant));
                parallel.extend(source.map(|from| Move { to: location, from }));
            }
        }
        let start = self.out.moves.len();
        sequence(parallel, self.machine, &mut self.out.moves);
        self.out.steps[graph.last_step(*from)].moves = start..self.out.moves.len();
    }
}
