//! The lists in `docs/ocaml.md` of what our library lacks are exactly what the installed OCaml has and we do not, and
//! each is refused by name.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Write;
use std::process::Command;

use minicaml::{Compilation, Settings, Source};

use crate::expect::same;
use crate::{Checked, Fault, peers};

const PAGE: &str = include_str!("../../docs/ocaml.md");

/// What is compared besides the modules of `Stdlib`: those inside them, and the results of functors.
const INNER: &str = "Stdlib, Stdlib.LargeFile, Float.Array, Float.ArrayLabels, \
    Obj.Extension_constructor, Printexc.Slot, Random.State, Scanf.Scanning, \
    Map.Make (Int), Set.Make (Int), Hashtbl.Make (Key), Hashtbl.MakeSeeded (Seeded), MoreLabels.Hashtbl, \
    MoreLabels.Map.Make (Int), MoreLabels.Set.Make (Int), StdLabels.Array, StdLabels.Bytes, StdLabels.List, \
    StdLabels.String";

const KEYS: &str = "module Key = struct type t = int let equal = ( = ) let hash = abs end\n\
    module Seeded = struct include Key let hash = ( + ) let seeded_hash = hash end\n";

/// A program whose signature has each module's values.
fn probe(modules: &[&str]) -> String {
    let copies = modules.iter().enumerate().map(|(n, module)| format!("module M{n} = struct include {module} end\n"));
    KEYS.to_owned() + &copies.collect::<String>()
}

/// The values directly in each of a probe's modules.
fn values(signature: &str) -> Vec<BTreeSet<&str>> {
    let (mut modules, mut depth) = (Vec::<BTreeSet<_>>::new(), 0);
    let mut words = signature.split_whitespace();
    while let Some(word) = words.next() {
        match word {
            "module" if depth == 0 => modules.push(BTreeSet::new()),
            "sig" => depth += 1,
            "end" | "end)" => depth -= 1,
            "val" | "external" if depth == 1 => {
                modules.last_mut().expect("a `sig` follows a `module`").extend(words.find(|&word| word != "("));
            }
            _ => {}
        }
    }
    modules.split_off(KEYS.lines().count())
}

fn our_signature(program: &str) -> Checked<String> {
    Ok(Compilation::new(vec![Source::new("probe.ml", program.as_bytes())], &Settings::default())?.signature()?)
}

fn their_signature(program: &str) -> Checked<String> {
    let folder = tempfile::tempdir()?;
    std::fs::write(folder.path().join("probe.ml"), program)?;
    let output = Command::new("ocamlopt").args(["-i", "probe.ml"]).current_dir(&folder).output()?;
    let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
    if output.status.success() { Ok(text(&output.stdout)) } else { Err(Fault(text(&output.stderr))) }
}

fn quoted(text: &str) -> impl Iterator<Item = &str> {
    text.split('`').skip(1).step_by(2)
}

fn refused_by_name(phrase: &str, path: &str) -> Checked {
    match our_signature(&format!("{phrase} {path}")) {
        Err(Fault(message)) if message.contains(&format!("`{path}` is not supported")) => Ok(()),
        Err(fault) => Err(fault),
        Ok(_) => Err(Fault(format!("{path} is not missing"))),
    }
}

fn compare() -> Checked {
    let section = |title| PAGE.split("\n### ").find(|text| text.starts_with(title)).expect("the page has the section");
    let absent: Vec<_> = quoted(section("Missing modules")).collect();
    absent.iter().try_for_each(|module| refused_by_name("include", module))?;

    let stdlib = their_signature("include Stdlib")?;
    let aliases = stdlib.lines().filter_map(|line| Some(line.strip_prefix("module ")?.split_once(" = ")?.0));
    let modules: Vec<_> = aliases.chain(INNER.split(", ")).filter(|module| !absent.contains(module)).collect();
    let (theirs, ours) = (their_signature(&probe(&modules))?, our_signature(&probe(&modules))?);
    let (theirs, ours) = (values(&theirs), values(&ours));
    assert_eq!((theirs.len(), ours.len()), (modules.len(), modules.len()));

    let mut rows = BTreeMap::new();
    for ((module, theirs), ours) in modules.iter().zip(theirs).zip(ours) {
        theirs.difference(&ours).try_for_each(|name| refused_by_name("let _ =", &format!("{module}.{name}")))?;
        let missing: Vec<_> = theirs.difference(&ours).map(|name| format!("`{name}`")).collect();
        if !missing.is_empty() {
            rows.insert(module, format!("| `{module}` | {} |\n", missing.join(" ")));
        }
    }
    let listed: String = section("Missing values").split_inclusive('\n').filter(|row| row.starts_with("| `")).collect();
    same("the missing values", listed.as_bytes(), rows.into_values().collect::<String>().as_bytes())
}

#[test]
fn the_page_lists_what_is_missing() -> Checked {
    let version = Command::new("ocamlopt").arg("-version").output();
    if version.is_ok_and(|version| version.stdout.starts_with(b"4.13.")) {
        nanopass::with_large_stack(compare)
    } else if peers::are_required() {
        Err(Fault("ocamlopt 4.13 is missing".to_owned()))
    } else {
        // Not `eprintln!`, which a passing test would swallow.
        Ok(writeln!(std::io::stderr(), "note: without ocamlopt 4.13, the list of missing values is not checked")?)
    }
}
