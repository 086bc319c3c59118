//! Separates catching an exception from matching it.
//!
//! ```text
//! try a with p -> b                          =>   try a with e -> match e with p -> b | _ -> raise e
//! match a with p -> b | exception q -> c     =>   catch (try exit k a with q -> c) with k v -> match v with p -> b
//! ```
//!
//! The `exit` leaves the handler's reach, so `b` is outside it and may be a tail call.

use minicaml_typed::Handlers::{Case, Expr};
use minicaml_typed::{Handlers, Local, SingleLets};
use nanopass::pass;

pass! {
    /// Handlers take every exception, and `exception` cases become handlers.
    pub ExpandHandlers: SingleLets -> Handlers {
        Expr {
            (try [body] [cases]...) => self.handled(body, cases),
            (match [subject] cases...) => {
                let (mut values, mut exceptions, mut shared) = (Vec::new(), Vec::new(), Vec::new());
                for case in cases {
                    let (value, exception) = self.sides(case.pattern);
                    let (guard, mut body) = (case.guard.map(|guard| self.expr(guard)), self.expr(case.body));
                    if value.is_some() && exception.is_some() {
                        let (label, variables) = (self.fresh("case"), Local::all_in(case.pattern));
                        let exit = #(exit label {&variables}...);
                        shared.push((label, variables, std::mem::replace(&mut body, exit)));
                    }
                    values.extend(value.map(|pattern| #(case pattern guard body)));
                    exceptions.extend(exception.map(|pattern| #(case pattern guard body)));
                }
                let whole = self.both(subject, &values, &exceptions);
                shared.into_iter().fold(whole, |whole, (label, variables, body)| #(catch label variables whole body))
            }
        }
        Pattern {
            (exception [pattern]) => pattern,
        }
        /// What a pattern matches of values, and of exceptions.
        Pattern as sides -> (Option<Handlers::Pattern<'a>>, Option<Handlers::Pattern<'a>>) {
            (exception [pattern]) => (None, Some(pattern)),
            (either left right) => {
                let (left, right) = (self.sides(left), self.sides(right));
                let either = |a: Option<_>, b| a.into_iter().chain(b).reduce(|a, b| #(either a b));
                (either(left.0, right.0), either(left.1, right.1))
            }
            other => (Some(self.pattern(other)), None),
        }

        fn handled(&mut self, body: Expr<'a>, cases: &[Case<'a>]) -> Expr<'a> {
            let e = Local::from(self.fresh("exn"));
            #(try body e (match e cases... (case (any) None (raise e))))
        }

        /// The components of a tuple travel apart, so that it need not be built.
        fn both(&mut self, subject: Expr<'a>, values: &[Case<'a>], exceptions: &[Case<'a>]) -> Expr<'a> {
            if exceptions.is_empty() {
                return #(match subject values...);
            }
            let parts = if let output!(tuple parts...) = subject { parts } else { &[subject] };
            let label = self.fresh("value");
            let names = Vec::from_iter(parts.iter().map(|_| Local::from(self.fresh("v"))));
            let value = if let [only] = names[..] { #(local only) } else { #(tuple {&names}...) };
            #(catch label {&names} {self.handled(#(exit label parts...), exceptions)} (match value values...))
        }
    }
}
