//! Turns the table of tokens into automata: for each an enum of its rules, and an `Automaton` that gives them.

use std::collections::HashMap;
use std::{env, fs, io, path::Path};

use minicaml_regex::{Dfa, Preference, Regex, Regexes};

const TABLE: &str = "src/scan/tokens.lex";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={TABLE}");
    let table = fs::read_to_string(TABLE)?;
    let mut regexes = Regexes::default();
    let mut named = HashMap::new();
    let mut automata: Vec<(&str, Vec<(&str, Regex)>)> = Vec::new();
    for line in table.lines().filter(|line| !line.starts_with('#')) {
        let Some((name, rest)) = line.trim().split_once(' ') else { continue };
        let mut read = |text| regexes.read(text, &|name| named.get(name).copied()).expect(line);
        if name == "automaton" {
            automata.push((rest, Vec::new()));
        } else if let Some(text) = rest.trim().strip_prefix('=') {
            named.insert(name, read(text));
        } else {
            automata.last_mut().expect("a rule belongs to an automaton").1.push((name, read(rest)));
        }
    }
    let code: String = automata.iter().map(|(name, rules)| generate(&mut regexes, name, rules)).collect();
    fs::write(Path::new(&env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join("automata.rs"), code)
}

fn generate(regexes: &mut Regexes, name: &str, rules: &[(&str, Regex)]) -> String {
    let (mut variants, rules): (Vec<_>, Vec<_>) = rules.iter().copied().unzip();
    let dfa = Dfa::new(regexes, &rules, Preference::Longest, 10_000).expect("the automaton is small");
    let byte = |next: Option<usize>| next.map_or(u8::MAX, |state| state.try_into().expect("a state fits in a byte"));
    let state = |number: usize| {
        let next: Vec<u8> = (0..256).map(|letter| byte(dfa.next(number, letter))).collect();
        let accepts =
            dfa.states[number].accepts.map_or("None".into(), |rule| format!("Some(Self::{})", variants[rule]));
        format!("State {{ accepts: {accepts}, next: {next:?} }},\n")
    };
    let states: String = (0..dfa.states.len()).map(state).collect();
    variants.dedup();
    format!(
        "#[derive(Clone, Copy, PartialEq)] pub enum {name} {{ {} }}\n\
         impl Automaton for {name} {{ const STATES: &[State<Self>] = &[\n{states}]; }}\n",
        variants.join(", ")
    )
}
