//! Picks a special version of a polymorphic library function where the kind of its argument is known.
//!
//! ```text
//! (min : int -> _)   =>   %min at int          (Hashtbl.hash : string -> _)   =>   Rt_hash.string
//! ```

use minicaml_base::Global;
use minicaml_typed::{Flat, Kind, Specialised};
use nanopass::pass;

pass! {
    /// `min`, `max` and `Hashtbl.hash` are specialised to their argument's kind.
    pub SpecialiseInstances: Flat -> Specialised {
        Expr {
            (instance function kind) => match (function.as_str(), kind) {
                ("Stdlib.min", Kind::Int | Kind::Float) => #(primitive "%min" kind kind),
                ("Stdlib.max", Kind::Int | Kind::Float) => #(primitive "%max" kind kind),
                ("Rt_hash.hash", Kind::Int) => #(global {Global::new("Rt_hash.int")}),
                ("Rt_hash.hash", Kind::String) => #(global {Global::new("Rt_hash.string")}),
                _ => #(global function),
            },
        }
    }
}
