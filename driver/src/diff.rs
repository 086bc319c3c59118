//! Unified diffs of dumps.

use std::fmt::Write;

use anstyle::{AnsiColor, Style};
use nanopass::Detail;
use similar::{Algorithm, ChangeTag, DiffTag, TextDiff};

use crate::{Compilation, Failure};

/// How much of a definition's first line a hunk's header shows.
const HEADING_WIDTH: usize = 60;

/// One side of a diff.
#[derive(Clone, Debug)]
pub struct Version {
    pub name: String,
    pub text: String,
}

#[derive(Clone, Debug)]
pub struct Diff {
    pub old: Version,
    pub new: Version,
}

impl Diff {
    /// What one pass reads and what it writes.
    pub fn across(compilation: &Compilation, pass: &str, detail: Detail) -> Result<Diff, Failure> {
        let range = compilation.range(Some(pass))?;
        let Some((step, before)) = compilation.pipeline.steps[range].split_last() else {
            return Err(Failure::usage(format!("this dump starts after `{pass}`")));
        };
        // What a faulty pass wrote is just what there is to see.
        let mut compilation = compilation.clone();
        compilation.check_each = false;
        let text_after = |pass| compilation.run(Some(pass), |_| Ok(())).map(|compiled| compiled.program.print(detail));
        let old = before.last().map_or_else(|| Ok(compilation.input()?.print(detail)), |step| text_after(step.name))?;
        Ok(Diff {
            old: Version { name: format!("before {}", step.name), text: old },
            new: Version { name: format!("after {}", step.name), text: text_after(step.name)? },
        })
    }

    pub fn is_empty(&self) -> bool {
        self.old.text == self.new.text
    }

    /// The text, which is empty if the sides are equal. A hunk's header names the definition of its first change.
    pub fn render(&self, colour: bool) -> String {
        if self.is_empty() {
            return String::new();
        }
        let style = |style: Style| if colour { style } else { Style::new() };
        let (bold, cyan) = (style(Style::new().bold()), style(AnsiColor::Cyan.on_default()));
        let mut text = format!("{bold}--- {}{bold:#}\n{bold}+++ {}{bold:#}\n", self.old.name, self.new.name);
        let (old_headings, new_headings) = (headings(&self.old.text), headings(&self.new.text));
        let diff = TextDiff::configure().algorithm(Algorithm::Patience).diff_lines(&self.old.text, &self.new.text);
        for hunk in diff.unified_diff().iter_hunks() {
            let heading = match hunk.ops().iter().find(|op| op.tag() != DiffTag::Equal) {
                Some(op) if op.tag() == DiffTag::Delete => old_headings[op.old_range().start],
                Some(op) => new_headings[op.new_range().start],
                None => "",
            };
            let _ = writeln!(text, "{}", format!("{cyan}{}{cyan:#} {heading}", hunk.header()).trim_end());
            for change in hunk.iter_changes() {
                let hue = match change.tag() {
                    ChangeTag::Equal => Style::new(),
                    ChangeTag::Delete => style(AnsiColor::Red.on_default()),
                    ChangeTag::Insert => style(AnsiColor::Green.on_default()),
                };
                let _ = writeln!(text, "{hue}{}{}{hue:#}", change.tag(), change.value().trim_end_matches('\n'));
                if change.missing_newline() {
                    text += "\\ No newline at end of file\n";
                }
            }
        }
        text
    }
}

/// For each line, the start of the first line of its definition. A blank line belongs to the definition below it.
fn headings(text: &str) -> Vec<&str> {
    // In assembly, numbered labels, directives and comments also start at the margin.
    let opens = |line: &str| line.starts_with(|c: char| !c.is_whitespace() && !c.is_ascii_digit() && !".#".contains(c));
    let (mut headings, mut current) = (Vec::new(), "");
    let mut lines = text.split(['\n', '\r']).peekable();
    while let Some(line) = lines.next() {
        let line = if line.is_empty() { lines.peek().copied().unwrap_or(line) } else { line };
        if opens(line) {
            current = &line[..line.floor_char_boundary(HEADING_WIDTH)];
        }
        headings.push(current);
    }
    headings
}
