//! The order of modules, and how much of the library is loaded.

use minicaml_base::Library;
use minicaml_syntax::Untyped;
use nanopass::{Detail, Program};

use crate::run;

fn order(files: &[(&str, &str)], library: Library) -> String {
    let (program, errors) = run(files, library, "order-modules");
    if let [error] = &errors[..] {
        return error.message.clone();
    }
    let program = program.downcast::<Program<Untyped::Language>>().unwrap();
    program.definitions().iter().map(|unit| unit.node.name.as_str()).collect::<Vec<_>>().join(" ")
}

#[test]
fn modules_follow_their_dependencies() {
    let files = [("a.ml", "let x = C.x"), ("b.mli", "type t"), ("c.ml", "let x = 1"), ("c.mli", "val x : B.t")];
    assert_eq!(order(&files, &[]), "B C A");
    assert_eq!(order(&[("b.ml", ""), ("a.ml", "")], &[]), "B A");
}

#[test]
fn a_closer_module_hides_a_file() {
    let hiding = [
        "module B = struct end let x = B.x",
        "let x = let module B = C in B.x",
        "module F (B : C.S) = B",
        "open C let x = B.x",
        "let x = C.(B.x)",
        "include C.F (C) let x = B.x",
        "module F (X : C.S) = struct open X let x = B.x end",
    ];
    let c = "module B = struct end module type S = sig module B : sig end end module F (X : S) = X";
    for a in hiding {
        assert!(order(&[("b.ml", "let y = A.x"), ("a.ml", a), ("c.ml", c)], &[]).contains("A B"), "{a}");
    }
    let ended = "module M = struct open C end open M let x = C.(1) + B.x";
    assert_eq!(order(&[("a.ml", ended), ("b.ml", ""), ("c.ml", c)], &[]), "C B A");
}

#[test]
fn cycles_and_duplicates_name_their_files() {
    let files = [("a.ml", "open B"), ("b.ml", "let x = C.x"), ("c.ml", "let x = B.x + B.y")];
    assert_eq!(order(&files, &[]), "these files depend on each other: b.ml -> c.ml -> b.ml");
    assert_eq!(order(&[("x/a.ml", ""), ("y/A.ml", "")], &[]), "two files define the module `A`: x/a.ml and y/A.ml");
}

const LIBRARY: Library = &[
    ("ocaml/int.ml", b"let order = 1\nlet zero = 0"),
    ("ocaml/list.ml", b"let help = 1\nlet length = help\nlet map = Seq.next"),
    ("ocaml/list.mli", b"val length : int\nval map : Seq.t"),
    ("ocaml/seq.ml", b"type t\nlet next = 1"),
    ("ocaml/set.ml", SET),
    ("ocaml/stdlib.ml", b"let print = 1\nlet exit = 2"),
];

const SET: &[u8] = b"
module type O = sig val order : t end
module type S = sig val add : t val mem : t end
module Make (X : O) : S = struct let add = 1 let mem = 2 end";

/// The variables that the loaded library defines.
fn kept(text: &str) -> String {
    let dump = run(&[("t.ml", text)], LIBRARY, "load-library").0.print(Detail::Complete);
    let defined = dump.split("(variable").skip(1).filter_map(|rest| {
        rest.split([' ', ')', '\n']).find(|word| word.starts_with(|c: char| c.is_ascii_lowercase()))
    });
    let mut names: Vec<_> = defined.collect();
    names.sort_unstable();
    names.join(" ")
}

#[test]
fn only_what_is_reached_is_loaded() {
    assert_eq!(order(&[("t.ml", "List.length")], LIBRARY), "Stdlib List T");
    assert_eq!(order(&[("t.ml", "Stdlib.List.map")], LIBRARY), "Stdlib Seq List T");
    assert_eq!(kept("print, List.length"), "help length print");
    assert_eq!(kept("module L = List open L ;; map"), "map next");
}

#[test]
fn signatures_keep_what_they_require() {
    assert_eq!(kept("module S = Set.Make (Int) ;; S.add"), "add order");
    assert_eq!(kept("module S : Set.S = Set.Make (Int)"), "add mem order");
    assert_eq!(kept("module I : sig val zero : int end = Int"), "zero");
    assert_eq!(kept("module type I = module type of Int"), "order zero");
}

#[test]
fn a_misspelt_name_keeps_its_correction() {
    assert_eq!(kept("List.lenght, prnt"), "help length print");
}

#[test]
fn a_program_may_have_a_module_of_the_library_s_name() {
    assert_eq!(order(&[("t.ml", "List.x"), ("list.ml", "List.length")], LIBRARY), "Stdlib List List T");
}

#[test]
fn the_real_library_has_no_cycle() {
    let modules = minicaml_library::FILES.iter().filter(|(path, _)| path.starts_with("ocaml/"));
    let describe = |path| format!("module type S = module type of {}\n", minicaml_passes_syntax::module_name(path));
    let text: String = modules.map(|(path, _)| describe(path)).collect();
    assert_eq!(run(&[("t.ml", text)], minicaml_library::FILES, "order-modules").1, []);
}
