//! Tells the collector and the unwinder about every return address.

use minicaml_assembly::{Item, Label, Section, Value};
use minicaml_machine::Location;

use super::{Emitter, Output};

/// A bitmap covers so many slots. Its lowest bit marks it as one, and its highest is clear.
const BITMAP_SLOTS: u32 = 30;

pub struct Descriptor<'a> {
    pub return_address: Label,
    pub frame_bytes: i64,
    pub handler: Option<Label>,
    pub roots: &'a [Location],
}

/// Adds a function's descriptors to the program's table.
pub fn emit<E: Emitter>(out: &mut Output<E>, descriptors: &[Descriptor]) {
    if descriptors.is_empty() {
        return;
    }
    out.statics.descriptors += descriptors.len();
    out.item(Item::Section(Section::Frames));
    let mut lists: Vec<(Label, &[Location])> = Vec::new();
    for &Descriptor { return_address, frame_bytes, handler, roots } in descriptors {
        let roots = bitmap(roots).map_or_else(
            || {
                if lists.last().is_none_or(|&(_, last)| last != roots) {
                    lists.push((out.new_label(), roots));
                }
                lists[lists.len() - 1].0.into()
            },
            Value::from,
        );
        out.words([return_address.into(), frame_bytes.into(), handler.map_or(0.into(), Value::from), roots]);
    }
    if !lists.is_empty() {
        out.item(Item::Section(Section::ReadOnly));
        out.item(Item::Align(2));
    }
    for (label, roots) in lists {
        out.place(label);
        out.words(roots.iter().map(code).chain([-1]).map(Value::from));
    }
}

fn bitmap(roots: &[Location]) -> Option<i64> {
    roots.iter().try_fold(1, |bits, root| match root {
        Location::Slot(slot @ ..BITMAP_SLOTS, _) => Some(bits | 2 << slot),
        _ => None,
    })
}

fn code(root: &Location) -> i64 {
    match *root {
        Location::Slot(slot, _) => 2 * i64::from(slot),
        Location::Register(register) => 2 * i64::from(register.number()) + 1,
    }
}
