//! How a type depends on its parameters, which the value restriction and coercions need to know.

use minicaml_typed::Mutability;
use rustc_hash::FxHashMap;

use super::{Declaration, GENERIC, List, Shape, Type, Types};

/// On which sides of an arrow a parameter may occur.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Variance {
    pub positive: bool,
    pub negative: bool,
}

impl Variance {
    pub const COVARIANT: Variance = Variance { positive: true, negative: false };
    pub const CONTRAVARIANT: Variance = Variance { positive: false, negative: true };
    pub const INVARIANT: Variance = Variance { positive: true, negative: true };

    pub fn union(self, other: Variance) -> Variance {
        Variance { positive: self.positive || other.positive, negative: self.negative || other.negative }
    }

    pub fn is_within(self, bound: Variance) -> bool {
        self.union(bound) == bound
    }

    pub fn all_within(actual: &[Variance], bounds: &[Variance]) -> bool {
        actual.iter().zip(bounds).all(|(actual, &bound)| actual.is_within(bound))
    }

    /// The variance of a place that is `inner` in a type which is itself in this place.
    fn then(self, inner: Variance) -> Variance {
        Variance {
            positive: self.positive && inner.positive || self.negative && inner.negative,
            negative: self.positive && inner.negative || self.negative && inner.positive,
        }
    }
}

impl Types {
    /// Where the parameters occur in the manifest and the representation.
    pub fn infer_variance(&mut self, declaration: &Declaration) -> Vec<Variance> {
        self.variance_in(declaration.parameters, declaration.components())
    }

    pub fn variance_in(&mut self, parameters: List, components: Vec<(Type, Mutability)>) -> Vec<Variance> {
        if parameters.is_empty() {
            return Vec::new();
        }
        let mut places = FxHashMap::default();
        for (ty, mutability) in components {
            let variance = if mutability == Mutability::Mutable { Variance::INVARIANT } else { Variance::COVARIANT };
            self.note_places(ty, variance, &mut places);
        }
        // A constraint can give a parameter parts, which may occur by themselves.
        let of = |parameter| match self.free_variables([parameter]) == [self.resolve(parameter)] {
            true => places.get(&self.resolve(parameter)).copied().unwrap_or_default(),
            false => Variance::INVARIANT,
        };
        parameters.map(of).collect()
    }

    fn note_places(&mut self, ty: Type, variance: Variance, places: &mut FxHashMap<Type, Variance>) {
        let ty = self.resolve(ty);
        let known = places.entry(ty).or_default();
        if variance.is_within(*known) || self.level_of(ty) != GENERIC {
            return;
        }
        *known = known.union(variance);
        match self.shape(ty) {
            Shape::Arrow(arrow) => {
                self.note_places(arrow.parameter, variance.then(Variance::CONTRAVARIANT), places);
                self.note_places(arrow.result, variance, places);
            }
            Shape::Named(path, arguments) => {
                for (argument, &inner) in arguments.zip(&self.declaration(path).variance) {
                    self.note_places(argument, variance.then(inner), places);
                }
            }
            shape => self.each_child(shape, |types, child| types.note_places(child, variance, places)),
        }
    }
}
