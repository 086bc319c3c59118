//! The page, as a user drives it.

use std::path::Path;

use serde_json::json;

use super::browser::{Browser, DOWN, ENTER, ESCAPE, RIGHT, TAB};
use crate::{Desk, SUM};

const SHADOWS: &str = "\
let area x y =
  let x = x * y in
  if x > 100 then x + 7 else y
let () = print_int (area (read_int ()) 3)
";

/// A browser that shows the page of a command.
fn explore(files: &[(&str, &str)], arguments: &str, hash: &str) -> Option<(Browser, Desk)> {
    let (browser, desk) = (Browser::start()?, Desk::with(files));
    show(&browser, &desk, arguments, hash);
    Some((browser, desk))
}

fn show(browser: &Browser, desk: &Desk, arguments: &str, hash: &str) {
    desk.output(&format!("explore {arguments} -o page.html"));
    browser.open(&desk.path("page.html"), hash);
}

/// All of a pane's text, whether or not it is in sight.
fn contents(browser: &Browser, pane: &str) -> String {
    browser.texts(&format!("{pane} .plain, {pane} .row")).iter().map(|lines| format!("{lines}\n")).collect()
}

fn go_to(browser: &Browser, pass: &str) {
    browser.click("#passes .pass", pass, 0);
}

/// The number of the line that each match is on.
fn lines_of(browser: &Browser, selector: &str) -> serde_json::Value {
    browser
        .value(&format!("[...document.querySelectorAll('{selector}')].map(it => +it.closest('.row').dataset.number)"))
}

#[test]
fn every_boundary_is_its_dump() {
    let Some(browser) = Browser::start() else { return };
    let desk = Desk::with(&[
        ("sum.mcml", SUM),
        ("calc/lexer.mll", "rule token = parse ['0'-'9'] as d { Parser.DIGIT d } | eof { Parser.END }"),
        (
            "calc/parser.mly",
            "%token <char> DIGIT\n%token END\n%start top\n%type <char> top\n%%\ntop: DIGIT END { $1 };",
        ),
        ("calc/main.ml", "let () = print_char (Parser.top Lexer.token (Lexing.from_string \"7\"))"),
    ]);
    for arguments in ["sum.mcml --target=powerpc --continuations=heap", "calc --target=x86-64 -O0"] {
        show(&browser, &desk, &format!("{arguments} --dump-dir=dumps"), "#pass=scan");
        let listed = desk.output(&format!("passes {arguments}")).replace('`', "");
        let rows = browser.texts("#passes .purpose").into_iter().zip(browser.texts("#passes .figures"));
        assert_eq!(browser.texts("#passes .pass"), desk.passes(arguments));
        for (line, (purpose, figures)) in listed.lines().zip(rows) {
            let pass = line.split(' ').next().unwrap();
            let dump = String::from_utf8(desk.read(&format!("dumps/{pass}.ir"))).unwrap();
            assert_eq!(contents(&browser, "#ir"), dump, "after {pass}");
            assert!(line.ends_with(&purpose), "{line}");
            assert!(figures.replace(',', "").starts_with(&format!("{} line", dump.lines().count())), "{figures}");
            assert!(figures.ends_with(" µs") || figures.ends_with(" ms"), "{figures}");
            browser.press("j");
        }
    }

    // A name leads from one file to another, and through the generators.
    go_to(&browser, "cps");
    browser.click("#files option", "calc/main.ml", 0);
    browser.click("#source .name", "token", 0);
    browser.press(ENTER);
    assert_eq!(browser.text("#files :checked"), "calc/lexer.mll");
    assert_eq!(browser.texts("#source .binder"), ["token"]);

    desk.write("sum.ir", desk.output("sum.mcml --stop-after=cps --dump=all"));
    show(&browser, &desk, "--start-after=cps sum.ir --stop-after=shrink", "");
    assert_eq!(browser.texts("#passes .pass"), ["cps", "shrink"]);
    assert_eq!(contents(&browser, "#ir"), desk.output("sum.mcml --stop-after=cps --dump"));
}

#[test]
fn source_and_ir_mark_each_other() {
    let Some((browser, _desk)) = explore(&[("a.ml", SHADOWS)], "a.ml --target=powerpc -O0", "#pass=cps") else {
        return;
    };
    browser.click("#source .operator", "*", 0);
    assert_eq!(browser.text("#source .chosen"), "x * y");
    assert_eq!(browser.texts("#ir .chosen.operator"), ["int:mul"]);
    go_to(&browser, "emit");
    let marked = browser.texts("#ir .chosen.keyword");
    assert!(marked.contains(&"mullw".into()) && !marked.contains(&"cmpwi".into()), "{marked:?}");

    browser.click("#ir .keyword", "cmpwi", 0);
    assert!(browser.text("#source .chosen").contains("x > 100"));
    go_to(&browser, "cps");
    browser.click("#ir .operator", "int:add", 0);
    assert_eq!(browser.text("#source .chosen"), "x + 7");
    browser.press("w");
    assert_eq!(browser.text("#source .chosen"), "if x > 100 then x + 7 else y");

    browser.drag(browser.find("#source .name", "x", 2), browser.find("#source .name", "y", 1));
    assert_eq!(browser.text("#source .chosen"), "x * y");
    // An operand in CPS has no node of its own.
    browser.click("#source .number", "7", 0);
    assert_eq!(browser.texts("#ir .near.operator"), ["int:add"]);
}

#[test]
fn a_name_marks_its_binder_and_uses() {
    let Some((browser, desk)) = explore(&[("a.ml", SHADOWS)], "a.ml -O0", "#pass=scan") else { return };
    browser.click("#source .name", "x", 2);
    assert_eq!([lines_of(&browser, "#source .binder"), lines_of(&browser, "#source .use")], [json!([1]), json!([2])]);
    browser.click("#source .name", "x", 3);
    assert_eq!(
        [lines_of(&browser, "#source .binder"), lines_of(&browser, "#source .use")],
        [json!([2]), json!([3, 3])]
    );
    for pass in ["scan", "parse", "infer", "flatten-modules", "compile-matches", "uniquify", "cps", "tag"] {
        go_to(&browser, pass);
        assert_eq!([".binder", ".use"].map(|mark| browser.texts(&format!("#ir {mark}")).len()), [1, 2], "after {pass}");
    }
    go_to(&browser, "cps");
    browser.click("#ir .name", "y.2", 1);
    assert_eq!([browser.texts("#ir .binder"), browser.texts("#ir .use")], [vec!["y.2"], vec!["y.2", "y.2"]]);
    assert_eq!(lines_of(&browser, "#source .use"), json!([2, 3]));

    desk.write("c.ml", "let x = 1\nlet (y, x) =\n  (2, x)\nlet z = x");
    show(&browser, &desk, "c.ml", "#source=4:9");
    assert_eq!([lines_of(&browser, "#source .binder"), lines_of(&browser, "#source .use")], [json!([2]), json!([4])]);

    desk.write("b.mcml", "let rec f e =\n  try f e with\n  e ->\n  e\nlet main () = f");
    show(&browser, &desk, "b.mcml", "#source=4:3");
    assert_eq!([lines_of(&browser, "#source .binder"), lines_of(&browser, "#source .use")], [json!([3]), json!([4])]);
}

/// The page has its own table of what binds in some IRs, which this keeps complete.
#[test]
fn every_local_variable_has_a_binder() {
    let source = "let f ?(d = 1) (a, b) =
      let rec g = function [] -> d | ([x] | [_; x]) as l when a -> x + List.length l | _ :: r -> g r in
      for i = 0 to d do print_int i done;
      match g b with n -> n | exception Failure s -> String.length s
    let () = print_int (f (true, [1]))";
    let Some((browser, desk)) = explore(&[("a.ml", source)], "a.ml -O0", "") else { return };
    let unbound = "const all = () => document.querySelectorAll('#ir .name');
        return [all().length, ...[...all().keys()].slice(0, 60).flatMap(index => {
            const word = all()[index], events = ['mousedown', 'mouseup'];
            events.forEach(name => word.dispatchEvent(new MouseEvent(name, { bubbles: true })));
            return document.querySelector('#status').textContent.includes('is bound on line') ? [] : [word.textContent];
        })]";
    for pass in ["flatten-modules", "expand-functions", "compile-matches", "add-entries", "regalloc"] {
        browser.open(&desk.path("page.html"), &format!("#pass={pass}"));
        let found = browser.run(unbound, json!([]));
        assert!(found[0].as_u64() > Some(15) && found[1].is_null(), "after {pass}: {found}");
    }
}

#[test]
fn diffs_and_grammars_show_what_a_pass_changed() {
    let padding: String = (0..9).map(|number| format!("let c{number} = {number}\n")).collect();
    let source = padding + "let main () = 1 < 2 && 3 < 4";
    let Some((browser, desk)) = explore(&[("a.mcml", &source)], "a.mcml", "#pass=expand-and-or") else { return };
    browser.click("button", "Diff", 0);
    let diff = desk.output("diff --across=expand-and-or a.mcml");
    for (sign, class) in [('-', "#ir .removed"), ('+', "#ir .added")] {
        assert_eq!(browser.texts(class), Vec::from_iter(diff.lines().skip(2).filter_map(|it| it.strip_prefix(sign))));
    }
    assert_eq!(browser.texts("#ir .altered"), ["and", "if", "#false"]);
    assert!(!browser.text("#ir").contains("c0"));
    browser.click("#ir .fold", &browser.text("#ir .fold"), 0);
    assert!(browser.text("#ir").contains("c0"));

    browser.press("4");
    let grammar = desk.output("passes --grammar=expand-and-or");
    assert_eq!(browser.texts("#ir .row:not(.removed)"), Vec::from_iter(grammar.lines()));
    assert_eq!(browser.texts("#ir .removed .keyword"), ["and", "or"]);
}

#[test]
fn a_function_has_a_graph_at_the_machine_boundaries() {
    let cases: String = (0..16).map(|number| format!(" | {number} -> f {number} + {number}")).collect();
    let source = format!(
        "let rec spin n = if n > 0 then (print_int n; spin (n - 1))
        let guard f = try f () + 1 with _ -> 0
        let pick f = function {cases} | _ -> 0
        let () = ignore (Sys.opaque_identity (spin, guard, pick))"
    );
    let Some(browser) = Browser::start() else { return };
    let desk = Desk::with(&[("a.ml", &source)]);
    for target in ["powerpc", "x86-64"] {
        show(&browser, &desk, &format!("a.ml --target={target} --disable-pass=unroll"), "#pass=cps&view=graph");
        assert!(browser.text("#remark").contains("from tag on"));
        for pass in ["tag", "select", "name-results", "regalloc", "order-blocks", "emit"] {
            go_to(&browser, pass);
            let edges = |function, kinds: [&str; 2]| {
                browser.click("#functions option", function, 0);
                kinds.map(|kind| browser.texts(&format!("#ir .edge.{kind}")).len())
            };
            assert_eq!(edges("spin", ["back", "raise"]), [1, 0], "after {pass} for {target}");
            assert!(
                matches!(edges("guard", ["back", "raise"]), [0, raises] if raises > 0),
                "after {pass} for {target}"
            );
            assert_eq!(edges("pick", ["back", "case"]), [0, 16], "after {pass} for {target}");
        }
        browser.press("k");
        assert_eq!([browser.text("#pass-name"), browser.text("#functions :checked")], ["link-kernel", "pick"]);
        browser.click("#source .keyword", "try", 0);
        assert_eq!(browser.text("#functions :checked"), "guard");
        assert!(!browser.texts("#ir .graph .chosen").is_empty());
    }
}

#[test]
fn the_keys_reach_everything_and_the_url_keeps_the_place() {
    let source = format!("{SHADOWS}{}let last = 1", "\n".repeat(200));
    let Some((browser, desk)) = explore(&[("a.ml", &source)], "a.ml", "#pass=scan") else { return };
    browser.press(&format!("{TAB}{TAB}{TAB}{TAB}{DOWN}"));
    assert_eq!(browser.text("#passes [aria-selected=true] .pass"), "parse");
    browser.press("JJk");
    assert_ne!(browser.text("#pass-name"), "load-library");
    browser.press("?");
    assert_eq!(browser.value("document.querySelector('dialog').open"), true);
    browser.press(&format!("{ESCAPE}s{RIGHT}{DOWN}{}", RIGHT.repeat(4)));
    assert_eq!(browser.text("#source .chosen"), "x * y");
    browser.press(&format!("{RIGHT}{ENTER}"));
    assert_eq!(lines_of(&browser, "#source .cursor"), json!([1]));
    browser.press("nn");
    assert_eq!(lines_of(&browser, "#source .cursor"), json!([3]));
    browser.press(&format!("/100{ENTER}{ESCAPE}"));
    assert_eq!([browser.text("#ir .cursor"), browser.text("#source .chosen")], ["100", "100"]);

    let paper = || browser.value("getComputedStyle(document.querySelector('#ir')).backgroundColor");
    let light = paper();
    browser.devtools(
        "Emulation.setEmulatedMedia",
        json!({ "features": [{ "name": "prefers-color-scheme", "value": "dark" }] }),
    );
    assert_ne!(paper(), light);
    browser.press("t2");
    assert_eq!(paper(), light);

    browser.value("document.querySelector('#source').scrollTo(0, 2100)");
    browser.wait_for("location.hash.includes('scroll=100:')");
    let seen = || {
        let top = browser.value("document.querySelector('#source').scrollTop");
        (browser.texts("#pass-name, [aria-pressed=true], #ir .cursor, #ir .chosen, #status"), top, paper())
    };
    let (before, hash) = (seen(), browser.value("location.hash"));
    browser.open(&desk.path("page.html"), hash.as_str().unwrap());
    assert_eq!(seen(), before);

    browser.value("location.hash = '#pass=cps'");
    browser.wait_for("document.title.startsWith('cps')");
    browser.open(&desk.path("page.html"), "#pass=%&view=x&file=y&select=999:1-x&ir=0:0&scroll=a:-1&theme=z");
    assert_eq!(browser.text("#pass-name"), "parse");
}

#[test]
fn markup_in_a_source_or_its_name_stays_text() {
    let Some(browser) = Browser::start() else { return };
    let markup = "</script><script>document.body.id = 1</script><img src=x><!-- /* script */ /* recording */ &amp;";
    let source = format!("(* {markup} 😀 *) let main () = print_string \"{markup}\x01é\"; 6 * 7\n");
    let name = "<img src=x>&amp;'\"</script>.mcml";
    let desk = Desk::with(&[(name, &source)]);
    // The last letter is in Latin-1.
    desk.write(name, [source.as_bytes(), b"(* \xE9 *)\n"].concat());
    assert!(desk.command("explore -o page.html").arg(Path::new(name)).status().unwrap().success());
    browser.open(&desk.path("page.html"), "#pass=uniquify");

    assert_eq!(contents(&browser, "#source"), source + "(* é *)\n");
    assert!(contents(&browser, "#ir").contains(markup));
    assert_eq!(browser.text("#files :checked"), name);
    assert_eq!(browser.value("document.title"), format!("uniquify · {name}"));
    browser.click("#ir .number", "6", 0);
    assert_eq!(browser.text("#source .chosen"), "6");
    let traces =
        "[document.body.id, document.scripts.length, document.images.length, performance.getEntriesByType('resource')]";
    assert_eq!(browser.value(traces), json!(["", 2, 0, []]));
}
