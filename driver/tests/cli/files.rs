//! Sources as people save them, and the files that are written.

use crate::{Desk, HELLO, answer};

#[test]
fn every_way_of_saving_a_source_gives_the_same_executable() {
    let text = "(* é *)\nlet main () =\n\tprint_string \"two\nlines, é\"; hd 1\n";
    let desk = Desk::with(&[("a.mcml", text)]);
    desk.output("a.mcml -o clean");
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect::<Vec<u8>>();
    let (marked, crlf) = (format!("\u{FEFF}{text}"), text.replace('\n', "\r\n"));
    let variants = [
        marked.clone().into_bytes(),
        crlf.clone().into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&crlf, u16::to_le_bytes),
        text.trim_end().into(),
        text.replace("(* é *)", "#!/usr/bin/env minicaml").into_bytes(),
        [b"(* \xE9 *)", &text.as_bytes()[text.find('\n').unwrap()..]].concat(),
    ];
    for (index, bytes) in variants.iter().enumerate() {
        desk.write("a.mcml", bytes);
        desk.output("a.mcml -o other");
        assert!(desk.read("other") == desk.read("clean"), "variant {index}");
    }
}

#[test]
fn a_literal_keeps_its_bytes() {
    let desk = Desk::with(&[]);
    desk.write("a.mcml", b"let main () = print_string \"\xE9\0\xFF\"");
    assert_eq!(desk.command("run a.mcml").output().unwrap().stdout, b"\xE9\0\xFF");
}

#[test]
fn a_path_may_have_spaces_accents_and_an_upper_case_extension() {
    let desk = Desk::with(&[("my course/été 1.ML", "let () = print_int 3"), ("A.MCML", HELLO)]);
    assert_eq!(answer(desk.command("run").arg("my course/été 1.ML"), "").stdout, "3");
    assert_eq!(desk.output("run A.MCML"), "hello\n");
}

#[test]
fn a_project_is_a_folder_or_its_files_in_any_order() {
    let desk = Desk::with(&[
        ("p/a.ml", "let () = print_int Z.n"),
        ("p/lib/z.ml", "let n = 4 let () = print_int 1"),
        ("p/lib/z.mli", "val n : int"),
        ("p/_build/a.ml", "not OCaml at all )"),
        ("p/README", ""),
    ]);
    for sources in ["p", "p/a.ml p/lib/z.ml p/lib/z.mli", "p/lib p/a.ml ./p/a.ml"] {
        assert_eq!(desk.output(&format!("run {sources}")), "14");
    }
    desk.output("p");
    assert_eq!(desk.names_in("."), ["a.out", "p"]);
}

#[test]
fn what_is_no_source_gets_a_clear_message() {
    let desk = Desk::with(&[("hello.mcml", HELLO), ("notes/README", "")]);
    desk.refuses("helo.mcml", 1, &["cannot read helo.mcml", "did you mean hello.mcml?"]);
    desk.refuses("run hello", 1, &["did you mean hello.mcml?"]);
    desk.refuses("run hello.mcml 20", 1, &["cannot read 20", "after `--`"]);
    desk.refuses("hello.mcml --dump all", 1, &["did you mean --dump=all?"]);
    desk.refuses("notes", 1, &["notes holds no source file"]);
    desk.write("binary.ml", b"\x7FELF\x01\x02\x01\0\0\0\0\0\xFF\xFE\n\x80\x81");
    assert_eq!(desk.run("binary.ml").stderr, "binary.ml:1:1: error: this is a binary file, not source text\n");
}

#[test]
fn a_file_that_was_left_out_is_named() {
    let desk = Desk::with(&[("p/main.ml", "let () = print_int Util.n"), ("p/util.ml", "let n = 1")]);
    desk.refuses("run p/main.ml", 1, &["unbound module `Util`", "p/util.ml is not among the sources"]);
}

#[test]
#[cfg(target_os = "linux")]
fn an_output_past_the_limit_on_file_size_leaves_nothing_behind() {
    let desk = Desk::with(&[("a.mcml", HELLO)]);
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", "ulimit -f 4; exec \"$0\" a.mcml", env!("CARGO_BIN_EXE_minicaml")]).current_dir(&desk.0);
    let answer = answer(&mut shell, "");
    assert!(answer.status == 1 && answer.stderr.contains("cannot write a"), "{answer:?}");
    assert_eq!(desk.names_in("."), ["a.mcml"]);
}

#[test]
fn a_failed_build_leaves_the_earlier_output_whole() {
    let desk = Desk::with(&[("a.mcml", HELLO)]);
    desk.output("a.mcml");
    let built = desk.read("a");
    assert!(built.starts_with(b"\x7FELF"));
    desk.write("a.mcml", "let main () = oops");
    desk.refuses("build a.mcml -o a", 1, &["a.mcml:1:15: error"]);
    assert!(desk.read("a") == built);
    assert_eq!(desk.names_in("."), ["a", "a.mcml"]);
}

#[test]
fn no_source_is_overwritten() {
    let desk = Desk::with(&[("a.mcml", HELLO), ("other.ml", "precious"), ("script", HELLO)]);
    for arguments in ["a.mcml -o a.mcml", "a.mcml -o ./a.mcml", "a.mcml -o other.ml", "--lang=mini script -o script"] {
        desk.refuses(arguments, 2, &["refusing to overwrite"]);
    }
    assert_eq!([desk.read("a.mcml"), desk.read("script")], [HELLO.as_bytes(); 2]);
    desk.refuses("a.mcml -o nowhere/a", 1, &["cannot write nowhere/a"]);
}

#[test]
#[cfg(target_os = "linux")]
fn no_source_is_overwritten_under_another_name() {
    use std::os::unix::ffi::OsStrExt;
    let desk = Desk::with(&[("a.mcml", HELLO), ("other.ml", HELLO), ("script", HELLO)]);
    std::os::unix::fs::symlink("other.ml", desk.path("link")).unwrap();
    desk.refuses("a.mcml -o link", 2, &["refusing to overwrite"]);

    let script = std::fs::File::open(desk.path("script")).unwrap();
    assert_eq!(desk.command("--lang=mini - -o script").stdin(script).output().unwrap().status.code(), Some(2));

    let latin_1 = desk.0.path().join(std::ffi::OsStr::from_bytes(b"caf\xE9"));
    std::fs::write(&latin_1, HELLO).unwrap();
    assert_eq!(answer(desk.command("--lang=mini -o").args([&latin_1; 2]), "").status, 2);
    assert_eq!([desk.read("other.ml"), desk.read("script"), std::fs::read(latin_1).unwrap()], [HELLO.as_bytes(); 3]);
}

#[test]
fn debug_tables_are_written_on_request() {
    let desk = Desk::with(&[("a.mcml", HELLO)]);
    let has_tables = |arguments| {
        desk.output(arguments);
        desk.read("a").windows(11).any(|bytes| bytes == b".debug_line")
    };
    assert!(has_tables("-g a.mcml") && !has_tables("a.mcml"));
}

#[test]
fn what_ocamllex_left_is_passed_over_however_the_paths_are_spelt() {
    let scanner = "rule token = parse eof { 7 }";
    let main = "let () = print_int (Lexer.token (Lexing.from_string \"\"))";
    let desk = Desk::with(&[("lexer.mll", scanner), ("lexer.ml", "let token _ = 0"), ("main.ml", main)]);
    assert_eq!(desk.output("run --target=powerpc ./lexer.mll lexer.ml main.ml"), "7");
}
