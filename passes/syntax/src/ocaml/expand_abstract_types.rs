//! Splits `type a.` into the two things that it means.
//!
//! ```text
//! let f : type a. a -> a = e   =>   let f : 'a. 'a -> 'a = fun (type a) -> (e : a -> a)
//! ```

use minicaml_syntax::{Consed, Untyped};
use nanopass::{Set, Symbol, pass};

pass! {
    /// `type a.` becomes a polymorphic annotation and a locally abstract type.
    pub ExpandAbstractTypes: Consed -> Untyped {
        let variables: Set<Symbol>;

        Binding {
            (binding typed @ (typed-pattern _ (locally-abstract names [ty])) [value]) => {
                let value = names.iter().rfold(#(typed value ty), |body, &name| #(new-type name body));
                #(binding {self.pattern(typed)} value)
            }
        }
        Type {
            (locally-abstract names body) => {
                self.variables = names.iter().copied().collect();
                let body = self.r#type(body);
                self.variables.clear();
                #(poly {self.arena.list(names.iter().copied())} body)
            }
            (named (symbol name)) if self.variables.contains(&name) => (type-var name),
        }
    }
}
