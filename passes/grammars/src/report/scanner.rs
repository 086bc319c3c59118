//! A scanner's automata, and the cases that can never match.

use minicaml_grammars_ir::Deterministic::{Rule, State};
use nanopass::Set;

use super::layout::{columns, counted, escaped};
use crate::writer::join;

pub fn summary(rules: &[Rule]) -> String {
    join(rules.iter().map(|rule| describe(rule)), "\n")
}

fn describe(rule: Rule) -> String {
    let states = rule.automaton.states;
    let mut text =
        format!("Rule {}: {}, {}\n", rule.name, counted(rule.actions.len(), "case"), counted(states.len(), "state"));
    for state in states {
        text += &format!(
            "State {}{}\n",
            state.number,
            outcome(rule, state).map_or(String::new(), |it| format!(": accepts {it}"))
        );
        text +=
            &columns(state.edges.iter().map(|edge| vec![join(edge.letters, " "), format!("go to {}", edge.target)]));
    }
    // There is always a next letter, so a state with an edge for each is left, and is returned to only from a dead end.
    let accepted: Set<usize> =
        states.iter().filter_map(|state| state.accepts.filter(|_| can_stop(states, state))).collect();
    for index in (0..rule.actions.len()).filter(|index| !accepted.contains(index)) {
        text += &format!("In rule {}, {} can never match.\n", rule.name, case(rule, index));
    }
    text
}

/// Whether some input leaves this state without reaching another that accepts.
fn can_stop(states: &[State], first: State) -> bool {
    let (mut seen, mut next) = (Set::from_iter([first.number]), 0);
    while let Some(&number) = seen.get_index(next) {
        let edges = states[number].edges;
        let letters: usize =
            edges.iter().map(|edge| crate::scanners::letters::class(edge.letters).letters().count()).sum();
        if letters <= minicaml_regex::END_OF_FILE.into() {
            return true;
        }
        seen.extend(edges.iter().map(|edge| edge.target).filter(|&target| states[target].accepts.is_none()));
        next += 1;
    }
    false
}

fn case(rule: Rule, index: usize) -> String {
    format!("case {} (line {})", index + 1, rule.actions[index].span.start.line)
}

fn outcome(rule: Rule, state: State) -> Option<String> {
    state.accepts.map(|index| case(rule, index))
}

pub fn graph(rules: &[Rule]) -> String {
    let mut text = "digraph scanner {\n  rankdir=LR;\n  node [shape=circle];\n".to_owned();
    for rule in rules {
        let name = rule.name;
        text += &format!("  \"{name}\" [shape=plaintext];\n  \"{name}\" -> \"{name} 0\";\n");
        for state in rule.automaton.states {
            let (number, outcome) = (state.number, outcome(rule, state));
            let label = outcome.map_or(format!("label=\"{number}\""), |it| {
                format!("label=\"{number}\", xlabel=\"{it}\", shape=doublecircle")
            });
            text += &format!("  \"{name} {number}\" [{label}];\n");
            for edge in state.edges {
                let letters = escaped(&join(edge.letters, " "));
                text += &format!("  \"{name} {number}\" -> \"{name} {}\" [label=\"{letters}\"];\n", edge.target);
            }
        }
    }
    text + "}\n"
}
