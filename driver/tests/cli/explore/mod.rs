//! `minicaml explore`: the file that it writes. `page` has what that does in a browser.

#[cfg(unix)]
mod browser;
#[cfg(unix)]
mod page;

use crate::{Desk, HELLO, SUM, answer};

#[test]
fn the_page_is_named_after_the_source() {
    let desk = Desk::with(&[("sum.mcml", SUM), ("project/main.ml", "let () = print_int 1")]);
    desk.output("explore sum.mcml");
    desk.output("explore project --stop-after=parse");
    assert_eq!(desk.names_in("."), ["explore.html", "project", "sum.html", "sum.mcml"]);
    let piped = answer(&mut desk.command("explore --lang=mini - -o -"), HELLO);
    assert!(piped.stdout.starts_with("<!doctype html>") && piped.stdout.ends_with("</html>\n"), "{}", piped.stderr);
}

#[test]
fn a_failure_leaves_the_files_as_they_were() {
    let desk = Desk::with(&[("sum.mcml", SUM), ("wrong.mcml", "let main () = nothing"), ("page.html", "earlier")]);
    desk.refuses("explore sum.mcml -o sum.mcml", 2, &["refusing to overwrite"]);
    desk.refuses("explore sum.mcml -o wrong.mcml", 2, &["refusing to overwrite"]);
    desk.refuses("explore --lang=mini page.html", 2, &["refusing to overwrite"]);
    desk.refuses("explore wrong.mcml -o page.html", 1, &["wrong.mcml:1:15: error"]);
    desk.refuses("explore sum.mcml -o missing/page.html", 1, &["cannot write missing/page.html"]);
    assert_eq!(desk.names_in("."), ["page.html", "sum.mcml", "wrong.mcml"]);
    assert_eq!((desk.read("page.html"), desk.read("sum.mcml")), (b"earlier".into(), SUM.into()));
}

#[test]
fn the_page_of_500_lines_is_under_5_megabytes() {
    let files = [
        ("interp.ml", include_str!("../../../../testsuite/bench/interp.ml")),
        ("parsers.ml", include_str!("../../../../testsuite/bench/parsers.ml")),
        ("rewrite.ml", include_str!("../../../../testsuite/bench/rewrite.ml")),
    ];
    assert!(files.iter().map(|(_, text)| text.lines().count()).sum::<usize>() >= 500);
    let size = Desk::with(&files).output("explore . -o -").len();
    assert!(size < 5_000_000, "{size} bytes");
}
