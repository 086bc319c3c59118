//! Gives a name to each operand of a built-in that has them all.
//!
//! ```text
//! hd (f x) y   =>   let t = f x in (hd t) y
//! ```
//!
//! The checks that come next can then mention an operand as often as they like, and only after all have been evaluated.

use minicaml_mini_ir::Paired;
use nanopass::pass;

pass! {
    /// The operands of built-ins become variables or constants.
    pub NameOperands: Paired -> Paired {
        Expr {
            // A pair checks nothing.
            (app (builtin cons) [first] [second]) if cons.name() == "::" => (prim (Block 0) first second),
            (app f @ (builtin builtin) [arguments]...) if arguments.len() >= builtin.operands().len() => {
                let (operands, more) = arguments.split_at(builtin.operands().len());
                let atoms: Vec<_> = operands.iter().map(|&operand| self.atom(operand)).collect();
                if more.is_empty() { #(app f atoms...) } else { #(app (app f atoms...) more...) }
            }
        }

        fn atom(&mut self, operand: Paired::Expr<'a>) -> Paired::Expr<'a> {
            if let output!(var _) | output!(global _) | output!(const _) = operand {
                return operand;
            }
            let t = self.fresh("t");
            ahead!(let t operand);
            #(var t)
        }
    }
}
