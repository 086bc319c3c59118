//! The alphabet, and sets of its letters.

use std::ops::RangeInclusive;

/// A byte, or [`END_OF_FILE`].
pub type Letter = u16;

/// The letter that follows the last byte of the input.
pub const END_OF_FILE: Letter = 256;

/// A set of letters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Class([u64; 5]);

impl Class {
    pub fn of(letter: impl Into<Letter>) -> Class {
        std::iter::once(letter.into()).collect()
    }

    pub fn range(bytes: RangeInclusive<u8>) -> Class {
        bytes.map(Letter::from).collect()
    }

    pub fn any_byte() -> Class {
        Class::range(0..=u8::MAX)
    }

    pub fn contains(self, letter: Letter) -> bool {
        self.0[usize::from(letter / 64)] >> (letter % 64) & 1 == 1
    }

    pub fn is_empty(self) -> bool {
        self == Class::default()
    }

    pub fn letters(self) -> impl Iterator<Item = Letter> {
        (0..=END_OF_FILE).filter(move |&letter| self.contains(letter))
    }

    pub fn union(self, other: Class) -> Class {
        Class(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }

    pub fn without(self, other: Class) -> Class {
        Class(std::array::from_fn(|word| self.0[word] & !other.0[word]))
    }

    /// The coarsest division of the alphabet in which each of `classes` is a union of parts.
    pub(crate) fn partition(classes: impl Iterator<Item = Class>) -> Vec<Class> {
        let alphabet = vec![(0..=END_OF_FILE).collect()];
        classes.fold(alphabet, |parts: Vec<Class>, class| {
            let halves = |part: Class| [part.without(part.without(class)), part.without(class)];
            parts.into_iter().flat_map(halves).filter(|half| !half.is_empty()).collect()
        })
    }
}

impl FromIterator<Letter> for Class {
    fn from_iter<I: IntoIterator<Item = Letter>>(letters: I) -> Class {
        let mut class = Class::default();
        for letter in letters {
            class.0[usize::from(letter / 64)] |= 1 << (letter % 64);
        }
        class
    }
}
