//! What a type says about the representation of its values.

use minicaml_typed::Kind;

use super::{Representation, Shape, Type, Types};

impl Types {
    pub fn kind(&mut self, ty: Type) -> Kind {
        match self.revealed_head(ty) {
            Shape::Named(path, arguments) if path == self.predefined.array => {
                let element = self.revealed_head(arguments.get(0));
                match self.shallow_kind(element) {
                    Kind::Int => Kind::IntArray,
                    Kind::Float => Kind::FloatArray,
                    Kind::Unknown => Kind::Array,
                    _ => Kind::ValueArray,
                }
            }
            head => self.shallow_kind(head),
        }
    }

    fn shallow_kind(&mut self, head: Shape) -> Kind {
        match head {
            Shape::Named(path, _) => match &self.declaration(path).representation {
                Representation::Abstract => self.predefined.kinds.get(&path).copied().unwrap_or(Kind::Unknown),
                Representation::Variant(variant) if variant.constants as usize == variant.constructors.len() => {
                    Kind::Int
                }
                _ => Kind::Value,
            },
            Shape::Row(row) if self.row(row).closed && self.row(row).tags.iter().all(|tag| tag.constant) => Kind::Int,
            Shape::Row(_) | Shape::Arrow(_) | Shape::Tuple(_) => Kind::Value,
            Shape::Variable(_) | Shape::Rigid(_) | Shape::Link(_) | Shape::Error => Kind::Unknown,
        }
    }
}
