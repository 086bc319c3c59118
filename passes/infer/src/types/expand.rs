//! Looking through abbreviations.

use std::rc::Rc;

use super::{Declaration, List, Shape, Type, Types};
use crate::modules::PathId;

/// The most nodes that one structure item may make. A few abbreviations can take exponentially long to expand.
const LARGEST_ITEM: usize = 1 << 23;

/// A type whose constructors or fields are known.
pub struct Concrete {
    pub path: PathId,
    pub arguments: List,
    pub declaration: Rc<Declaration>,
}

impl Types {
    /// What an abbreviation stands for. A name that goes through a module alias counts as one.
    #[inline]
    pub fn expand_once(&mut self, ty: Type) -> Option<Type> {
        let Shape::Named(path, arguments) = self.shape(ty) else { return None };
        self.is_abbreviation(path).then(|| self.expansion(path, arguments))
    }

    fn expansion(&mut self, path: PathId, arguments: List) -> Type {
        let declaration = self.declaration(path);
        if let Some(manifest) = self.shortcut(path) {
            self.exhausted |= self.nodes.len() - self.item.first.0 as usize > LARGEST_ITEM;
            if self.exhausted {
                return Type::ERROR;
            }
            return self.apply(&declaration, arguments, manifest);
        }
        let canonical = self.canonical(path);
        self.make(Shape::Named(canonical, arguments))
    }

    /// The public manifest, past any chain of abbreviations that only pass their parameters on.
    fn shortcut(&mut self, path: PathId) -> Option<Type> {
        if let Some(known) = *self.paths.shortcut(path) {
            return Some(known);
        }
        let mut manifest = self.declaration(path).public_manifest()?;
        if let Shape::Named(next, arguments) = self.shape(manifest)
            && let declaration = self.declaration(next)
            && declaration.is_abstract()
            && !declaration.constrained
            && { arguments }.all(|argument| matches!(self.shape(argument), Shape::Variable(_)))
            && let Some(further) = self.shortcut(next)
            && matches!(self.shape(further), Shape::Named(..))
        {
            manifest = self.apply_generic(&declaration, arguments, further);
        }
        Some(*self.paths.shortcut(path).insert(manifest))
    }

    /// The same type, with no abbreviation or link at its head.
    pub fn expand(&mut self, mut ty: Type) -> Type {
        while let Some(expansion) = self.expand_once(ty) {
            ty = expansion;
        }
        self.resolve(ty)
    }

    pub fn head(&mut self, ty: Type) -> Shape {
        let ty = self.expand(ty);
        self.shape(ty)
    }

    /// What an expanded type stands for, if it is a private abbreviation. A private row is rigid.
    pub fn reveal_once(&mut self, ty: Type) -> Option<Type> {
        let Shape::Named(path, arguments) = self.shape(ty) else { return None };
        let declaration = self.declaration(path);
        let first = self.next_node();
        let revealed = self.apply(&declaration, arguments, declaration.manifest?);
        if revealed >= first && matches!(self.node(revealed).shape, Shape::Row(_)) {
            self.rigidify([revealed]);
        }
        Some(revealed)
    }

    /// The head of a type as it is at run time, behind private abbreviations too.
    pub fn revealed_head(&mut self, ty: Type) -> Shape {
        let ty = self.expand(ty);
        match self.reveal_once(ty) {
            Some(revealed) => self.revealed_head(revealed),
            None => self.shape(ty),
        }
    }

    /// The first declaration with a representation that `ty` expands to.
    pub fn concrete(&mut self, mut ty: Type) -> Option<Concrete> {
        loop {
            let Shape::Named(path, arguments) = self.shape(ty) else { return None };
            let declaration = self.declaration(path);
            if !declaration.is_abstract() {
                return Some(Concrete { path, arguments, declaration });
            }
            ty = self.expand_once(ty)?;
        }
    }

    /// The name that is left when every abbreviation at the head of a type named `path` is expanded.
    pub fn original(&mut self, path: PathId) -> PathId {
        if !self.is_abbreviation(path) {
            return path;
        }
        let declaration = self.declaration(path);
        let arguments = self.fresh_arguments(&declaration);
        let ty = self.make(Shape::Named(path, arguments));
        if let Shape::Named(original, _) = self.head(ty) { original } else { path }
    }

    /// The arguments of `ty`, if it is `path` applied to some.
    pub fn arguments_of(&mut self, ty: Type, path: PathId) -> Option<List> {
        match self.head(ty) {
            Shape::Named(found, arguments) if found == path => Some(arguments),
            _ => None,
        }
    }
}
