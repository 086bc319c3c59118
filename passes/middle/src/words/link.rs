//! Joins a program and the kernel, both as words.
//!
//! The kernel runs during a collection, so none of its variables is a value that the collector should see.

use minicaml_base::{Global, Rep, Var};
use minicaml_ir::Words;
use nanopass::{Pass, Program, Set, pass};

pass! {
    Untrace: Words -> Words {
        Def { _ => { self.library = true; descend!() } }
        Var { x @ Var { rep: Rep::Value, .. } => Var::new(x.name, Rep::Word) }
        bind Var { x => self.var(x) }
    }
}

/// The names that a program leaves to the kernel.
pub fn externs(program: &Program<Words::Language>) -> Vec<Global> {
    let name = |form| if let Words::DefForm::Extern(name) = form { Some(name) } else { None };
    program.definitions().iter().filter_map(|definition| name(definition.node.form)).collect()
}

/// Both programs, less the `extern`s that the other defines.
pub fn link(program: Program<Words::Language>, kernel: Program<Words::Language>) -> Program<Words::Language> {
    program.append(Untrace::run(kernel, &())).rewrite(|_, definitions| {
        let defined = |form| match form {
            Words::DefForm::Function(name, ..) | Words::DefForm::Data(name, ..) => Some(name),
            _ => None,
        };
        let mut declared: Set<Global> = definitions.iter().filter_map(|each| defined(each.node.form)).collect();
        let mut is_needed = |form| !matches!(form, Words::DefForm::Extern(name) if !declared.insert(name));
        definitions.iter().copied().filter(|definition| is_needed(definition.node.form)).collect()
    })
}
