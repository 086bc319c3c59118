//! Makes the frame only on the paths that need one, and forgets the names of variables.
//!
//! ```text
//! (block ^a (return x@r3))  (block ^b (call (y@r3) f) (return y@r3))
//!   =>   (block ^a frameless (return))  (block ^b frameless (enter) (call f) (leave) (return))
//! ```
//!
//! A block needs the frame if it calls or has a slot. Where paths with and without one meet, the likely future decides.

use minicaml_base::Label;
use minicaml_machine::{Allocated, Blocks, Heat, Location};
use nanopass::{Map, analysis, pass};

use crate::flow::{Flow, Outline};

pass! {
    /// Makes the frame only on the paths that need one.
    pub PlaceFrames: Allocated -> Blocks {
        // For each block: whether it starts with the frame, and whether it needs it.
        let frames: Map<Label, (bool, bool)>;

        Def {
            (function name _ words blocks...) => {
                self.frames = frames(blocks);
                #(function name words {self.block_list(blocks)}...)
            }
        }

        Block {
            (block name heat (_...) (_...) body) => match self.frames[&name] {
                (true, _) => #(block name heat Framed {self.term(body, true)}),
                (false, true) => #(block name heat Frameless (enter {self.term(body, true)})),
                (false, false) => #(block name heat Frameless {self.term(body, false)}),
            },
        }

        Term(framed: bool) {
            (call (_...) [callee] (_...) ([roots]...) handler [rest]) => (call callee (roots...) handler rest),
            (tail-call [callee] _...) => self.change(framed, false, #(tail-call callee)),
            (return _...) => self.change(framed, false, #(return)),
            (raise _) => self.change(framed, false, #(raise)),
            (jump label _...) => self.change(framed, self.frames[&label].0, #(jump label)),
        }

        Operand {
            (placed x) => (location x.at),
        }

        Placed -> Location {
            x => x.at,
        }

        fn change(&self, has: bool, wants: bool, rest: Blocks::Term<'a>) -> Blocks::Term<'a> {
            match (has, wants) {
                (false, true) => #(enter rest),
                (true, false) => #(leave rest),
                _ => rest,
            }
        }
    }
}

fn frames<'a>(blocks: &[Allocated::Block<'a>]) -> Map<Label, (bool, bool)> {
    let mut survey = Survey::new(blocks.iter().enumerate().map(|(index, block)| (block.name, index)).collect());
    let survey_block = |block: &Allocated::Block<'a>| {
        survey.term(block.body);
        let outline = Outline { rare: block.heat == Heat::Cold, ..std::mem::take(&mut survey.outline) };
        (std::mem::take(&mut survey.saves) || outline.calls, outline)
    };
    let (needs, outlines): (Vec<bool>, Vec<Outline>) = blocks.iter().map(survey_block).unzip();
    let flow = Flow::new(&outlines);

    let mut chance_of_need = vec![0.0; blocks.len()];
    for &block in flow.order.iter().rev() {
        let later = flow[block].successors.iter().map(|&(next, chance)| chance * chance_of_need[next]).sum();
        chance_of_need[block] = if needs[block] { 1.0 } else { later };
    }
    let mut starts = vec![false; blocks.len()];
    for &block in &flow.order[1..] {
        let has_slot = blocks[block].params.iter().chain(blocks[block].kept).any(|x| is_slot(x.at));
        let earlier = || flow[block].predecessors.iter().filter(|&&from| !flow.goes_back(from, block));
        let runs = |framed| -> f64 {
            earlier().filter(|&&from| (starts[from] || needs[from]) == framed).map(|&from| flow[from].frequency).sum()
        };
        // To start without the frame wastes it for those who have it and need it again. A loop's head will have it.
        let with = runs(true) + if flow[block].is_head { runs(false) } else { 0.0 };
        let chance = chance_of_need[block];
        // Only a jump can make or leave the frame, so a block that a branch reaches must start as that branch ends.
        let may_have = flow[block].is_head || earlier().any(|&from| starts[from] || needs[from]);
        starts[block] = has_slot || may_have && with * chance >= runs(false) * (1.0 - chance);
    }
    blocks.iter().zip(starts.into_iter().zip(needs)).map(|(block, frame)| (block.name, frame)).collect()
}

fn is_slot(location: Location) -> bool {
    matches!(location, Location::Slot(..))
}

analysis! {
    Survey(numbers: Map<Label, usize>): Allocated {
        let outline: Outline;
        let saves: bool;
        Term {
            (call (_...) _ (_...) (_...) handler rest) => {
                self.outline.calls = true;
                self.outline.successors.extend(handler.map(|handler| self.numbers[&handler]));
                self.term(rest)
            }
            (move to _ rest) => {
                self.saves |= is_slot(to);
                self.term(rest)
            }
        }
        Label {
            label => self.outline.successors.push(self.numbers[&label]),
        }
    }
}
