//! The text of the functions that are an automaton's states. Each is at index `i` of the lexbuf `b`.

use minicaml_grammars_ir::Deterministic::{Automaton, State};
use minicaml_grammars_ir::Letters;
use nanopass::Symbol;

use crate::scanners::letters::class;
use crate::writer::join;

/// States that find the best match, and give its case. With a refill handler, they pass that to a continuation.
pub fn scanner(rule: Symbol, automaton: Automaton, refills: bool) -> String {
    let more = if refills { "handler k" } else { "" };
    let function = |state: &State| {
        let name = |number| format!("yy_{rule}_{number}");
        let accept = state.accepts.map(|case| format!("Yy_scanner.accept b i {case}"));
        let result = accept.as_deref().unwrap_or("Yy_scanner.backtrack b");
        let stop = if refills { format!("k ({result})") } else { result.into() };
        // A match is recorded only if the next state might have to come back to it.
        let follow = |target: usize| match (&accept, automaton.states.get(target).and_then(|next| next.accepts)) {
            (Some(accept), None) => format!("(ignore ({accept}); {} b (i + 1) {more})", name(target)),
            _ => format!("{} b (i + 1) {more}", name(target)),
        };
        let at_end =
            on_eof(state).map_or(stop.clone(), |target| format!("(Yy_scanner.pass_end b; {})", follow(target)));
        let again = format!("{} b (Yy_scanner.refill b i) {more}", name(state.number));
        let again = if refills { format!("handler (fun b -> {again}) b") } else { again };
        // A state without edges reads nothing, so an interactive program does not wait.
        let body = match state.edges {
            [] => stop,
            _ => format!("{} else if Yy_scanner.ended b i then {at_end} else {again}", on_byte(state, follow, &stop)),
        };
        format!("{} b i {more} = {body}", name(state.number))
    };
    format!("let rec {}", join(automaton.states.iter().map(function), " and "))
}

/// States that give the end of the longest match which stops by `j` and suits `rest`, or -1.
pub fn search(name: &str, automaton: Automaton) -> String {
    let function = |state: &State| {
        let follow = |target: usize| format!("{name}_{target} b (i + 1) j rest");
        let at_end = on_eof(state).map_or("-1".into(), follow);
        let longer = format!("if i >= j then -1 else {} else {at_end}", on_byte(state, follow, "-1"));
        let body = match state.accepts {
            Some(_) => format!("let k = {longer} in if k < 0 && rest i then i else k"),
            None => longer,
        };
        format!("{name}_{} b i j rest = {body}", state.number)
    };
    format!("let rec {}", join(automaton.states.iter().map(function), " and "))
}

fn on_eof(state: State) -> Option<usize> {
    state.edges.iter().find(|edge| edge.letters.contains(&Letters::Eof)).map(|edge| edge.target)
}

/// `if ... then match ...`, for when the buffer has a byte.
fn on_byte(state: State, follow: impl Fn(usize) -> String, stop: &str) -> String {
    let (mut cases, mut covered) = (Vec::new(), 0);
    for edge in state.edges {
        let bytes: Vec<Letters> = edge.letters.iter().copied().filter(|&letters| letters != Letters::Eof).collect();
        covered += class(&bytes).letters().count();
        cases.extend((!bytes.is_empty()).then(|| (join(bytes.iter().map(pattern), " | "), follow(edge.target))));
    }
    // Where every byte has an edge, the one that is the hardest to test for takes the rest.
    let widest = (0..cases.len()).max_by_key(|&case| cases[case].0.len()).filter(|_| covered == 256);
    let otherwise = widest.map_or(stop.into(), |case| cases.remove(case).1);
    let cases = join(cases.iter().map(|(pattern, step)| format!("| {pattern} -> {step}")), " ");
    format!("if Yy_scanner.has b i then (match Yy_scanner.get b i with {cases} | _ -> {otherwise})")
}

fn pattern(letters: &Letters) -> String {
    match *letters {
        Letters::Bytes(first, last) if first < last => format!("'\\{first:03}' .. '\\{last:03}'"),
        _ => letters.to_string(),
    }
}
