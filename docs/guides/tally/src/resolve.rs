//! Gives each variable a name of its own, and reports those that nothing binds.
//!
//! ```text
//! let x = 1; let x = x; print x;   =>   let x.1 = 1; let x.2 = x.1; print x.2;
//! ```

use nanopass::{Name, Symbol, pass};

use crate::Errors;
use crate::ir::{Named, Written};

pass! {
    /// Variables become unique.
    pub Resolve: Written -> Named with Errors {
        let scope: Vec<Name>;

        Stmt {
            (let x [value] rest) => {
                let name = self.fresh(x);
                self.scope.push(name);
                let rest = self.stmt(rest);
                self.scope.pop();
                #(let name value rest)
            }
            (set x [value]) => (set {self.find(x)} value),
        }
        Expr {
            (symbol x) => (name {self.find(x)}),
        }

        fn find(&mut self, x: Symbol) -> Name {
            self.scope.iter().rfind(|name| name.stem == x).copied().unwrap_or_else(|| {
                self.cx.report(self.span, format!("`{x}` is not defined"));
                self.fresh(x)
            })
        }
    }
}
