//! A program as a tree of text, and the search for a smaller one that still fails.

use std::fmt::{self, Display};

/// Text with a `%` for each part.
#[derive(Clone)]
pub struct Phrase {
    pub text: String,
    pub parts: Vec<Phrase>,
}

pub fn phrase<const N: usize>(text: impl Into<String>, parts: [Phrase; N]) -> Phrase {
    Phrase { text: text.into(), parts: parts.into() }
}

impl Display for Phrase {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut parts = self.parts.iter();
        self.text.split('%').try_for_each(|piece| {
            out.write_str(piece)?;
            parts.next().map_or(Ok(()), |part| part.fmt(out))
        })
    }
}

impl Phrase {
    /// The subphrase with this number in preorder.
    fn nth(&mut self, number: usize) -> Option<&mut Phrase> {
        let mut pending = vec![self];
        for _ in 0..number {
            let next = pending.pop()?;
            pending.extend(next.parts.iter_mut().rev());
        }
        pending.pop()
    }

    /// What might stand in its place. Many of these are out of scope or no program at all, and so do not fail.
    fn replacements(&self) -> Vec<Phrase> {
        let constants = ["0", "true", "[]"].map(|constant| phrase(constant, []));
        let grandchildren = self.parts.iter().flat_map(|part| &part.parts);
        let all = constants.into_iter().chain(self.parts.iter().chain(grandchildren).cloned());
        all.filter(|smaller| smaller.to_string().len() < self.to_string().len()).collect()
    }

    /// Replaces subphrases by shorter ones for as long as the program still fails.
    pub fn shrink(mut self, mut fails: impl FnMut(&str) -> bool) -> Phrase {
        let (mut number, mut shrunk) = (0, false);
        while let Some(replacements) = self.nth(number).map(|part| part.replacements()) {
            let with = |replacement| {
                let mut whole = self.clone();
                *whole.nth(number)? = replacement;
                Some(whole)
            };
            match replacements.into_iter().filter_map(with).find(|whole| fails(&whole.to_string())) {
                Some(smaller) => (self, shrunk) = (smaller, true),
                None => number += 1,
            }
        }
        if shrunk { self.shrink(fails) } else { self }
    }
}
