//! `minicaml grammar`, and projects with `.mll` and `.mly` files. The grammars are the textbooks'.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use crate::Desk;

/// The start symbol is `s`, and every production gets an action.
fn grammar(tokens: &str, productions: &[&str]) -> Desk {
    let rules: String = productions.iter().map(|production| format!("{production} {{}}\n")).collect();
    Desk::with(&[("g.mly", &format!("%token {tokens}\n%start s\n%type <unit> s\n%%\n{rules}"))])
}

fn sums() -> Desk {
    grammar("N PLUS LP RP", &["s: t rest", "rest: PLUS t rest", "rest:", "t: N", "t: LP s RP"])
}

/// The lines of the output, each with single spaces.
fn lines(desk: &Desk, arguments: &str) -> Vec<String> {
    desk.output(arguments).lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

fn assert_has(lines: &[String], wanted: &[&str]) {
    wanted.iter().for_each(|line| assert!(lines.contains(&line.to_string()), "no `{line}` in {lines:#?}"));
}

#[test]
fn each_class_is_told_from_the_next() {
    let cases = [
        (grammar("X LP RP", &["s: X", "s: LP s RP"]), "yes yes yes yes yes"),
        (sums(), "yes no yes yes yes"),
        (grammar("X STAR EQ", &["s: l EQ r", "s: r", "l: STAR r", "l: X", "r: l"]), "no no no yes yes"),
        (grammar("A B C D E", &["s: A e C", "s: A f D", "s: B f C", "s: B e D", "e: E", "f: E"]), "no no no no yes"),
        (grammar("X", &["s: s s", "s: X"]), "no no no no no"),
    ];
    for (desk, expected) in cases {
        let lines = lines(&desk, "grammar g.mly");
        let classes = lines.iter().skip_while(|line| *line != "Classes").skip(1).take(5);
        assert_eq!(classes.map(|line| line.split(' ').nth(1).unwrap()).collect::<Vec<_>>().join(" "), expected);
    }
}

#[test]
fn sets_and_tables_are_the_textbooks() {
    let ll1 = ["s no {N LP} {$end RP}", "rest yes {PLUS} {$end RP}", "t no {N LP} {$end PLUS RP}", "rest 2 1 2"];
    assert_has(&lines(&sums(), "grammar g.mly --table ll1"), &ll1);
    let pairs = grammar("C D", &["s: c c", "c: C c", "c: D"]);
    let states = |method| {
        lines(&pairs, &format!("grammar g.mly --table {method}")).iter().filter(|it| it.starts_with("State")).count()
    };
    assert_eq!([states("lalr"), states("lr1")], [7, 10]);
}

#[test]
fn a_conflict_has_its_items_and_a_shortest_input() {
    let desk = grammar("IF ELSE X", &["s: IF s", "s: IF s ELSE s", "s: X"]);
    assert_has(
        &lines(&desk, "grammar g.mly"),
        &["shift s -> IF s . ELSE s", "not reduce s -> IF s .", "input IF X . ELSE"],
    );
}

#[test]
fn useless_symbols_are_named() {
    let desk = grammar("A B", &["s: A", "s: endless", "endless: A endless", "apart: A"]);
    let expected = [
        "B is in no useful production",
        "endless derives no string of tokens",
        "apart cannot be reached from a start symbol",
    ];
    assert_has(&lines(&desk, "grammar g.mly"), &expected);
}

#[test]
fn a_trace_ends_in_a_verdict() {
    let verdict = |desk: &Desk, arguments: &str| {
        desk.output(&format!("grammar g.mly {arguments}"))
            .lines()
            .last()
            .unwrap()
            .rsplit("  ")
            .next()
            .unwrap()
            .to_owned()
    };
    for method in ["ll1", "slr", "lalr", "lr1"] {
        assert_eq!(verdict(&sums(), &format!("--table {method} --trace LP N PLUS N RP")), "accept");
        assert_eq!(verdict(&sums(), &format!("--table {method} --trace LP N N")), "reject: syntax error");
    }
    assert_eq!(verdict(&grammar("A B", &["s: A", "s: error A"]), "--trace B B A"), "accept");
    assert_eq!(
        verdict(&grammar("A", &["s: s A", "s: A"]), "--table ll1 --trace A"),
        "stop: the grammar is left-recursive"
    );
    let answer = sums().run("grammar g.mly --trace PLUSS");
    assert!(answer.status == 2 && answer.stderr.contains("did you mean `PLUS`?"), "{answer:?}");
}

#[test]
fn a_scanner_has_a_minimal_automaton_and_its_dead_cases() {
    let text = "rule r = parse ('a' | 'b')* \"abb\" {0}\n| \"babb\" {1}\nand s = parse _ {0}\n| eof {1}\n| \"\" {2}";
    let desk = Desk::with(&[("s.mll", text)]);
    let dead = ["In rule r, case 2 (line 2) can never match.", "In rule s, case 3 (line 5) can never match."];
    assert_has(&lines(&desk, "grammar s.mll"), &[&dead[..], &["Rule r: 2 cases, 4 states"]].concat());
    assert_eq!(desk.output("grammar s.mll --dot").matches("doublecircle").count(), 4);
}

#[test]
fn a_graph_has_every_state() {
    let graph = grammar("C D", &["s: c c", "c: C c", "c: D"]).output("grammar g.mly --dot --table lr1");
    assert_eq!(graph.lines().filter(|line| line.contains("\\l\"")).count(), 10, "{graph}");
}

#[test]
fn the_generators_run_only_for_their_files_and_hide_stale_output() {
    let scanner = "rule r = parse _ {\"new\"}\n{ let () = print_string (r (Lexing.from_string \"x\")) }";
    let desk = Desk::with(&[("p/s.mll", scanner), ("p/s.ml", "let () = print_string \"stale\"")]);
    assert_eq!(desk.output("run p"), "new");
    assert!(
        desk.output("passes p").contains("build-automata") && !desk.output("passes p/s.ml").contains("build-automata")
    );
    for pass in ["scan", "locate-bindings", "write-parsers"] {
        desk.write("dump.ir", desk.output(&format!("p --stop-after={pass} --dump=all")));
        assert_eq!(desk.output(&format!("run dump.ir --start-after={pass}")), "new");
    }
}

#[test]
fn a_phrase_is_answered_before_any_more_is_read() {
    let parser = "%token X NL\n%start line\n%type <int> line\n%%\nline: NL {0} | X line {$2 + 1}";
    let scanner = "rule token = parse 'x' {Parser.X} | '\\n' {Parser.NL} | eof {exit 0}
        { let () = let b = Lexing.from_channel stdin in while true do Printf.printf \"%d\\n%!\" (Parser.line token b) done }";
    let desk = Desk::with(&[("parser.mly", parser), ("lexer.mll", scanner)]);
    let mut child =
        desk.command("run parser.mly lexer.mll").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (line, answer) in [("xx\n", "2"), ("\n", "0")] {
        child.stdin.as_ref().unwrap().write_all(line.as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    assert!(child.wait().unwrap().success());
}
