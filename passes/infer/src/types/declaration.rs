//! What a type declaration says. The types in it are generic in its parameters.

use std::rc::Rc;

use minicaml_typed::{Mutability, Storage};
use nanopass::{Map, Symbol};

use super::{List, Type, Variance};
use crate::modules::PathId;

#[derive(Clone, Default)]
pub struct Declaration {
    pub parameters: List,
    /// Whether a `constraint` made the parameters something other than distinct variables.
    pub constrained: bool,
    pub variance: Vec<Variance>,
    /// The type that this one equals.
    pub manifest: Option<Type>,
    pub representation: Representation,
    pub private: bool,
}

#[derive(Clone, Default)]
pub enum Representation {
    #[default]
    Abstract,
    Variant(Rc<Variant>),
    Record(Rc<Record>),
    Extensible,
}

#[derive(Clone)]
pub struct Variant {
    pub constructors: Map<Symbol, Constructor>,
    /// How many constructors have no argument.
    pub constants: u32,
    /// Its name in the output, if no other type has taken that. Copies of a declaration share it.
    pub family: Symbol,
}

#[derive(Clone)]
pub struct Constructor {
    /// Its number among the constant constructors, or among the others.
    pub tag: u32,
    pub arguments: Arguments,
}

#[derive(Clone)]
pub enum Arguments {
    Tuple(List),
    Record(Rc<Record>),
}

#[derive(Clone)]
pub struct Record {
    pub fields: Map<Symbol, Field>,
    pub storage: Storage,
    /// Whether any field is mutable.
    pub mutability: Mutability,
    /// The place of the first field in the block: 1 in an exception, and otherwise 0.
    pub offset: u32,
}

#[derive(Clone, Copy)]
pub struct Field {
    pub ty: Type,
    pub mutability: Mutability,
    /// Whether its type has generic variables besides the parameters.
    pub polymorphic: bool,
}

/// An exception, or a constructor of another extensible type.
#[derive(Clone)]
pub struct Extension {
    pub extended: PathId,
    pub parameters: List,
    pub arguments: Arguments,
    pub private: bool,
}

impl Declaration {
    /// An abstract type, of whose parameters nothing is known.
    pub fn opaque(parameters: List) -> Declaration {
        Declaration { parameters, variance: vec![Variance::INVARIANT; parameters.len()], ..Declaration::default() }
    }

    pub fn is_abstract(&self) -> bool {
        matches!(self.representation, Representation::Abstract)
    }

    /// The manifest, unless this is a private abbreviation, which only a coercion sees through.
    pub fn public_manifest(&self) -> Option<Type> {
        self.manifest.filter(|_| !(self.private && self.is_abstract()))
    }

    /// Every type that it mentions, and whether that is the type of a mutable field.
    pub fn components(&self) -> Vec<(Type, Mutability)> {
        let mut components = Vec::from_iter(self.manifest.map(|manifest| (manifest, Mutability::Immutable)));
        match &self.representation {
            Representation::Variant(variant) => {
                components.extend(variant.constructors.values().flat_map(|each| each.arguments.components()));
            }
            Representation::Record(record) => components.extend(record.components()),
            Representation::Abstract | Representation::Extensible => {}
        }
        components
    }
}

impl Variant {
    pub fn new(family: Symbol, cases: impl IntoIterator<Item = (Symbol, Arguments)>) -> Variant {
        let (mut constants, mut blocks) = (0, 0);
        let number = |(name, arguments): (Symbol, Arguments)| {
            let counter = if arguments.arity() == 0 { &mut constants } else { &mut blocks };
            *counter += 1;
            (name, Constructor { tag: *counter - 1, arguments })
        };
        let constructors = cases.into_iter().map(number).collect();
        Variant { constructors, constants, family }
    }
}

impl Arguments {
    /// How many fields the constructed block has for them.
    pub fn arity(&self) -> usize {
        match self {
            Arguments::Tuple(types) => types.len(),
            Arguments::Record(record) => record.fields.len(),
        }
    }

    pub fn mutability(&self) -> Mutability {
        match self {
            Arguments::Tuple(_) => Mutability::Immutable,
            Arguments::Record(record) => record.mutability,
        }
    }

    pub fn components(&self) -> Vec<(Type, Mutability)> {
        match self {
            Arguments::Tuple(types) => types.map(|ty| (ty, Mutability::Immutable)).collect(),
            Arguments::Record(record) => record.components().collect(),
        }
    }
}

impl Record {
    fn components(&self) -> impl Iterator<Item = (Type, Mutability)> {
        self.fields.values().map(|field| (field.ty, field.mutability))
    }

    /// The field with this number, as later passes see it.
    pub fn resolved(&self, index: usize) -> minicaml_typed::Field {
        let (&name, field) = self.fields.get_index(index).expect("a field of this record");
        let (index, size) = (self.offset + index as u32, self.offset + self.fields.len() as u32);
        minicaml_typed::Field { name, index, size, mutability: field.mutability, storage: self.storage }
    }
}
