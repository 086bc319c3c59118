//! Polymorphic variants. A row that is not exact acts as a variable with bounds: two that are unified become one.

use nanopass::Symbol;

use super::unify::Outcome;
use super::{Clash, List, Shape, Type, Types};
use crate::modules::PathId;

/// How deep the types of a conjunction are compared.
const COMPARED_DEPTH: u32 = 4;

#[derive(Clone, Copy)]
pub struct RowId(u32);

#[derive(Clone, Default)]
pub struct Row {
    /// In the order of their names.
    pub tags: Vec<Tag>,
    /// Whether no other tag is allowed.
    pub closed: bool,
    /// Whether it must stay as it is, like a rigid variable.
    pub rigid: bool,
    /// The type that its tags came from. It is only for printing, and may be out of date.
    pub origin: Option<PathId>,
}

#[derive(Clone, Copy)]
pub struct Tag {
    pub name: Symbol,
    pub presence: Presence,
    /// Whether it is used without an argument.
    pub constant: bool,
    /// The types that its argument must all have. They are unified only once the tag is more than allowed.
    pub arguments: List,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Presence {
    /// It may yet be removed: `` [< `A ] ``.
    Allowed,
    /// It is in the patterns being checked. It becomes allowed if they close the row, and otherwise present.
    Matched,
    /// `` [> `A ] ``.
    Present,
}

impl Row {
    pub fn is_exact(&self) -> bool {
        self.closed && self.tags.iter().all(|tag| tag.presence == Presence::Present)
    }

    pub fn is_flexible(&self) -> bool {
        !self.rigid && !self.is_exact()
    }

    fn position(&self, name: Symbol) -> Result<usize, usize> {
        self.tags.binary_search_by(|tag| tag.name.cmp(&name))
    }

    pub fn tag(&self, name: Symbol) -> Option<Tag> {
        self.position(name).ok().map(|index| self.tags[index])
    }

    /// Ends the checking of patterns. If `close`, only the tags that they or the context mention remain.
    pub fn settle(&mut self, close: bool) {
        if close {
            self.closed = true;
            self.tags.retain(|tag| tag.presence != Presence::Allowed);
        }
        for tag in self.tags.iter_mut().filter(|tag| tag.presence == Presence::Matched) {
            tag.presence = if close { Presence::Allowed } else { Presence::Present };
        }
    }
}

impl Types {
    pub fn row(&self, row: RowId) -> &Row {
        &self.rows[row.0 as usize]
    }

    pub fn row_mut(&mut self, row: RowId) -> &mut Row {
        &mut self.rows[row.0 as usize]
    }

    pub(super) fn add_row(&mut self, row: Row) -> RowId {
        self.rows.push(row);
        RowId(self.rows.len() as u32 - 1)
    }

    pub fn make_tag(&mut self, name: Symbol, presence: Presence, argument: Option<Type>) -> Tag {
        Tag { name, presence, constant: argument.is_none(), arguments: self.list(argument.as_slice()) }
    }

    pub fn make_row(&mut self, mut tags: Vec<Tag>, closed: bool) -> Type {
        tags.sort_by_key(|tag| tag.name);
        let row = self.add_row(Row { tags, closed, rigid: false, origin: None });
        let ty = self.make(Shape::Row(row));
        if self.is_flexible(ty) {
            self.node(ty).level = self.node(ty).level.max(self.level);
        }
        ty
    }

    /// Notes that a new row has the tags of the type `origin`.
    pub fn set_origin(&mut self, row: Type, origin: Type) {
        if let (Shape::Row(row), Shape::Named(path, _)) = (self.shape(row), self.shape(origin)) {
            self.row_mut(row).origin = Some(path);
        }
    }

    /// The name of an abbreviation without parameters that has just the tags of this row.
    pub fn row_name(&mut self, row: &Row) -> Option<PathId> {
        let declaration = self.declaration(row.origin?);
        let Shape::Row(named) = self.head(declaration.manifest.filter(|_| declaration.parameters.is_empty())?) else {
            return None;
        };
        row.origin.filter(|_| self.row(named).tags.iter().map(|tag| tag.name).eq(row.tags.iter().map(|tag| tag.name)))
    }

    /// Merges one row into the other: into the one that cannot change, or else into the larger, so that a row which
    /// grows a tag at a time is not copied each time.
    pub(super) fn equate_rows(&mut self, a: (Type, RowId), b: (Type, RowId)) -> Outcome {
        let rank = |row: &Row| (row.rigid, !row.is_flexible(), row.tags.len());
        let swapped = rank(self.row(a.1)) < rank(self.row(b.1));
        let ((target, target_row), (source, source_row)) = if swapped { (b, a) } else { (a, b) };
        let different = Clash::Different(a.0, b.0);
        let incoming = self.row(source_row).clone();
        let existing = self.row(target_row);
        let fixed = !existing.is_flexible();
        if incoming.rigid || fixed && incoming.closed && !existing.closed {
            return Err(different);
        }

        let mut changes = Vec::new();
        let mut pairs = Vec::new();
        for &tag in &incoming.tags {
            let existing = self.row(target_row);
            match existing.tag(tag.name) {
                None if existing.closed && tag.presence == Presence::Allowed => {}
                None if existing.closed || fixed => return Err(Clash::Tag(tag.name)),
                None => changes.push(tag),
                Some(old) if fixed && tag.presence == Presence::Present && old.presence != tag.presence => {
                    return Err(different);
                }
                Some(old) => changes.push(self.merge_tags(old, tag, fixed, &mut pairs).ok_or(different)?),
            }
        }
        if incoming.closed {
            let mut missing = self.row(target_row).tags.iter().filter(|tag| incoming.tag(tag.name).is_none());
            if let Some(tag) = missing.find(|tag| fixed || tag.presence != Presence::Allowed) {
                return Err(Clash::Tag(tag.name));
            }
            if changes.is_empty() && !incoming.tags.is_empty() {
                return Err(different);
            }
        }

        if incoming.is_flexible() {
            let level = self.node(target).level.min(self.node(source).level);
            self.lower(target, level)?;
            self.link(source, target);
            if !fixed {
                self.row_mut(target_row).origin = incoming.origin.or(self.row(target_row).origin);
                self.update_row(target_row, &changes, incoming.closed);
                changes.iter().flat_map(|tag| tag.arguments).try_for_each(|argument| self.lower(argument, level))?;
            }
        }
        pairs.into_iter().try_for_each(|(x, y)| if swapped { self.equate(y, x) } else { self.equate(x, y) })
    }

    /// If `named` is a private row, makes a flexible row that type, provided that the bounds which it shows fit.
    pub(super) fn equate_private_row(&mut self, named: Type, (ty, row): (Type, RowId)) -> Option<Outcome> {
        let revealed = self.reveal_once(named).filter(|_| self.row(row).is_flexible())?;
        let Shape::Row(bounds) = self.shape(revealed) else { return None };
        let level = self.node(ty).level;
        self.row(bounds).rigid.then(|| {
            self.lower(named, level)?;
            self.node(revealed).level = level;
            self.equate_rows((revealed, bounds), (ty, row))?;
            self.link(revealed, named);
            Ok(())
        })
    }

    /// Takes away the demands on the argument of a tag that is only allowed, and gives them.
    pub fn set_aside(&mut self, row: RowId, name: Symbol) -> Option<Tag> {
        let row = self.row_mut(row);
        let index = row.position(name).ok().filter(|_| row.is_flexible())?;
        let tag = Some(row.tags[index]).filter(|tag| tag.presence == Presence::Allowed)?;
        row.tags[index] = Tag { constant: false, arguments: List::default(), ..tag };
        Some(tag)
    }

    /// Puts back what was set aside, beside the demands that have been made since.
    pub fn put_back(&mut self, ty: Type, old: Tag) -> Outcome {
        let Shape::Row(row) = self.head(ty) else { return Ok(()) };
        let Some(new) = self.row(row).tag(old.name) else { return Ok(()) };
        let (level, mut pairs) = (self.level_of(ty), Vec::new());
        let both = self.merge_tags(old, new, false, &mut pairs).ok_or(Clash::Tag(old.name))?;
        self.update_row(row, &[both], false);
        { old.arguments }.try_for_each(|argument| self.lower(argument, level))?;
        pairs.into_iter().try_for_each(|(x, y)| self.unify(x, y))
    }

    /// `` `A of int & int `` becomes `` `A of int ``. Otherwise a conjunction could double with each definition.
    pub(super) fn drop_repeated_demands(&mut self, row: RowId) {
        for index in 0..self.row(row).tags.len() {
            let (all, mut distinct) = (self.row(row).tags[index].arguments, Vec::new());
            if all.len() > 1 {
                for ty in all {
                    if !distinct.iter().any(|&other| self.look_alike(ty, other, COMPARED_DEPTH)) {
                        distinct.push(ty);
                    }
                }
                self.row_mut(row).tags[index].arguments = self.list(&distinct);
            }
        }
    }

    /// Whether two types are plainly equal already.
    fn look_alike(&mut self, a: Type, b: Type, depth: u32) -> bool {
        let (xs, ys) = match (self.shape(a), self.shape(b)) {
            _ if depth == 0 || self.same(a, b) => return self.same(a, b),
            (Shape::Named(p, xs), Shape::Named(q, ys)) if p == q => (xs, ys),
            (Shape::Tuple(xs), Shape::Tuple(ys)) if xs.len() == ys.len() => (xs, ys),
            _ => return false,
        };
        xs.zip(ys).all(|(x, y)| self.look_alike(x, y, depth - 1))
    }

    /// One tag with the demands of both. It adds the types that must be equal to `pairs`.
    fn merge_tags(&mut self, old: Tag, new: Tag, fixed: bool, pairs: &mut Vec<(Type, Type)>) -> Option<Tag> {
        let (presence, constant) = (old.presence.max(new.presence), old.constant || new.constant);
        let mut all: Vec<Type> = old.arguments.chain(new.arguments).map(|ty| self.resolve(ty)).collect();
        all.dedup();
        if presence > Presence::Allowed || fixed {
            if constant && !all.is_empty() && (presence > Presence::Allowed || old.constant != new.constant) {
                return None;
            }
            pairs.extend(all.iter().skip(1).map(|&other| (all[0], other)));
            all.truncate(1);
        }
        Some(Tag { name: old.name, presence, constant, arguments: self.list(&all) })
    }

    fn update_row(&mut self, row: RowId, changes: &[Tag], close: bool) {
        let row = self.row_mut(row);
        if close {
            (row.tags, row.closed) = (changes.to_vec(), true);
            return;
        }
        for &tag in changes {
            match row.position(tag.name) {
                Ok(index) => row.tags[index] = tag,
                Err(index) => row.tags.insert(index, tag),
            }
        }
    }
}
