//! Encodes the units into sections, and notes where their names and labels fall.

use nanopass::{Span, Symbol};
use rustc_hash::FxHashMap;

use super::LinkError;
use super::code::{Code, Filling, Mark, Origin, Patch, Reference, Site};
use crate::{InstructionSet, Item, Label, Operand, Place, Section, Unit, Value, Width, text};

/// Nothing is aligned to more than two to this power, a cache line.
const MAX_ALIGNMENT: u8 = 6;

#[derive(Default)]
pub struct Encoded {
    pub sections: [Code; Section::COUNT],
    /// Where each unit starts and ends in its own section.
    pub extents: Vec<(Section, Mark, Mark)>,
    pub sources: Vec<(Mark, Span)>,
    pub depths: Vec<(Mark, u32)>,
    units: FxHashMap<Symbol, u32>,
    labels: FxHashMap<(u32, Label), (Section, Mark)>,
}

impl Encoded {
    pub fn new<O: InstructionSet>(units: &[Unit<O>]) -> Result<Encoded, LinkError> {
        let mut encoded = Encoded::default();
        for (index, unit) in units.iter().enumerate() {
            encoded.unit(index as u32, unit).map_err(|(item, message)| LinkError::new(units, index, item, message))?;
        }
        Ok(encoded)
    }

    pub fn start_of(&self, name: Symbol) -> Option<(Section, Mark)> {
        let (section, start, _) = self.extents[*self.units.get(&name)? as usize];
        Some((section, start))
    }

    pub fn find(&self, reference: &Reference) -> Option<(Section, Mark)> {
        match reference.place {
            Place::Symbol(name) => self.start_of(name),
            Place::Label(label) => self.labels.get(&(reference.origin.unit, label)).copied(),
            Place::Toc => None,
        }
    }

    /// An error comes with the index of the item at fault.
    fn unit<O: InstructionSet>(&mut self, index: u32, unit: &Unit<O>) -> Result<(), (Option<usize>, String)> {
        if self.units.insert(unit.name, index).is_some() {
            return Err((None, format!("`{}` is defined twice", unit.name.as_str())));
        }
        if unit.name.as_str().contains('\0') {
            return Err((None, "a name cannot hold a zero byte".into()));
        }
        let mut section = unit.section;
        align(&mut self.sections[section as usize], unit.alignment).map_err(|message| (None, message))?;
        let start = self.sections[section as usize].mark();
        for (item, content) in unit.items.iter().enumerate() {
            let origin = Origin { unit: index, item: item as u32 };
            self.item(unit, content, origin, &mut section).map_err(|message| (Some(item), message))?;
        }
        self.extents.push((unit.section, start, self.sections[unit.section as usize].mark()));
        Ok(())
    }

    fn item<O: InstructionSet>(
        &mut self,
        unit: &Unit<O>,
        item: &Item<O>,
        origin: Origin,
        section: &mut Section,
    ) -> Result<(), String> {
        let code = &mut self.sections[*section as usize];
        code.origin = origin;
        match *item {
            Item::Label(label) => {
                if self.labels.insert((origin.unit, label), (*section, code.mark())).is_some() {
                    return Err(format!("label {} is defined twice", label.0));
                }
            }
            Item::Instruction(..) if *section != Section::Text => return Err("instructions belong in `.text`".into()),
            Item::Instruction(opcode, operands) => {
                let operands = unit.operands(operands);
                if !operands.iter().all(is_sane) || opcode.encode(operands, code).is_none() {
                    return Err(format!("`{}` has no encoding", text::instruction(opcode, operands)));
                }
            }
            Item::Datum(..) | Item::Bytes(_) if *section == Section::Bss => {
                return Err("`.bss` holds only zeros".into());
            }
            Item::Datum(width, value) => datum::<O>(code, width, value).ok_or("the value does not fit")?,
            Item::Bytes(text) => code.bytes(text.bytes()),
            Item::Zeros(count) => code.gap(Filling::Zeros(count)),
            Item::Align(power) => align(code, power)?,
            Item::Section(next) => *section = next,
            Item::Source(span) if *section == Section::Text => self.sources.push((code.mark(), span)),
            Item::Depth(bytes) if *section == Section::Text => self.depths.push((code.mark(), bytes)),
            Item::Source(_) | Item::Depth(_) => {}
        }
        Ok(())
    }
}

/// An offset from an address has 32 bits, so that no sum of addresses overflows.
fn has_small_offset(value: Value) -> bool {
    value.place.is_none() || i32::try_from(value.offset).is_ok()
}

fn is_sane(operand: &Operand) -> bool {
    match operand {
        Operand::Register(_) => true,
        Operand::Immediate(value, _) => has_small_offset(*value),
        Operand::Memory(memory) => has_small_offset(memory.displacement),
    }
}

fn align(code: &mut Code, power: u8) -> Result<(), String> {
    match power {
        0 => {}
        1..=MAX_ALIGNMENT => code.gap(Filling::Align(1 << power)),
        _ => return Err(format!("the largest alignment is `.p2align {MAX_ALIGNMENT}`")),
    }
    Ok(())
}

fn datum<O: InstructionSet>(code: &mut Code, width: Width, value: Value) -> Option<()> {
    if value.place.is_some() {
        let patch: Patch = match width {
            Width::W32 => |field, Site { target, .. }| store::<O>(&mut field[..4], u32::try_from(target).ok()?.into()),
            Width::W64 if O::PLATFORM.address == Width::W64 => |field, site| store::<O>(&mut field[..8], site.target),
            _ => return None,
        };
        code.refer(Some(value).filter(|&value| has_small_offset(value))?, patch);
    }
    let field = &mut [0; 8][..width.bytes()];
    store::<O>(field, value.offset).filter(|()| width.holds(value.offset))?;
    code.bytes(field);
    Some(())
}

/// Fills `field` with the low bytes of `number`, in the target's order.
fn store<O: InstructionSet>(field: &mut [u8], number: i64) -> Option<()> {
    field.copy_from_slice(number.to_le_bytes().get(..field.len())?);
    if O::PLATFORM.big_endian {
        field.reverse();
    }
    Some(())
}
