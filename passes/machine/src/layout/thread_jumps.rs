//! Sends control past the blocks that only jump.
//!
//! ```text
//! (branch c ^a ^b)  (block ^a (jump ^k))   =>   (branch c ^k ^b)
//! ```
//!
//! Every arm of a conditional has a block of its own for moves, and most turn out to need none.

use minicaml_base::Label;
use minicaml_machine::Blocks;
use nanopass::{Map, pass};

pass! {
    /// Sends control past the blocks that only jump. `order-blocks` drops them.
    pub ThreadJumps: Blocks -> Blocks {
        let onward: Map<Label, Label>;

        Def {
            (function _ _ blocks...) => {
                // A target that comes later has been looked at, so chains shorten to one step.
                for block in blocks.iter().rev() {
                    if let input!(jump target) = block.body {
                        self.onward.insert(block.name, *self.onward.get(&target).unwrap_or(&target));
                    }
                }
                descend!()
            }
        }

        Label {
            label => *self.onward.get(&label).unwrap_or(&label),
        }
    }
}
