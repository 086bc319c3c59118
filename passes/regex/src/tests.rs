use crate::*;

fn automaton(rules: &[&str], prefer: Preference) -> Result<Dfa, TooMany> {
    let mut regexes = Regexes::default();
    let eof = regexes.class(Class::of(END_OF_FILE));
    let named = |name: &str| (name == "eof").then_some(eof);
    let rules: Vec<_> = rules.iter().map(|rule| regexes.read(rule, &named).expect(rule)).collect();
    Dfa::new(&mut regexes, &rules, prefer, 1000)
}

fn run(rules: &[&str], prefer: Preference, input: &str) -> Option<(usize, usize)> {
    automaton(rules, prefer).unwrap().run(input.bytes().map(Letter::from).chain([END_OF_FILE]))
}

#[test]
fn the_longest_match_wins_and_then_the_first_rule() {
    let rules = [r#""if""#, "[a-z]+", r#"[0-9]+ ("." [0-9]+)?"#];
    assert_eq!(run(&rules, Preference::Longest, "if x"), Some((0, 2)));
    assert_eq!(run(&rules, Preference::Longest, "iffy"), Some((1, 4)));
    assert_eq!(run(&rules, Preference::Longest, "12.x"), Some((2, 2)));
    assert_eq!(run(&rules, Preference::Longest, "+"), None);
    assert_eq!(run(&rules, Preference::Shortest, "iffy"), Some((1, 1)));
}

#[test]
fn the_end_of_the_file_is_no_byte() {
    assert_eq!(run(&["[^a]*"], Preference::Longest, "bc"), Some((0, 2)));
    assert_eq!(run(&["[^a]*", "[^a]* eof"], Preference::Longest, "bc"), Some((1, 3)));
}

#[test]
fn automata_are_minimal() {
    let states = |rule| automaton(&[rule], Preference::Longest).unwrap().states.len();
    assert_eq!(states("([a]|[b])* [a][b][b]"), 4);
    assert_eq!(states("([a]* [b]*)* | [ab][ab]+"), 1);
    assert_eq!(states("[ab]* [a] [ab][ab][ab][ab]"), 32);
    assert_eq!(states("[a] ([c][c]*) | [b] ([c]*[c])"), 3);
    assert_eq!(automaton(&["[a]|[b]|[c]"], Preference::Longest).unwrap().groups.len(), 2);
}

#[test]
fn an_exponential_automaton_is_refused() {
    let rule = format!("[ab]* [a] {}", "[ab]".repeat(40));
    assert_eq!(automaton(&[&rule], Preference::Longest), Err(TooMany::States));
}

/// A pattern with the set of words of at most four letters that it matches, by the definition of each operator.
type Sample = (String, Set<String>);

fn concatenate(first: &Set<String>, second: &Set<String>) -> Set<String> {
    first.iter().flat_map(|a| second.iter().map(move |b| format!("{a}{b}"))).filter(|word| word.len() <= 4).collect()
}

fn samples(size: usize) -> Vec<Sample> {
    if size == 1 {
        return ["", "a", "b"].map(|word| (format!("\"{word}\""), Set::from_iter([word.into()]))).into();
    }
    let mut all = Vec::new();
    for (text, words) in samples(size - 1) {
        let repeated =
            (0..4).fold(Set::from_iter([String::new()]), |so_far, _| &so_far | &concatenate(&so_far, &words));
        all.push((format!("({text})*"), repeated));
    }
    for left in 1..size - 1 {
        for (a, first) in samples(left) {
            for (b, second) in samples(size - 1 - left) {
                all.push((format!("({a} {b})"), concatenate(&first, &second)));
                all.push((format!("({a}|{b})"), &first | &second));
            }
        }
    }
    all
}

#[test]
fn every_small_expression_matches_its_language() {
    let letters = Set::from_iter(["", "a", "b"].map(String::from));
    let inputs = (0..3).fold(letters.clone(), |words, _| concatenate(&words, &letters));
    for (text, words) in (1..=6).flat_map(samples) {
        let dfa = automaton(&[&text], Preference::Longest).unwrap();
        for input in &inputs {
            let longest = (0..=input.len()).rfind(|&length| words.contains(&input[..length]));
            assert_eq!(dfa.run(input.bytes().map(Letter::from)), longest.map(|n| (0, n)), "{text} on {input}");
        }
    }
}
