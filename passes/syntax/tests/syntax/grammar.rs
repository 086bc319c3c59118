//! What is accepted, and how it is understood. Each pair must have the same meaning by OCaml's manual.

use nanopass::Detail;

use crate::{dump, run};

fn same(path: &str, pairs: &[(&str, &str)]) {
    for (short, explicit) in pairs {
        assert_eq!(dump(path, short, "order-modules"), dump(path, explicit, "order-modules"), "{short}");
    }
}

#[test]
fn operators_have_their_precedences() {
    same(
        "t.ml",
        &[
            ("a - b - c * d mod e ** f lsl g", "(a - b) - ((c * d) mod (e ** (f lsl g)))"),
            ("a @ b ^ c :: d :: e + f", "a @ (b ^ (c :: (d :: (e + f))))"),
            ("a = b |> c != d && e & f || g or h", "((((a = b) |> c) != d) && (e & f)) || (g or h)"),
            ("a := b, c || d, e; f", "(a := (b, (c || d), e)); f"),
            ("- f x ** - 2 - 1", "((~- (f x)) ** (-2)) - 1"),
            ("-. (1.5), -. 1, - - 1, +1", "(-1.5), (~-. 1), (~- (-1)), 1"),
            ("f !r.x -1", "(f ((!r).x)) - 1"),
            ("f a ## b.c d", "f (a ## (b.c)) d"),
            ("1 + r.x <- 2, 3; 4", "(1 + (r.x <- (2, 3))); 4"),
            ("Some x :: `A y :: lazy z", "(Some x) :: ((`A y) :: (lazy z))"),
        ],
    );
}

#[test]
fn open_ended_forms_take_all_they_can() {
    same(
        "t.ml",
        &[
            ("1 + if a then b else c + 2; d", "(1 + (if a then b else (c + 2))); d"),
            ("if a then if b then c := 1 else d, e", "if a then (if b then (c := 1) else (d, e))"),
            ("a * let x = 1 in x; y + 2", "a * (let x = 1 in (x; (y + 2)))"),
            ("match a with A -> try b with B -> c | C -> d", "match a with A -> (try b with B -> c | C -> d)"),
            ("[fun x -> a; b]", "[(fun x -> (a; b))]"),
            ("begin a; b; end, begin end", "(a; b), ()"),
        ],
    );
}

#[test]
fn patterns_and_types_have_their_precedences() {
    same(
        "t.ml",
        &[
            ("let A | B, c :: d :: e as f = x", "let ((A | (B, (c :: (d :: e)))) as f) = x"),
            ("let a as b, c = x", "let ((a as b), c) = x"),
            ("let Some Some -1 :: l = x", "let (Some (Some (-1))) :: l = x"),
            ("function exception A | B -> .", "function (exception A) | B -> ."),
            ("type t = a * b c d -> l:e -> f as 'g", "type t = ((a * ((b c) d)) -> (l:e -> f)) as 'g"),
            ("module M : S with type t = u = N", "module M = (N : (S with type t = u))"),
        ],
    );
    assert_ne!(dump("t.ml", "type t = A of a * b", "to-ast"), dump("t.ml", "type t = A of (a * b)", "to-ast"));
}

#[test]
fn sugar_means_its_expansion() {
    same(
        "t.ml",
        &[
            ("fun ~x ?y {M.a; b} -> f ~x ?y {M.a}", "fun ~x:x ?y:y {M.a = a; b = b} -> f ~x:x ?y:y {M.a = a}"),
            ("let f (type a b) x : t = e", "let f = fun (type a) -> fun (type b) -> fun x -> (e : t)"),
            ("fun ?(x : t = 1) ~(y : u) -> f ~(y : u)", "fun ?x:((x : t) = 1) ~y:(y : u) -> f ~y:(y : u)"),
            ("let* x = a in let+ y in b", "( let* ) a (fun x -> ( let+ ) y (fun y -> b))"),
            ("a.(i) <- s.[j]", "Array.set a i (String.get s j)"),
            ("a.M.%{i; j} <- b.!(k)", "M.( .%{;..}<- ) a [|i; j|] (( .!() ) b k)"),
            ("function [a; b;] -> [a]", "function (::) (a, b :: []) -> (::) (a, [])"),
            ("M.[a], M.(b), M.( * )", "(let open M in [a]), (let open! M in b), M.( * )"),
            (
                "let f : type a. a -> [`A of a] = e",
                "let f : 'a. 'a -> [`A of 'a] = fun (type a) -> (e : a -> [`A of a])",
            ),
            ("module F (X : S) () : T = M", "module F = functor (X : S) -> functor () -> (M : T)"),
            ("let[@inline] f x = (g [@a [1]]) x [@@b] [@@@c]", "let f x = g x"),
        ],
    );
}

#[test]
fn literals_and_comments_are_read() {
    same(
        "t.ml",
        &[
            (r#""\065\x41\o101\u{41}\ \q", '\065', '\''"#, r#"{x|AAAA \q|x}, 'A', '\039'"#),
            ("\"a\\\r\n   b\", {|\"|x}|}", r#""ab", "\"|x}""#),
            (r#"(* (* "*)" '"' *) {|*)|} it's *) 1"#, "1"),
            ("\u{FEFF}#!/bin/ocaml\r\nlet x = 1\r\n# 7 \"a.mll\"\nlet y = 2", "let x = 1 let y = 2"),
        ],
    );
    assert_eq!(dump("t.ml", b"(* \xE9 *) \"\xE9\"", "parse"), r#"(implementation T (eval "\233"))"#);
}

#[test]
fn a_semicolon_may_separate_definitions_in_mini_caml() {
    let parsed = |text| dump("t.mcml", text, "parse");
    assert_eq!(parsed("let a = b; let c = d in c; let e = 1;"), parsed("let a = b; let c = d in c let e = 1"));
    assert!(parsed("let f = (::) 1 (true 2 3)").contains("(apply (var ::) (arg - 1)"));
}

#[test]
fn every_boundary_reads_back() {
    let implementation = r#"
        type +'a t = 'a M.t = private A | B of { mutable x : 'b. 'b } constraint 'a = int and u = | and v = ..
        type v += private C of t * u | D = M.D
        exception E = F
        external ( .%[] ) : F(X).t -> [< `A of & t & u | v > `A ] -> [> ] = "a" "b"
        module type S = functor (_ : sig end) -> module type of M with module N := O and module type T = U
        include F (struct open M end) ()
        ;; for _ = -1l downto 0x1.p3 do while (a :> t) do assert { r with x : t } done done
        ;; let exception E in let module M = N in let* x = ' ' and* y = '(' in function #t | M.{ x; _ } -> [||]
        ;; fun 'a'..'z' (lazy ()) [|_|] -> (a : t :> u) ## ( @ )"#;
    let interface = "val ( := ) : ?x:t -> u  type 'a t := u  module M := N  module type S := T  module A = B
        module F (X : S) : T  open F(X)  include S -> T  type nonrec t = [] | (::) of t";
    let names = minicaml_passes_syntax::ocaml::steps().into_iter().map(|step| step.name);
    for last in ["scan", "parse"].into_iter().chain(names) {
        let (program, errors) = run(&[("t.ml", implementation), ("t.mli", interface)], &[], last);
        assert_eq!(errors, []);
        let text = program.print(Detail::Complete);
        assert_eq!(program.grammar().read(&text).unwrap().print(Detail::Complete), text, "{last}");
    }
}

#[test]
fn the_whole_library_parses() {
    assert_eq!(run(minicaml_library::FILES, &[], "parse").1, []);
}
