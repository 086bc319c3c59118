//! Counts a `repeat` down in a new variable.
//!
//! ```text
//! repeat n { body }   =>   let left = n; while 0 < left { body; left = left - 1; }
//! ```

use nanopass::pass;

use crate::ir::{Looping, Named};

pass! {
    /// `repeat` becomes `while`.
    pub ExpandRepeat: Named -> Looping {
        Stmt {
            (repeat [count] [body]) => {
                let left = self.fresh("left");
                #(let left count
                    (while (binary Less (i64 0) (name left))
                        (block body (set left (binary Subtract (name left) (i64 1))))))
            }
        }
    }
}
