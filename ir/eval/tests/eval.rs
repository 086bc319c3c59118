//! Small programs written directly in each family's IR.

use minicaml_base::{Context, Lang, Options, Target};
use minicaml_eval::{Behaviour, Outcome, Settings, Strategy, Verdict, Verifier};
use minicaml_ir::{Core, Cps, Framed, Sequenced, Words};
use minicaml_machine::{Blocks, Machine};
use nanopass::Language;

/// The output, then how the run ended.
fn run_with<L: Language>(text: &str, target: Target, strategy: Strategy) -> String {
    let program = L::grammar().read(text).unwrap_or_else(|error| panic!("{:?}: {}", error.at, error.message));
    let cx = Context::new(Options::new(Lang::Mini, target), &[]);
    let run = Behaviour::of(&*program, &cx, &[], b"", Settings { step_limit: Some(30_000_000), strategy });
    let ending = if let Outcome::Stuck { message, .. } = run.outcome { message } else { run.outcome.to_string() };
    format!("{}{ending}", String::from_utf8_lossy(&run.stdout))
}

fn run<L: Language>(text: &str) -> String {
    let [first, second] = Target::ALL.map(|target| run_with::<L>(text, target, Strategy::Value));
    assert_eq!(first, second);
    first
}

fn exit_with(expression: &str) -> String {
    format!("(define it (prim kernel:Output.exit {expression}))")
}

#[test]
fn application_is_curried() {
    let functions = "(function f (a.1 b.2) (lambda (c.3) (prim int:sub (prim int:sub a.1 b.2) c.3)))";
    let program = functions.to_owned() + &exit_with("(apply (apply f 50) 7 1)");
    assert_eq!(run::<Core::Language>(&program), "exits with status 42");
}

#[test]
fn a_closure_keeps_the_values_of_its_own_turn() {
    let body = "(loop ^l.1 (i.2 f.3) (0 (lambda () 0))
        (if (test int:= i.2 5) (call f.3) (exit ^l.1 (prim int:add i.2 1) (lambda () (prim int:add i.2 (call f.3))))))";
    assert_eq!(run::<Core::Language>(&exit_with(body)), "exits with status 10");
}

#[test]
fn an_exit_leaves_the_handlers_inside_its_catch() {
    let body =
        "(try (raise (catch ^k.1 (x.2) (prim int:add 1 (try (exit ^k.1 7) e.3 8)) x.2)) e.4 (prim int:mul e.4 2))";
    assert_eq!(run::<Core::Language>(&exit_with(body)), "exits with status 14");
}

#[test]
fn a_long_list_is_built_by_deep_recursion_and_freed() {
    let build =
        "(function build (n.1) (if (test int:= n.1 0) #nil (prim block:0 n.1 (call build (prim int:sub n.1 1)))))";
    let program = build.to_owned() + &exit_with("(prim field:0 (call build 1000001))");
    assert_eq!(run::<Core::Language>(&program), "exits with status 65");
}

#[test]
fn strategies_differ_in_how_often_an_argument_is_computed() {
    let program = "(function f (twice.1 never.2) (do twice.1) twice.1)
        (define it (call f (prim kernel:Output.string \"a\") (prim kernel:Output.string \"b\")))";
    let outputs = [Strategy::Value, Strategy::Name, Strategy::Need]
        .map(|strategy| run_with::<Core::Language>(program, Target::PowerPc, strategy));
    assert_eq!(outputs, ["ab", "aa", "a"].map(|output| format!("{output}exits with status 0")));
}

#[test]
fn an_operation_without_a_meaning_is_stuck() {
    for (body, message) in [
        ("(prim int:add 1 #nil)", "`#nil` is not an integer"),
        ("(prim int:div 1 0)", "`div` of 1 and 0 is undefined"),
        ("(if 1 2 3)", "`1` is not a boolean"),
        ("(call 1)", "`1` is not a function's code"),
        ("(call (lambda (x.1) x.1))", "0 values are given for 1 variables"),
        ("(switch 2 0 1)", "`2` is not the number of a branch"),
        (
            "(prim set-field:0 (prim block:0 1) 2)",
            "an immutable block of tag 0 and size 1 is not a mutable block with field 0",
        ),
        (
            "(prim set-int-field:0 (prim mutable-block:0 1) \"s\")",
            "a string of length 1 is not an element of kind `int`",
        ),
        ("(prim get:byte \"s\" -1)", "a string of length 1 is not a string with 1 bytes at index -1"),
        ("it", "`it` has no value yet"),
    ] {
        assert_eq!(run::<Core::Language>(&exit_with(body)), message);
    }
}

#[test]
fn an_exception_in_cps_reaches_the_uncaught_function() {
    let program = "(function Runtime.uncaught (e.1) ^k.2 ^h.3 (let u.4 kernel:Output.exit e.1) (unreachable))
        (function f (a.1) ^k.2 ^h.3
          (letrec (fun g.4 (b.5) ^k.6 ^h.7 (let c.8 int:sub a.1 b.5) (jump ^h.7 c.8)))
          (jump ^k.2 g.4))
        (define it ^k.1 ^h.2 (apply f (9 2) ^k.1 ^h.2))";
    assert_eq!(run::<Cps::Language>(program), "exits with status 7");
}

#[test]
fn data_may_be_cyclic_and_code_ignores_its_closure() {
    let program = "(data ring block:0 5 ring) (data closure closure:1 code)
        (function code (r.1) ^k.2 ^h.3 (let s.4 field:1 r.1) (let n.5 field:0 s.4)
          (let u.6 kernel:Output.exit n.5) (unreachable))
        (function Runtime.main () ^k.1 ^h.2 (let c.3:w code closure) (call c.3:w (ring closure) ^k.1 ^h.2))";
    assert_eq!(run::<Sequenced::Language>(program), "exits with status 5");
}

#[test]
fn a_raise_passes_frames_without_a_handler() {
    let program = "(function inner (x.1) (raise x.1))
        (function outer (x.1) (call (r.2) inner (x.1) (keep) _) (return 0))
        (function Runtime.main ()
          (call (r.1) outer (3) (keep) (catch e.2 (let u.3 kernel:Output.exit e.2) (unreachable)))
          (return 0))";
    assert_eq!(run::<Framed::Language>(program), "exits with status 3");
}

#[test]
fn words_have_the_byte_order_of_their_target() {
    let program = "(extern Output.exit) (data cell raw 1)
        (function Runtime.main () (tail-call &Output.exit (word shl (load byte &cell) 2)))";
    let outputs = Target::ALL.map(|target| run_with::<Words::Language>(program, target, Strategy::Value));
    assert_eq!(outputs, ["exits with status 0", "exits with status 1"]);
}

#[test]
fn a_wild_address_is_stuck() {
    assert_eq!(
        run::<Words::Language>("(function Runtime.main () (return (load word 8)))"),
        "there is no memory at 0x8"
    );
    assert_eq!(run::<Words::Language>("(function Runtime.main () (tail-call 8))"), "there is no function at 0x8");
}

#[test]
fn instructions_mean_what_their_description_says() {
    let program = "(extern Output.exit) (data table raw 4 8)
        (function Runtime.main ()
          (set i.1:w movq 1)
          (do addq-to (at &table _ i.1:w 8) 12)
          (set x.2 subq (load word (at &table+8 _ _ 1)) 4)
          (tail-call &Output.exit x.2))";
    assert_eq!(run_with::<Machine::Language>(program, Target::X86_64, Strategy::Value), "exits with status 4");
}

#[test]
fn the_verifier_compares_as_far_as_runs_go() {
    let mut verifier = Verifier::default();
    let mut judge =
        |stdout: &str, outcome| verifier.judge(Behaviour { stdout: stdout.into(), stderr: Vec::new(), outcome });
    let changed = |how: &str| Verdict::Changed(how.to_owned());
    assert_eq!(judge("a\n", Outcome::OutOfSteps), Verdict::Unfinished);
    assert_eq!(judge("a\nb\n", Outcome::Exited(0)), Verdict::Same);
    assert_eq!(judge("a", Outcome::OutOfMemory), Verdict::Unfinished);
    assert_eq!(judge("a\nc", Outcome::OutOfSteps), changed(r#"line 2 of stdout is "c", where it was "b\n""#));
    assert_eq!(judge("a\n", Outcome::Exited(0)), changed(r#"line 2 of stdout is missing, where it was "b\n""#));
    assert_eq!(
        judge("a\nb\n", Outcome::Exited(2)),
        changed("the program exits with status 2, where before it exits with status 0")
    );
}

#[test]
fn allocated_code_loses_what_is_clobbered_and_needs_its_frame() {
    let program = |body| {
        let block = format!("(block ^a.1 plain frameless {body} (tail-call &Output.exit))");
        format!("(extern Output.exit) (function Runtime.main 2 {block})")
    };
    let run = |body| run_with::<Blocks::Language>(&program(body), Target::X86_64, Strategy::Value);
    let refusal = |body| Blocks::Language::grammar().read(&program(body)).err().unwrap().message;
    assert_eq!(refusal("(move slot0 8)"), "a slot must be reached framed, not frameless");
    assert_eq!(refusal("(enter)"), "the end of a function must be reached frameless, not framed");
    assert_eq!(run("(enter) (move slot0 8) (set rbx divq 9 3) (move rax slot0) (leave)"), "exits with status 2");
    assert_eq!(run("(move rax 8) (set rbx divq 9 3)"), "0xffffffffeeeeeeef is not an integer");
}
