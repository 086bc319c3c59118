//! Dumps, and the commands that read, run and compare them.

use crate::{Desk, SUM, answer};

#[test]
fn every_boundary_is_dumped_alike_each_time_and_compiles_on() {
    let desk = Desk::with(&[("a.mcml", SUM)]);
    desk.output("a.mcml --target=powerpc --dump-dir=first --dump=all");
    desk.output("a.mcml --target=powerpc --dump-dir=second --dump=all");
    let passes = desk.passes("--target=powerpc");
    assert_eq!(desk.names_in("first").len(), passes.len());
    for pass in passes {
        assert!(desk.read(&format!("first/{pass}.ir")) == desk.read(&format!("second/{pass}.ir")), "{pass}");
        assert_eq!(desk.output(&format!("run --start-after={pass} first/{pass}.ir")), "55\n", "{pass}");
    }
}

#[test]
fn stopping_writes_no_executable() {
    let desk = Desk::with(&[("a.mcml", SUM)]);
    let answer = desk.run("a.mcml --stop-after=parse --time-passes");
    let rows: Vec<_> = answer.stderr.lines().map(|line| line.split(' ').next().unwrap()).collect();
    assert_eq!((rows, &*answer.stdout), (vec!["scan", "parse", "total"], ""));
    assert_eq!(desk.names_in("."), ["a.mcml"]);
}

#[test]
fn an_unrelated_definition_changes_no_other_line() {
    let desk = Desk::with(&[("a.mcml", SUM), ("b.mcml", &format!("let other x = fun y -> x + y\n{SUM}"))]);
    let passes = desk.passes("-O0 --stop-after=closure-convert");
    for pass in passes.iter().skip_while(|pass| *pass != "uniquify") {
        let diff = desk.output(&format!("diff -O0 --after={pass} a.mcml b.mcml"));
        assert!(!diff.lines().skip(2).any(|line| line.starts_with('-')), "{diff}");
    }
}

#[test]
fn an_edited_dump_is_the_program() {
    let desk = Desk::with(&[("a.mcml", "let main () = 1234")]);
    desk.write("a.ir", desk.output("a.mcml --stop-after=cps --dump=all").replace("1234", "4321"));
    for command in ["run", "eval"] {
        assert_eq!(desk.output(&format!("{command} --start-after=cps a.ir")), "4321\n");
    }
    assert!(desk.output("verify --start-after=cps a.ir").starts_with("cps "));
}

#[test]
fn a_dump_is_refused_where_it_does_not_fit() {
    let desk = Desk::with(&[("a.mcml", SUM)]);
    desk.write("a.ir", desk.output("a.mcml --stop-after=uniquify --dump=all --target=powerpc -O0"));
    desk.write("brief.ir", desk.output("a.mcml --stop-after=uniquify --dump"));
    desk.output("check a.ir --start-after=uniquify --target=powerpc -O0 --lang=mini");
    desk.refuses(
        "a.ir --start-after=parse",
        1,
        &["a.ir:1:1", "from after `uniquify`", "--stop-after=parse --dump=all"],
    );
    desk.refuses("a.ir --start-after=uniquify --target=x86-64", 1, &["made with --target=powerpc", "remake"]);
    desk.refuses("a.ir --start-after=uniquify --cps=naive", 1, &["made with --cps=one-pass"]);
    desk.refuses("brief.ir --start-after=uniquify", 1, &["--dump=all"]);
    desk.refuses("a.ir", 2, &["--start-after=uniquify"]);
    desk.refuses("a.ir --start-after=uniquify --stop-after=scan", 2, &["comes before"]);
}

#[test]
fn strategies_differ_in_how_often_an_argument_is_computed() {
    let text = "let twice x y = x + x\nlet main () = twice (print_char 'x'; 1) (print_char 'y'; 1)";
    let desk = Desk::with(&[("a.mcml", text)]);
    let outputs = ["value", "name", "need"].map(|strategy| desk.output(&format!("eval --strategy={strategy} a.mcml")));
    assert_eq!(outputs.map(|output| output.replace(['\n', '2'], "")), ["xy", "xx", "x"]);
}

#[test]
fn a_step_limit_ends_an_endless_program() {
    let desk = Desk::with(&[("a.mcml", "let rec main () = main ()")]);
    desk.refuses("eval --step-limit=1000 a.mcml", 124, &["step limit"]);
    assert!(desk.output("verify --sim --step-limit=1000 a.mcml").contains("only as far as --step-limit"));
}

#[test]
fn verify_gives_every_run_the_same_input() {
    let desk = Desk::with(&[("a.ml", "let () = print_string (read_line () ^ Sys.argv.(1))")]);
    let report = answer(&mut desk.command("verify a.ml -- word"), "line\n");
    let boundaries = desk.passes("a.ml").into_iter().skip_while(|pass| pass != "uniquify").count();
    assert!(report.status == 0 && report.stdout.ends_with(&format!("\n{boundaries} boundaries agree\n")), "{report:?}");
}

#[test]
fn a_hunk_names_its_definition() {
    let filler: String = (0..9).map(|i| format!("let f{i} x = x\n")).collect();
    let desk = Desk::with(&[("a.mcml", &format!("{filler}let both a b = a && b\nlet main () = ()"))]);
    let diff = desk.output("diff --across=expand-and-or a.mcml");
    let lines: Vec<_> = diff.lines().collect();
    assert_eq!(lines[..2], ["--- before expand-and-or", "+++ after expand-and-or"]);
    assert!(lines[2].starts_with("@@ -") && lines[2].contains("@@ (define both"), "{diff}");
    assert!(desk.output("diff --across=expand-and-or --color=always a.mcml").contains("\x1B[32m+"));
}

#[test]
fn two_sets_of_options_are_compared() {
    let desk = Desk::with(&[("a.mcml", SUM)]);
    assert_eq!(desk.output("diff a.mcml --after=uniquify --against --cps=naive"), "");
    let diff = desk.output("diff a.mcml --after=cps --against --cps=naive");
    assert!(diff.starts_with("--- a.mcml --cps=one-pass after cps\n+++ a.mcml --cps=naive after cps\n@@"), "{diff}");
}
