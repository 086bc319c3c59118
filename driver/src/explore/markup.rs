//! Puts a printer's marks into its text, as control characters that `explorer/script/listing.js` takes out again.
//!
//! ```text
//! (jump ^k.4 t.10)   =>   NODE 17 SPAN (jump ^ LOCAL k.4 END   LOCAL t.10 END ) END
//! ```
//!
//! A line then says all there is to say about itself, so it can be stored once however many boundaries have it.

use std::cmp::Reverse;
use std::fmt::Write;
use std::ops::Range;

use nanopass::internal::{Mark, MarkKind};
use nanopass::{Mention, Role};

use super::files::Files;

/// Opens a node. The number of its span follows, if it has one, and then `SPAN`.
const NODE: char = '\x01';
const SPAN: char = '\x02';
/// Closes a node or a variable.
const END: char = '\x03';
/// Each opens a use of a variable, and the character after it a binder.
const LOCAL: u8 = 0x10;
const UNSCOPED: u8 = 0x12;
const GLOBAL: u8 = 0x14;

/// The marked text of each definition, and of whatever comes before the first.
pub(super) fn definitions(text: &str, mut marks: Vec<Mark>, files: &mut Files) -> Vec<String> {
    let depth = |mark: &Mark| match mark.kind {
        MarkKind::Definition => 0,
        MarkKind::Node(_) => 1,
        _ => 2,
    };
    marks.sort_by_key(|mark| (mark.range.start, Reverse(mark.range.end), depth(mark)));
    let preamble = text[..marks.first().map_or(text.len(), |mark| mark.range.start)].trim_end();
    let each = marks.chunk_by(|_, next| depth(next) > 0).map(|marks| definition(text, marks, files));
    Some(preamble.to_owned()).filter(|it| !it.is_empty()).into_iter().chain(each).collect()
}

/// The marks are in order of opening, and the first is that of the whole.
fn definition(text: &str, marks: &[Mark], files: &mut Files) -> String {
    let whole = &marks[0].range;
    let mut writer = Writer { text, marked: String::new(), copied: whole.start, ends: Vec::new() };
    for Mark { range, kind } in marks {
        match *kind {
            MarkKind::Node(span) => {
                writer.open(NODE, range.clone());
                if let Some(number) = files.number(span) {
                    let _ = write!(writer.marked, "{number}");
                }
                writer.marked.push(SPAN);
            }
            MarkKind::Variable(role, mention) => {
                let (code, name) = match mention {
                    Mention::Local(name) => (LOCAL, name.to_string()),
                    Mention::Unscoped(name) if name.number == 0 => (UNSCOPED, name.stem.to_string()),
                    Mention::Unscoped(name) => (UNSCOPED, name.to_string()),
                    Mention::Global(name) => (GLOBAL, name.to_string()),
                };
                // Only the name is marked, so that `x.3@rax` and `x.3@slot0` are plainly one variable.
                let within = text[range.clone()].find(&name).map(|at| range.start + at..range.start + at + name.len());
                writer.open((code + u8::from(role == Role::Binder)).into(), within.unwrap_or(range.clone()));
            }
            _ => {}
        }
    }
    writer.advance(whole.end);
    writer.marked
}

struct Writer<'t> {
    text: &'t str,
    marked: String,
    copied: usize,
    /// Where each open mark ends, with the innermost last.
    ends: Vec<usize>,
}

impl Writer<'_> {
    fn open(&mut self, code: char, range: Range<usize>) {
        self.advance(range.start);
        self.marked.push(code);
        self.ends.push(range.end);
    }

    /// Copies the text up to an offset, and closes the marks that end on the way.
    fn advance(&mut self, to: usize) {
        while let Some(end) = self.ends.pop_if(|end| *end <= to) {
            self.copy(end);
            self.marked.push(END);
        }
        self.copy(to);
    }

    fn copy(&mut self, to: usize) {
        let harmless = |c: char| if c < ' ' && c != '\n' { char::REPLACEMENT_CHARACTER } else { c };
        self.marked.extend(self.text[self.copied..to].chars().map(harmless));
        self.copied = to;
    }
}
