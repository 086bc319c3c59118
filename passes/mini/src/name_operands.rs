//! Gives a name to each operand of a built-in that has them all.
//!
//! ```text
//! hd (f x) y   =>   (let t = f x in hd t) y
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
                let names: Vec<_> = operands.iter().map(|&operand| self.name(operand)).collect();
                let atoms = operands.iter().zip(&names).map(|(&operand, name)| name.map_or(operand, |t| #(var t)));
                let result = operands.iter().zip(&names).rfold(#(app f atoms...), |body, (&operand, name)| {
                    name.map_or(body, |t| #(let t operand body))
                });
                if more.is_empty() { result } else { #(app result more...) }
            }
        }
        Expr as name -> Option<nanopass::Name> {
            (var _) | (global _) | (const _) => None,
            _ => Some(self.fresh("t")),
        }
    }
}
