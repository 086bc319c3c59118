//! Replaces a jump to a short block by a copy of that block.
//!
//! ```text
//! (jump ^k)  ...  (block ^k (leave) (return))   =>   (leave) (return)  ...  (block ^k (leave) (return))
//! ```
//!
//! A loop whose test comes last thus gets a second test before it, instead of a jump into its middle.

use minicaml_base::Label;
use minicaml_machine::{Blocks, Heat};
use nanopass::{Map, pass};

/// A block is short if it has at most so many forms before its last.
const MOST_FORMS: usize = 3;

pass! {
    /// Replaces a jump to a short block by a copy of that block.
    pub CopyTails: Blocks -> Blocks {
        let bodies: Map<Label, Blocks::Term<'a>>;

        Def {
            (function name words blocks...) if blocks.len() > 2 => {
                self.bodies = blocks.iter().map(|block| (block.name, block.body)).collect();
                let following = blocks[1..].iter().map(|block| Some(block.name)).chain([None]);
                let pairs = blocks.iter().zip(following);
                let copied = self.arena.list(pairs.map(|(block, next)| self.block(block, next)));
                #(function name words copied...)
            }
            other => other,
        }

        Block(next: Option<Label>) {
            block if block.heat == Heat::Cold => block,
        }

        Term(next: Option<Label>) {
            (jump label) if Some(label) != next && is_short(self.bodies[&label], MOST_FORMS, next) => {
                self.bodies[&label]
            }
        }
    }
}

/// A copy of a branch saves nothing unless it can fall through to `next`.
fn is_short(term: Blocks::Term, forms: usize, next: Option<Label>) -> bool {
    use Blocks::TermForm::*;
    match term.form {
        Set(.., rest) | Do(.., rest) | Move(.., rest) | Leave(rest) => forms > 0 && is_short(rest, forms - 1, next),
        Return | TailCall(_) | Jump(_) => true,
        Branch(_, yes, no) => next == Some(yes) || next == Some(no),
        _ => false,
    }
}
