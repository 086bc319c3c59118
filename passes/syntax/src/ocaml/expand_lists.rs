//! Spells lists with their constructors.
//!
//! ```text
//! [a; b]   =>   a :: b :: []
//! ```

use minicaml_syntax::{Applicative, Consed};
use nanopass::pass;

pass! {
    /// `[a; b]` becomes `a :: b :: []`, in expressions and in patterns.
    pub ExpandLists: Applicative -> Consed {
        Expr {
            (list [elements]...) => {
                let (nil, cons) = (#(construct (symbol "[]") None), #(symbol "::"));
                elements.iter().rfold(nil, |tail, &head| #(construct cons (Some (tuple head tail))))
            }
        }
        Pattern {
            (list-pattern [elements]...) => {
                let (nil, cons) = (#(construct-pattern (symbol "[]") None), #(symbol "::"));
                elements.iter().rfold(nil, |tail, &head| #(construct-pattern cons (Some (tuple-pattern head tail))))
            }
        }
    }
}
