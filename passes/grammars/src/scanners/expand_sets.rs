//! Spells regular expressions with sets of letters, sequence, choice and repetition alone.
//!
//! ```text
//! "ab"?   =>   ('a' 'b' | ())          ['a'-'z'] # 'q'   =>   ['a'-'p' 'r'-'z']
//! ```

use minicaml_base::Context;
use minicaml_grammars_ir::{Letters, Regular, Unabbreviated};
use minicaml_regex::Class;
use nanopass::pass;

use super::letters::{class, ranges};

pass! {
    /// Strings, options and differences become plain regular expressions.
    pub ExpandSets: Unabbreviated -> Regular with Context {
        Regex {
            (string text) => (sequence {text.bytes().iter().map(|&byte| #(letters {Letters::Bytes(byte, byte)}))}...),
            (option [regex]) => (choice regex (sequence)),
            whole @ (difference _ _) => (letters {ranges(self.set(whole))}...),
        }
        Regex as set -> Class {
            (letters letters...) => class(letters),
            (string text) if let [byte] = *text.bytes() => Class::of(byte),
            (difference left right) => self.set(left).without(self.set(right)),
            (choice choices...) => choices.iter().fold(Class::default(), |all, choice| all.union(self.set(choice))),
            _ => {
                self.cx.error(self.span, "`#` needs a set of characters on each side, which this is not");
                Class::default()
            }
        }
    }
}
