//! Makes continuations labels and stack frames.
//!
//! ```text
//! (call (r) f (x) _) (let s int:add r y) (jump ^k s)   =>   (call (r) f (x) (keep y) _) (let s int:add r y) (return s)
//! ```
//!
//! The continuation of a call is a closure too: code, and a record of its free variables. But it is used once, last in
//! and first out, so the record can be a stack frame. Any other continuation is only jumped to, and needs no record.

use minicaml_base::{Label, Var};
use minicaml_ir::{Framed, Returning};
use nanopass::{Map, pass};

use super::liveness::{Point, live_variables};

pass! {
    /// Makes continuations labels and stack frames.
    pub ContinuationConvert: Returning -> Framed {
        let live: Map<Point, Vec<Var>> = live_variables(definition);

        Def {
            (function name params k h [body(k, h)]) => (function name params body),
        }
        Term(ret: Label, raise: Label) {
            (jump k results...) if k == ret => (return results...),
            (jump h exception) if h == raise => (raise exception),
            (cont k params [scope] [body]) => (label k params scope body),
            call @ (call results f args [handler] [rest]) => {
                #(call results f args (keep {&self.live[&Point::after(call)]}...) handler rest)
            }
        }
    }
}
