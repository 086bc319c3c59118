//! Which variable is where, at one point of a block.

use minicaml_machine::{Class, Location, Register};

use super::graph::Id;
use super::liveness::Next;

/// A live variable has a register, a slot or both. A constant needs neither.
#[derive(Clone, Copy, Default)]
pub struct Place {
    pub register: Option<Register>,
    /// Each class numbers its slots from 0 until the size of the frame is known.
    pub slot: Option<u32>,
}

impl Place {
    /// The register first.
    pub fn locations(self, class: Class) -> impl Iterator<Item = Location> {
        self.register.map(Location::from).into_iter().chain(self.slot.map(|slot| Location::Slot(slot, class)))
    }
}

#[derive(Clone, Copy, Default)]
pub struct Variable {
    pub place: Place,
    pub next: Next,
    /// Where it has been before, on any path. Going back there makes paths agree when they meet.
    pub former: Place,
}

pub struct State {
    variables: Vec<Variable>,
    registers: [Option<Id>; 64],
    slots: [Vec<Option<Id>>; 2],
    /// The most slots of each class that were ever in use.
    pub slot_counts: [u32; 2],
}

impl std::ops::Index<Id> for State {
    type Output = Variable;

    fn index(&self, id: Id) -> &Variable {
        &self.variables[id.index()]
    }
}

impl State {
    pub fn new(variables: usize) -> State {
        let variables = vec![Variable::default(); variables];
        State { variables, registers: [None; 64], slots: Default::default(), slot_counts: [0; 2] }
    }

    pub fn clear(&mut self) {
        let slots = self.slots.iter_mut().flat_map(|slots| slots.drain(..));
        for id in self.registers.iter_mut().map(Option::take).chain(slots).flatten() {
            self.variables[id.index()].place = Place::default();
        }
    }

    pub fn holder(&self, register: Register) -> Option<Id> {
        self.registers[register.index()]
    }

    /// The variables that have slots for words, with those slots.
    pub fn saved_words(&self) -> impl Iterator<Item = (Id, Location)> {
        let slots = self.slots[Class::Word as usize].iter().zip(0..);
        slots.filter_map(|(&id, slot)| Some((id?, Location::Slot(slot, Class::Word))))
    }

    pub fn expect(&mut self, id: Id, next: Next) {
        self.variables[id.index()].next = next;
    }

    pub fn take_register(&mut self, id: Id, register: Register) {
        self.free_register(id);
        self.registers[register.index()] = Some(id);
        let variable = &mut self.variables[id.index()];
        variable.place.register = Some(register);
        variable.former.register = Some(register);
    }

    pub fn free_register(&mut self, id: Id) {
        if let Some(register) = self.variables[id.index()].place.register.take() {
            self.registers[register.index()] = None;
        }
    }

    pub fn slot_is_free(&self, slot: u32, class: Class) -> bool {
        self.slots[class as usize].get(slot as usize).is_none_or(Option::is_none)
    }

    /// Takes the first of the `preferred` slots that is free, or else the lowest.
    pub fn take_slot(&mut self, id: Id, class: Class, preferred: impl IntoIterator<Item = u32>) -> u32 {
        let slot = preferred.into_iter().chain(0..).find(|&slot| self.slot_is_free(slot, class)).unwrap_or_default();
        let (slots, count) = (&mut self.slots[class as usize], &mut self.slot_counts[class as usize]);
        slots.resize(slots.len().max(slot as usize + 1), None);
        slots[slot as usize] = Some(id);
        *count = (slot + 1).max(*count);
        let variable = &mut self.variables[id.index()];
        variable.place.slot = Some(slot);
        variable.former.slot = Some(slot);
        slot
    }

    pub fn free_slot(&mut self, id: Id, class: Class) {
        if let Some(slot) = self.variables[id.index()].place.slot.take() {
            self.slots[class as usize][slot as usize] = None;
        }
    }
}
