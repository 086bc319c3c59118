//! The definitions that can be left out: those that only a mention of their names can reach.
//!
//! Types and exceptions always stay, because inference may find a constructor or field without its being in scope.

use minicaml_syntax::Syntax::{
    Binding, BindingForm, Declaration, DeclarationForm, Item, ItemForm, PatternForm, Specification, SpecificationForm,
};
use nanopass::Symbol;

#[derive(Clone, Copy)]
pub enum Phrase<'a> {
    Item(Item<'a>),
    Specification(Specification<'a>),
}

impl Phrase<'_> {
    /// What it defines, or `None` if it has to stay.
    pub fn names(self) -> Option<Vec<Symbol>> {
        use SpecificationForm::*;
        let name = match self {
            Phrase::Item(item) => match item.form {
                ItemForm::Values(_, bindings) => return bindings.iter().copied().map(bound).collect(),
                ItemForm::Module(name, _) => Some(name),
                ItemForm::Declare(declaration) => declared(declaration),
                _ => None,
            },
            Phrase::Specification(specification) => match specification.form {
                Val(name, _) | ModuleSpec(name, _) | ModuleAlias(name, _) => Some(name),
                Specify(declaration) => declared(declaration),
                _ => None,
            },
        };
        Some(vec![name?])
    }
}

fn bound(binding: Binding) -> Option<Symbol> {
    let (BindingForm::Binding(mut pattern, _) | BindingForm::FunctionBinding(mut pattern, ..)) = binding.form;
    if let PatternForm::TypedPattern(inner, _) = pattern.form {
        pattern = inner;
    }
    if let PatternForm::Variable(name) = pattern.form { Some(name) } else { None }
}

fn declared(declaration: Declaration) -> Option<Symbol> {
    use DeclarationForm::*;
    if let External(name, ..) | ModuleType(name, _) = declaration.form { Some(name) } else { None }
}
