//! The forms of diagnostics. Their wording is tested in `testsuite/errors`.

use serde_json::{Value, json};

use crate::Desk;

const TWO_SLIPS: &str = "let length = 1\nlet main () = lenght + other\n";

#[test]
fn the_short_form_has_a_line_for_each_error() {
    let desk = Desk::with(&[("src/a.mcml", TWO_SLIPS)]);
    let errors = desk.run("check src/a.mcml --error-format=short").stderr;
    let places: Vec<_> = errors.lines().map(|line| line.split(" error: ").next().unwrap()).collect();
    assert_eq!(places, ["src/a.mcml:2:15:", "src/a.mcml:2:24:"]);
}

#[test]
fn the_json_form_has_an_object_on_each_line() {
    let desk = Desk::with(&[("a.mcml", TWO_SLIPS)]);
    let objects = |arguments| -> Vec<Value> {
        desk.run(arguments).stderr.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    };
    let [first, _] = &objects("check --error-format=json a.mcml")[..] else { panic!("there are two errors") };
    let fields = ["severity", "file", "line", "column", "end_line", "end_column", "hints"].map(|name| &first[name]);
    assert_eq!(json!(fields), json!(["error", "a.mcml", 2, 15, 2, 21, ["did you mean `length`?"]]));
    assert_eq!(objects("check --error-format=json missing.ml")[0]["severity"], "error");
}

#[test]
fn there_is_no_colour_off_a_terminal_unless_it_is_asked_for() {
    let desk = Desk::with(&[("a.mcml", TWO_SLIPS)]);
    assert!(!desk.run("a.mcml").stderr.contains('\x1B'));
    assert!(desk.run("a.mcml --color=always").stderr.contains('\x1B'));
    assert!(desk.run("a.mcml --no-such-option --color always").stderr.contains('\x1B'));
    assert!(!desk.run("a.mcml --color=always --color=never --no-such-option").stderr.contains('\x1B'));
}

#[test]
fn a_message_stays_short_and_harmless_whatever_the_line() {
    let line = format!("let main () = \"\x1B[2J{}\" ^ oops ^ \"{}\"", "é".repeat(50_000), "\x07é".repeat(50_000));
    let errors = Desk::with(&[("a.mcml", &line)]).run("check a.mcml").stderr;
    assert!(errors.len() < 1000 && errors.contains("oops ^") && !errors.contains(['\x1B', '\x07']), "{errors}");
}

#[test]
fn a_warning_does_not_fail_a_build() {
    let desk = Desk::with(&[("a.ml", "let f = function 0 -> 1")]);
    let answer = desk.run("check a.ml");
    assert!(answer.status == 0 && answer.stderr.starts_with("a.ml:1:9: warning: "), "{answer:?}");
}

#[test]
fn an_internal_error_names_the_pass_and_the_command() {
    let dump = "# minicaml dump 1 --stop-after=continuation-convert
        (function f (x.1) (let y.2 int:add x.1 x.1) (return y.2)) (export f) (data d int:add 1 2)";
    let phrases = ["internal error: pass `tag`", "minicaml --start-after=continuation-convert a.ir\n", "was edited"];
    Desk::with(&[("a.ir", dump)]).refuses("--start-after=continuation-convert a.ir", 70, &phrases);
}
