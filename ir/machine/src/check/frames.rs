//! Proves that a function has its frame wherever it uses it, and no longer when it ends.

use minicaml_base::Label;
use nanopass::{Map, Program, Violation, analysis};

use crate::{Blocks, Frame, Location};

pub fn frames(program: &Program<Blocks::Language>) -> Result<(), Violation> {
    for definition in program.definitions() {
        let Blocks::DefForm::Function(_, _, blocks) = definition.node.form else { continue };
        let mut follow = Follow::new(blocks.iter().map(|block| (block.name, block.frame)).collect());
        if let Some(first) = blocks.first().filter(|first| first.frame == Frame::Framed) {
            return Err(Violation { span: first.span, message: "a function starts without its frame".into() });
        }
        blocks.iter().for_each(|block| follow.term(block.body, block.frame));
        follow.fault.map_or(Ok(()), Err)?;
    }
    Ok(())
}

analysis! {
    Follow(starts: Map<Label, Frame>): Blocks {
        let fault: Option<Violation>;

        Term(frame: Frame) {
            (enter rest) => {
                self.require(frame, Frame::Frameless, "`enter`");
                self.term(rest, Frame::Framed)
            }
            (leave rest) => {
                self.require(frame, Frame::Framed, "`leave`");
                self.term(rest, Frame::Frameless)
            }
            (call _ (_...) _ _) => {
                self.require(frame, Frame::Framed, "a call");
                descend!()
            }
            (tail-call _) | (return) | (raise) => self.require(frame, Frame::Frameless, "the end of a function"),
        }

        Location(frame: Frame) {
            Location::Slot(..) => self.require(frame, Frame::Framed, "a slot"),
        }

        Label(frame: Frame) {
            label => self.require(frame, self.starts[&label], label),
        }

        fn require(&mut self, has: Frame, wants: Frame, what: impl std::fmt::Display) {
            if has != wants {
                let message = format!("{what} must be reached {wants}, not {has}");
                self.fault.get_or_insert(Violation { span: self.span, message });
            }
        }
    }
}
