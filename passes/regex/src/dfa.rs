//! Builds the automaton of a list of rules.
//!
//! A state is what each rule still has to match, and a transition takes the derivative of them all (Owens, Reppy and
//! Turon, *Regular-expression derivatives re-examined*).

use crate::{Class, Letter, Regex, Regexes, Set};

/// Which of two matches of different lengths wins. Between equal ones, the earlier rule does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preference {
    Longest,
    Shortest,
}

/// A minimal deterministic automaton. State 0 is the start.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa {
    /// A division of the alphabet. The letters of a group have the same transitions.
    pub groups: Vec<Class>,
    pub states: Vec<State>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct State {
    /// The first rule that matches the input so far.
    pub accepts: Option<usize>,
    /// For each group of letters the next state, unless no rule can match any more.
    pub next: Vec<Option<usize>>,
}

/// The limit that an automaton passed before it was minimised.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TooMany {
    States,
    Steps,
}

impl Dfa {
    pub fn new(regexes: &mut Regexes, rules: &[Regex], prefer: Preference, limit: usize) -> Result<Dfa, TooMany> {
        let groups = regexes.letter_groups();
        let samples: Vec<Letter> = groups.iter().filter_map(|group| group.letters().next()).collect();
        // Only the rules that can still match are listed, which after a letter or two are few.
        let mut found: Set<Vec<(usize, Regex)>> = Set::from_iter([rules.iter().copied().enumerate().collect()]);
        let mut states = Vec::new();
        while let Some(remaining) = found.get_index(states.len()).cloned() {
            if found.len() > limit {
                return Err(TooMany::States);
            }
            let accepts = remaining.iter().find(|&&(_, regex)| regexes.is_nullable(regex)).map(|&(rule, _)| rule);
            let stops = prefer == Preference::Shortest && accepts.is_some();
            let after = |&letter: &Letter| {
                let derivatives = remaining.iter().map(|&(rule, regex)| (rule, regexes.derivative(regex, letter)));
                let alive: Vec<_> = derivatives.filter(|&(_, regex)| regex != Regex::NOTHING).collect();
                (!stops && !alive.is_empty()).then(|| found.insert_full(alive).0)
            };
            states.push(State { accepts, next: samples.iter().map(after).collect() });
        }
        if regexes.is_exhausted() { Err(TooMany::Steps) } else { Ok(Dfa { groups, states }.minimised()) }
    }

    pub fn next(&self, state: usize, letter: Letter) -> Option<usize> {
        self.states[state].next[self.groups.iter().position(|group| group.contains(letter))?]
    }

    /// The rule that wins at the start of `input`, and how many letters it takes.
    #[cfg(test)]
    pub fn run(&self, input: impl IntoIterator<Item = Letter>) -> Option<(usize, usize)> {
        let mut input = input.into_iter();
        let path = std::iter::successors(Some(0), |&state| self.next(state, input.next()?));
        path.enumerate().filter_map(|(length, state)| Some((self.states[state].accepts?, length))).last()
    }
}
