//! Makes the check of an index explicit.
//!
//! ```text
//! a.(i)   =>   if i >=u length a then fail index else unsafe_get a i
//! ```
//!
//! Without its sign a negative index is huge, so one comparison checks both ends.

use minicaml_base::{Compare, Global};
use minicaml_typed::{Builtin, Switches};
use nanopass::pass;

use crate::{UNIT, library};

pass! {
    /// A checked access becomes a test and an unchecked one.
    pub CheckBounds: Switches -> Switches {
        Expr {
            (external name (kind kinds...) block index value...) if let Some((length, unchecked)) = parts(name) => {
                #(if (test (Int Compare::NotBelow) index (external length (kind) block))
                    (fail {Global::new(library::BAD_INDEX)} UNIT)
                    (external unchecked (kind kinds...) block index value...))
            }
        }
    }
}

fn parts(checked: Builtin) -> Option<(Builtin, Builtin)> {
    Some(match checked {
        "%array_safe_get" => ("%array_length", "%array_unsafe_get"),
        "%array_safe_set" => ("%array_length", "%array_unsafe_set"),
        "%floatarray_safe_get" => ("%floatarray_length", "%floatarray_unsafe_get"),
        "%floatarray_safe_set" => ("%floatarray_length", "%floatarray_unsafe_set"),
        "%string_safe_get" | "%bytes_safe_get" => ("%bytes_length", "%bytes_unsafe_get"),
        "%string_safe_set" | "%bytes_safe_set" => ("%bytes_length", "%bytes_unsafe_set"),
        _ => return None,
    })
}
