//! Builds lists from pairs.
//!
//! ```text
//! [a; b]   =>   a :: b :: []
//! ```
//!
//! There every element stays live until the last has been computed. So a long list of computed elements is built
//! backwards, which keeps one value live, and is then reversed.

use minicaml_base::Global;
use minicaml_mini_ir::{Conditional, Paired};
use nanopass::pass;

const LONG: usize = 32;

pass! {
    /// `[a; b]` becomes `a :: b :: []`.
    pub ExpandLists: Conditional -> Paired {
        Expr {
            (list [elements]...) if elements.len() > LONG && !elements.iter().copied().all(is_constant) => {
                let backwards = elements.iter().fold(#(const Nil), |earlier, &element| {
                    let earlier_name = self.fresh("earlier");
                    #(let earlier_name earlier (prim (Block 0) element (var earlier_name)))
                });
                #(call {Global::new("Builtin.reverse")} backwards)
            }
            (list [elements]...) => elements.iter().rfold(#(const Nil), |rest, &first| #(prim (Block 0) first rest)),
        }
    }
}

fn is_constant(expr: Conditional::Expr) -> bool {
    matches!(expr.form, Conditional::ExprForm::Const(_))
}
