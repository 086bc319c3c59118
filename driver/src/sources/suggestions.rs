//! Hints that come from looking at the files around the ones that were named.

use std::path::Path;

use minicaml_base::{Diagnostic, Lang, nearest};

use super::{Source, kind_of, lang_of};
use crate::Failure;

/// The names of the sources in the same folder as `file`, in order.
fn beside(file: &Path) -> Vec<String> {
    let folder = file.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let entries = folder.read_dir().into_iter().flatten().flatten().filter(|entry| kind_of(&entry.path()).is_some());
    let mut names: Vec<String> = entries.filter_map(|entry| entry.file_name().into_string().ok()).collect();
    names.sort();
    names
}

/// Adds the name of a source beside `missing` that it may be a slip for.
pub fn similar_file(failure: Failure, missing: &Path) -> Failure {
    let (names, wanted) = (beside(missing), missing.file_name().unwrap_or_default().to_string_lossy());
    let same_stem = names.iter().map(String::as_str).find(|name| Path::new(name).file_stem() == missing.file_stem());
    match same_stem.or_else(|| nearest(&wanted, names.iter().map(String::as_str))) {
        _ if missing.exists() => failure,
        Some(name) => failure.hint(format!("did you mean {}?", missing.with_file_name(name).display())),
        None if missing == "all" => failure.hint("did you mean --dump=all?"),
        None => failure,
    }
}

/// Where a module is unbound although its file lies beside the one that mentions it, says so.
pub fn file_left_out(diagnostic: &mut Diagnostic, sources: &[Source]) {
    let module = diagnostic.message.strip_prefix("unbound module `").and_then(|rest| rest.split('`').next());
    let user = sources.iter().find(|source| source.file.is_some() && Some(source.path) == diagnostic.span.file);
    let Some((module, user)) = module.zip(user.map(|source| Path::new(source.path.as_str()))) else { return };
    let defines_it = |file: &Path| {
        let is_ocaml = kind_of(file).map(lang_of) == Some(Lang::Ocaml);
        is_ocaml && file.file_stem().is_some_and(|stem| stem.eq_ignore_ascii_case(module))
    };
    let mut files = beside(user).into_iter().map(|name| user.with_file_name(name));
    if let Some(file) = files.find(|file| defines_it(file) && !sources.iter().any(|source| source.is_at(file))) {
        diagnostic.hints = vec![format!("{} is not among the sources: name it too, or its folder", file.display())];
    }
}
