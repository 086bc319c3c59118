//! Spells out the variable that a lone label or field stands for.
//!
//! ```text
//! fun ~x { M.y } -> f ~x { y }   =>   fun ~x:x { M.y = y } -> f ~x:x { y = y }
//! ```

use minicaml_syntax::{Ast, Unpunned};
use nanopass::pass;

pass! {
    /// `~x` becomes `~x:x`, and `{ x }` becomes `{ x = x }`.
    pub ExpandPuns: Ast -> Unpunned {
        Argument {
            (punned-arg label) => (arg label (var (symbol {label.variable()}))),
        }
        Parameter {
            (punned-param label) => (param label (variable {label.variable()}) None),
        }
        Field {
            (punned-field [name]) => (field name (var (symbol {name.last()}))),
        }
        FieldPattern {
            (punned-field-pattern [name]) => (field-pattern name (variable {name.last()})),
        }
    }
}
