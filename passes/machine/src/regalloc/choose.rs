//! Chooses a register for a variable, and whom to evict for it.

use minicaml_machine::{Class, Location, Register};

use super::assign::Allocator;
use super::graph::Id;
use super::liveness::{FAR, Wish};
use super::moves::{Move, Source};
use super::registers::Registers;
use super::state::Place;

/// A wish is followed through so many joins.
const WISH_DEPTH: usize = 4;

impl<'i> Allocator<'_, 'i> {
    /// What a wish comes to, as far as that is known yet.
    pub fn wished(&self, mut wish: Wish) -> Place {
        for _ in 0..WISH_DEPTH {
            let Wish::Join(block, id) = wish else { break };
            let (block, live) = (block as usize, &self.liveness.blocks[block as usize].live);
            let Some(position) = live.iter().position(|&(each, _)| each == id) else { break };
            let first_arrival = self.arrivals[block].first().map(|arrival| arrival.places[position]);
            match self.out.entries[block]
                .get(position)
                .copied()
                .or(first_arrival.filter(|place| place.register.is_some()))
            {
                Some(place) => return place,
                None => wish = live[position].1.wish,
            }
        }
        Place { register: if let Wish::Register(register) = wish { Some(register) } else { None }, slot: None }
    }

    fn is_free(&self, register: Register) -> bool {
        self.state.holder(register).is_none() && !self.locked.contains(register)
    }

    pub fn has_room(&self, class: Class) -> bool {
        self.machine.bank(class).allocatable.iter().any(|&register| self.is_free(register))
    }

    /// A free register, by preference one that nothing else has a claim on. Those for arguments are taken last.
    pub fn free_register(&self, id: Id) -> Option<Register> {
        let (bank, clobbered) = (self.machine.bank(self.graph.class(id)), self.liveness.clobbered[id.index()]);
        let outside =
            |set: Registers| bank.allocatable.iter().rev().find(|&&each| self.is_free(each) && !set.contains(each));
        outside(clobbered | self.wanted).or_else(|| outside(clobbered)).or_else(|| outside(Registers::NONE)).copied()
    }

    /// Whether a register's variable will have to leave it before it is used, so that it may as well go now.
    fn is_doomed(&self, register: Register) -> bool {
        let unused = |id| self.state[id].next.time - self.time >= FAR;
        self.last_call > self.time && !self.locked.contains(register) && self.state.holder(register).is_some_and(unused)
    }

    /// Makes a register free for a variable. If none is, the one whose next use is furthest has to go.
    pub fn choose(&mut self, id: Id, mut preferred: impl Iterator<Item = Register>) -> Register {
        let (class, clobbered) = (self.graph.class(id), self.liveness.clobbered[id.index()]);
        let furthest = || {
            let candidates = self.machine.bank(class).allocatable.iter().filter(|&&each| !self.locked.contains(each));
            candidates.max_by_key(|&&each| self.state.holder(each).map(|holder| self.idleness(holder))).copied()
        };
        let suits = |each: Register| each.class() == class && !clobbered.contains(each);
        let register = (preferred.find(|&each| suits(each) && (self.is_free(each) || self.is_doomed(each))))
            .or_else(|| self.free_register(id))
            .or_else(furthest)
            .expect("no instruction reads every register");
        self.evict(register);
        register
    }

    /// The time until a variable's next use, which counts double if evicting it takes no store.
    fn idleness(&self, id: Id) -> i64 {
        let is_saved = self.state[id].place.slot.is_some() || self.graph.constant(id).is_some();
        (self.state[id].next.time - self.time) << u32::from(is_saved)
    }

    pub fn evict(&mut self, register: Register) {
        let Some(id) = self.state.holder(register) else { return };
        let variable = self.state[id];
        if variable.place.slot.is_none() && self.graph.constant(id).is_none() {
            let class = register.class();
            let preferred = self.wished(variable.next.wish).slot.into_iter().chain(variable.former.slot);
            let slot = self.state.take_slot(id, class, preferred);
            self.out.moves.push(Move { to: Location::Slot(slot, class), from: Source::Variable(id, register.into()) });
        }
        self.state.free_register(id);
    }

    /// Gets the variables out of registers that the current instruction changes.
    pub fn vacate(&mut self, clobbers: &[Register]) {
        self.locked |= Registers::of(clobbers);
        for &register in clobbers {
            let Some(id) = self.state.holder(register) else { continue };
            match self.free_register(id) {
                Some(other) => self.copy(id, other),
                None => self.evict(register),
            }
        }
    }

    pub fn reload(&mut self, id: Id, wish: Wish) -> Register {
        let former = self.state[id].former.register.filter(|&former| !self.wanted.contains(former));
        let register = self.choose(id, self.wished(wish).register.into_iter().chain(former));
        self.copy(id, register);
        self.locked |= register;
        register
    }

    fn copy(&mut self, id: Id, to: Register) {
        self.out.moves.push(Move { to: to.into(), from: self.source(id, self.state[id].place) });
        self.state.take_register(id, to);
    }

    /// The best way to get a variable that is at `place`.
    pub fn source(&self, id: Id, place: Place) -> Source<'i> {
        let stored = place.locations(self.graph.class(id)).next().map(|at| Source::Variable(id, at));
        stored.or(self.graph.constant(id).map(Source::Constant)).expect("a live variable is somewhere")
    }
}
