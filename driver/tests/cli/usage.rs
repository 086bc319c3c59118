//! Commands, options and statuses.

use std::process::Stdio;

use crate::{Answer, Desk, HELLO, answer};

#[test]
fn help_version_and_completions_go_to_standard_output() {
    let desk = Desk::with(&[]);
    assert_eq!(desk.output("--version"), concat!("minicaml ", env!("CARGO_PKG_VERSION"), "\n"));
    for command in ["build", "run", "check", "passes", "eval", "verify", "diff"] {
        assert!(desk.output("--help").contains(&format!("\n  {command} ")));
        assert!(desk.output(&format!("{command} --help")).contains("--stop-after"));
    }
    for shell in ["bash", "zsh", "fish"] {
        assert!(desk.output(&format!("completions {shell}")).contains("disable-pass"));
    }
}

#[test]
fn wrong_usage_has_status_2_and_says_what_is_right() {
    let desk = Desk::with(&[("a.mcml", HELLO), ("b.ml", ""), ("c.txt", HELLO), ("d.mcml", HELLO)]);
    desk.refuses("", 2, &["Usage"]);
    desk.refuses("chekc a.mcml", 2, &["did you mean `check`?"]);
    desk.refuses("a.mcml --target=arm", 2, &["powerpc, x86-64"]);
    desk.refuses("a.mcml --stop-after=uniqify", 2, &["no pass `uniqify`", "did you mean `uniquify`?"]);
    desk.refuses("version", 2, &["did you mean `--version`?"]);
    desk.refuses("passes --grammar infer", 2, &["only an OCaml program"]);
    desk.refuses("b.ml --stop-after=uncurry", 2, &["only a Mini-Caml program"]);
    desk.refuses("b.ml --stop-after=build-lalr", 2, &[".mly file"]);
    desk.refuses("a.mcml -o new.ml", 2, &["a name for a source file"]);
    desk.refuses("a.mcml --disable-pass=parse", 2, &["`parse` is not optional"]);
    desk.refuses("run a.mcml --sim --target=x86-64", 2, &["PowerPC only"]);
    desk.refuses("a.mcml b.ml", 2, &["different languages"]);
    desk.refuses("a.mcml d.mcml", 2, &["one file"]);
    desk.refuses("c.txt", 2, &["--lang=mini"]);
    desk.refuses("diff a.mcml", 2, &["--across"]);
    desk.refuses("eval --after=parse a.mcml", 2, &["`uniquify`"]);
    desk.refuses("eval --after=cps --strategy=name a.mcml", 2, &["--after=uniquify"]);
    assert_eq!(desk.names_in("."), ["a.mcml", "b.ml", "c.txt", "d.mcml"]);
}

#[test]
fn an_output_that_will_not_be_written_gets_a_warning() {
    let desk = Desk::with(&[("a.mcml", HELLO)]);
    desk.refuses("a.mcml --stop-after=cps -o a.ir", 0, &["warning", "-o is not used"]);
    assert_eq!(desk.names_in("."), ["a.mcml"]);
}

#[test]
fn run_hands_on_arguments_input_and_status() {
    let desk = Desk::with(&[("a.ml", "let () = print_string (Sys.argv.(1) ^ read_line ()); exit 7")]);
    for command in ["run a.ml", "run --sim a.ml", "-O0 run a.ml", "eval a.ml", "eval --after=emit a.ml"] {
        let expected = Answer { status: 7, stdout: "--xy".to_owned(), stderr: String::new() };
        assert_eq!(answer(&mut desk.command(&format!("{command} -- --x")), "y\n"), expected, "{command}");
    }
    assert_eq!(desk.names_in("."), ["a.ml"]);
}

#[test]
fn a_dash_is_standard_input() {
    let desk = Desk::with(&[]);
    assert_eq!(answer(&mut desk.command("run --lang=mini -"), HELLO).stdout, "hello\n");
    assert!(answer(&mut desk.command("check --lang=ocaml -"), "let x = y").stderr.starts_with("<stdin>:1:9: error"));
    let grammar = "%token A\n%start s\n%type <int> s\n%%\ns: A { 1 };";
    assert!(answer(&mut desk.command("grammar -"), grammar).stdout.contains("s -> A"));
    assert_eq!(answer(&mut desk.command("grammar -"), "rule t = parse 'a' { 1 }").status, 0);
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let desk = Desk::with(&[("a.mcml", HELLO)]);
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = desk.command("a.mcml --stop-after=uniquify --dump=all");
    let output = command.stdout(writer).stderr(Stdio::piped()).output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

#[test]
fn the_listing_of_passes_follows_the_options() {
    let desk = Desk::with(&[("a.ml", "")]);
    let fixed = "scan parse to-ast uniquify lambda-lift cps closure-convert continuation-convert \
                 tag simplify select regalloc emit";
    for arguments in ["", "a.ml", "--target=powerpc --continuations=heap --cps=naive"] {
        let passes = desk.passes(arguments);
        let found = passes.iter().map(String::as_str).filter(|pass| fixed.split(' ').any(|name| name == *pass));
        assert_eq!(found.collect::<Vec<_>>().join(" "), fixed);
    }
    let has = |arguments, pass: &str| desk.passes(arguments).contains(&pass.to_owned());
    assert!(has("a.ml", "infer") && !has("", "infer"));
    assert!(!has("-O0", "simplify") && !has("--disable-pass=simplify", "simplify"));
    assert_eq!(desk.passes("--stop-after=parse"), ["scan", "parse"]);
    assert!(desk.output("passes --grammar uniquify").contains("(and Expr Expr)"));
}
