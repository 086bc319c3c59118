//! Makes a function of the parameters that an application skips.
//!
//! ```text
//! f a _ c   =>   let z = c in let g = f a in fun y -> g y z
//! ```
//!
//! The arguments are evaluated at once, and so is the application to those before the first gap.

use minicaml_typed::{Local, Positional, Specialised};
use nanopass::pass;

pass! {
    /// An application that skips labelled parameters becomes a function of them.
    pub ExpandPartials: Specialised -> Positional {
        Expr {
            (partial [function] arguments...) => {
                let arguments = self.argument_list(arguments);
                let leading = Vec::from_iter(arguments.iter().map_while(|&argument| argument));
                let later = Vec::from_iter(arguments[leading.len()..].iter().map(|&each| (Local::from(self.fresh("label")), each)));
                let mut bindings = Vec::from_iter(later.iter().rev().filter_map(|&(x, value)| Some(#(binding (bind x) {value?}))));
                let function = match function {
                    output!(global _) | output!(primitive _ _...) if leading.is_empty() => function,
                    _ => {
                        let (name, value) = (self.fresh("partial"), if leading.is_empty() { function } else { #(apply function leading...) });
                        bindings.push(#(binding (bind name) value));
                        #(local name)
                    }
                };
                let omitted = later.iter().filter(|(_, value)| value.is_none());
                let call = #(apply function {later.iter().map(|&(x, _)| x)}...);
                #(let bindings {omitted.rfold(call, |body, &(x, _)| #(function (case (bind x) None body)))})
            }
        }
        Argument -> Option<Positional::Expr<'a>> {
            (given [value]) => Some(value),
            (omitted) => None,
        }
    }
}
