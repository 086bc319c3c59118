//! Which modules are in scope, and what each holds.

use std::rc::Rc;

use nanopass::{Map, Symbol};

/// Modules and module types have separate names.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Member {
    Module(Symbol),
    ModuleType(Symbol),
}

/// The modules and module types inside a module or a signature. A functor has the shape of its result.
#[derive(Clone, Default)]
pub struct Shape(Rc<Map<Member, Shape>>);

impl Shape {
    pub fn get(&self, member: Member) -> Shape {
        self.0.get(&member).cloned().unwrap_or_default()
    }
}

#[derive(Default)]
pub struct Scope {
    /// For each name, its bindings from the outermost to the innermost.
    visible: Map<Member, Vec<Shape>>,
    /// Each binding in order, and whether the enclosing structure exports it.
    bound: Vec<(Member, bool)>,
}

impl Scope {
    pub fn get(&self, member: Member) -> Option<Shape> {
        self.visible.get(&member)?.last().cloned()
    }

    pub fn bind(&mut self, member: Member, shape: Shape, exported: bool) {
        self.visible.entry(member).or_default().push(shape);
        self.bound.push((member, exported));
    }

    pub fn bind_all(&mut self, shape: Shape, exported: bool) {
        shape.0.iter().for_each(|(&member, shape)| self.bind(member, shape.clone(), exported));
    }

    pub fn mark(&self) -> usize {
        self.bound.len()
    }

    /// Ends the bindings made since `mark`, and gives the exported ones.
    pub fn leave(&mut self, mark: usize) -> Shape {
        let mut members = Map::default();
        for (member, exported) in self.bound.drain(mark..).rev() {
            if let Some(shape) = self.visible[&member].pop().filter(|_| exported) {
                members.entry(member).or_insert(shape);
            }
        }
        Shape(Rc::new(members))
    }
}
