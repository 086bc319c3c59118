//! What the page knows of a compilation. `explorer/script/recording.js` reads it.
//!
//! Most passes leave most of a program alone. So a boundary is a list of definitions, a definition is a list of
//! indented lines, and each distinct definition and line is stored once.

use std::time::Duration;

use minicaml_base::Context;
use nanopass::{AnyProgram, Detail, Map, Set, Step};
use serde_json::{Value, json};

use super::files::Files;
use super::markup;
use crate::{Compilation, settings};

pub(crate) struct Recording {
    flags: String,
    files: Files,
    passes: Vec<Value>,
    /// Each grammar's text, and its name.
    grammars: Map<String, &'static str>,
    /// For each line its indentation, and how far its number is from that of the line before. That is mostly 1, which
    /// compresses well.
    definitions: Set<Vec<[isize; 2]>>,
    lines: Set<String>,
    /// The text at the latest boundary.
    latest: Option<String>,
}

impl Recording {
    pub fn new(compilation: &Compilation) -> Recording {
        Recording {
            flags: settings::flags(&compilation.options).join(" "),
            files: Files::new(compilation.sources()),
            passes: Vec::new(),
            grammars: Map::default(),
            definitions: Set::default(),
            lines: Set::default(),
            latest: None,
        }
    }

    /// Adds the boundary after a step.
    pub fn add(&mut self, step: &Step<Context>, program: &dyn AnyProgram, time: Duration) {
        let (text, marks) = program.print_marked(Detail::Brief, true);
        let definitions = markup::definitions(&text, marks, &mut self.files);
        let definitions: Vec<usize> = definitions.iter().map(|definition| self.share(definition)).collect();
        self.passes.push(json!({
            "name": step.name,
            "purpose": step.purpose.replace('\n', " "),
            "optional": step.optional,
            "grammar": self.grammars.insert_full(step.output.to_string(), step.output.name).0,
            "microseconds": time.as_micros() as u64,
            "lines": text.lines().count(),
            "changes": self.latest.as_ref() != Some(&text),
            "definitions": definitions,
        }));
        self.latest = Some(text);
    }

    /// The number of a definition.
    fn share(&mut self, definition: &str) -> usize {
        let mut before = 0;
        let lines = definition.split('\n').map(|line| {
            let rest = line.trim_start_matches(' ');
            let number = self.lines.get_index_of(rest).unwrap_or_else(|| self.lines.insert_full(rest.to_owned()).0);
            [(line.len() - rest.len()) as isize, number as isize - std::mem::replace(&mut before, number as isize)]
        });
        self.definitions.insert_full(lines.collect()).0
    }

    /// A line of JSON, and then the lines of IR.
    pub fn finish(self) -> String {
        let grammars = self.grammars.iter().map(|(text, name)| json!({ "name": name, "text": text }));
        let definitions = self.definitions.iter().map(|lines| lines.as_flattened());
        let tables = json!({
            "flags": self.flags,
            "files": self.files.texts(),
            "spans": self.files.spans(),
            "passes": self.passes,
            "grammars": grammars.collect::<Value>(),
            "definitions": definitions.collect::<Value>(),
        });
        std::iter::once(tables.to_string()).chain(self.lines).collect::<Vec<_>>().join("\n")
    }
}
