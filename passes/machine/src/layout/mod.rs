//! From allocated code to blocks in their final order.

mod copy_tails;
mod order_blocks;
mod place_frames;
mod thread_jumps;

use minicaml_base::Label;
use minicaml_machine::{Blocks, Heat};
use nanopass::{Map, analysis};

pub use copy_tails::CopyTails;
pub use order_blocks::OrderBlocks;
pub use place_frames::PlaceFrames;
pub use thread_jumps::ThreadJumps;

use crate::flow::{Flow, Outline};

/// The flow between a function's blocks, which it numbers by their positions.
fn flow_of<'a>(blocks: &[Blocks::Block<'a>]) -> Flow {
    let mut survey = Survey::new(blocks.iter().enumerate().map(|(index, block)| (block.name, index)).collect());
    let outline = |block: &Blocks::Block<'a>| {
        survey.term(block.body);
        Outline { rare: block.heat == Heat::Cold, ..std::mem::take(&mut survey.outline) }
    };
    Flow::new(&blocks.iter().map(outline).collect::<Vec<_>>())
}

analysis! {
    Survey(numbers: Map<Label, usize>): Blocks {
        let outline: Outline;
        Term {
            (call _ (_...) handler rest) => {
                self.outline.calls = true;
                self.outline.successors.extend(handler.map(|handler| self.numbers[&handler]));
                self.term(rest)
            }
        }
        Label {
            label => self.outline.successors.push(self.numbers[&label]),
        }
    }
}
