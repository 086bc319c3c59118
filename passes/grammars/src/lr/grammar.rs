//! A grammar with numbers for its symbols.

use minicaml_grammars_ir::{Associativity, Resolved};
use nanopass::{Set, Span, Symbol};

use crate::writer::join;

/// Terminals come first.
pub type Sym = usize;

/// What follows a whole input. The token `EOF` stands for it, wherever the grammar has no use of its own for that.
pub const END: Sym = 0;
pub const ERROR: Sym = 1;

pub struct Grammar {
    pub names: Set<Symbol>,
    /// For each terminal.
    pub precedences: Vec<Option<(usize, Associativity)>>,
    /// Those that were written, then `$s -> s` for each entry `s`.
    pub productions: Vec<Production>,
    pub written: usize,
    /// For each symbol, its productions.
    pub alternatives: Vec<Vec<usize>>,
}

pub struct Production {
    pub left: Sym,
    pub right: Vec<Sym>,
    pub level: Option<usize>,
    pub span: Span,
}

impl Grammar {
    pub fn new(symbols: Resolved::Symbols, written: &[Resolved::Production]) -> Grammar {
        let mut names = Set::from_iter([Symbol::new("$end")]);
        names.extend(symbols.terminals.iter().map(|terminal| terminal.name));
        names.extend(symbols.nonterminals.iter().map(|nonterminal| nonterminal.name));
        let mut number = |name| names.insert_full(name).0;
        let mut productions = Vec::new();
        for production in written {
            let (left, right) = (number(production.left), production.right.iter().map(|&it| number(it)).collect());
            productions.push(Production { left, right, level: production.level, span: production.span });
        }
        for &entry in symbols.entries {
            let (left, right) = (number(Symbol::new(&format!("${entry}"))), vec![number(entry)]);
            productions.push(Production { left, right, level: None, span: symbols.span });
        }
        let mut alternatives = vec![Vec::new(); names.len()];
        productions.iter().enumerate().for_each(|(index, production)| alternatives[production.left].push(index));
        let precedence = |terminal: &Resolved::Terminal| terminal.precedence.map(|it| (it.level, it.associativity));
        let precedences = std::iter::once(None).chain(symbols.terminals.iter().map(precedence)).collect();
        Grammar { names, precedences, productions, written: written.len(), alternatives }
    }

    pub fn terminals(&self) -> std::ops::Range<Sym> {
        0..self.precedences.len()
    }

    /// Those that were written.
    pub fn nonterminals(&self) -> std::ops::Range<Sym> {
        self.precedences.len()..self.names.len() - self.entries().len()
    }

    /// The productions that accept an input.
    pub fn entries(&self) -> std::ops::Range<usize> {
        self.written..self.productions.len()
    }

    pub fn is_terminal(&self, symbol: Sym) -> bool {
        self.terminals().contains(&symbol)
    }

    pub fn name(&self, symbol: Sym) -> &'static str {
        self.names[symbol].as_str()
    }

    pub fn find(&self, name: &str) -> Option<Sym> {
        self.names.get_index_of(&Symbol::new(name))
    }

    pub fn spell(&self, symbols: impl IntoIterator<Item = Sym>) -> String {
        join(symbols.into_iter().map(|symbol| self.name(symbol)), " ")
    }

    /// `e -> e PLUS e`, perhaps with a dot before one of its symbols.
    pub fn show(&self, production: usize, dot: Option<usize>) -> String {
        let Production { left, right, .. } = &self.productions[production];
        let mut words: Vec<&str> = right.iter().map(|&symbol| self.name(symbol)).collect();
        match dot {
            Some(dot) => words.insert(dot, "."),
            None if right.is_empty() => words.push("(empty)"),
            None => {}
        }
        format!("{} -> {}", self.name(*left), words.join(" "))
    }
}
