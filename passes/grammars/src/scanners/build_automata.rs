//! Turns regular expressions into minimal automata, by the derivatives that also make the compiler's own scanner.
//!
//! ```text
//! 'a'+ {0} | eof {1}   =>   (state 0 _ (edge 1 'a') (edge 2 eof))  (state 1 0 (edge 1 'a'))  (state 2 1)
//! ```

use minicaml_base::{Context, Diagnostic};
use minicaml_grammars_ir::{Deterministic, Length, Located};
use minicaml_regex::{Class, Dfa, Preference, Regex, Regexes, STEP_LIMIT, TooMany};
use nanopass::{Map, pass};

use super::letters::{class, ranges};
use crate::STATE_LIMIT;

/// The most states that a file's automata may have between them.
const FILE_STATE_LIMIT: usize = 50_000;

pass! {
    /// Regular expressions become minimal deterministic automata.
    pub BuildAutomata: Located -> Deterministic with Context {
        let regexes: Regexes;
        let state_count: usize;

        Rule {
            (rule name parameters length cases...) => {
                let automaton = self.determinise(&Vec::from_iter(cases.iter().map(|case| case.regex)), length);
                #(rule name parameters automaton {cases.iter().map(|case| self.action(case.action))}...)
            }
        }
        Step {
            (split anchor [from] [to] first rest) => (split anchor from to {self.part(first)} {self.part(rest)}),
            (if-matches [from] [to] regex [yes] [no]) => (if-matches from to {self.part(regex)} yes no),
            (each first last [from] [to] piece rest [steps]...) => {
                #(each first last from to {self.part(piece)} {self.part(rest)} steps...)
            }
        }
        Regex -> Regex {
            (letters letters...) => self.regexes.class(class(letters)),
            (sequence [parts]...) => parts.iter().rfold(Regex::EMPTY, |rest, &part| self.regexes.sequence(part, rest)),
            (choice [choices]...) => self.regexes.choice(choices.iter().copied()),
            (star [inner]) => self.regexes.repeat(inner),
            (plus [inner]) => self.regexes.at_least_once(inner),
        }

        fn part(&mut self, regex: Located::Regex<'i>) -> Deterministic::Automaton<'a> {
            self.determinise(&[regex], Length::Longest)
        }

        fn determinise(&mut self, cases: &[Located::Regex<'i>], length: Length) -> Deterministic::Automaton<'a> {
            let Some(dfa) = self.within_limits(cases, length) else { return #(automaton) };
            let states = dfa.states.iter().enumerate().map(|(number, state)| {
                let mut edges = Map::<usize, Class>::default();
                for (&group, &next) in dfa.groups.iter().zip(&state.next) {
                    let Some(target) = next else { continue };
                    edges.entry(target).and_modify(|letters| *letters = letters.union(group)).or_insert(group);
                }
                edges.sort_by_key(|_, letters| letters.letters().next());
                let edges = edges.iter().map(|(&target, &letters)| #(edge target {ranges(letters)}...));
                #(state number state.accepts edges...)
            });
            #(automaton states...)
        }

        /// After one refusal no more is tried, since each takes as long as the limits allow.
        fn within_limits(&mut self, cases: &[Located::Regex<'i>], length: Length) -> Option<Dfa> {
            if self.cx.has_errors() {
                return None;
            }
            let cases: Vec<Regex> = cases.iter().map(|case| self.regex(case)).collect();
            let preference = if length == Length::Longest { Preference::Longest } else { Preference::Shortest };
            let message = match Dfa::new(&mut std::mem::take(&mut self.regexes), &cases, preference, STATE_LIMIT) {
                Ok(dfa) if self.state_count + dfa.states.len() <= FILE_STATE_LIMIT => {
                    self.state_count += dfa.states.len();
                    return Some(dfa);
                }
                Ok(_) => format!("with this, the file's automata have over {FILE_STATE_LIMIT} states"),
                Err(TooMany::States) => format!("this needs an automaton of over {STATE_LIMIT} states"),
                Err(TooMany::Steps) => format!("building this automaton takes over {STEP_LIMIT} steps"),
            };
            let error = Diagnostic::error(self.span, message);
            self.cx.report(error.hint("look keywords up in a table, or divide the rule into several"));
            None
        }
    }
}
