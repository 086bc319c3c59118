//! The limits in `docs/limits.md`: past one the refusal is located, and just inside it the program runs.

use crate::{Answer, Desk};

const NESTING: usize = 250_000;

/// `before` and `after` so many times each, round `middle`.
fn nest(count: usize, before: &str, middle: &str, after: &str) -> String {
    [&before.repeat(count), middle, &after.repeat(count)].concat()
}

/// The template for each number below `count`, with that number for `#` and the next for `@`.
fn each(count: usize, template: &str) -> String {
    (0..count).map(|n| template.replace('#', &n.to_string()).replace('@', &(n + 1).to_string())).collect()
}

#[track_caller]
fn refused(command: &str, file: &str, text: &str, phrase: &str) {
    let Answer { status, stderr, .. } = Desk::with(&[(file, text)]).run(&format!("{command} {file}"));
    let first = stderr.lines().next().unwrap_or_default();
    let is_located = first.starts_with(&format!("{file}:")) && first.contains(": error: ");
    assert!(status == 1 && is_located && first.contains(phrase), "{text:.60}: status {status}, {stderr:.300}");
}

#[track_caller]
fn prints(file: &str, text: &str, expected: usize) {
    assert_eq!(Desk::with(&[(file, text)]).output(&format!("run --sim {file}")), expected.to_string(), "{text:.60}");
}

/// Expressions worth 1, of a variable `o` that is 1: what comes before it at each level, and what after.
const DEEP_EXPRESSIONS: [(&str, &str); 7] = [
    ("(", ")"),
    ("id (", ")"),
    ("o * ", ""),
    ("(); ", ""),
    ("let o = o in ", ""),
    ("if o = 0 then 0 else ", ""),
    ("- - ", ""),
];

fn in_both_languages(expression: &str) -> [(&'static str, String); 2] {
    let result = format!("let id x = x let result o = {expression}\n");
    [
        ("a.mcml", format!("{result}let main () = print_int (result 1)")),
        ("a.ml", format!("{result}let () = print_int (result 1)")),
    ]
}

#[test]
fn five_million_parentheses_are_refused() {
    for (file, text) in in_both_languages(&nest(5_000_000, "(", "o", ")")) {
        refused("build", file, &text, "more than 250000 levels deep");
    }
}

#[test]
fn every_phrase_has_a_greatest_depth() {
    let deep = |before, middle, after| nest(NESTING + 1, before, middle, after);
    for (before, after) in DEEP_EXPRESSIONS.into_iter().chain([("[", "]"), ("o :: ", ""), ("(* ", "*)")]) {
        for (file, text) in in_both_languages(&deep(before, "o", after)) {
            refused("build", file, &text, "more than 250000 levels deep");
        }
    }
    for (start, before, middle, after) in [
        ("let _ = [", "1;", "]", ""),
        ("let ", "(", "x", ")"),
        ("let 1", "|1", " = 1", ""),
        ("type t = ", "t -> ", "t", ""),
        ("type t = ", "", "t", " t"),
        ("module type S = ", "(", "S", ")"),
        ("let _ = ", "M.", "x", ""),
    ] {
        refused("build", "a.ml", &format!("{start}{}", deep(before, middle, after)), "more than 250000 levels deep");
    }
}

/// Each but the first takes many seconds at full depth.
#[test]
fn a_program_just_inside_the_greatest_depth_runs() {
    let thorough = std::env::var_os("MINICAML_THOROUGH").is_some();
    for (index, (before, after)) in DEEP_EXPRESSIONS.into_iter().enumerate() {
        let levels = if matches!(before, "- - " | "id (") { 2 } else { 1 };
        let count = if thorough || index == 0 { NESTING - 10 } else { 2000 } / levels;
        for (file, text) in in_both_languages(&nest(count, before, "o", after)) {
            prints(file, &text, 1);
        }
    }
}

#[test]
fn a_function_may_have_thousands_of_parameters() {
    let (parameters, arguments) = (each(2000, "x# "), each(2000, "(o + #) "));
    let call = format!("let f {parameters} = x0 + x31 * x32 + x1999 in id f {arguments}");
    for (file, text) in in_both_languages(&call) {
        prints(file, &text, 1 + 32 * 33 + 2000);
    }
    for (file, text) in in_both_languages(&nest(10_001, "id ", "o", "")) {
        refused("build", file, &text, "more than 10000 arguments");
    }
}

#[test]
fn modules_loops_and_formats_nest_so_far() {
    type Program = fn(usize) -> String;
    let shapes: [(Program, usize, &str); 4] = [
        (|n| nest(n, "module M = struct ", "let () = print_int 1", " end"), 1000, "modules and loops nest"),
        (
            |n| {
                format!(
                    "module F (X : sig end) = X module M = {} let () = print_int 1",
                    nest(n - 1, "F (", "List", ")")
                )
            },
            1000,
            "modules and loops nest",
        ),
        (
            |n| format!("let n = ref 0;; {}", nest(n, "while !n = 0 do ", "incr n; print_int !n", " done")),
            1000,
            "loops",
        ),
        (|n| format!("let _ = format_of_string \"{}\";; print_int 1", nest(n, "%(", "", "%)")), 100, "formats nest"),
    ];
    for (program, limit, phrase) in shapes {
        prints("a.ml", &program(limit), 1);
        refused("build", "a.ml", &program(limit + 1), phrase);
    }
}

#[test]
fn types_and_functors_that_double_are_stopped() {
    let types = |n| format!("let f0 x = (x, x) {} let () = print_int 1", each(n, "let f@ x = f# (f# x) "));
    prints("a.ml", &types(12), 1);
    refused("build", "a.ml", &types(40), "this type is too large");
    let functors = |n| {
        let doublings = each(n, "module F@ (X : S) = F# (F# (X)) ");
        format!(
            "module type S = sig val x : int end module F0 (X : S) = struct let x = X.x + 1 end {doublings}
             module M = F{n} (struct let x = 0 end) let () = print_int M.x"
        )
    };
    prints("a.ml", &functors(13), 1 << 13);
    refused("build", "a.ml", &functors(40), "expanding functors");
}

#[test]
fn or_patterns_do_not_multiply() {
    let (pattern, value) = (each(60, ", ((0, _) | (_, 0))"), each(60, ", (#, Sys.opaque_identity 0)"));
    prints("a.ml", &format!("let () = print_int (match () {value} with () {pattern} -> 1 | _ -> 0)"), 1);
}

#[test]
fn a_file_has_so_many_tokens() {
    let array = format!("[| {} |]", "1;".repeat(1_500_000));
    refused("build", "a.ml", &array, "more than 3000000 tokens");
    refused("build", "a.mll", &format!("{{ {array} }}"), "more than 3000000 tokens");
}

#[test]
fn the_longest_string_fits_every_header() {
    let program = |length, (open, close)| {
        format!("let () = print_int (String.length (Sys.opaque_identity {open}{}{close}))", "a".repeat(length))
    };
    prints("a.ml", &program(16_000_000, ("{|", "|}")), 16_000_000);
    for quotes in [("\"", "\""), ("{|", "|}")] {
        refused("build", "a.ml", &program(16_000_001, quotes), "more than 16000000 bytes");
    }
}

#[test]
#[cfg(unix)]
fn an_endless_file_is_refused() {
    Desk::with(&[]).refuses("--lang=ocaml /dev/zero", 1, &["/dev/zero:1:1: error: a file must be under 256 MB"]);
}

#[test]
fn only_so_many_errors_are_listed() {
    let errors = Desk::with(&[("a.ml", &"let x = )\n".repeat(5000))]).run("check --error-format=short a.ml").stderr;
    assert_eq!(errors.lines().count(), 1001);
    assert!(errors.ends_with("a.ml:1001:9: error: there are more than 1000 errors; the rest are left out\n"));
}

#[test]
fn a_huge_name_or_number_is_an_ordinary_error() {
    let name = "x".repeat(1_000_000);
    for (expression, phrase) in [(format!("let {name}a = 1 in {name}b"), "unbound"), ("9".repeat(1_000_000), "range")] {
        in_both_languages(&expression).iter().for_each(|(file, text)| refused("build", file, text, phrase));
    }
}

#[test]
fn scanners_and_grammars_are_bounded() {
    let rule = |regex: String| format!("rule t = parse {regex} {{ () }}");
    for (text, phrase) in [
        (rule(nest(1001, "(", "'a'", ")")), "more than 1000 levels deep"),
        (rule("'a'? ".repeat(30_000)), "takes over 50000000 steps"),
        (rule(each(30_000, "('a'+ as x#)")), "over 100 variable places"),
        (
            rule("eof".into()) + &each(7, &format!(" and t# = parse _* 'a' {} {{ () }}", "_ ".repeat(12))),
            "50000 states",
        ),
    ] {
        refused("build", "a.mll", &text, phrase);
    }
    let grammar = format!("%token A\n%start s\n%type <unit> s\n%%\ns: {} {{ () }};", "A ".repeat(5001));
    refused("build", "a.mly", &grammar, "over 5000 symbols");
}

#[test]
fn a_dump_has_a_greatest_depth() {
    for (before, after) in [("{", "}"), ("(and 1 ", ")")] {
        let dump =
            format!("# minicaml dump 1 --stop-after=uniquify\n(define x {})", nest(1_000_000, before, "1", after));
        refused("--start-after=uniquify", "a.ir", &dump, "more than 1000000 deep");
    }
}
