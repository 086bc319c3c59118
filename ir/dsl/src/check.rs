//! Well-formedness, derived from the binder marks of a grammar and from what its terminals say of themselves.

use std::borrow::Borrow;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::grammar::Shape;
use crate::tree::{Branch, Leaf, Tree};
use crate::{Map, Mention, Name, Operands, Position, Span, Symbol};

/// A way in which a program is not well formed.
#[derive(Clone, Debug)]
pub struct Violation {
    /// That of the offending node.
    pub span: Span,
    pub message: String,
}

impl std::fmt::Display for Violation {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(&self.message)
    }
}

/// A violation, and where it stands in the text if the program was read from one.
type Fault = (Position, Violation);

fn fault(branch: &Branch, message: String) -> Fault {
    let message = format!("{message}, in a `{}`", branch.production.name);
    (branch.at, Violation { span: branch.span, message })
}

#[derive(Default)]
struct Globals {
    defined: FxHashSet<Symbol>,
    /// For each global used before its definition, the fault if none follows.
    awaited: Map<Symbol, Fault>,
}

struct Checker<'t> {
    globals: &'t mut Globals,
    bound: FxHashSet<Name>,
    visible: FxHashMap<Name, &'t dyn Leaf>,
    /// For each name that wants its operands alike, how many it first had.
    counts: FxHashMap<Name, usize>,
}

/// Checks that every binder is unique, every use is in the scope of one, and every operator has its operands.
pub(crate) fn well_formed(definitions: impl Iterator<Item = impl Borrow<Tree>>) -> Result<(), Fault> {
    let mut globals = Globals::default();
    for definition in definitions {
        let Tree::Branch(branch) = definition.borrow() else { continue };
        let (bound, visible, counts) = Default::default();
        Checker { globals: &mut globals, bound, visible, counts }.branch(branch).map_err(|(at, mut violation)| {
            let mut names = Vec::new();
            binders(definition.borrow(), &mut names);
            violation.message.extend(names.first().map(|name| format!(" of `{name}`")));
            (at, violation)
        })?;
    }
    globals
        .awaited
        .into_iter()
        .find(|(name, _)| !globals.defined.contains(name))
        .map_or(Ok(()), |(_, fault)| Err(fault))
}

/// Collects the binders that a field brings into scope.
fn binders<'t>(tree: &'t Tree, found: &mut Vec<&'t dyn Leaf>) {
    match tree {
        Tree::Leaf(leaf) => found.push(&**leaf),
        Tree::List(items) => items.iter().for_each(|item| binders(item, found)),
        Tree::Branch(branch) => {
            branch.fields().filter(|(spec, _)| spec.exported).for_each(|(_, field)| binders(field, found));
        }
    }
}

impl<'t> Checker<'t> {
    fn branch(&mut self, branch: &'t Branch) -> Result<(), Fault> {
        self.operands(branch)?;
        for (spec, field) in branch.fields() {
            let mut entering = Vec::new();
            spec.scope.iter().for_each(|&binder| binders(&branch.fields[binder], &mut entering));
            let local = |leaf: &&'t dyn Leaf| match leaf.variable() {
                Some(Mention::Local(name)) => Some((name, *leaf)),
                _ => None,
            };
            self.visible.extend(entering.iter().filter_map(local));
            for item in field.items() {
                match item {
                    Tree::Branch(inner) => self.branch(inner)?,
                    Tree::Leaf(leaf) if spec.binds || spec.exported => self.bind(&**leaf, branch)?,
                    Tree::Leaf(leaf) => self.mention(&**leaf, branch)?,
                    Tree::List(_) => unreachable!("lists do not nest"),
                }
            }
            for (name, _) in entering.iter().filter_map(local) {
                self.visible.remove(&name);
            }
        }
        Ok(())
    }

    fn operands(&mut self, branch: &Branch) -> Result<(), Fault> {
        for (field, (spec, next)) in branch.fields.iter().zip(branch.fields().skip(1)) {
            let (Tree::Leaf(leaf), Shape::List) = (field, spec.shape.kind()) else { continue };
            let found = next.items().len();
            let (bound, wanted) = match (leaf.wants(), leaf.variable()) {
                (Operands::Exactly(count), _) => ("", count),
                (Operands::AtLeast(count), _) => ("at least ", count.max(found)),
                (Operands::Alike, Some(Mention::Local(name))) => ("", *self.counts.entry(name).or_insert(found)),
                (Operands::Alike, _) => continue,
            };
            if found != wanted {
                let plural = if wanted == 1 { "" } else { "s" };
                return Err(fault(branch, format!("`{leaf}` takes {bound}{wanted} operand{plural}, not {found}")));
            }
        }
        Ok(())
    }

    fn bind(&mut self, leaf: &dyn Leaf, branch: &Branch) -> Result<(), Fault> {
        let new = match leaf.variable() {
            Some(Mention::Local(name)) => self.bound.insert(name),
            Some(Mention::Global(name)) => self.globals.defined.insert(name),
            Some(Mention::Unscoped(_)) | None => true,
        };
        if new { Ok(()) } else { Err(fault(branch, format!("`{leaf}` is bound a second time"))) }
    }

    fn mention(&mut self, leaf: &dyn Leaf, branch: &Branch) -> Result<(), Fault> {
        match leaf.variable() {
            Some(Mention::Local(name)) => match self.visible.get(&name) {
                None => return Err(fault(branch, format!("`{leaf}` is not in scope"))),
                // A variable's text shows its sort, which every use must share.
                Some(binder) if leaf.to_string() != binder.to_string() => {
                    return Err(fault(branch, format!("`{leaf}` is bound as `{binder}`")));
                }
                Some(_) => {}
            },
            Some(Mention::Global(name)) if !self.globals.defined.contains(&name) => {
                self.globals.awaited.entry(name).or_insert_with(|| fault(branch, format!("`{leaf}` is not defined")));
            }
            _ => {}
        }
        Ok(())
    }
}
