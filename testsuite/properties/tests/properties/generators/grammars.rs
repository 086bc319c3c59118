//! Random grammars. A run prints every token read, every reduction and every error, in order.

use fastrand::Rng;

use super::Project;

const GRAMMARS: usize = 10;
const INPUTS: usize = 40;
const TOKENS: [&str; 4] = ["A", "B", "C", "D"];

/// Conflicts can make a parser go round for ever, so a run has fuel.
const LOG: &str = r#"
let fuel = ref 0
let say text = decr fuel; if !fuel < 0 then raise Exit; print_string text; print_char ' '
let run name parse token input =
  let next = ref 0 in
  let lexer b =
    let c = if !next < String.length input then input.[!next] else '$' in
    say (String.make 1 c);
    incr next;
    b.Lexing.lex_start_p <- { b.Lexing.lex_curr_p with pos_cnum = 10 * !next };
    b.Lexing.lex_curr_p <- { b.Lexing.lex_curr_p with pos_cnum = 10 * !next + 5 };
    token c !next in
  fuel := 150;
  print_string (name ^ " " ^ input ^ ": ");
  print_endline (try string_of_int (parse lexer (Lexing.from_string "")) with
    | Parsing.Parse_error -> "rejected" | Exit -> "out of fuel")
"#;

/// For each nonterminal, the right sides of its productions.
type Rules = Vec<Vec<Vec<String>>>;

pub fn project(seed: u64) -> Project {
    let mut rng = Rng::with_seed(seed);
    let (mut files, mut main) = (vec![("log.ml".to_owned(), LOG.to_owned())], String::new());
    for index in 0..GRAMMARS {
        let rules = rules(&mut rng);
        files.push((format!("g{index}.mly"), grammar(&mut rng, &rules, seed % 4 < 2)));
        let token = "fun c n -> match c with 'A' -> A n | 'B' -> B | 'C' -> C | 'D' -> D | _ -> EOF";
        for start in 0..2 {
            let inputs: String = (0..INPUTS / 2).map(|_| format!("{:?}; ", input(&mut rng, &rules, start))).collect();
            main +=
                &format!("let () = List.iter G{index}.(Log.run \"g{index}.n{start}\" n{start} ({token})) [{inputs}]\n");
        }
    }
    files.push(("main.ml".into(), main));
    files
}

fn rules(rng: &mut Rng) -> Rules {
    let (nonterminals, recovers) = (rng.usize(2..6), rng.bool());
    let symbol = |rng: &mut Rng| match rng.usize(..20) {
        0 => "EOF".into(),
        1 | 2 if recovers => "error".into(),
        3..11 => format!("n{}", rng.usize(..nonterminals)),
        _ => TOKENS[rng.usize(..TOKENS.len())].into(),
    };
    let right = |rng: &mut Rng| (0..[0, 1, 1, 2, 2, 3, 3, 4][rng.usize(..8)]).map(|_| symbol(rng)).collect();
    (0..nonterminals).map(|_| (0..rng.usize(1..5)).map(|_| right(rng)).collect()).collect()
}

fn grammar(rng: &mut Rng, rules: &Rules, positions: bool) -> String {
    let place = if positions { " ^ Printf.sprintf \"<%d-%d>\" (symbol_start ()) (symbol_end ())" } else { "" };
    let mut text =
        "%{ let parse_error s = Log.say s %}\n%token <int> A\n%token B C D EOF\n%start n0 n1\n%type <int> n0 n1\n"
            .to_owned();
    let mut ranked = TOKENS;
    rng.shuffle(&mut ranked);
    for level in ranked[..rng.usize(..=4)].chunks(rng.usize(1..3)) {
        text += &format!("%{} {}\n", ["left", "right", "nonassoc"][rng.usize(..3)], level.join(" "));
    }
    text += "%%\n";
    for (left, rights) in rules.iter().enumerate() {
        for (index, right) in rights.iter().enumerate() {
            let has_value = |symbol: &String| symbol == "A" || symbol.starts_with('n');
            let used = (1..).zip(right).filter(|(_, symbol)| has_value(symbol) && rng.u8(..4) > 0);
            let value = used.fold(index.to_string(), |sum, (n, _)| format!("({sum}*7+${n}) mod 1009"));
            let mut action = format!("Log.say (\"n{left}.{index}\"{place});");
            if positions && !right.is_empty() {
                action += &format!(
                    " Log.say (Printf.sprintf \"%d:%d\" (rhs_start {0}) (rhs_end {0}));",
                    rng.usize(1..=right.len())
                );
            }
            // Anywhere else, ocamlyacc's parser may go on with a value that was never made.
            if right.last().is_some_and(|last| TOKENS.contains(&last.as_str())) && rng.u8(..10) == 0 {
                action += " if !Log.fuel mod 2 = 0 then raise Parse_error;";
            }
            let precedence = if rng.u8(..8) == 0 { format!("%prec {}", ranked[0]) } else { String::new() };
            text += &format!("n{left}: {} {precedence} {{ {action} {value} }};\n", right.join(" "));
        }
    }
    text
}

/// Mostly derived from the grammar, and often damaged.
fn input(rng: &mut Rng, rules: &Rules, start: usize) -> String {
    let (mut pending, mut input) = (vec![format!("n{start}")], Vec::new());
    for _ in 0..25 {
        let Some(symbol) = pending.pop() else { break };
        match symbol.strip_prefix('n').map(|number| &rules[number.parse::<usize>().unwrap()]) {
            Some(rights) => pending.extend(rights[rng.usize(..rights.len())].iter().rev().cloned()),
            None if symbol == "error" => input.extend((0..rng.u8(..3)).map(|_| rng.char('A'..='D'))),
            None => input.extend(symbol.chars().next()),
        }
    }
    while rng.u8(..3) == 0 {
        input.insert(rng.usize(..=input.len()), rng.char('A'..='D'));
    }
    input.into_iter().collect()
}
