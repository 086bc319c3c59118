//! Coercions: `(e :> t)`. Where either side is not known well enough to be compared, the two are unified.

use super::unify::Outcome;
use super::{Arrow, Clash, Presence, Shape, Tag, Type, Types, Variance};

/// How deep `enlarge` looks. Below that, a subtype is taken to equal its supertype.
const ENLARGED_DEPTH: u32 = 6;

impl Types {
    pub fn coerce(&mut self, from: Type, to: Type) -> Outcome {
        let mut equations = Vec::new();
        self.start_comparison();
        self.subtype(from, to, &mut equations)?;
        equations.into_iter().try_for_each(|(a, b)| self.unify(a, b))
    }

    fn subtype(&mut self, from: Type, to: Type, equations: &mut Vec<(Type, Type)>) -> Outcome {
        let (a, b) = (self.expand_shared(from), self.expand_shared(to));
        if a == b || !self.is_new_step(a, b)? {
            return Ok(());
        }
        match (self.shape(a), self.shape(b)) {
            (Shape::Arrow(f), Shape::Arrow(g)) if f.label == g.label => {
                self.subtype(g.parameter, f.parameter, equations)?;
                self.subtype(f.result, g.result, equations)?;
            }
            (Shape::Tuple(xs), Shape::Tuple(ys)) if xs.len() == ys.len() => {
                xs.zip(ys).try_for_each(|(x, y)| self.subtype(x, y, equations))?;
            }
            (Shape::Named(p, xs), Shape::Named(q, ys)) if p == q => {
                for ((x, y), &variance) in xs.zip(ys).zip(&self.declaration(p).variance) {
                    match variance {
                        Variance::INVARIANT => equations.push((x, y)),
                        Variance::COVARIANT => self.subtype(x, y, equations)?,
                        Variance::CONTRAVARIANT => self.subtype(y, x, equations)?,
                        _ => {}
                    }
                }
            }
            (Shape::Row(r), Shape::Row(s)) if self.row(r).closed && !self.row(r).is_flexible() => {
                for tag in self.row(r).tags.clone() {
                    match self.row(s).tag(tag.name).filter(|other| other.presence == Presence::Present) {
                        Some(other) if other.constant != tag.constant => return Err(Clash::Different(a, b)),
                        Some(other) => {
                            tag.arguments.zip(other.arguments).try_for_each(|(x, y)| self.subtype(x, y, equations))?;
                        }
                        None => {
                            equations.push((self.make_row(vec![Tag { presence: Presence::Present, ..tag }], false), b))
                        }
                    }
                }
            }
            _ if self.is_flexible(a) => equations.push((from, self.enlarge(to, true, &mut Vec::new(), 0))),
            (_, Shape::Variable(_)) => equations.push((from, to)),
            // An open private row has no supertype with all its tags, but may fit a flexible one as it is.
            _ => {
                match self.reveal_once(a).filter(|&it| !matches!(self.shape(it), Shape::Row(r) if !self.row(r).closed))
                {
                    Some(revealed) => self.subtype(revealed, to, equations)?,
                    None => equations.push((from, to)),
                }
            }
        }
        Ok(())
    }

    /// A type whose instances are subtypes of `ty`, or supertypes if not `positive`. `open` holds the rows above.
    fn enlarge(&mut self, ty: Type, positive: bool, open: &mut Vec<Type>, depth: u32) -> Type {
        let head = self.expand(ty);
        if depth > ENLARGED_DEPTH || open.contains(&head) {
            return ty;
        }
        let first = self.next_node();
        let shape = match self.shape(head) {
            Shape::Arrow(arrow) => Shape::Arrow(Arrow {
                parameter: self.enlarge(arrow.parameter, !positive, open, depth + 1),
                result: self.enlarge(arrow.result, positive, open, depth + 1),
                ..arrow
            }),
            Shape::Tuple(parts) => {
                Shape::Tuple(self.map_list(parts, |types, part| types.enlarge(part, positive, open, depth + 1)))
            }
            Shape::Named(path, arguments) => {
                let mut variances = self.declaration(path).variance.clone().into_iter();
                let enlarge = |types: &mut Types, argument| match variances.next() {
                    Some(Variance::COVARIANT) => types.enlarge(argument, positive, open, depth + 1),
                    Some(Variance::CONTRAVARIANT) => types.enlarge(argument, !positive, open, depth + 1),
                    _ => argument,
                };
                Shape::Named(path, self.map_list(arguments, enlarge))
            }
            Shape::Row(row) if self.row(row).is_exact() => {
                let mut tags = self.row(row).tags.clone();
                open.push(head);
                for tag in &mut tags {
                    tag.presence = if positive { Presence::Allowed } else { Presence::Present };
                    tag.arguments =
                        self.map_list(tag.arguments, |types, x| types.enlarge(x, positive, open, depth + 2));
                }
                open.pop();
                return self.make_row(tags, positive);
            }
            _ => return ty,
        };
        if self.since(first).any(|node| matches!(self.node(node).shape, Shape::Row(_))) { self.make(shape) } else { ty }
    }
}
