//! Which operations may touch the same memory.

use minicaml_base::{Element, Op};

/// No two regions overlap.
#[derive(Clone, Copy)]
pub enum Region {
    Fields,
    Elements,
    Floats,
    Other,
}

impl Region {
    pub const ALL: [Region; 4] = [Region::Fields, Region::Elements, Region::Floats, Region::Other];

    /// Where an operation reads, if it is a load of something that may change.
    pub fn read_by(op: Op) -> Option<Region> {
        match op {
            Op::MutableField(_) => Some(Region::Fields),
            Op::Get(Element::Value | Element::Int) => Some(Region::Elements),
            Op::MutableFloatField(_) | Op::Get(Element::Float) => Some(Region::Floats),
            Op::Get(_) => Some(Region::Other),
            _ => None,
        }
    }

    /// What an operation that writes may change. `Obj` treats a record as an array.
    pub fn written_by(op: Op) -> &'static [Region] {
        match op {
            Op::SetField(_) | Op::SetIntField(_) | Op::Set(Element::Value | Element::Int) => {
                &[Region::Fields, Region::Elements]
            }
            Op::SetFloatField(_) | Op::Set(Element::Float) => &[Region::Floats],
            Op::Set(_) => &[Region::Other],
            Op::PutArgument(_) => &[],
            _ => &Region::ALL,
        }
    }
}
