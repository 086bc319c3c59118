//! Splits `type a.` into the two things that it means.
//!
//! ```text
//! let f : type a. a -> a = e   =>   let f : 'a. 'a -> 'a = fun (type a) -> (e : a -> a)
//! ```

use minicaml_syntax::{Consed, Untyped};
use nanopass::{Symbol, pass};

pass! {
    /// `type a.` becomes a polymorphic annotation and a locally abstract type.
    pub ExpandAbstractTypes: Consed -> Untyped {
        Binding {
            (binding typed @ (typed-pattern _ (locally-abstract names [ty])) [value]) => {
                let value = names.iter().rfold(#(typed value ty), |body, &name| #(new-type name body));
                #(binding {self.pattern(typed)} value)
            }
        }
        Type(variables: &'i [Symbol] = &[]) {
            (locally-abstract names [body(names)]) => (poly names body),
            (named (symbol name)) if variables.contains(&name) => (type-var name),
        }
        RowField(variables: &'i [Symbol]) {}
    }
}
