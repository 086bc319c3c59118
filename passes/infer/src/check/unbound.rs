//! Says why a name has no meaning, and what may have been meant.

use nanopass::{Span, Symbol};

use super::Checker;
use super::problem::closest;
use super::scope::Found;
use crate::modules::Space;
use crate::print::path_text;

/// Modules that come with OCaml, and that our library lacks.
const UNSUPPORTED: &[&str] = &[
    "Bigarray",
    "Callback",
    "Condition",
    "Domain",
    "Dynlink",
    "Effect",
    "Ephemeron",
    "Event",
    "Graphics",
    "Mutex",
    "Num",
    "Oo",
    "Semaphore",
    "Str",
    "Thread",
    "Type",
    "UnixLabels",
    "Weak",
];

/// The members that our other library modules lack.
const UNSUPPORTED_MEMBERS: &[(&str, &str)] = &[
    ("Gc", "Memprof alarm create_alarm delete_alarm finalise finalise_last finalise_release get_bucket get_credit"),
    ("Obj", "Closure Ephemeron add_offset marshal raw_field reachable_words set_raw_field set_tag truncate unmarshal"),
    ("Stream", "dump"),
    ("Sys", "Immediate64"),
];

const UNIX_NOTE: &str = "(of the module `Unix`, only `gettimeofday` and `time` are supported)";

/// After this many errors names get no suggestions, each of which costs a search of the whole scope.
const MOST_SUGGESTIONS: usize = 100;

impl Checker<'_, '_> {
    pub(super) fn unbound(&mut self, span: Span, module: Option<Found>, (space, name): (Space, Symbol)) {
        let modules = module.map_or_else(|| self.scope.open_modules(), |module| vec![module.path]);
        // The name may be a member of a module that failed to check.
        let Some(signatures) = modules.iter().map(|&it| self.types.signature(it)).collect::<Option<Vec<_>>>() else {
            return;
        };
        let in_stdlib = modules.iter().any(|&it| self.is_stdlib(it));
        if space == Space::Module && in_stdlib && UNSUPPORTED.contains(&name.as_str()) {
            self.error(span, format!("the library module `{name}` is not supported"));
            return;
        }

        let libraries = Vec::from_iter(modules.iter().filter_map(|&it| self.library_name(it)));
        let lacks = |&(library, members): &(&str, &str)| {
            libraries.contains(&library.into()) && members.split(' ').any(|member| name == member)
        };
        let in_unix = libraries.contains(&"Unix".into());
        let lacking = UNSUPPORTED_MEMBERS.iter().copied().find(lacks).map(|(library, _)| library);
        if let Some(library) = lacking.or((in_unix && module.is_some()).then_some("Unix")) {
            let message = format!("the library {} `{library}.{}` is not supported", space.noun(), name.as_str());
            self.error(span, message).notes.extend((library == "Unix").then(|| UNIX_NOTE.to_owned()));
            return;
        }

        let searched = if self.problems.len() < MOST_SUGGESTIONS { &signatures[..] } else { &[] };
        let mut names: Vec<_> =
            searched.iter().flat_map(|it| it.names(space)).map(|it| it.as_str().to_owned()).collect();
        if module.is_none() && !searched.is_empty() {
            names.extend(self.scope.names(space).map(|name| name.as_str().to_owned()));
        }
        if space == Space::Module && in_stdlib {
            names.extend(self.library_names());
        }
        let prefix = module.map_or(String::new(), |module| path_text(&self.types, module.path));
        let hint = if module.is_none() && space == Space::Value && self.defining.contains(&name) {
            Some(format!("to let `{}` call itself, define it with `let rec`", name.as_str()))
        } else {
            closest(name.as_str(), names.iter().map(String::as_str))
        };
        let dot = if prefix.is_empty() { "" } else { "." };
        let problem = self.error(span, format!("unbound {} `{prefix}{dot}{}`", space.noun(), name.as_str()));
        problem.notes.extend(in_unix.then(|| UNIX_NOTE.to_owned()));
        problem.hint = hint;
    }

    /// The names of all the library's modules, loaded or not.
    fn library_names(&self) -> impl Iterator<Item = String> {
        let stems = self.cx.library.iter().filter_map(|(path, _)| path.strip_prefix("ocaml/")?.split('.').next());
        stems.filter(|stem| !stem.starts_with("rt_")).map(|stem| stem[..1].to_uppercase() + &stem[1..])
    }
}
