//! Rewrites the conditional branches that might not reach their targets.
//!
//! ```text
//! beq 1f   =>   bne 2f;  b 1f;  2:
//! ```
//!
//! A conditional branch reaches 32 KB. Distances are measured as if every one were rewritten, so one round is enough.

use rustc_hash::FxHashMap;

use super::Opcode;
use crate::{Item, Label, Operand, Place, Unit, Value};

const REACH: u64 = 32768;

pub fn extend_far_branches(unit: &mut Unit<Opcode>) {
    let mut labels = FxHashMap::default();
    let mut end = 0;
    for item in &unit.items {
        if let Item::Label(label) = *item {
            labels.insert(label, end);
        }
        end += largest_size(item);
    }
    let mut last_label = labels.keys().map(|label| label.0).max().unwrap_or(0);

    let items = std::mem::take(&mut unit.items);
    unit.items.reserve(items.len());
    let mut here: u64 = 0;
    for item in items {
        let is_near = |target: &Operand| match target {
            Operand::Immediate(Value { place: Some(Place::Label(label)), offset: 0 }, _) => {
                labels.get(label).is_some_and(|&there| here.abs_diff(there) < REACH)
            }
            _ => false,
        };
        if let Item::Instruction(Opcode::Bc(condition), operands) = item
            && let [field @ .., target] = unit.operands(operands)
            && !is_near(target)
        {
            last_label += 1;
            let (skip, target) = (Label(last_label), *target);
            unit.instruction(Opcode::Bc(condition.negated()), &[field, &[skip.into()]].concat());
            unit.instruction(Opcode::B, &[target]);
            unit.push(Item::Label(skip));
        } else {
            unit.push(item);
        }
        here += largest_size(&item);
    }
}

fn largest_size(item: &Item<Opcode>) -> u64 {
    match *item {
        Item::Instruction(Opcode::Bc(_), _) => 8,
        Item::Instruction(..) => 4,
        Item::Datum(width, _) => width.bytes() as u64,
        Item::Bytes(text) => text.bytes().len() as u64,
        Item::Zeros(count) => count.into(),
        Item::Align(power) => 1 << power,
        Item::Label(_) | Item::Section(_) | Item::Source(_) | Item::Depth(_) => 0,
    }
}
