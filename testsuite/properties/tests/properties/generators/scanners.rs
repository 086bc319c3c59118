//! Random scanners. A run prints each lexeme with its case, its variables and its position.

use fastrand::Rng;

use super::Project;

const RULES: usize = 10;
const INPUTS: usize = 30;

/// Text arrives a few bytes at a time, so that lexemes span refills. Where nothing matches, a character is skipped.
const DRIVER: &str = r#"{
let run name rule input =
  let next = ref 0 in
  let b = Lexing.from_function (fun bytes _ ->
    let n = min (1 + !next mod 3) (String.length input - !next) in
    Bytes.blit_string input !next bytes 0 n;
    next := !next + n;
    n) in
  print_string (name ^ " " ^ input ^ ":");
  let rec loop () =
    let said = try rule b with Failure text -> text in
    let lexeme = Lexing.lexeme b in
    Printf.printf " %s[%s]%d-%d" said lexeme (Lexing.lexeme_start b) (Lexing.lexeme_end b);
    if lexeme <> "" || skip b then loop () in
  loop ();
  print_newline ()
"#;

pub fn project(seed: u64) -> Project {
    let mut rng = Rng::with_seed(seed);
    let mut text = "{ let opt f = function Some x -> f x | None -> \"-\" let chr = String.make 1 }\n".to_owned();
    text += "rule skip = parse _ { true } | eof { false }\n";
    let mut trailer = DRIVER.to_owned();
    for rule in 0..RULES {
        text += &format!("and r{rule} = {}\n", if rng.u8(..5) == 0 { "shortest" } else { "parse" });
        for index in 0..rng.usize(1..5) {
            let (regex, shown) = case(&mut rng);
            text += &format!("  | {regex} {{ String.concat \",\" [\"{index}\"; {shown}] }}\n");
        }
        let inputs: String = (0..INPUTS).map(|_| format!("{:?}; ", input(&mut rng))).collect();
        trailer += &format!("let () = List.iter (run \"r{rule}\" r{rule}) [{inputs}]\n");
    }
    vec![("scanner.mll".into(), text + &trailer + "}\n")]
}

fn input(rng: &mut Rng) -> String {
    let alphabet = ["ab", "abc", "abcd", "aabbccdd;"][rng.usize(..4)].as_bytes();
    (0..rng.usize(..14)).map(|_| char::from(alphabet[rng.usize(..alphabet.len())])).collect()
}

/// A regular expression, and the strings of its variables. How an ambiguous one binds them is left open, so parts
/// that stand side by side have different letters.
fn case(rng: &mut Rng) -> (String, &'static str) {
    // The second choice makes each variable a string, whatever the rest can match.
    let [ab, cd] =
        [['a', 'b'], ['c', 'd']].map(|letters| format!("({} | \"{}{1}\")", regex(rng, 2, letters, false), letters[0]));
    let any = regex(rng, 3, ['a', 'c'], true);
    match rng.usize(..12) {
        0 => (format!("({ab} as x) ({cd} as y)"), "x; y"),
        1 => (format!("{ab} ('d' ({cd} as y))? (';' | eof)"), "opt Fun.id y"),
        2 => (format!("(({ab} as x) ['c' 'd'] as y)*"), "opt Fun.id x; opt Fun.id y"),
        3 => (format!("{ab} (['c' 'd'] as x)+ | ';' (_ as x) ({cd} as y)"), "chr x; opt Fun.id y"),
        4 => (format!("(({any} | \"aa\") as x) ';' | (_ as y) 'd' eof"), "opt Fun.id x; opt chr y"),
        5 => (format!("{any} eof"), ""),
        _ => (any, ""),
    }
}

/// Over two letters or, if `wide`, over all.
fn regex(rng: &mut Rng, depth: usize, letters: [char; 2], wide: bool) -> String {
    let [a, b] = if wide { [rng.char('a'..='d'), rng.char('a'..='d')] } else { letters };
    let inner = |rng: &mut Rng| regex(rng, depth - 1, letters, wide);
    match rng.usize(..if depth == 0 { 8 } else { 24 }) {
        0 => format!("\"{a}{b}\""),
        1 => format!("['{a}'-'{b}']"),
        2 if wide => format!("[^ '{a}' '{b}']"),
        3 if wide => format!("(_ # '{a}')"),
        4 if wide => ["_", "\"\""][rng.usize(..2)].into(),
        2..8 => format!("'{}'", if rng.bool() { a } else { b }),
        8..14 => format!("({} {})", inner(rng), inner(rng)),
        14..18 => format!("({} | {})", inner(rng), inner(rng)),
        _ => format!("{}{}", inner(rng), ["*", "+", "?"][rng.usize(..3)]),
    }
}
