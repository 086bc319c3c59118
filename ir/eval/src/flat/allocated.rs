//! Before frames are placed, a function has its frame throughout. Only locations count, not the variables said to be
//! there.
//!
//! ```text
//! (block ^a (x@r3) (return x@r3))   =>   (block ^entry (enter) (jump ^a))  (block ^a (leave) (return))
//! ```

use minicaml_base::Label;
use minicaml_machine::{Allocated, Blocks};
use nanopass::pass;

pass! {
    /// Every function makes its frame first.
    pub FrameAlways: Allocated -> Blocks {
        Def {
            (function name _ words [blocks]...) => {
                let start = blocks.first().map_or(#(unreachable), |first| #(jump {first.name}));
                #(function name words (block {Label(self.fresh("entry"))} Plain Frameless (enter start)) blocks...)
            }
        }
        Block { (block name heat _ _ [body]) => (block name heat Framed body) }
        Term {
            (call _ [callee] _ _ handler [rest]) => (call callee () handler rest),
            (tail-call [callee] _...) => (leave (tail-call callee)),
            (return _...) => (leave (return)),
            (raise _) => (leave (raise)),
            (jump label _...) => (jump label),
        }
        Operand { (placed x) => (location x.at) }
        Placed -> Location { x => x.at }
    }
}
