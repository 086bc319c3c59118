//! Turns moves that happen all at once into moves that happen one after another.

use minicaml_machine::Machine::Operand;
use minicaml_machine::{Description, Location};

use super::graph::Id;

#[derive(Clone, Copy)]
pub enum Source<'i> {
    Variable(Id, Location),
    Constant(Operand<'i>),
}

#[derive(Clone, Copy)]
pub struct Move<'i> {
    pub to: Location,
    pub from: Source<'i>,
}

impl Move<'_> {
    fn reads(&self, location: Location) -> bool {
        matches!(self.from, Source::Variable(_, at) if at == location)
    }
}

/// No two of the `parallel` moves have the same destination.
pub fn sequence<'i>(mut parallel: Vec<Move<'i>>, machine: &Description, out: &mut Vec<Move<'i>>) {
    parallel.retain(|each| !each.reads(each.to));
    while let Some(first) = parallel.first() {
        if let Some(ready) = parallel.iter().position(|each| !parallel.iter().any(|other| other.reads(each.to))) {
            out.push(parallel.remove(ready));
        } else if let from @ Source::Variable(id, at) = first.from {
            // Only cycles are left. The one that this opens is done before the spare register is needed again.
            let spare = machine.bank(at.class()).spare.into();
            out.push(Move { to: spare, from });
            parallel[0].from = Source::Variable(id, spare);
        }
    }
}
