//! Flattens the tree into instructions.
//!
//! ```text
//! print x.1 + 2;   =>   (load 1) (push 2) (operate add) (write)
//! ```

use nanopass::pass;

use crate::ir::{Looping, Stack};

pass! {
    /// Statements become code for a stack machine.
    pub Generate: Looping -> Stack {
        let code: Vec<Stack::Instruction<'a>>;
        let labels: u32;

        Main -> Code {
            (main [_]) => (code {std::mem::take(&mut self.code)}...),
        }
        Stmt -> () {
            (let x [_] rest) => {
                self.code.push(#(store x.number));
                self.stmt(rest)
            }
            (set x [_]) => self.code.push(#(store x.number)),
            (print [_]) => self.code.push(#(write)),
            (block [_]...) => {}
            (while test body) => {
                let (top, end) = (self.labels, self.labels + 1);
                self.labels += 2;
                self.code.push(#(label top));
                self.expr(test);
                self.code.push(#(jump-if-zero end));
                self.stmt(body);
                self.code.extend([#(jump top), #(label end)]);
            }
        }
        Expr -> () {
            (name x) => self.code.push(#(load x.number)),
            (i64 n) => self.code.push(#(push n)),
            (binary op [_] [_]) => self.code.push(#(operate op)),
        }
    }
}
