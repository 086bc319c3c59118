//! Makes a function of the parameters that an application skips.
//!
//! ```text
//! f a _ c   =>   let z = c in let g = f a in fun y -> g y z
//! ```
//!
//! The arguments are evaluated at once, and so is the application to those before the first gap.

use minicaml_typed::{Local, Positional, Positional::Expr, Specialised};
use nanopass::pass;

pass! {
    /// An application that skips labelled parameters becomes a function of them.
    pub ExpandPartials: Specialised -> Positional {
        Expr {
            (partial [function] [arguments]...) => {
                let leading = Vec::from_iter(arguments.iter().map_while(|&argument| argument));
                let (mut omitted, mut later) = (Vec::new(), Vec::new());
                for &argument in arguments[leading.len()..].iter().rev() {
                    let name = argument.map(|value| self.named(value)).unwrap_or_else(|| self.fresh("label").into());
                    omitted.extend(argument.is_none().then_some(name));
                    later.push(name);
                }
                let function = match function {
                    _ if !leading.is_empty() => #(local {self.named(#(apply function leading...))}),
                    output!(global _) | output!(primitive _ _...) => function,
                    _ => #(local {self.named(function)}),
                };
                let call = #(apply function {later.iter().rev()}...);
                omitted.into_iter().fold(call, |body, name| #(function (case (bind name) None body)))
            }
        }
        Argument -> Option<Expr<'a>> {
            (given [value]) => Some(value),
            (omitted) => None,
        }

        fn named(&mut self, value: Expr<'a>) -> Local {
            let name = self.fresh("given").into();
            ahead!(let ((binding (bind name) value)));
            name
        }
    }
}
