//! Runs the automata that the build script makes from `tokens.lex`.

/// The rules of one automaton.
pub trait Automaton: Copy + 'static {
    /// The first is the start.
    const STATES: &[State<Self>];

    /// The rule that matches the most bytes at the start of `input`, and how many.
    fn longest_match(input: &[u8]) -> Option<(Self, usize)> {
        let (mut state, mut best) = (&Self::STATES[0], None);
        for (index, &byte) in input.iter().enumerate() {
            let Some(next) = Self::STATES.get(usize::from(state.next[usize::from(byte)])) else { break };
            state = next;
            if let Some(rule) = state.accepts {
                best = Some((rule, index + 1));
            }
        }
        best
    }
}

pub struct State<Rule> {
    accepts: Option<Rule>,
    /// A number past the last state means that no rule can match any more.
    next: [u8; 256],
}

include!(concat!(env!("OUT_DIR"), "/automata.rs"));
