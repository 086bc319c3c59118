//! Finds and reads the files that the user names.

mod decode;
pub(crate) mod suggestions;

use std::io::Read;
use std::path::{Path, PathBuf};

use minicaml_base::{Diagnostic, Lang};
use minicaml_syntax::FileKind;
use nanopass::{Position, Span, Symbol, Text};

use crate::{Failure, Report};

/// The extensions of source files, in any case.
const EXTENSIONS: [(&str, FileKind); 5] = [
    ("mcml", FileKind::Mini),
    ("ml", FileKind::Implementation),
    ("mli", FileKind::Interface),
    ("mll", FileKind::Scanner),
    ("mly", FileKind::Grammar),
];

/// The name that stands for standard input, and what messages call it.
const STANDARD_INPUT: (&str, &str) = ("-", "<stdin>");

/// The largest file that is read. It also ends the reading of an endless stream.
const LARGEST: u64 = 256 << 20;

/// A file's name, as the user gave it, and its decoded contents.
#[derive(Clone, Copy, Debug)]
pub struct Source {
    pub path: Symbol,
    pub text: Text,
    /// Which file it was read from, under whatever name.
    file: Option<(u64, u64)>,
}

impl Source {
    /// Takes the bytes as they were saved.
    pub fn new(path: &str, bytes: &[u8]) -> Source {
        Source { path: Symbol::new(path), text: Text::new(&decode::text(bytes)), file: None }
    }

    /// Reads files, folders and standard input. A file that is named twice counts once.
    pub fn read_all(paths: &[PathBuf], input: &mut dyn Read) -> Result<Vec<Source>, Failure> {
        let mut files = Vec::new();
        for path in paths {
            if path.is_dir() { files.extend(sources_in(path)?) } else { files.push(path.clone()) }
        }
        let mut seen = nanopass::Set::default();
        let canonical = |file: &PathBuf| file.canonicalize().unwrap_or_else(|_| file.clone());
        seen.extend(files.iter().flat_map(|file| generated_from(file)).map(|file| canonical(&file)));
        files.retain(|file| seen.insert(canonical(file)));
        files.iter().map(|file| read_file(file, input)).collect()
    }

    /// The pass that wrote this file, if it is a complete dump.
    pub fn boundary(&self) -> Option<String> {
        crate::dump::boundary_of(self)
    }

    /// Where a message about the whole file points.
    pub(crate) fn start(&self) -> Span {
        let start = Position { line: 1, column: 0 };
        Span { file: Some(self.path), start, end: start }
    }

    /// Whether it was read from the file at `path`.
    pub(crate) fn is_at(&self, path: &Path) -> bool {
        match self.file {
            Some(file) => identity(path) == Some(file),
            None => Path::new(self.path.as_str()).canonicalize().is_ok_and(|own| path.canonicalize().ok() == Some(own)),
        }
    }

    /// What the extension says, if it says anything.
    pub(crate) fn kind(&self) -> Option<FileKind> {
        kind_of(Path::new(self.path.as_str()))
    }
}

/// A file's device and its number there.
fn identity(path: &Path) -> Option<(u64, u64)> {
    #[cfg(unix)]
    use std::os::unix::fs::MetadataExt;
    #[cfg(unix)]
    return path.metadata().ok().map(|file| (file.dev(), file.ino()));
    #[cfg(not(unix))]
    None
}

/// What ocamllex or ocamlyacc would write beside a file. Copies that they have left there are passed over.
fn generated_from(file: &Path) -> Vec<PathBuf> {
    match kind_of(file) {
        Some(FileKind::Scanner) => vec![file.with_extension("ml")],
        Some(FileKind::Grammar) => vec![file.with_extension("ml"), file.with_extension("mli")],
        _ => Vec::new(),
    }
}

pub(crate) fn kind_of(path: &Path) -> Option<FileKind> {
    let extension = path.extension()?;
    EXTENSIONS.iter().find(|(known, _)| extension.eq_ignore_ascii_case(known)).map(|&(_, kind)| kind)
}

pub(crate) fn lang_of(kind: FileKind) -> Lang {
    if kind == FileKind::Mini { Lang::Mini } else { Lang::Ocaml }
}

fn read_file(path: &Path, input: &mut dyn Read) -> Result<Source, Failure> {
    let mut bytes = Vec::new();
    let (name, file, result) = if path == Path::new(STANDARD_INPUT.0) {
        (STANDARD_INPUT.1.into(), Path::new("/dev/stdin"), input.take(LARGEST).read_to_end(&mut bytes))
    } else {
        (
            path.to_string_lossy(),
            path,
            std::fs::File::open(path).and_then(|file| file.take(LARGEST).read_to_end(&mut bytes)),
        )
    };
    match result {
        Ok(length) if (length as u64) < LARGEST => Ok(Source { file: identity(file), ..Source::new(&name, &bytes) }),
        Ok(_) => {
            let source = Source::new(&name, b"");
            let error = Diagnostic::error(source.start(), format!("a file must be under {} MB", LARGEST >> 20));
            Err(Failure::Refused(Report::new(vec![error], &[])))
        }
        Err(error) => Err(suggestions::similar_file(Failure::io("read", &*name, error), path)),
    }
}

/// The sources in a folder and the folders below it, in order of name. As with OCaml's build tools, hidden files,
/// folders that start with `_` and links to folders are passed over.
fn sources_in(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let (mut found, mut folders) = (Vec::new(), vec![folder.to_owned()]);
    while let Some(folder) = folders.pop() {
        let entries = folder.read_dir().and_then(Iterator::collect::<Result<Vec<_>, _>>);
        for entry in entries.map_err(|error| Failure::io("read", &folder, error))? {
            if entry.file_name().as_encoded_bytes().starts_with(b".") {
                continue;
            }
            if !entry.file_type().is_ok_and(|it| it.is_dir()) {
                found.extend(Some(entry.path()).filter(|path| kind_of(path).is_some()));
            } else if !entry.file_name().as_encoded_bytes().starts_with(b"_") {
                folders.push(entry.path());
            }
        }
    }
    if found.is_empty() {
        let extensions = EXTENSIONS.map(|(extension, _)| format!(".{extension}")).join(", ");
        return Err(Failure::system(format!("{} holds no source file ({extensions})", folder.display())));
    }
    found.sort();
    Ok(found)
}

/// The one language that the sources' extensions name.
pub(crate) fn language(sources: &[Source]) -> Result<Lang, Failure> {
    let lang = |source: &Source| {
        source.kind().map(lang_of).ok_or_else(|| {
            let failure = Failure::usage(format!("cannot tell the language of {}", source.path.as_str()));
            match source.boundary() {
                Some(pass) => failure.hint(format!("it is a dump: compile on from it with --start-after={pass}")),
                None if source.path == STANDARD_INPUT.1 => failure.hint("give --lang=mini or --lang=ocaml"),
                None => failure.hint("name it .mcml or .ml, or give --lang=mini or --lang=ocaml"),
            }
        })
    };
    let Some((first, rest)) = sources.split_first() else { return Ok(Lang::Mini) };
    for other in rest {
        if lang(first)? != lang(other)? {
            let (first, other) = (first.path.as_str(), other.path.as_str());
            return Err(Failure::usage(format!("{first} and {other} are in different languages")));
        }
    }
    lang(first)
}
