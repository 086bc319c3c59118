//! A library file, parsed only as far as it is needed.
//!
//! A program reaches a small part of each module that it names, so the text is cut into pieces without being scanned.
//! This relies on the library's layout, which a test checks: a top-level phrase, and each `and` of a top-level `let`,
//! starts in the first column, and no other line that starts there opens with such a keyword.

use minicaml_base::Context;
use minicaml_syntax::FileKind;
use minicaml_syntax::Syntax::{File, FileForm};
use nanopass::{Arena, Map, Position, Span, Symbol};

use crate::parse::parse;
use crate::scan::scan;

pub struct Outline<'a> {
    module: Symbol,
    path: Symbol,
    kind: FileKind,
    text: &'static [u8],
    pieces: Vec<Piece<'a>>,
    /// The pieces not yet asked for, by the names that they define. Those that cannot be left out are under `""`.
    unread: Map<&'static [u8], Vec<usize>>,
}

struct Piece<'a> {
    offset: usize,
    line: u32,
    parsed: Option<File<'a>>,
}

impl<'a> Outline<'a> {
    pub fn new(module: Symbol, path: &str, text: &'static [u8]) -> Self {
        let (mut pieces, mut unread) = (Vec::new(), Map::<_, Vec<_>>::default());
        let (mut offset, mut in_let) = (0, false);
        for (line, content) in (1..).zip(text.split(|&byte| byte == b'\n')) {
            let (keyword, rest) = word(content);
            let name = match keyword {
                b"let" | b"val" | b"external" | b"module" => Some(defined_name(rest)),
                b"type" | b"exception" | b"open" | b"include" => Some(&b""[..]),
                _ => None,
            };
            if let Some(name) = name {
                unread.entry(name).or_default().push(pieces.len());
                pieces.push(Piece { offset, line, parsed: None });
                in_let = keyword == b"let";
            } else if in_let && keyword == b"and" {
                unread.entry(defined_name(rest)).or_default().push(pieces.len() - 1);
            }
            offset += content.len() + 1;
        }
        let kind = if path.ends_with(".mli") { FileKind::Interface } else { FileKind::Implementation };
        Outline { module, path: Symbol::new(path), kind, text, pieces, unread }
    }

    pub fn unread_names(&self) -> impl Iterator<Item = Symbol> {
        self.unread.keys().map(|name| Symbol::new(&String::from_utf8_lossy(name)))
    }

    /// Parses the pieces that define `name` and have not been parsed yet.
    pub fn read(&mut self, name: &str, cx: &Context, arena: &'a Arena) -> Vec<File<'a>> {
        let mut files = Vec::new();
        for index in self.unread.swap_remove(name.as_bytes()).unwrap_or_default() {
            let end = self.pieces.get(index + 1).map_or(self.text.len(), |next| next.offset);
            if let Piece { offset, line, parsed: parsed @ None } = &mut self.pieces[index] {
                let scratch = Arena::default();
                let tokens = scan(cx, &scratch, self.path, &self.text[*offset..end], *line);
                files.push(*parsed.insert(parse(cx, arena, self.module, self.kind, &tokens)));
            }
        }
        files
    }

    /// The pieces that have been parsed, as one file.
    pub fn joined(&self, arena: &'a Arena) -> File<'a> {
        let (mut items, mut specifications) = (Vec::new(), Vec::new());
        for file in self.pieces.iter().filter_map(|piece| piece.parsed) {
            match file.form {
                FileForm::Implementation(_, more) => items.extend(more),
                FileForm::Interface(_, more) => specifications.extend(more),
            }
        }
        let form = match self.kind {
            FileKind::Interface => FileForm::Interface(self.module, arena.list(specifications)),
            _ => FileForm::Implementation(self.module, arena.list(items)),
        };
        let start = Position { line: 1, column: 0 };
        arena.node(Span { file: Some(self.path), start, end: start }, form)
    }
}

/// The word at the start of `text`, and what follows the blanks after it.
fn word(text: &[u8]) -> (&[u8], &[u8]) {
    let length = text.iter().take_while(|&&byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'\'')).count();
    (&text[..length], text[length..].trim_ascii_start())
}

/// The name or operator after a phrase's keyword; nothing if that is a pattern or anything else unusual.
fn defined_name(text: &[u8]) -> &[u8] {
    match word(text) {
        (b"rec" | b"type", rest) => defined_name(rest),
        (b"", rest) => match rest.splitn(4, |&byte| byte == b' ').collect::<Vec<_>>()[..] {
            [b"(", operator, b")", ..] => operator,
            _ => b"",
        },
        (b"_", _) | (_, [b',', ..]) => b"",
        (name, _) => name,
    }
}

#[cfg(test)]
mod tests {
    use minicaml_base::{Lang, Options, Target};

    use super::super::definitions::Phrase;
    use super::*;

    fn phrases(file: File) -> Vec<(Span, Option<Vec<Symbol>>)> {
        match file.form {
            FileForm::Implementation(_, items) => items.iter().map(|i| (i.span, Phrase::Item(i).names())).collect(),
            FileForm::Interface(_, all) => all.iter().map(|s| (s.span, Phrase::Specification(s).names())).collect(),
        }
    }

    #[test]
    fn the_library_s_layout_shows_every_phrase_under_its_names() {
        let (cx, arena) = (Context::new(Options::new(Lang::Ocaml, Target::PowerPc), &[]), Arena::default());
        for (path, text) in minicaml_library::FILES.iter().filter(|(path, _)| path.starts_with("ocaml/")) {
            let outline = || Outline::new("M".into(), path, text);
            let whole = parse(&cx, &arena, "M".into(), outline().kind, &scan(&cx, &arena, (*path).into(), text, 1));
            for (span, names) in phrases(whole) {
                for name in names.unwrap_or(vec!["".into()]) {
                    let mut outline = outline();
                    outline.read("", &cx, &arena);
                    outline.read(name.as_str(), &cx, &arena);
                    assert!(phrases(outline.joined(&arena)).iter().any(|found| found.0 == span), "{span}: `{name}`");
                }
            }
        }
        assert_eq!(cx.take_diagnostics(), []);
    }
}
