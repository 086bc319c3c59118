//! Joins functions that do nothing but return one another.
//!
//! ```text
//! fun a -> fun b -> e   =>   fun a b -> e
//! ```
//!
//! Nothing can be seen to happen between the two applications, so both arguments may arrive at once. A function with
//! too many parameters is split instead.

use minicaml_base::Var;
use minicaml_mini_ir::Primitive;
use nanopass::pass;

use crate::MAX_ARITY;

pass! {
    /// Nested functions become one function of several parameters.
    pub Uncurry: Primitive -> Primitive {
        Expr {
            (lambda (parameters...) body) => {
                let (parameters, body) = self.joined(parameters, body);
                #(lambda (parameters...) body)
            }
        }
        Function {
            (fun name (parameters...) body) => {
                let (parameters, body) = self.joined(parameters, body);
                #(fun name (parameters...) body)
            }
        }

        fn joined(&mut self, first: &[Var], mut body: Primitive::Expr<'a>) -> (Vec<Var>, Primitive::Expr<'a>) {
            let mut parameters = first.to_vec();
            while let input!(lambda (more...) inner) = body {
                parameters.extend(more);
                body = inner;
            }
            let surplus = parameters.split_off(parameters.len().min(MAX_ARITY));
            let body = self.expr(body);
            (parameters, surplus.chunks(MAX_ARITY).rfold(body, |body, group| #(lambda (group...) body)))
        }
    }
}
