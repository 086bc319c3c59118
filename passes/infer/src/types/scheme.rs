//! Polymorphism: generalising a type, and taking instances of it.

use super::{Arrow, Declaration, GENERIC, List, Shape, Type, Types};

/// The most nodes that one instance may have. Types can double in size with each definition, and this ends that early.
const LARGEST_INSTANCE: usize = 1 << 18;

impl Types {
    /// Quantifies the variables that are above the current level.
    pub fn generalize(&mut self, ty: Type) {
        let ty = self.resolve(ty);
        let level = self.node(ty).level;
        let shape = self.node(ty).shape;
        if level <= self.level || level == GENERIC || matches!(shape, Shape::Rigid(_)) {
            return;
        }
        self.node(ty).level = GENERIC;
        if let Shape::Row(row) = shape {
            self.drop_repeated_demands(row);
        }
        self.each_child(shape, Types::generalize);
        if !self.is_flexible(ty) {
            self.node(ty).level = self.least_level(shape);
        }
    }

    /// The relaxed value restriction: keeps `generalize` from the variables that are not purely covariant.
    pub fn restrict(&mut self, ty: Type) {
        let visit = self.start_visit();
        self.restrict_once(ty, visit);
    }

    fn restrict_once(&mut self, ty: Type, visit: u32) {
        let ty = self.resolve(ty);
        if self.node(ty).level <= self.level || !self.first_visit(ty, visit) {
            return;
        }
        match self.shape(ty) {
            Shape::Arrow(arrow) => {
                self.weaken(arrow.parameter);
                self.restrict_once(arrow.result, visit);
            }
            Shape::Named(path, arguments) => {
                for (argument, variance) in arguments.zip(&self.declaration(path).variance) {
                    if variance.negative { self.weaken(argument) } else { self.restrict_once(argument, visit) }
                }
            }
            shape => self.each_child(shape, |types, child| types.restrict_once(child, visit)),
        }
    }

    fn weaken(&mut self, ty: Type) {
        let ty = self.resolve(ty);
        if self.node(ty).level > self.level && !matches!(self.shape(ty), Shape::Rigid(_)) {
            self.node(ty).level = self.level;
            let shape = self.shape(ty);
            self.each_child(shape, Types::weaken);
        }
    }

    /// A copy with fresh variables for the quantified ones. It is `None` if it is too large.
    pub fn try_instance(&mut self, scheme: Type) -> Option<Type> {
        let size = self.nodes.len();
        self.start_visit();
        let instance = self.copy(scheme);
        (self.nodes.len() - size <= LARGEST_INSTANCE).then_some(instance)
    }

    pub fn instance(&mut self, scheme: Type) -> Type {
        self.start_visit();
        self.copy(scheme)
    }

    /// A type from a declaration, with `arguments` for the parameters.
    pub fn apply(&mut self, declaration: &Declaration, arguments: List, body: Type) -> Type {
        self.with_arguments(declaration, arguments, |types| types.copy(body))
    }

    /// The same inside a scheme: whatever `body` quantifies besides the parameters stays generic.
    pub fn apply_generic(&mut self, declaration: &Declaration, arguments: List, body: Type) -> Type {
        if declaration.constrained {
            return self.apply(declaration, arguments, body);
        }
        let parameters = declaration.parameters.map(|parameter| self.resolve(parameter));
        let mut done: Rewritten = parameters.zip(arguments).collect();
        self.rewrite(body, &mut done)
    }

    pub fn apply_list(&mut self, declaration: &Declaration, arguments: List, bodies: List) -> List {
        self.with_arguments(declaration, arguments, |types| types.map_list(bodies, Types::copy))
    }

    /// Fresh types for the parameters, which satisfy their constraints.
    pub fn fresh_arguments(&mut self, declaration: &Declaration) -> List {
        if !declaration.constrained {
            return self.variables(declaration.parameters.len());
        }
        self.start_visit();
        self.map_list(declaration.parameters, Types::copy)
    }

    fn with_arguments<T>(&mut self, of: &Declaration, arguments: List, copy: impl FnOnce(&mut Types) -> T) -> T {
        self.start_visit();
        if of.constrained {
            let (parameters, result) = (self.map_list(of.parameters, Types::copy), copy(self));
            // The constraints were enforced where the arguments were written.
            parameters.zip(arguments).for_each(|(parameter, argument)| self.match_constraint(parameter, argument));
            return result;
        }
        for (parameter, argument) in of.parameters.zip(arguments) {
            let parameter = self.resolve(parameter);
            self.note_copy(parameter, argument);
        }
        copy(self)
    }

    /// Binds the variables of a fresh copy of a constrained parameter. The argument may be generic, and is left alone.
    fn match_constraint(&mut self, parameter: Type, argument: Type) {
        let (parameter, argument) = (self.resolve(parameter), self.resolve(argument));
        if self.is_flexible(parameter) {
            if self.node(argument).level == GENERIC {
                self.link(parameter, argument);
                return;
            }
        } else if self.node(argument).level == GENERIC {
            let (pattern, actual) = (self.head(parameter), self.head(argument));
            let (mut patterns, mut actuals) = (Vec::new(), Vec::new());
            self.each_child(pattern, |_, child| patterns.push(child));
            self.each_child(actual, |_, child| actuals.push(child));
            return patterns.into_iter().zip(actuals).for_each(|(p, a)| self.match_constraint(p, a));
        }
        if self.equate(parameter, argument).is_err() {
            self.poison(parameter);
        }
    }

    fn copy(&mut self, original: Type) -> Type {
        let ty = self.resolve(original);
        let node = *self.node(ty);
        if node.level != GENERIC {
            return original;
        }
        if node.visit == self.visit {
            return node.copy;
        }
        let copy = match node.shape {
            Shape::Variable(_) => self.variable(),
            Shape::Row(_) => {
                // Every cycle has a row, so its copy exists before its children do. A node on the way from a cycle's
                // entrance to its row is copied twice.
                let copy = self.variable();
                self.note_copy(ty, copy);
                self.node(copy).shape = self.map_shape(node.shape, Types::copy);
                let shape = self.node(copy).shape;
                self.node(copy).level = self.least_level(shape).max(self.level);
                copy
            }
            shape => {
                let shape = self.map_shape(shape, Types::copy);
                self.make(shape)
            }
        };
        self.note_copy(ty, copy);
        copy
    }

    fn note_copy(&mut self, original: Type, copy: Type) {
        (self.node(original).visit, self.node(original).copy) = (self.visit, copy);
    }

    /// The same shape, with what `each` gives for its children.
    fn map_shape(&mut self, shape: Shape, mut each: impl FnMut(&mut Types, Type) -> Type) -> Shape {
        match shape {
            Shape::Arrow(arrow) => Shape::Arrow(Arrow {
                parameter: each(self, arrow.parameter),
                result: each(self, arrow.result),
                ..arrow
            }),
            Shape::Tuple(components) => Shape::Tuple(self.map_list(components, each)),
            Shape::Named(path, arguments) => Shape::Named(path, self.map_list(arguments, each)),
            Shape::Row(row) => {
                let mut row = self.row(row).clone();
                for tag in &mut row.tags {
                    tag.arguments = self.map_list(tag.arguments, &mut each);
                }
                Shape::Row(self.add_row(row))
            }
            Shape::Variable(_) | Shape::Rigid(_) | Shape::Link(_) | Shape::Error => shape,
        }
    }

    /// Rebuilds a type, except where `rule` gives a replacement. Variables stay shared with the original, and so do
    /// the flexible rows that are not generic. The result may be generic.
    pub fn rewrite<R: Rewrite>(&mut self, ty: Type, rule: &mut R) -> Type {
        let ty = self.resolve(ty);
        if let Some(&done) = rule.done().get(&ty) {
            return done;
        }
        let node = *self.node(ty);
        let result = match (rule.replace(self, ty), node.shape) {
            (Some(replacement), _) => replacement,
            (None, Shape::Variable(_) | Shape::Rigid(_) | Shape::Error) => return ty,
            (None, Shape::Row(row)) if node.level != GENERIC && !self.row(row).is_exact() => return ty,
            (None, Shape::Row(_)) => {
                let copy = self.variable_at(None, GENERIC);
                rule.done().insert(ty, copy);
                let shape = self.map_shape(node.shape, |types, child| types.rewrite(child, rule));
                self.node(copy).shape = shape;
                if !self.is_flexible(copy) {
                    self.node(copy).level = self.least_level(shape);
                }
                copy
            }
            (None, shape) => {
                let shape = self.map_shape(shape, |types, child| types.rewrite(child, rule));
                self.make(shape)
            }
        };
        rule.done().insert(ty, result);
        result
    }

    /// A scheme that quantifies just these flexible nodes, which stay as they are in `ty`.
    pub fn quantify(&mut self, ty: Type, nodes: &[Type]) -> Type {
        let levels: Vec<_> = nodes.iter().map(|&node| std::mem::replace(&mut self.node(node).level, GENERIC)).collect();
        let mut done = Rewritten::default();
        for &node in nodes {
            if let Shape::Variable(name) = self.shape(node) {
                done.insert(node, self.variable_at(name, GENERIC));
            }
        }
        let scheme = self.rewrite(ty, &mut done);
        nodes.iter().zip(levels).for_each(|(&node, level)| self.node(node).level = level);
        scheme
    }

    /// Makes the flexible ones among `nodes` rigid, and gives them.
    pub fn rigidify(&mut self, nodes: impl IntoIterator<Item = Type>) -> Vec<Type> {
        let mut rigid = Vec::new();
        for ty in nodes {
            let shape = self.node(ty).shape;
            match shape {
                Shape::Variable(name) => self.node(ty).shape = Shape::Rigid(name),
                Shape::Row(row) if self.row(row).is_flexible() => self.row_mut(row).rigid = true,
                _ => continue,
            }
            rigid.push(ty);
        }
        rigid
    }

    /// Undoes `rigidify`.
    pub fn relax(&mut self, nodes: &[Type]) {
        for &ty in nodes {
            match self.node(ty).shape {
                Shape::Rigid(name) => self.node(ty).shape = Shape::Variable(name),
                Shape::Row(row) => self.row_mut(row).rigid = false,
                _ => {}
            }
        }
    }

    /// Whether every instance of `wanted` is one of `actual`. Weak variables of `actual` may be bound on the way.
    pub fn is_more_general(&mut self, actual: Type, wanted: Type) -> bool {
        self.compare_instances(|types| types.instance(actual), |types| types.instance(wanted))
    }

    /// The same, for two ways of making instances.
    pub fn compare_instances(
        &mut self,
        actual: impl FnOnce(&mut Types) -> Type,
        wanted: impl FnOnce(&mut Types) -> Type,
    ) -> bool {
        self.enter();
        let first = self.next_node();
        let wanted = wanted(self);
        self.rigidify(self.since(first));
        let actual = actual(self);
        let fits = self.unify_anywhere(actual, wanted);
        self.leave();
        fits
    }
}

pub type Rewritten = rustc_hash::FxHashMap<Type, Type>;

/// A rule for [`Types::rewrite`].
pub trait Rewrite {
    /// The nodes that were rewritten already, so that sharing and cycles are kept.
    fn done(&mut self) -> &mut Rewritten;

    fn replace(&mut self, _types: &mut Types, _ty: Type) -> Option<Type> {
        None
    }
}

impl Rewrite for Rewritten {
    fn done(&mut self) -> &mut Rewritten {
        self
    }
}
