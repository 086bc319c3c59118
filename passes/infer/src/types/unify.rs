//! Unification.

use minicaml_syntax::Label;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Arrow, GENERIC, Level, List, Shape, Type, Types};
use crate::modules::PathId;

/// Why two types cannot be made equal.
#[derive(Clone, Copy)]
pub enum Clash {
    /// These parts of them differ.
    Different(Type, Type),
    /// The variable occurs in the type.
    Occurs(Type, Type),
    /// A type constructor or a rigid variable would be seen outside its scope.
    Escape(Type),
    /// One row has this tag, and the other does not allow it.
    Tag(nanopass::Symbol),
    TooLarge,
}

pub type Outcome = Result<(), Clash>;

/// Nearly every comparison ends within this many steps. A longer one remembers what it has done, so that it ends on
/// cyclic types, and is linear on shared ones.
const SHORT: u32 = 64;
const LONGEST: u32 = 1 << 18;

/// The state of one comparison of two types.
#[derive(Default)]
pub struct Effort {
    steps: u32,
    compared: FxHashSet<(Type, Type)>,
    expansions: FxHashMap<(PathId, Vec<Type>), Type>,
    ignore_scopes: bool,
}

impl Types {
    pub fn unify(&mut self, a: Type, b: Type) -> Outcome {
        self.start_comparison();
        self.equate(a, b)
    }

    /// Unifies without regard to the scopes of type constructors, as a module is matched against a signature. Only
    /// those of a functor's parameter cannot escape, since they differ at each application.
    pub fn unify_anywhere(&mut self, a: Type, b: Type) -> bool {
        self.start_comparison();
        self.effort.ignore_scopes = true;
        let outcome = self.equate(a, b);
        self.effort.ignore_scopes = false;
        outcome.is_ok()
    }

    pub(super) fn start_comparison(&mut self) {
        if self.effort.steps > SHORT {
            self.effort = Effort::default();
        }
        self.effort.steps = 0;
    }

    /// Counts a step, and tells whether it must be taken.
    pub(super) fn is_new_step(&mut self, a: Type, b: Type) -> Result<bool, Clash> {
        self.effort.steps += 1;
        match self.effort.steps {
            ..=SHORT => Ok(true),
            LONGEST.. => Err(Clash::TooLarge),
            _ => Ok(self.effort.compared.insert((a, b))),
        }
    }

    /// Like `expand`, but in a long comparison equal abbreviations give the same node.
    pub(super) fn expand_shared(&mut self, mut ty: Type) -> Type {
        if self.effort.steps <= SHORT {
            return self.expand(ty);
        }
        while let Shape::Named(path, arguments) = self.shape(ty) {
            let key = (path, arguments.map(|argument| self.resolve(argument)).collect());
            if let Some(&known) = self.effort.expansions.get(&key) {
                ty = known;
                continue;
            }
            let Some(expansion) = self.expand_once(ty) else { break };
            self.effort.expansions.insert(key, expansion);
            ty = expansion;
        }
        self.resolve(ty)
    }

    pub(super) fn equate(&mut self, left: Type, right: Type) -> Outcome {
        let (a, b) = (self.resolve(left), self.resolve(right));
        match (self.node(a).shape, self.node(b).shape) {
            _ if a == b => Ok(()),
            (Shape::Variable(_), Shape::Variable(_)) => {
                self.merge_variables(a, b);
                Ok(())
            }
            (Shape::Variable(_), _) => self.bind(a, b),
            (_, Shape::Variable(_)) => self.bind(b, a),
            (Shape::Named(p, arguments), Shape::Named(q, _)) if p == q && arguments.is_empty() => Ok(()),
            _ if !self.is_new_step(a, b)? => Ok(()),
            _ => {
                let (a_head, b_head) = (self.expand_shared(a), self.expand_shared(b));
                if (a_head, b_head) == (a, b) {
                    return self.equate_heads(a, b);
                }
                self.equate(a_head, b_head).map_err(|clash| match clash {
                    Clash::Different(x, y) if (x, y) == (a_head, b_head) => Clash::Different(a, b),
                    clash => clash,
                })?;
                match (a_head == a, b_head == b) {
                    _ if self.same(a_head, b_head) => {}
                    (true, false) => self.prefer_name(left, b),
                    (false, true) => self.prefer_name(right, a),
                    _ => {}
                }
                Ok(())
            }
        }
    }

    fn equate_heads(&mut self, a: Type, b: Type) -> Outcome {
        match (self.node(a).shape, self.node(b).shape) {
            (Shape::Error, _) | (_, Shape::Error) => {
                self.poison(a);
                self.poison(b);
                Ok(())
            }
            (Shape::Arrow(f), Shape::Arrow(g)) if self.labels_agree(f.label, g.label) => {
                if f.known != g.known {
                    let (guess, arrow) = if f.known { (b, g) } else { (a, f) };
                    self.node(guess).shape = Shape::Arrow(Arrow { known: true, ..arrow });
                }
                self.equate(f.parameter, g.parameter)?;
                self.equate(f.result, g.result)
            }
            (Shape::Tuple(xs), Shape::Tuple(ys)) if xs.len() == ys.len() => self.equate_lists(xs, ys),
            (Shape::Named(p, xs), Shape::Named(q, ys)) if p == q => self.equate_lists(xs, ys),
            (Shape::Row(r), Shape::Row(s)) => self.equate_rows((a, r), (b, s)),
            (Shape::Named(..), Shape::Row(row)) if let Some(outcome) = self.equate_private_row(a, (b, row)) => outcome,
            (Shape::Row(row), Shape::Named(..)) if let Some(outcome) = self.equate_private_row(b, (a, row)) => outcome,
            _ => Err(Clash::Different(a, b)),
        }
    }

    fn equate_lists(&mut self, xs: List, ys: List) -> Outcome {
        xs.zip(ys).try_for_each(|(x, y)| self.equate(x, y))
    }

    fn labels_agree(&self, a: Label, b: Label) -> bool {
        let optional = |label| matches!(label, Label::Optional(_));
        a == b || self.ignore_labels && !optional(a) && !optional(b)
    }

    /// The younger one is linked to the older, which keeps chains short.
    fn merge_variables(&mut self, a: Type, b: Type) {
        let (kept, linked) = (a.min(b), a.max(b));
        let old = *self.node(linked);
        let node = self.node(kept);
        node.level = node.level.min(old.level);
        if let Shape::Variable(None) = node.shape {
            node.shape = old.shape;
        }
        self.link(linked, kept);
    }

    fn bind(&mut self, variable: Type, ty: Type) -> Outcome {
        let visit = self.start_visit();
        if self.occurs(variable, ty, visit) {
            let head = self.expand(ty);
            return if head == variable { Ok(()) } else { Err(Clash::Occurs(variable, ty)) };
        }
        let level = self.node(variable).level;
        self.lower(ty, level)?;
        self.link(variable, ty);
        Ok(())
    }

    /// Whether binding the variable would make a cycle that passes through no row.
    fn occurs(&mut self, variable: Type, ty: Type, visit: u32) -> bool {
        let ty = self.resolve(ty);
        if ty == variable {
            return true;
        }
        if self.node(ty).level < self.node(variable).level || !self.first_visit(ty, visit) {
            return false;
        }
        let found = match self.node(ty).shape {
            Shape::Arrow(f) => self.occurs(variable, f.parameter, visit) || self.occurs(variable, f.result, visit),
            Shape::Tuple(mut children) | Shape::Named(_, mut children) => {
                children.any(|child| self.occurs(variable, child, visit))
            }
            _ => false,
        };
        if !found {
            return false;
        }
        // An abbreviation may drop its argument, or put it under a row.
        let Some(expansion) = self.expand_once(ty).filter(|_| self.is_new_step(ty, variable).is_ok()) else {
            return true;
        };
        let visit = self.start_visit();
        let found = self.occurs(variable, expansion, visit);
        if !found {
            self.link(ty, expansion);
        }
        found
    }

    /// Brings a type down to `level`, because something of that level now refers to it.
    pub(super) fn lower(&mut self, ty: Type, level: Level) -> Outcome {
        let ty = self.resolve(ty);
        let node = *self.node(ty);
        if node.level <= level {
            return Ok(());
        }
        let escapes = match node.shape {
            Shape::Rigid(_) => true,
            Shape::Row(row) => self.row(row).rigid,
            Shape::Named(path, _) if self.effort.ignore_scopes => self.paths.parameter_scope(path) > level,
            Shape::Named(path, _) => self.paths.scope(path) > level,
            _ => false,
        };
        let mut outcome = if escapes { Err(Clash::Escape(ty)) } else { Ok(()) };
        self.node(ty).level = level;
        self.each_child(node.shape, |types, child| outcome = outcome.and_then(|()| types.lower(child, level)));
        if outcome.is_err() {
            self.node(ty).level = node.level;
            // What an abbreviation stands for may be visible where its name is not.
            let expansion = self.expand_shared(ty);
            if expansion != ty && self.is_new_step(ty, expansion).is_ok() {
                self.link(ty, expansion);
                return self.lower(expansion, level);
            }
        }
        outcome
    }

    /// Replaces a type by an abbreviation that it was found to equal, so that types print as the program names them.
    /// Only the current item's own nodes change, and only to names that are in scope all through it.
    fn prefer_name(&mut self, ty: Type, abbreviation: Type) {
        let Shape::Named(path, mut arguments) = self.shape(abbreviation) else { return };
        let (expansion, level, item) = (self.resolve(ty), self.level_of(ty), self.item);
        let is_leaf = |argument| {
            let leaf = match self.shape(argument) {
                Shape::Variable(_) => self.level_of(argument) <= level,
                Shape::Named(path, arguments) => arguments.is_empty() && self.paths.scope(path) <= item.level,
                _ => false,
            };
            leaf && !self.same(argument, expansion)
        };
        if !arguments.all(is_leaf) || self.paths.scope(path) > item.level || level == GENERIC {
            return;
        }
        // A node of a lower level may be shared with other items. Then only the way to it changes.
        if level > item.level && expansion >= item.first {
            self.link(expansion, abbreviation);
        } else if ty != expansion && ty >= item.first {
            self.link(ty, abbreviation);
        }
    }

    /// Makes the variables of a type errors, because what would have determined them failed.
    pub fn poison(&mut self, ty: Type) {
        for node in self.reachable([ty], self.item.level + 1) {
            if matches!(self.shape(node), Shape::Variable(_)) && self.node(node).level != GENERIC {
                self.link(node, Type::ERROR);
            }
        }
    }
}
