//! A language's grammar as tables, which `language!` fills in.

use std::any::Any;
use std::fmt::{self, Display};

use crate::tree::Tree;
use crate::{AnyProgram, ReadError, Terminal};

/// The description of an IR. It displays in the notation of `language!`, with every difference applied.
pub struct Grammar {
    pub name: &'static str,
    /// The language's doc comment.
    pub purpose: &'static str,
    #[doc(hidden)]
    pub nonterminals: &'static [Nonterminal],
    #[doc(hidden)]
    pub reader: fn(&str) -> Result<Box<dyn AnyProgram>, ReadError>,
}

pub struct Nonterminal {
    pub name: &'static str,
    pub productions: &'static [Production],
}

pub struct Production {
    pub name: &'static str,
    pub purpose: &'static str,
    /// As the grammar writes it.
    pub notation: &'static str,
    pub index: usize,
    /// A single terminal, printed without name or parentheses.
    pub bare: bool,
    pub fields: &'static [FieldSpec],
}

pub struct FieldSpec {
    pub sort: Sort,
    pub shape: Shape,
    /// Its binders belong to the enclosing production.
    pub exported: bool,
    /// Some field of this production has its binders in scope.
    pub binds: bool,
    /// The fields whose binders are in scope here.
    pub scope: &'static [usize],
}

pub enum Sort {
    Nonterminal(usize),
    Terminal { name: &'static str, read: fn(&str) -> Option<Tree>, is: fn(&dyn Any) -> bool },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    One,
    Optional,
    List,
    /// A list without parentheses.
    Spliced,
    /// One item, after the closing parenthesis.
    Rest,
}

impl Shape {
    /// The shape, whichever way it prints.
    pub(crate) fn kind(self) -> Shape {
        match self {
            Shape::Rest => Shape::One,
            Shape::Spliced => Shape::List,
            other => other,
        }
    }
}

impl Sort {
    pub const fn terminal<T: Terminal>(name: &'static str) -> Sort {
        Sort::Terminal { name, read: |word| Some(Tree::Leaf(Box::new(T::read(word)?))), is: |leaf| leaf.is::<T>() }
    }
}

impl Grammar {
    /// Reads a printed program of this language, and checks it.
    pub fn read(&self, text: &str) -> Result<Box<dyn AnyProgram>, ReadError> {
        (self.reader)(text)
    }
}

impl PartialEq for Grammar {
    fn eq(&self, other: &Grammar) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Display for Grammar {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.purpose.lines().try_for_each(|line| writeln!(out, "{}", format!("// {line}").trim_end()))?;
        writeln!(out, "{} {{", self.name)?;
        for Nonterminal { name, productions } in self.nonterminals {
            for production in *productions {
                let lead = if production.index == 0 { format!("{name} =") } else { "|".to_owned() };
                let end = if production.index + 1 == productions.len() { ";" } else { "" };
                write!(out, "    {lead:>width$} {}{end}", production.notation, width = name.len() + 2)?;
                match production.purpose {
                    "" => writeln!(out)?,
                    purpose => writeln!(out, "    // {}", purpose.replace('\n', " "))?,
                }
            }
        }
        writeln!(out, "}}")
    }
}
