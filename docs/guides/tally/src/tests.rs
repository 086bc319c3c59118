use nanopass::Detail;

use crate::{compile, machine};

fn run(text: &str) -> Result<Vec<i64>, Vec<String>> {
    compile("a.tally", text, |_, _| {}).map(|code| machine::run(&code))
}

#[test]
fn programs_run() {
    assert_eq!(run(include_str!("../examples/powers.tally")).unwrap(), [2, 4, 8]);
    assert_eq!(run("let x = 1; repeat 2 { let x = x + 9; print x; } print x - 2 - 3 * 2;").unwrap(), [10, 10, -7]);
    assert_eq!(run("let i = 0; while i < 2 { repeat i + 1 { print i; } i = i + 1; }").unwrap(), [0, 1, 1]);
}

#[test]
fn errors_have_their_place() {
    assert_eq!(run("print 1 +;").unwrap_err(), ["a.tally:1:10: error: expected an expression"]);
    let unbound = ["a.tally:2:7: error: `x` is not defined", "a.tally:2:11: error: `y` is not defined"];
    assert_eq!(run("repeat 1 { let x = 1; }\nprint x + y;").unwrap_err(), unbound);
}

#[test]
fn the_guide_shows_the_dump_as_it_is() {
    let guide = include_str!("../../a-small-compiler.md");
    let mut dump = String::new();
    compile("powers.tally", include_str!("../examples/powers.tally"), |pass, program| {
        if pass == "fold" {
            dump = program.print(Detail::Brief);
        }
    })
    .unwrap();
    assert!(guide.contains(&format!("```\n{dump}```")), "the dump after `fold` is now\n{dump}");
}
