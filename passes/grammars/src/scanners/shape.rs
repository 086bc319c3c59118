//! What can be said of a regular expression's matches without seeing one.

use minicaml_grammars_ir::Regular::{Regex, RegexForm as R};
use minicaml_grammars_ir::{Capture, Letters};
use nanopass::{Map, Symbol};

/// The length of every match, if they all have the same, with `eof` counting for so much.
pub fn width(regex: Regex, eof: i64) -> Option<i64> {
    match regex.form {
        R::Letters(letters) => common(letters.iter().map(|&it| Some(if it == Letters::Eof { eof } else { 1 }))),
        R::Sequence(parts) => parts.iter().map(|part| width(part, eof)).sum(),
        R::Choice(choices) => common(choices.iter().map(|choice| width(choice, eof))),
        R::Star(_) | R::Plus(_) => None,
        R::As(inner, _) => width(inner, eof),
    }
}

fn common(mut widths: impl Iterator<Item = Option<i64>>) -> Option<i64> {
    let first = widths.next().unwrap_or(Some(1))?;
    widths.all(|width| width == Some(first)).then_some(first)
}

pub fn binds(regex: Regex) -> bool {
    match regex.form {
        R::Letters(_) => false,
        R::Sequence(parts) | R::Choice(parts) => parts.iter().any(|part| binds(part)),
        R::Star(inner) | R::Plus(inner) => binds(inner),
        R::As(..) => true,
    }
}

/// The variables that an expression binds. One is a `char` if it only ever names one character.
pub fn variables(regex: Regex) -> impl Iterator<Item = (Symbol, Capture)> {
    bound(regex).into_iter().map(|(name, Bound { character, always })| match (character, always) {
        (true, true) => (name, Capture::Char),
        (true, false) => (name, Capture::CharOption),
        (false, true) => (name, Capture::String),
        (false, false) => (name, Capture::StringOption),
    })
}

#[derive(Clone, Copy)]
struct Bound {
    character: bool,
    always: bool,
}

fn bound(regex: Regex) -> Map<Symbol, Bound> {
    // As in ocamllex, a variable is always bound if `needed` parts mention it, and each of those always binds it.
    let merge = |parts: &[Regex], needed: usize| {
        let mut all = Map::<Symbol, Vec<Bound>>::default();
        parts.iter().flat_map(|part| bound(part)).for_each(|(name, bound)| all.entry(name).or_default().push(bound));
        let merged = |mentions: Vec<Bound>| Bound {
            character: mentions.iter().all(|it| it.character),
            always: mentions.len() >= needed && mentions.iter().all(|it| it.always),
        };
        all.into_iter().map(|(name, mentions)| (name, merged(mentions))).collect()
    };
    match regex.form {
        R::Letters(_) => Map::default(),
        R::Sequence(parts) => merge(parts, 1),
        R::Choice(choices) => merge(choices, choices.len()),
        R::Star(inner) => merge(&[inner], usize::MAX),
        R::Plus(inner) => bound(inner),
        R::As(inner, name) => {
            let mut all = bound(inner);
            all.insert(name, Bound { character: width(inner, 0) == Some(1), always: true });
            all
        }
    }
}
