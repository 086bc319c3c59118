//! The printer of every IR.
//!
//! A form that fits goes on one line. One that does not keeps its leading words and indents the rest. A chain of forms
//! whose last field follows the parenthesis takes a line each, in braces unless it ends its parent.

use std::ops::Range;

use crate::grammar::Shape;
use crate::tree::{Branch, Tree};
use crate::{Definition, Mention, Role, Span};

const WIDTH: usize = 100;
/// Deeper forms are not indented further, so that the text stays linear in the size of the program.
const DEEPEST: usize = 60;

/// How much a dump shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    /// The user's definitions, without source positions.
    Brief,
    /// Everything: what is read back is the same program.
    Complete,
}

/// A stretch of a printed program, in bytes, and what it shows.
#[derive(Clone, Debug)]
pub struct Mark {
    pub range: Range<usize>,
    pub kind: MarkKind,
}

#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum MarkKind {
    Definition,
    /// A node, without the chain that follows it.
    Node(Span),
    Variable(Role, Mention),
}

struct Doc {
    layout: Layout,
    /// On one line.
    width: usize,
    marks: [Option<MarkKind>; 2],
}

enum Layout {
    Word(String),
    /// `fixed` counts the items that are not part of a spliced list.
    Group {
        open: String,
        items: Vec<Doc>,
        fixed: usize,
    },
    Chain {
        braced: bool,
        links: Vec<Doc>,
    },
}

impl Doc {
    fn word(text: String, mark: Option<MarkKind>) -> Doc {
        Doc { width: text.len(), layout: Layout::Word(text), marks: [mark, None] }
    }

    fn group(open: String, items: Vec<Doc>, fixed: usize, mark: Option<MarkKind>) -> Doc {
        let width = items.iter().fold(open.len() + 1, |width, item| width.saturating_add(item.width).saturating_add(1));
        Doc { layout: Layout::Group { open, items, fixed }, width, marks: [mark, None] }
    }

    /// A word, or a list of words.
    fn is_simple(&self) -> bool {
        match &self.layout {
            Layout::Word(_) => true,
            Layout::Group { open, items, .. } => {
                open == "(" && items.iter().all(|item| matches!(item.layout, Layout::Word(_)))
            }
            Layout::Chain { .. } => false,
        }
    }
}

pub(crate) struct Printer {
    detail: Detail,
    text: String,
    line_start: usize,
    marks: Option<Vec<Mark>>,
}

impl Printer {
    pub fn new(detail: Detail, marked: bool) -> Printer {
        Printer { detail, text: String::new(), line_start: 0, marks: marked.then(Vec::new) }
    }

    pub fn finish(self) -> (String, Vec<Mark>) {
        (self.text, self.marks.unwrap_or_default())
    }

    pub fn definition(&mut self, &Definition { node: ref tree, library, names }: &Definition<Tree>) {
        if !self.text.is_empty() {
            self.newline(0);
        }
        if library {
            self.text.push_str("library ");
        }
        if self.detail == Detail::Complete && names > 1 {
            self.text.push_str(&format!("#{names} "));
        }
        let mut doc = self.doc(tree, Span::default(), Role::Use, false);
        doc.marks[1] = Some(MarkKind::Definition);
        self.lay_out(&doc, 0);
        self.newline(0);
    }

    fn doc(&self, tree: &Tree, outer: Span, role: Role, braced: bool) -> Doc {
        match tree {
            Tree::Leaf(leaf) => {
                let text = if self.detail == Detail::Complete { format!("{leaf:#}") } else { leaf.to_string() };
                Doc::word(text, leaf.variable().map(|mention| MarkKind::Variable(role, mention)))
            }
            Tree::List(items) => {
                Doc::group("(".into(), items.iter().map(|item| self.doc(item, outer, role, true)).collect(), 0, None)
            }
            Tree::Branch(first) => {
                let mut links = vec![self.link(first, outer)];
                let mut last = first;
                while let Some((_, rest)) = last.fields().last().filter(|(spec, _)| spec.shape == Shape::Rest) {
                    let Tree::Branch(next) = rest else { unreachable!("a nonterminal follows the parenthesis") };
                    links.push(self.link(next, last.span));
                    last = next;
                }
                match links.len() {
                    1 => links.remove(0),
                    _ => Doc { layout: Layout::Chain { braced, links }, width: usize::MAX, marks: [None; 2] },
                }
            }
        }
    }

    /// One node, without the field that follows its parenthesis.
    fn link(&self, branch: &Branch, outer: Span) -> Doc {
        let Branch { production, span, .. } = *branch;
        let shown = self.detail == Detail::Complete && span != outer;
        let position = if shown { span.word(outer) + " " } else { String::new() };
        let inside = production.fields.iter().filter(|spec| spec.shape != Shape::Rest).count();
        let (mut items, mut fixed) = (Vec::new(), 0);
        for (index, (spec, field)) in branch.fields().take(inside).enumerate() {
            let role = if spec.binds || spec.exported { Role::Binder } else { Role::Use };
            match spec.shape {
                Shape::Optional if field.items().is_empty() => items.push(Doc::word("_".into(), None)),
                Shape::Optional | Shape::Spliced => {
                    items.extend(field.items().iter().map(|item| self.doc(item, span, role, true)));
                }
                _ => items.push(self.doc(field, span, role, index + 1 < inside)),
            }
            fixed += usize::from(spec.shape != Shape::Spliced);
        }
        match items.as_slice() {
            [Doc { layout: Layout::Word(word), marks, .. }] if production.bare => {
                Doc { marks: [marks[0], Some(MarkKind::Node(span))], ..Doc::word(position + word, None) }
            }
            _ => Doc::group(format!("{position}({}", production.name), items, fixed, Some(MarkKind::Node(span))),
        }
    }

    fn newline(&mut self, indent: usize) {
        self.text.push('\n');
        self.line_start = self.text.len();
        self.text.extend(std::iter::repeat_n(' ', indent.min(DEEPEST)));
    }

    /// Leaves room for a few closing parentheses.
    fn fits(&self, doc: &Doc) -> bool {
        doc.width < (WIDTH - 2).saturating_sub(self.text.len() - self.line_start)
    }

    fn lay_out(&mut self, doc: &Doc, indent: usize) {
        let start = self.text.len();
        match &doc.layout {
            Layout::Word(word) => self.text.push_str(word),
            Layout::Chain { braced, links } => {
                let indent = if *braced { indent + 2 } else { indent };
                self.text.push_str(if *braced { "{ " } else { "" });
                for (index, link) in links.iter().enumerate() {
                    if index > 0 {
                        self.newline(indent);
                    }
                    self.lay_out(link, indent);
                }
                self.text.push_str(if *braced { " }" } else { "" });
            }
            Layout::Group { open, items, fixed } => {
                let flat = self.fits(doc);
                let is_list = open == "(";
                let indent = indent + if is_list { 1 } else { 2 };
                self.text.push_str(open);
                let mut after_words = true;
                for (index, item) in items.iter().enumerate() {
                    let leads = index < *fixed && index + 1 < items.len() && self.line_start <= start;
                    if is_list && index == 0 {
                    } else if flat || after_words && self.fits(item) && (item.is_simple() || leads) {
                        self.text.push(' ');
                    } else {
                        self.newline(indent);
                    }
                    let line = self.line_start;
                    self.lay_out(item, indent);
                    after_words = item.is_simple() && line == self.line_start;
                }
                self.text.push(')');
            }
        }
        if let Some(marks) = &mut self.marks {
            marks.extend(doc.marks.iter().flatten().map(|&kind| Mark { range: start..self.text.len(), kind }));
        }
    }
}
