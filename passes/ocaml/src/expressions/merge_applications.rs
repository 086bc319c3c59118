//! Gives a function all its arguments in one application.
//!
//! ```text
//! (f a) b   =>   f a b          f a @@ b   =>   f a b          b |> f a   =>   f a b
//! ```
//!
//! The order of evaluation stays: the arguments from right to left, then the function.

use minicaml_typed::Positional;
use nanopass::pass;

pass! {
    /// Nested applications and pipes become one application.
    pub MergeApplications: Positional -> Positional {
        Expr {
            whole @ (apply (apply _ _...) _...) | whole @ (apply (primitive ("%apply" | "%revapply") _ _) _ _ _...) => {
                let mut reversed = Vec::new();
                let function = self.head(whole, &mut reversed);
                #(apply function {reversed.into_iter().rev()}...)
            }
        }
        Expr as head(reversed: &mut Vec<Positional::Expr<'a>>) -> Expr {
            (apply (primitive "%apply" _ _) function [x] [more]...)
            | (apply (primitive "%revapply" _ _) [x] function [more]...) => {
                reversed.extend(more.iter().rev().chain([&x]));
                self.head(function, reversed)
            }
            // With a second operand from outside, these would no longer evaluate it.
            whole @ (apply (primitive ("%sequand" | "%sequor") _ _) _) => self.expr(whole),
            (apply function [arguments]...) => {
                reversed.extend(arguments.iter().rev());
                self.head(function, reversed)
            }
            other => self.expr(other),
        }
    }
}
