//! Names the operands of the externals whose expansions repeat them or put a check before them.
//!
//! ```text
//! a.(f x)   =>   let i = f x in a.(i)
//! ```
//!
//! The passes that follow may then use such an operand any number of times, in any order.

use minicaml_typed::{Kind, Switches};
use nanopass::pass;

pass! {
    /// The operands of checked and generic externals become variables.
    pub NameOperands: Switches -> Switches {
        Expr {
            (external name kinds [operands]...) if repeats(name, kinds) => {
                let names = Vec::from_iter(operands.iter().rev().map(|&operand| match operand {
                    output!(local _) | output!(global _) | output!(const _) => operand,
                    output!(prim (Box _) (const _)) => operand,
                    _ => {
                        let name = self.fresh("operand");
                        ahead!(let name operand);
                        #(local name)
                    }
                }));
                #(external name kinds {names.iter().rev()}...)
            }
        }
    }
}

fn repeats(name: &str, kinds: &[Kind]) -> bool {
    let first = kinds.first().copied().unwrap_or(Kind::Unknown);
    match name {
        "%incr" | "%decr" | "%min" | "%max" | "%compare" | "%divint" | "%modint" => true,
        "%equal" | "%notequal" => matches!(first, Kind::Unknown | Kind::String),
        "%lessthan" | "%greaterthan" | "%lessequal" | "%greaterequal" => first == Kind::Unknown,
        "%array_length" | "%array_unsafe_get" | "%array_unsafe_set" => first.element().is_none(),
        _ => ["_safe_get", "_safe_set", "_div", "_mod"].iter().any(|suffix| name.ends_with(suffix)),
    }
}
