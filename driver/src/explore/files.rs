//! The source files that the page shows, and the stretches of them that IR came from.

use nanopass::{Map, Position, Set, Span, Symbol};
use serde_json::{Value, json};

use crate::Source;

/// A file's text, and the way from the compiler's positions to offsets in a JavaScript string.
struct File {
    text: String,
    library: bool,
    /// The byte at which each line starts.
    lines: Vec<usize>,
    /// For each byte and for the end, the number of UTF-16 units before it.
    offsets: Vec<usize>,
}

impl File {
    /// A byte that is not UTF-8 is shown as Latin-1.
    fn new(bytes: &[u8], library: bool) -> File {
        let (mut text, mut offsets, mut units) = (String::new(), Vec::new(), 0);
        for chunk in bytes.utf8_chunks() {
            let valid = chunk.valid().chars().map(|c| (c, c.len_utf8()));
            for (c, length) in valid.chain(chunk.invalid().iter().map(|&byte| (char::from(byte), 1))) {
                text.push(c);
                offsets.extend(std::iter::repeat_n(units, length));
                units += c.len_utf16();
            }
        }
        offsets.push(units);
        let breaks = (0..bytes.len()).filter(|&at| bytes[at] == b'\n');
        File { text, library, lines: std::iter::once(0).chain(breaks.map(|at| at + 1)).collect(), offsets }
    }

    fn offset(&self, Position { line, column }: Position) -> Option<usize> {
        let start = self.lines.get((line as usize).checked_sub(1)?)?;
        self.offsets.get(start + column as usize).copied()
    }
}

pub(super) struct Files {
    files: Map<Symbol, File>,
    /// A file's index, a start and an end.
    spans: Set<[usize; 3]>,
}

impl Files {
    pub fn new(sources: &[Source]) -> Files {
        let files = sources.iter().map(|source| (source.path, File::new(source.text.bytes(), false))).collect();
        Files { files, spans: Set::default() }
    }

    /// The number of a span, if it is in a file that can be shown. A file of the library joins when it is first met.
    pub fn number(&mut self, span: Span) -> Option<usize> {
        let path = span.file?;
        if !self.files.contains_key(&path) {
            let (_, bytes) = minicaml_library::FILES.iter().find(|&&(name, _)| path == name)?;
            self.files.insert(path, File::new(bytes, true));
        }
        let (index, _, file) = self.files.get_full(&path)?;
        let (start, end) = (file.offset(span.start)?, file.offset(span.end)?);
        (start < end).then(|| self.spans.insert_full([index, start, end]).0)
    }

    pub fn texts(&self) -> Value {
        let files = self.files.iter();
        files.map(|(path, file)| json!({ "path": path.as_str(), "text": file.text, "library": file.library })).collect()
    }

    pub fn spans(&self) -> Value {
        self.spans.iter().flatten().copied().collect()
    }
}
