//! Passes all its arguments at once to a function whose definition is in sight.
//!
//! ```text
//! let f a b = e in f 1 2 3   =>   let f a b = e in (app (call f 1 2) 3)
//! ```
//!
//! Such a function does nothing before it has its last argument, so the order of effects stays the same.

use minicaml_base::{Global, Var};
use minicaml_mini_ir::Declared;
use nanopass::{Definition, Map, pass};

/// The library's ways to a run-time error. They do not return, which later passes can use.
const REPORTS: [&str; 2] = ["Error.expected", "Error.unordered"];

pass! {
    /// Applications of known functions become calls.
    pub CallKnown: Declared -> Declared {
        static globals: Map<Global, usize> = arities(program);
        let locals: Map<Var, usize>;

        Expr {
            (let f (lambda (parameters...) _) _) => {
                self.locals.insert(f, parameters.len());
                descend!()
            }
            (letrec functions... _) => {
                self.locals.extend(functions.iter().map(|function| (function.name, function.params.len())));
                descend!()
            }
            (app (global f) [arguments]...) if self.library && REPORTS.contains(&f.as_str()) => (fail f arguments...),
            (app [f] [arguments]...) if let Some(arity) = self.arity(f) => match arguments.split_at_checked(arity) {
                None => #(apply f arguments...),
                Some((all, [])) => #(call f all...),
                Some((first, more)) => #(app (call f first...) more...),
            },
        }
        Expr as arity -> Option<usize> {
            (var f) => self.locals.get(&f).copied(),
            (global f) => self.globals.get(&f).copied(),
            (lambda (parameters...) _) => Some(parameters.len()),
            _ => None,
        }
    }
}

fn arities(program: &[Definition<Declared::Def>]) -> Map<Global, usize> {
    let arity = |definition: &Definition<Declared::Def>| match definition.node.form {
        Declared::DefForm::Function(name, parameters, _) => Some((name, parameters.len())),
        _ => None,
    };
    program.iter().filter_map(arity).collect()
}
