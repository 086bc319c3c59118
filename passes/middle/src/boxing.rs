//! Keeping a word or a float in an object that the collector scans.

use minicaml_base::{Boxed, Rep};

/// The box that a variable needs, if it holds no value.
pub fn box_for(rep: Rep) -> Option<Boxed> {
    match rep {
        Rep::Value => None,
        Rep::Word => Some(Boxed::Nativeint),
        Rep::Float => Some(Boxed::Float),
    }
}
