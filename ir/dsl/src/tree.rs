//! One generic view of every IR, on which printing, reading and checking are written once.

use std::any::Any;
use std::fmt::Display;

use crate::grammar::{FieldSpec, Production, Sort};
use crate::{Grammar, Mention, Operands, Position, Span, Terminal};

pub enum Tree {
    Branch(Box<Branch>),
    List(Vec<Tree>),
    Leaf(Box<dyn Leaf>),
}

pub struct Branch {
    pub(crate) production: &'static Production,
    pub(crate) fields: Vec<Tree>,
    pub(crate) span: Span,
    /// Where it stands in the text, if it was read from one.
    pub(crate) at: Position,
}

/// A terminal of any type.
pub trait Leaf: Any + Display {
    fn variable(&self) -> Option<Mention>;

    fn wants(&self) -> Operands;
}

impl<T: Terminal> Leaf for T {
    fn variable(&self) -> Option<Mention> {
        self.mention()
    }

    fn wants(&self) -> Operands {
        self.operands()
    }
}

impl Branch {
    pub fn new(production: &'static Production, span: Span, fields: Vec<Tree>) -> Branch {
        Branch { production, fields, span, at: Position::default() }
    }

    pub(crate) fn fields(&self) -> impl Iterator<Item = (&'static FieldSpec, &Tree)> {
        self.production.fields.iter().zip(&self.fields)
    }
}

impl Tree {
    /// The items of a list; anything else is its own only item.
    pub(crate) fn items(&self) -> &[Tree] {
        match self {
            Tree::List(items) => items,
            single => std::slice::from_ref(single),
        }
    }

    pub(crate) fn leaf(&self) -> &dyn Any {
        match self {
            Tree::Leaf(leaf) => &**leaf,
            _ => &(),
        }
    }

    /// Makes this a tree of `sort` in another grammar, matching productions by name. The error names a missing form.
    pub(crate) fn conform(&mut self, grammar: &'static Grammar, sort: &Sort) -> Result<(), &'static str> {
        match (self, sort) {
            (Tree::List(items), _) => items.iter_mut().try_for_each(|item| item.conform(grammar, sort)),
            (tree @ Tree::Leaf(_), Sort::Terminal { is, .. }) if is(tree.leaf()) => Ok(()),
            (Tree::Branch(branch), &Sort::Nonterminal(index)) => {
                let old = branch.production;
                let shapes = |production: &'static Production| production.fields.iter().map(|field| field.shape.kind());
                let alike = |new: &&'static Production| new.name == old.name && shapes(new).eq(shapes(old));
                let new = grammar.nonterminals[index].productions.iter().find(alike).ok_or(old.name)?;
                branch.production = new;
                let named = |missing: &'static str| if missing.is_empty() { old.name } else { missing };
                let mut fields = branch.fields.iter_mut().zip(new.fields);
                fields.try_for_each(|(field, spec)| field.conform(grammar, &spec.sort).map_err(named))
            }
            _ => Err(""),
        }
    }
}
