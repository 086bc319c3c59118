//! What is refused, where, and in what words.

use crate::run;

/// Each error must be at its `LINE:COLUMN` and mention its words.
#[track_caller]
fn refused(text: impl AsRef<[u8]>, expected: &[(&str, &str)]) {
    let errors = run(&[("t.ml", text)], &[], "parse").1;
    let found: Vec<_> =
        errors.iter().map(|error| format!("{} {} {:?}", error.span, error.message, error.hints)).collect();
    let agrees = |(line, (at, words)): (&String, &(&str, &str))| {
        line.starts_with(&format!("t.ml:{at} ")) && line.contains(words)
    };
    assert!(found.len() == expected.len() && found.iter().zip(expected).all(agrees), "{found:#?}");
}

#[test]
fn text_that_is_no_token() {
    refused("let s = \"abc\nlet t = 1", &[("1:9", "never closed")]);
    refused("let s = {a|b|}", &[("1:9", "never closed")]);
    refused("(* a\n(* b *)\n(* c", &[("3:1", "never closed")]);
    refused("(* \" *)", &[("1:1", "holds a string")]);
    refused("let c = '\\d'", &[("1:9", "illegal escape")]);
    refused("let s = \"\\256\\u{D800}\"", &[("1:10", "at most 255"), ("1:14", "scalar value")]);
    refused("let n = 12ab", &[("1:9", "`12ab` is not a number")]);
    refused("let s = “hi”", &[("1:9", "curly quote")]);
    refused(b"let s = \x93hi\x94", &[("1:9", "curly quote")]);
    refused("let\u{A0}x = 1", &[("1:4", "non-breaking space")]);
    refused("let été = 1", &[("1:5", "`é`")]);
    refused(b"\x7FELF\x02\x01\0\0\x01\n\x02\n", &[("1:1", "binary")]);
    refused("let f = g [@a", &[("1:11", "never closed")]);
}

#[test]
fn a_lost_quote_is_one_error() {
    refused("let a = \"x\nlet b = \"y\\n\"\nlet c = \"z\\n\"", &[("2:11", "illegal character")]);
}

#[test]
fn common_slips() {
    refused("let end = 1", &[("1:5", "`end` is a keyword")]);
    refused("let f x to = 1", &[("1:9", "`to` is a keyword")]);
    refused("let f = if a then b; c else d", &[("1:24", "`begin` and `end`")]);
    refused("let a = 1\nlet b = 2 in b", &[("2:11", "`;;`")]);
    refused("let f = x <- 1", &[("1:11", "`:=`")]);
    refused("let x = C 1 2", &[("1:13", "not a function")]);
    refused("let x = (1\n", &[("2:1", "expected `)`")]);
    refused("type T = A", &[("1:6", "small letter")]);
}

#[test]
fn independent_errors_are_all_reported() {
    let text = "\
let a = (1
let b =
  let c = 1 + in
  match c with
  | A -> )
  | B = 2
  | C -> 3
and d = \\
module M = struct
  let e = if
  type t = of
end
let f =
let g = * in
let h = 1 in
h
let fine = 1";
    let at = ["2:1", "3:15", "5:10", "6:7", "8:9", "11:3", "11:12", "14:9"];
    refused(text, &at.map(|at| (at, "")));
}

#[test]
fn what_is_unsupported_is_named() {
    refused("class c = object end", &[("1:1", "classes")]);
    refused("let o = object\n  method m = 1\n  val x = 2\nend", &[("1:9", "objects")]);
    refused("let f o = o#m", &[("1:12", "objects")]);
    refused("let f = g (new c)", &[("1:12", "objects")]);
    refused("type t = < m : int >", &[("1:10", "objects")]);
    refused("type _ t =\n  | A : int t\n  | B : bool t", &[("2:7", "GADTs")]);
    refused("let m = (module M : S)", &[("1:10", "first-class modules")]);
    refused("let f (module M : S) = 1", &[("1:8", "first-class modules")]);
    refused("module M = (val m)", &[("1:13", "first-class modules")]);
    refused("type t = (module S)", &[("1:10", "first-class modules")]);
    refused("module rec A : S = B\nand C : S = D", &[("1:8", "recursive modules")]);
    refused("type _ Effect.t += E : int Effect.t", &[("1:17", "effects")]);
    refused("let f = match g () with effect E, k -> 1", &[("1:32", "effects")]);
    refused("let%lwt x = 1", &[("1:4", "extension nodes")]);
    refused("let x = f [%here]", &[("1:11", "extension nodes")]);
    refused("let x = a.{0}", &[("1:11", "big arrays")]);
    refused("#use \"a.ml\";;", &[("1:1", "directives")]);
}
