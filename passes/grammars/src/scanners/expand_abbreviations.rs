//! Puts each named regular expression where its name is used.
//!
//! ```text
//! let digit = ['0'-'9']  rule token = parse digit+   =>   rule token = parse ['0'-'9']+
//! ```
//!
//! A name means its latest definition, so none is recursive. Each can double the size, hence the limit.

use minicaml_base::{Context, Diagnostic};
use minicaml_grammars_ir::{Lexical, Unabbreviated};
use nanopass::{Map, Symbol, pass};

/// How many operators and operands a file's expressions may have, written out.
const SIZE_LIMIT: usize = 200_000;

pass! {
    /// A name in a regular expression becomes its definition.
    pub ExpandAbbreviations: Lexical -> Unabbreviated with Context {
        let defined: Map<Symbol, (Unabbreviated::Regex<'a>, usize)>;
        synthesized size: usize;

        File {
            (scanner path [frame] abbreviations rules...) => {
                abbreviations.iter().for_each(|abbreviation| self.abbreviation(abbreviation));
                #(scanner path frame {self.rule_list(rules)}...)
            }
        }
        Abbreviation -> () {
            (let name [regex -> size]) => _ = self.defined.insert(name, (regex, size)),
        }
        Regex {
            (named name) if let Some(&(regex, size)) = self.defined.get(&name) => {
                self.grow(size);
                self.arena.node(self.span, regex.form)
            }
            (named name) => {
                let error = Diagnostic::error(self.span, format!("no regular expression is named `{name}`"));
                self.cx.report(error.suggesting(name.as_str(), self.defined.keys().map(|known| known.as_str())));
                #(choice)
            }
            (string text) => {
                self.grow(1 + text.bytes().len());
                #(string text)
            }
            _ => {
                self.grow(1);
                descend!()
            }
        }

        fn grow(&mut self, size: usize) {
            self.size = self.size.saturating_add(size);
            if self.size > SIZE_LIMIT && !self.cx.has_errors() {
                let message =
                    format!("with their names written out, the regular expressions have over {SIZE_LIMIT} parts");
                self.cx.error(self.span, message);
            }
        }
    }
}
