//! Keeps the README and the pages in `docs/` true. `BLESS=1` rewrites the output of their commands.
#![cfg(unix)]

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::{Desk, answer};

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

fn pages() -> Vec<(PathBuf, String)> {
    let entries = [".", "docs", "docs/guides"].into_iter().flat_map(|folder| root().join(folder).read_dir().unwrap());
    let paths = entries.map(|entry| entry.unwrap().path()).filter(|path| path.extension().is_some_and(|it| it == "md"));
    paths.map(|path| (path.clone(), std::fs::read_to_string(path).unwrap())).collect()
}

/// A page with the present output under each `$ command` of its `console` blocks. They all run in one new folder.
fn with_present_output(page: &str) -> String {
    let desk = Desk::with(&[]);
    std::os::unix::fs::symlink(root().join("testsuite"), desk.path("testsuite")).unwrap();
    let binaries = Path::new(env!("CARGO_BIN_EXE_minicaml")).parent().unwrap();
    let path = format!("{}:{}", binaries.display(), std::env::var("PATH").unwrap_or_default());
    let (mut text, mut in_session) = (String::new(), false);
    for line in page.split_inclusive('\n') {
        let command = line.strip_prefix("$ ").filter(|_| in_session);
        if !in_session || command.is_some() || line.starts_with("```") {
            text += line;
        }
        if line.starts_with("```") {
            in_session = line == "```console\n";
        }
        if let Some(command) = command {
            let script = format!("exec 2>&1\n{command}");
            text +=
                &answer(Command::new("sh").args(["-c", &script]).env("PATH", &path).current_dir(&desk.0), "").stdout;
        }
    }
    text
}

#[test]
fn commands_print_what_the_pages_show() {
    for (path, page) in pages() {
        let present = with_present_output(&page);
        if present != page && std::env::var_os("BLESS").is_some_and(|value| value != "0") {
            std::fs::write(path, present).unwrap();
        } else if present != page {
            let diff = similar::TextDiff::from_lines(&page, &present);
            panic!("{} is out of date; BLESS=1 rewrites it\n{}", path.display(), diff.unified_diff());
        }
    }
}

/// A code block under `<!-- from PATH -->` is part of that file.
#[test]
fn excerpts_are_in_their_files() {
    for (path, page) in pages() {
        for marked in page.split("\n<!-- from ").skip(1) {
            let (file, block) = marked.split_once(" -->\n```").unwrap();
            let excerpt = block.split_once('\n').unwrap().1.split("\n```\n").next().unwrap();
            let source = std::fs::read_to_string(root().join(file)).unwrap();
            assert!(source.contains(excerpt), "{} quotes what {file} no longer has:\n{excerpt}", path.display());
        }
    }
}

#[test]
fn links_lead_to_files() {
    for (path, page) in pages() {
        let prose = page.split('`').step_by(2).collect::<String>();
        for link in prose.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next()) {
            let exists = link.contains("://") || path.parent().unwrap().join(link).exists();
            assert!(exists, "{} links to {link}, which does not exist", path.display());
        }
    }
}
