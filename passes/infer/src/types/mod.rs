//! Types, as a graph that unification changes in place. Nothing in this folder knows the syntax of programs.
//!
//! Every node has a level, which is at least that of its children. A variable's level is the depth of the outermost
//! `let` that can see it, so a `let` generalises the variables above its own level without looking at the environment
//! (Rémy). A type constructor's level is that of its definition, so the same test finds a type that escapes its scope.
//! A type without variables keeps a low level, and is then shared by all its instances.

mod declaration;
mod expand;
mod kind;
mod predefined;
mod row;
mod scheme;
mod subtype;
mod unify;
mod variance;

use minicaml_syntax::Label;
use nanopass::Symbol;

pub use declaration::*;
pub use expand::Concrete;
pub use predefined::Predefined;
pub use row::{Presence, Row, RowId, Tag};
pub use scheme::{Rewrite, Rewritten};
pub use unify::Clash;
pub use variance::Variance;

use crate::modules::{PathId, Paths};

pub type Level = u32;

/// The level of whatever holds a quantified variable. Such nodes are copied, and never unified.
pub const GENERIC: Level = Level::MAX;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Type(u32);

/// Several types. They are consecutive nodes, so a list can be walked without borrowing the graph.
#[derive(Clone, Copy, Debug, Default)]
pub struct List {
    start: u32,
    end: u32,
}

#[derive(Clone, Copy)]
pub enum Shape {
    /// It has a name if the program gave it one.
    Variable(Option<Symbol>),
    /// A variable that must stay polymorphic, and so equals only itself.
    Rigid(Option<Symbol>),
    Link(Type),
    Arrow(Arrow),
    Tuple(List),
    Named(PathId, List),
    /// A polymorphic variant.
    Row(RowId),
    /// The type of what failed to check. It fits anything, so that one mistake gives one message.
    Error,
}

#[derive(Clone, Copy)]
pub struct Arrow {
    pub label: Label,
    /// An option, if the label is optional.
    pub parameter: Type,
    pub result: Type,
    /// False if it was only guessed from an application. Then arguments cannot be reordered.
    pub known: bool,
}

#[derive(Clone, Copy)]
struct Node {
    shape: Shape,
    level: Level,
    /// The last traversal that came here.
    visit: u32,
    /// What that traversal made of the node, if it was copying.
    copy: Type,
}

/// The graph, and the meaning of every path.
#[derive(Default)]
pub struct Types {
    nodes: Vec<Node>,
    rows: Vec<Row>,
    visit: u32,
    /// The level of new variables.
    pub level: Level,
    pub paths: Paths,
    pub predefined: Predefined,
    pub item: ItemStart,
    /// Whether unification takes a labelled parameter for an unlabelled one.
    pub ignore_labels: bool,
    /// Whether a type or a module type grew beyond all reason. From then on nothing expands, except to an error.
    pub exhausted: bool,
    effort: unify::Effort,
}

/// Where the structure item that is being checked began.
#[derive(Clone, Copy, Default)]
pub struct ItemStart {
    pub level: Level,
    pub first: Type,
}

impl Type {
    pub const ERROR: Type = Type(0);
}

impl List {
    pub fn get(self, index: usize) -> Type {
        debug_assert!(index < self.len());
        Type(self.start + index as u32)
    }

    pub fn is_empty(self) -> bool {
        self.start == self.end
    }
}

impl Iterator for List {
    type Item = Type;

    fn next(&mut self) -> Option<Type> {
        (self.start < self.end).then(|| {
            self.start += 1;
            Type(self.start - 1)
        })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let length = (self.end - self.start) as usize;
        (length, Some(length))
    }
}

impl ExactSizeIterator for List {}

impl Types {
    pub fn new() -> Types {
        let mut types = Types { nodes: Vec::with_capacity(1 << 16), ..Types::default() };
        types.push(Shape::Error, 0);
        types.predefined = Predefined::declare(&mut types);
        types
    }

    fn push(&mut self, shape: Shape, level: Level) -> Type {
        let ty = self.next_node();
        self.nodes.push(Node { shape, level, visit: 0, copy: ty });
        ty
    }

    fn node(&mut self, ty: Type) -> &mut Node {
        &mut self.nodes[ty.0 as usize]
    }

    /// The node that will be made next.
    pub fn next_node(&self) -> Type {
        Type(self.nodes.len() as u32)
    }

    /// The nodes from `first` on.
    pub fn since(&self, first: Type) -> List {
        List { start: first.0, end: self.next_node().0 }
    }

    pub fn enter(&mut self) {
        self.level += 1;
    }

    pub fn leave(&mut self) {
        self.level -= 1;
    }

    pub fn variable(&mut self) -> Type {
        self.variable_at(None, self.level)
    }

    pub fn variable_at(&mut self, name: Option<Symbol>, level: Level) -> Type {
        self.push(Shape::Variable(name), level)
    }

    pub fn variables(&mut self, count: usize) -> List {
        self.variables_at(count, self.level)
    }

    pub fn variables_at(&mut self, count: usize, level: Level) -> List {
        let first = self.next_node();
        for _ in 0..count {
            self.variable_at(None, level);
        }
        self.since(first)
    }

    pub fn list(&mut self, types: &[Type]) -> List {
        let first = self.next_node();
        for &ty in types {
            self.push(Shape::Link(ty), 0);
        }
        self.since(first)
    }

    /// The list of what `each` gives for the members of `list`.
    pub fn map_list(&mut self, list: List, mut each: impl FnMut(&mut Types, Type) -> Type) -> List {
        let mapped = self.variables(list.len());
        for (old, new) in list.zip(mapped) {
            let ty = each(self, old);
            self.link(new, ty);
        }
        mapped
    }

    /// A node that is no variable, at the lowest level that it may have.
    pub fn make(&mut self, shape: Shape) -> Type {
        let level = self.least_level(shape);
        self.push(shape, level)
    }

    fn least_level(&mut self, shape: Shape) -> Level {
        let mut level = if let Shape::Named(path, _) = shape { self.paths.scope(path) } else { 0 };
        self.each_child(shape, |types, child| level = level.max(types.level_of(child)));
        level
    }

    pub fn arrow(&mut self, label: Label, parameter: Type, result: Type) -> Type {
        self.make(Shape::Arrow(Arrow { label, parameter, result, known: true }))
    }

    pub fn tuple(&mut self, components: &[Type]) -> Type {
        let components = self.list(components);
        self.make(Shape::Tuple(components))
    }

    pub fn named(&mut self, path: PathId, arguments: &[Type]) -> Type {
        let arguments = self.list(arguments);
        self.make(Shape::Named(path, arguments))
    }

    fn link(&mut self, from: Type, to: Type) {
        self.node(from).shape = Shape::Link(to);
    }

    /// The node at the end of the links.
    pub fn resolve(&mut self, ty: Type) -> Type {
        let mut end = ty;
        while let Shape::Link(next) = self.node(end).shape {
            end = next;
        }
        let mut step = ty;
        while let Shape::Link(next) = self.node(step).shape {
            self.link(step, end);
            step = next;
        }
        end
    }

    /// Never a link.
    pub fn shape(&mut self, ty: Type) -> Shape {
        let ty = self.resolve(ty);
        self.node(ty).shape
    }

    pub fn level_of(&mut self, ty: Type) -> Level {
        let ty = self.resolve(ty);
        self.node(ty).level
    }

    pub fn same(&mut self, a: Type, b: Type) -> bool {
        self.resolve(a) == self.resolve(b)
    }

    /// Whether unification may still refine this node itself: it is a variable, or a row that is not settled.
    pub fn is_flexible(&mut self, ty: Type) -> bool {
        match self.shape(ty) {
            Shape::Variable(_) => true,
            Shape::Row(row) => self.row(row).is_flexible(),
            _ => false,
        }
    }

    pub fn each_child(&mut self, shape: Shape, mut visit: impl FnMut(&mut Types, Type)) {
        match shape {
            Shape::Arrow(arrow) => [arrow.parameter, arrow.result].into_iter().for_each(|child| visit(self, child)),
            Shape::Tuple(children) | Shape::Named(_, children) => children.for_each(|child| visit(self, child)),
            Shape::Row(row) => {
                for index in 0..self.row(row).tags.len() {
                    self.row(row).tags[index].arguments.for_each(|child| visit(self, child));
                }
            }
            Shape::Variable(_) | Shape::Rigid(_) | Shape::Link(_) | Shape::Error => {}
        }
    }

    fn start_visit(&mut self) -> u32 {
        self.visit += 1;
        self.visit
    }

    /// Marks a node, and tells whether this traversal is here for the first time.
    fn first_visit(&mut self, ty: Type, visit: u32) -> bool {
        std::mem::replace(&mut self.node(ty).visit, visit) != visit
    }

    /// The nodes under `roots` whose level is at least `level`, each once.
    pub fn reachable(&mut self, roots: impl IntoIterator<Item = Type>, level: Level) -> Vec<Type> {
        let visit = self.start_visit();
        let (mut pending, mut found) = (Vec::from_iter(roots), Vec::new());
        while let Some(ty) = pending.pop() {
            let ty = self.resolve(ty);
            if self.node(ty).level >= level && self.first_visit(ty, visit) {
                found.push(ty);
                let shape = self.shape(ty);
                self.each_child(shape, |_, child| pending.push(child));
            }
        }
        found
    }

    /// The flexible nodes under `roots`.
    pub fn free_variables(&mut self, roots: impl IntoIterator<Item = Type>) -> Vec<Type> {
        let mut nodes = self.reachable(roots, 1);
        nodes.retain(|&node| self.is_flexible(node));
        nodes
    }
}
